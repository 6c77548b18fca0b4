// The currents of a layout as plain data, which is how a result keeps them.
import { eachAxis, hullOf, type Axis, type Box, type Pair } from '../geometry/planar/axes.js';
import type { Interval } from '../geometry/planar/interval.js';
import type { Post } from '../geometry/planar/post.js';
import { boundsOfMaps, type CellMap } from '../geometry/quads/cell-map.js';
import type { ComplexLike } from '../math/complex.js';
import type { ComplexMatrix } from '../math/complex-array.js';
import { distinctRising } from '../math/sorted.js';

export type Amounts = Record<'re' | 'im', number[]>;

export interface CellCurrent {
  level: number;
  sides: Pair<Interval>;
  /** For a bent cell. Its currents then flow along the map's lines. */
  map?: CellMap;
  degrees: Pair<number>;
  /** For the current along each axis, the amount of each of its pieces. */
  amounts: Pair<Amounts>;
}

/** One wave on one strip of an endless line: exp(−jβs), from `start` on. */
export interface TailCurrent {
  level: number;
  axis: Axis;
  outward: 1 | -1;
  start: number;
  wavenumber: ComplexLike;
  /** Across the line. */
  side: Interval;
  degree: number;
  /** For the current along each axis, the amount of each function across the line. */
  amounts: Pair<Amounts>;
}

export interface PostCurrent extends Post {
  /** Of each of its functions. */
  amounts: Amounts;
}

export interface PlanarCurrents {
  cells: CellCurrent[];
  tails: TailCurrent[];
  posts: PostCurrent[];
}

/** Those that carry a current, in rising order. */
export const levelsOf = ({ cells, tails, posts }: PlanarCurrents): number[] =>
  distinctRising(
    [...cells, ...tails, ...posts.flatMap(({ stretches }) => stretches)].map(({ level }) => level),
  );

export function boundsOfCells(cells: CellCurrent[]): Box {
  const boxes = cells.map(({ map, sides }) => (map ? boundsOfMaps([map]) : sides));
  return eachAxis((axis) => hullOf(boxes.map((box) => box[axis])));
}

export const asMatrix = ({ re, im }: Amounts, rows: number): ComplexMatrix => ({
  rows,
  columns: re.length / rows,
  re: Float64Array.from(re),
  im: Float64Array.from(im),
});

/** Σ amounts·values, for real values. */
export function weighted({ re, im }: Amounts, values: ArrayLike<number>, first = 0): ComplexLike {
  const sum = { re: 0, im: 0 };
  for (let i = 0; i < values.length; i++) {
    sum.re += re[first + i] * values[i];
    sum.im += im[first + i] * values[i];
  }
  return sum;
}
