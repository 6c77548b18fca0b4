// Points and vectors in the plane of the board.
import { eachAxis, type Box, type Pair } from '../planar/axes.js';

export type Point = Pair<number>;

export const plus = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]];
export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const along = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
/** Positive if b points to the left of a. */
export const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
export const norm = (a: Point): number => Math.sqrt(along(a, a));
export const distance = (a: Point, b: Point): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
export const between = (a: Point, b: Point, share: number): Point => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
];

/** Radians from the direction of a to that of b, anticlockwise, from −π to π. */
export const turnFrom = (a: Point, b: Point): number => Math.atan2(cross(a, b), along(a, b));

export type Segment = [Point, Point];

/** The share of a segment at which it is nearest to a point. */
export function nearestShare([from, to]: Segment, point: Point): number {
  const step = minus(to, from);
  return Math.max(0, Math.min(1, along(minus(point, from), step) / along(step, step) || 0));
}

export const distanceToSegment = (segment: Segment, point: Point): number =>
  distance(point, between(...segment, nearestShare(segment, point)));

/** Whether each has the other's ends on its two sides, by more than `margin`. */
export function crosses(a: Segment, b: Segment, margin = 0): boolean {
  const parts = ([from, to]: Segment, ends: Segment): boolean => {
    const step = minus(to, from);
    const [one, other] = [cross(step, minus(ends[0], from)), cross(step, minus(ends[1], from))];
    return one * other < 0 && Math.min(Math.abs(one), Math.abs(other)) > margin * norm(step);
  };
  return parts(a, b) && parts(b, a);
}

export const boxAround = (points: readonly Point[]): Box =>
  eachAxis((axis) => ({
    start: points.reduce((least, point) => Math.min(least, point[axis]), Infinity),
    end: points.reduce((most, point) => Math.max(most, point[axis]), -Infinity),
  }));
