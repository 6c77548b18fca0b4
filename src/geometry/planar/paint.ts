// Paints boxes onto a grid in one pass along x, and keeps only the grid's lines on which the outline has a corner.
import type { Pair } from './axes.js';

/** A box by the indices of its first and last line on each axis. */
export type Tiles = Pair<Pair<number>>;

export interface Painting {
  /** The indices of the lines that are kept. */
  kept: Pair<number[]>;
  /** As in a region, on the lines that are kept. */
  filled: Uint8Array;
  /** Of the outline. */
  corners: number;
}

type Side = Record<'bottom' | 'top' | 'weight', number>;

/** @param counts - The number of lines on each axis. */
export function paint(counts: Pair<number>, layers: Record<'metal' | 'slots' | 'added', Tiles[]>): Painting {
  // One sum tells what covers a tile, as a box of each layer outweighs all those of the layers before.
  const slot = layers.metal.length + 1;
  const added = slot * (layers.slots.length + 1);
  const sides = Array.from({ length: counts[0] }, (): Side[] => []);
  [layers.metal, layers.slots, layers.added].forEach((boxes, layer) => {
    const weight = [1, slot, added][layer];
    for (const [x, y] of boxes) {
      sides[x[0]].push({ bottom: y[0], top: y[1], weight });
      sides[x[1]].push({ bottom: y[0], top: y[1], weight: -weight });
    }
  });

  const cover = new Int32Array(counts[1]);
  const [column, hasCorner] = [new Uint8Array(counts[1]), new Uint8Array(counts[1])];
  function repaint(bottom: number, top: number): number {
    let corners = 0;
    for (let j = bottom, before = 0; j <= top; j++) {
      const change = (cover[j] >= added || (cover[j] > 0 && cover[j] < slot) ? 1 : 0) - column[j];
      column[j] += change;
      if (change !== before) corners += hasCorner[j] = 1;
      before = change;
    }
    return corners;
  }

  const xs: number[] = [];
  const columns: Uint8Array[] = [];
  let corners = 0;
  sides.forEach((onLine, i) => {
    for (const side of onLine) addSide(cover, side);
    const found = repaint(
      Math.min(...onLine.map(({ bottom }) => bottom)),
      Math.max(...onLine.map(({ top }) => top)),
    );
    if (found === 0) return;
    corners += found;
    xs.push(i);
    columns.push(column.slice());
  });

  const ys = Array.from(hasCorner.keys()).filter((j) => hasCorner[j]);
  const filled = new Uint8Array(xs.length * ys.length);
  columns.forEach((whole, i) => {
    for (let j = 0, first = i * ys.length; j < ys.length; j++) filled[first + j] = whole[ys[j]];
  });
  return { kept: [xs, ys], filled, corners };
}

function addSide(cover: Int32Array, { bottom, top, weight }: Side): void {
  for (let j = bottom; j < top; j++) cover[j] += weight;
}
