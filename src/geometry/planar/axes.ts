// Planar code treats x and y alike: it keeps both in a pair, and takes the axis as an index.

/** 0 is x and 1 is y. */
export type Axis = 0 | 1;
export type Pair<Value> = [Value, Value];

export const AXES: Pair<Axis> = [0, 1];
export const otherAxis = (axis: Axis): Axis => (axis === 0 ? 1 : 0);
export const eachAxis = <Value>(valueOf: (axis: Axis) => Value): Pair<Value> => [valueOf(0), valueOf(1)];

/** The pair with `along` on `axis`, and `across` on the other. */
export const oriented = <Value>(axis: Axis, along: Value, across: Value): Pair<Value> =>
  axis === 0 ? [along, across] : [across, along];

/** A stretch of one axis, in metres. */
export interface Extent {
  start: number;
  end: number;
}

export type Box = Pair<Extent>;

export const lengthOf = ({ start, end }: Extent): number => end - start;
export const middleOf = ({ start, end }: Extent): number => (start + end) / 2;
export const around = (middle: number, length: number): Extent => ({
  start: middle - length / 2,
  end: middle + length / 2,
});

/** Negative where the two overlap. */
export const gapBetween = (a: Extent, b: Extent): number => Math.max(a.start - b.end, b.start - a.end);

export const hullOf = (extents: readonly Extent[]): Extent => ({
  start: Math.min(...extents.map(({ start }) => start)),
  end: Math.max(...extents.map(({ end }) => end)),
});

export const distanceToBox = (box: Box, point: Pair<number>): number =>
  Math.hypot(...eachAxis((axis) => Math.max(0, gapBetween(box[axis], around(point[axis], 0)))));
