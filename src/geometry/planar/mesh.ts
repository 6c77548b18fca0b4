// Cells as pairs of intervals. Cells on one level with the same side share its interval, and so its degree and its integrals.
import { distinctRising } from '../../math/sorted.js';
import type { CellMap } from '../quads/cell-map.js';
import {
  AXES,
  eachAxis,
  gapBetween,
  oriented,
  otherAxis,
  type Axis,
  type Box,
  type Extent,
  type Pair,
} from './axes.js';
import type { Interval } from './interval.js';

export interface PlanarMesh {
  intervals: Pair<Interval[]>;
  /** Each cell's interval on each axis, by its index. */
  cells: Pair<number>[];
  /** Each cell's level. */
  levels: number[];
  /** Without this, each cell lies where its intervals do. */
  quads?: {
    /** What bends each cell into place. */
    maps: CellMap[];
    joins: Join[];
    /** So many come first that lie along x and y, where their intervals do. */
    boxCount: number;
  };
}

/** A side that two cells share. */
export interface Join {
  cells: Pair<number>;
  /** In each cell, the axis that leads across it. */
  axes: Pair<Axis>;
  /** In each cell, 0 if it lies at the start of that axis and 1 if at its end. */
  ends: Pair<0 | 1>;
  /** Whether the cells' other axes run opposite ways along it. */
  isReversed: boolean;
}

/** A box on one face of the board. */
export interface Area {
  level: number;
  box: Box;
}

/** The number of fluxes on each interval. */
export type Degrees = Pair<number[]>;

/** A place at which to part an interval, and whether the piece before it and the piece after it end sharply. */
export interface Cut {
  at: number;
  sharpBefore: boolean;
  sharpAfter: boolean;
}

export const sidesOf = ({ intervals, cells }: PlanarMesh, cell: number): Pair<Interval> =>
  eachAxis((axis) => intervals[axis][cells[cell][axis]]);

/** Those that carry metal, rising. */
export const levelsIn = ({ levels }: PlanarMesh): number[] => distinctRising(levels);

export const levelOfInterval = ({ cells, levels }: PlanarMesh, axis: Axis, index: number): number =>
  levels[cells.findIndex((cell) => cell[axis] === index)];

/** @param isSharp - Whether the current may be singular at a position on an axis. */
export function meshOf(areas: Area[], isSharp: (axis: Axis, at: number) => boolean): PlanarMesh {
  const intervals: Pair<Interval[]> = [[], []];
  const known = new Map<string, number>();
  const indexOf = (axis: Axis, { level, box }: Area): number => {
    const { start, end } = box[axis];
    const key = `${level} ${axis} ${start} ${end}`;
    if (!known.has(key)) {
      known.set(key, intervals[axis].length);
      intervals[axis].push({ start, end, sharpStart: isSharp(axis, start), sharpEnd: isSharp(axis, end) });
    }
    return known.get(key) as number;
  };
  return {
    intervals,
    cells: areas.map((area) => eachAxis((axis) => indexOf(axis, area))),
    levels: areas.map(({ level }) => level),
  };
}

/**
 * Parts the intervals of one axis. Every cell on an interval is parted with it, so cells still meet side to side.
 *
 * @param cutsOf - In rising order, all inside the interval.
 */
export function cutMesh(
  mesh: PlanarMesh,
  axis: Axis,
  cutsOf: (interval: Interval, index: number) => Cut[],
): PlanarMesh {
  const parted: Interval[] = [];
  const partsOf = mesh.intervals[axis].map((interval, index) => {
    const stops = [
      { at: interval.start, sharpBefore: false, sharpAfter: interval.sharpStart },
      ...cutsOf(interval, index),
      { at: interval.end, sharpBefore: interval.sharpEnd, sharpAfter: false },
    ];
    return stops.slice(1).map(({ at: end, sharpBefore: sharpEnd }, i) => {
      return parted.push({ start: stops[i].at, end, sharpStart: stops[i].sharpAfter, sharpEnd }) - 1;
    });
  });
  const across = otherAxis(axis);
  return {
    intervals: oriented(axis, parted, mesh.intervals[across]),
    cells: mesh.cells.flatMap((cell) =>
      partsOf[cell[axis]].map((part) => oriented(axis, part, cell[across])),
    ),
    levels: mesh.cells.flatMap((cell, index) => partsOf[cell[axis]].map(() => mesh.levels[index])),
  };
}

/** The cells that reach into an area by more than `margin`. */
export function cellsIn(mesh: PlanarMesh, { level, box }: Area, margin = 0): number[] {
  return mesh.cells.flatMap((_, cell) =>
    mesh.levels[cell] === level &&
    sidesOf(mesh, cell).every((side, axis) => gapBetween(side, box[axis]) < -margin)
      ? cell
      : [],
  );
}

/** For each cell, the one that joins it at its end on an axis, if any. */
export function followersOf(mesh: PlanarMesh, axis: Axis): (number | undefined)[] {
  const keyOf = (cell: Pair<number>, end: keyof Extent): string =>
    `${mesh.intervals[axis][cell[axis]][end]} ${cell[otherAxis(axis)]}`;
  const byStart = new Map(mesh.cells.map((cell, index) => [keyOf(cell, 'start'), index]));
  return mesh.cells.map((cell) => byStart.get(keyOf(cell, 'end')));
}

export function joinsOf(mesh: PlanarMesh): Join[] {
  if (mesh.quads) return mesh.quads.joins;
  return AXES.flatMap((axis) =>
    followersOf(mesh, axis).flatMap((next, cell): Join | [] =>
      next === undefined ? [] : { cells: [cell, next], axes: [axis, axis], ends: [1, 0], isReversed: false },
    ),
  );
}
