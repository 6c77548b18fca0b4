// Cuts a region into the fewest boxes that meet side to side: from each inner corner, a cut runs on along x and along y
// until it leaves the metal. The result depends on the outline alone, and not on the shapes that drew it.
import { AXES, oriented, type Axis, type Box } from './axes.js';
import { isFilled, type Region } from './region.js';

export function cellsOf(region: Region): Box[] {
  const [xs, ys] = region.lines;
  const key = (i: number, j: number): number => i * ys.length + j;
  // walls[axis] marks the tiles whose lower side on that axis is cut.
  const walls = AXES.map(() => new Uint8Array(region.filled.length));

  function cutFrom(axis: Axis, line: number, corner: number): void {
    const isInside = (tile: number): boolean =>
      isFilled(region, ...oriented(axis, line - 1, tile)) && isFilled(region, ...oriented(axis, line, tile));
    const step = isInside(corner) ? 1 : -1;
    for (let tile = step > 0 ? corner : corner - 1; isInside(tile); tile += step)
      walls[axis][key(...oriented(axis, line, tile))] = 1;
  }

  const { filled } = region;
  for (let i = 1; i < xs.length; i++) {
    for (let j = 1, at = key(i, 1); j < ys.length; j++, at++) {
      if (filled[at] + filled[at - 1] + filled[at - ys.length] + filled[at - ys.length - 1] !== 3) continue;
      cutFrom(0, i, j);
      cutFrom(1, j, i);
    }
  }

  const joinsLeft = (i: number, j: number): boolean =>
    isFilled(region, i, j) && isFilled(region, i - 1, j) && !walls[0][key(i, j)];
  const joinsBelow = (i: number, j: number): boolean =>
    isFilled(region, i, j) && isFilled(region, i, j - 1) && !walls[1][key(i, j)];
  const cells: Box[] = [];
  for (let i = 0; i < xs.length; i++) {
    for (let j = 0; j < ys.length; j++) {
      if (!filled[key(i, j)] || joinsLeft(i, j) || joinsBelow(i, j)) continue;
      let [right, top] = [i + 1, j + 1];
      while (joinsLeft(right, j)) right++;
      while (joinsBelow(i, top)) top++;
      cells.push([
        { start: xs[i], end: xs[right] },
        { start: ys[j], end: ys[top] },
      ]);
    }
  }
  return cells;
}
