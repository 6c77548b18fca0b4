// Cuts a region into the fewest boxes that meet side to side: from each inner corner, a cut runs on along x and along y
// until it leaves the metal. The result depends on the outline alone, and not on the shapes that drew it.
import type { Box } from './axes.js';
import type { Region } from './region.js';

/** Flags on a tile whose side toward −x, or toward −y, is a cut. */
const WALL = { left: 1, below: 2 };

/** @param most - It stops at this many, for a caller that would refuse them anyway. */
export function cellsOf({ lines: [xs, ys], filled }: Region, most = Infinity): Box[] {
  // The tiles after each axis's last line are empty, so no walk leaves the grid.
  const stride = ys.length;
  const walls = new Uint8Array(filled.length);
  function cutFrom(corner: number, along: number, across: number, wall: number): void {
    const step = filled[corner] & filled[corner - across] ? along : -along;
    for (let at = step > 0 ? corner : corner - along; filled[at] & filled[at - across]; at += step)
      walls[at] |= wall;
  }
  for (let at = stride + 1; at < filled.length; at++) {
    if (filled[at] + filled[at - 1] + filled[at - stride] + filled[at - stride - 1] !== 3) continue;
    cutFrom(at, 1, stride, WALL.left);
    cutFrom(at, stride, 1, WALL.below);
  }

  const joins = (at: number, step: number, wall: number): boolean =>
    at >= step && (filled[at] & filled[at - step]) === 1 && (walls[at] & wall) === 0;
  const firsts: number[] = [];
  for (let at = 0; at < filled.length && firsts.length < most; at++)
    if (filled[at] && !joins(at, stride, WALL.left) && !joins(at, 1, WALL.below)) firsts.push(at);

  return firsts.map((at) => {
    const [i, j] = [Math.floor(at / stride), at % stride];
    let [columns, rows] = [1, 1];
    while (joins(at + columns * stride, stride, WALL.left)) columns++;
    while (joins(at + rows, 1, WALL.below)) rows++;
    return [
      { start: xs[i], end: xs[i + columns] },
      { start: ys[j], end: ys[j + rows] },
    ];
  });
}
