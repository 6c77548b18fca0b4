// The union of boxes less slots, as the tiles of a grid through the edges of its outline.
import {
  AXES,
  distanceToBox,
  eachAxis,
  hullOf,
  lengthOf,
  oriented,
  otherAxis,
  type Axis,
  type Box,
  type Extent,
  type Pair,
} from './axes.js';
import { paint, type Tiles } from './paint.js';

export interface Region {
  /** The grid's lines along each axis, in rising order. */
  lines: Pair<number[]>;
  /** 1 for metal. The tile between lines i and i + 1 of x, and j and j + 1 of y, is at `i * lines[1].length + j`. */
  filled: Uint8Array;
  /** Of the outline. */
  corners: number;
  /** Metres within which two edges count as one. */
  snap: number;
}

/** Of the layout's size. It is far below what etching holds, and far above rounding. */
const SNAP_SHARE = 1e-5;

export const snapOf = (metal: Box[]): number =>
  SNAP_SHARE * Math.max(...eachAxis((axis) => lengthOf(hullOf(metal.map((box) => box[axis])))));

/** What is drawn on one level. */
export interface Drawing {
  metal: Box[];
  slots: Box[];
  /** Metal that the slots do not cut. */
  added?: Box[];
}

export function regionOf({ metal, slots, added = [] }: Drawing, snap: number): Region {
  const boxes = [...metal, ...slots, ...added];
  const grids = eachAxis((axis) =>
    snapped(
      boxes.flatMap((box) => [box[axis].start, box[axis].end]),
      snap,
    ),
  );
  const tilesOf = (box: Box): Tiles =>
    eachAxis((axis) => {
      const { indices } = grids[axis];
      return [indices.get(box[axis].start) as number, indices.get(box[axis].end) as number];
    });
  const { kept, filled, corners } = paint(
    eachAxis((axis) => grids[axis].lines.length),
    { metal: metal.map(tilesOf), slots: slots.map(tilesOf), added: added.map(tilesOf) },
  );
  return {
    lines: eachAxis((axis) => kept[axis].map((line) => grids[axis].lines[line])),
    filled,
    corners,
    snap,
  };
}

function snapped(positions: number[], snap: number): { lines: number[]; indices: Map<number, number> } {
  const groups: Extent[] = [];
  const indices = new Map<number, number>();
  for (const at of positions.sort((a, b) => a - b)) {
    const last = groups[groups.length - 1];
    if (last && at - last.start <= snap) last.end = at;
    else groups.push({ start: at, end: at });
    indices.set(at, groups.length - 1);
  }
  return { lines: groups.map(({ start, end }) => (start + end) / 2), indices };
}

/** False outside the grid. */
export function isFilled({ lines, filled }: Region, i: number, j: number): boolean {
  return j >= 0 && j < lines[1].length && filled[i * lines[1].length + j] === 1;
}

/** The index of the tile that holds a position: −1 before the first line. */
export function tileAt({ lines }: Region, axis: Axis, at: number): number {
  const next = lines[axis].findIndex((line) => line > at);
  return (next < 0 ? lines[axis].length : next) - 1;
}

/** The stretch of `axis` around a position over which the tiles pass a test, if the one at the position does. */
export function runAround(
  region: Region,
  { axis, at }: { axis: Axis; at: number },
  passes: (tile: number) => boolean,
): Extent | undefined {
  const tile = tileAt(region, axis, at);
  if (!passes(tile)) return undefined;
  let [first, last] = [tile, tile];
  while (passes(first - 1)) first--;
  while (passes(last + 1)) last++;
  return { start: region.lines[axis][first], end: region.lines[axis][last + 1] };
}

/** The unbroken metal through a point, along one axis. */
export function metalThrough(region: Region, point: Pair<number>, axis: Axis): Extent | undefined {
  const across = tileAt(region, otherAxis(axis), point[otherAxis(axis)]);
  return runAround(region, { axis, at: point[axis] }, (tile) =>
    isFilled(region, ...oriented(axis, tile, across)),
  );
}

/** Metres from a point to the nearest place with no metal: 0 off the metal. */
export function clearanceAt(region: Region, point: Pair<number>): number {
  const along = metalThrough(region, point, 0);
  if (!along) return 0;
  const [x, y] = point;
  const xs = region.lines[0];
  let nearest = Math.min(x - along.start, along.end - x);
  for (let i = Math.max(0, tileAt(region, 0, x - nearest)); xs[i] < x + nearest; i++) {
    const across = runAround(region, { axis: 1, at: y }, (j) => isFilled(region, i, j));
    if (!across) continue;
    const sideways = Math.max(0, xs[i] - x, x - xs[i + 1]);
    nearest = Math.min(nearest, Math.hypot(sideways, Math.min(y - across.start, across.end - y)));
  }
  return nearest;
}

/** Metres from a point to the nearest metal, or `most` if there is none nearer. */
export function distanceToMetal(region: Region, point: Pair<number>, most: number): number {
  const { lines } = region;
  const [[left, right], [bottom, top]] = eachAxis((axis) =>
    [-most, most].map((offset) => tileAt(region, axis, point[axis] + offset)),
  );
  const sideOf = (axis: Axis, tile: number): Extent => ({
    start: lines[axis][tile],
    end: lines[axis][tile + 1],
  });
  let nearest = most;
  for (let i = left; i <= right; i++)
    for (let j = bottom; j <= top; j++)
      if (isFilled(region, i, j))
        nearest = Math.min(nearest, distanceToBox([sideOf(0, i), sideOf(1, j)], point));
  return nearest;
}

/** Whether any metal reaches into a box by more than the snap. */
export function hasMetalIn(region: Region, box: Box): boolean {
  const [[left, right], [bottom, top]] = eachAxis((axis) => [
    tileAt(region, axis, box[axis].start + region.snap),
    tileAt(region, axis, box[axis].end - region.snap),
  ]);
  for (let i = left; i <= right; i++)
    for (let j = bottom; j <= top; j++) if (isFilled(region, i, j)) return true;
  return false;
}

/** The box around all the metal, if there is any. */
export function boundsOf({ lines }: Region): Box | undefined {
  if (lines[0].length === 0) return undefined;
  return eachAxis((axis) => ({ start: lines[axis][0], end: lines[axis][lines[axis].length - 1] }));
}

/** A point at which two tiles of metal meet by their corners alone, if there is one. */
export function cornerContact({ lines: [xs, ys], filled }: Region): Pair<number> | undefined {
  for (let at = ys.length + 1; at < filled.length; at++) {
    const [own, below] = [filled[at], filled[at - 1]];
    if (own !== below && own === filled[at - ys.length - 1] && below === filled[at - ys.length])
      return [xs[Math.floor(at / ys.length)], ys[at % ys.length]];
  }
  return undefined;
}

/** Metres: the shortest unbroken stretch of metal along x or y. */
export function narrowestOn({ lines, filled }: Region): number {
  let narrowest = Infinity;
  const steps = [lines[1].length, 1];
  for (const axis of AXES) {
    const [along, across] = [lines[axis], otherAxis(axis)];
    for (let row = 0; row < lines[across].length; row++) {
      for (let tile = 0, first = 0; tile < along.length; tile++) {
        if (filled[tile * steps[axis] + row * steps[across]]) continue;
        if (tile > first) narrowest = Math.min(narrowest, along[tile] - along[first]);
        first = tile + 1;
      }
    }
  }
  return narrowest;
}
