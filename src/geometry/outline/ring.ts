// Closed lines of points.
import type { Box } from '../planar/axes.js';
import { cross, minus, type Point, type Segment } from './points.js';

/** Its last point joins its first. */
export type Ring = Point[];

export const edgesOf = (ring: Ring): Segment[] =>
  ring.map((point, i) => [point, ring[(i + 1) % ring.length]]);

/** Positive for a ring that runs anticlockwise. */
export const areaOf = (ring: Ring): number =>
  edgesOf(ring).reduce((sum, [from, to]) => sum + cross(minus(from, ring[0]), minus(to, ring[0])), 0) / 2;

export const anticlockwise = (ring: Ring): Ring => (areaOf(ring) < 0 ? [...ring].reverse() : ring);

/** How often a ring goes round a point, anticlockwise. */
export function windingAround(ring: Ring, point: Point): number {
  let turns = 0;
  for (let i = 0, from = ring[ring.length - 1]; i < ring.length; from = ring[i++]) {
    const rises = ring[i][1] > point[1];
    if (rises === from[1] > point[1]) continue;
    if (rises === cross(minus(ring[i], from), minus(point, from)) > 0) turns += rises ? 1 : -1;
  }
  return turns;
}

export const ringOfBox = ([x, y]: Box): Ring => [
  [x.start, y.start],
  [x.end, y.start],
  [x.end, y.end],
  [x.start, y.end],
];

const CIRCLE_POINTS = { fewest: 64, most: 4096 };

/** A regular polygon of the circle's area, which strays from it by at most `accuracy` metres. */
export function ringOfCircle([x, y]: Point, radius: number, accuracy: number): Ring {
  const wanted = Math.PI * Math.sqrt(radius / (3 * accuracy));
  const count = 8 * Math.ceil(Math.min(CIRCLE_POINTS.most, Math.max(CIRCLE_POINTS.fewest, wanted)) / 8);
  const step = (2 * Math.PI) / count;
  const outer = radius * Math.sqrt(step / Math.sin(step));
  return Array.from({ length: count }, (_, i) => [
    x + outer * Math.cos(i * step),
    y + outer * Math.sin(i * step),
  ]);
}
