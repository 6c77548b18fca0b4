// Connected pieces of copper.
import { combine } from '../../geometry/outline/outline.js';
import { between, type Point } from '../../geometry/outline/points.js';
import { areaOf, ringOfCircle, windingAround, type Ring } from '../../geometry/outline/ring.js';

/** Metres. Together they keep every edge well within a micrometre. */
export const SNAP = 0.25e-6;
export const ROUNDNESS = 0.2e-6;

/** For a size that is chosen here, so that the corners of a circle's polygon do not show in it. */
export const wholeMicrometres = (metres: number): number => Math.round(1e6 * metres) / 1e6;

/** An outer ring, anticlockwise, and then its holes, clockwise. */
export type Island = Ring[];

export const circleOf = (centre: Point, radius: number): Ring => ringOfCircle(centre, radius, ROUNDNESS);

export function islandsOf(rings: Ring[]): Island[] {
  const islands = rings.filter((ring) => areaOf(ring) > 0).map((ring) => [ring]);
  const innermostFirst = [...islands].sort(([a], [b]) => areaOf(a) - areaOf(b));
  for (const hole of rings.filter((ring) => areaOf(ring) < 0)) {
    // Rings may touch at their points, but never along an edge.
    const onEdge = between(hole[0], hole[1], 0.5);
    innermostFirst.find(([outer]) => windingAround(outer, onEdge) !== 0)?.push(hole);
  }
  return islands;
}

export const combined = (operation: Parameters<typeof combine>[0], first: Ring[], second: Ring[]): Island[] =>
  islandsOf(combine(operation, [first, second], SNAP));
