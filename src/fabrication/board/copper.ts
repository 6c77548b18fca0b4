// The copper as it is etched. The model draws a strip through its gap and leaves a port's line undrawn.
import { ringOfShape } from '../../antennas/layout/shapes.js';
import { levelOf } from '../../antennas/layout/site.js';
import { ofKind } from '../../antennas/layout/structure.js';
import type { Gap } from '../../assembly/planar/gaps.js';
import { outlineOf } from '../../geometry/outline/outline.js';
import { distance } from '../../geometry/outline/points.js';
import { isSquareTo } from '../../geometry/outline/queries.js';
import { edgesOf, ringOfBox, type Ring } from '../../geometry/outline/ring.js';
import { oriented, otherAxis, type Box, type Extent } from '../../geometry/planar/axes.js';
import { lineArea, outerEnd } from '../../geometry/planar/line.js';
import type { Sketch } from '../sketch.js';
import { ROUNDNESS, SNAP, circleOf, combined, type Island } from './islands.js';

export const widened = ({ start, end }: Extent, by: number): Extent => ({ start: start - by, end: end + by });

/** Metres past an edge that surely clear it, and are too far to be snapped onto it. */
const overshoot = (slack: number): number => slack + 4 * SNAP;

const STEEPEST = 10;

/** The metal that a gap takes away. It overshoots the strip's sides, so that no hair is left to bridge it. */
function cutOf({ axis, box, ring }: Gap, slack: number): Ring {
  const across = otherAxis(axis);
  if (!ring) return ringOfBox(oriented(axis, box[axis], widened(box[across], overshoot(slack))));
  // A slanted strip's box may take in other metal, so its own sides are moved out: by more where they are steep.
  const edges = edgesOf(ring).filter((edge) => !isSquareTo(axis, edge, slack));
  const reach =
    overshoot(slack) *
    Math.max(
      ...edges.map(([from, to]) => Math.min(STEEPEST, distance(from, to) / Math.abs(to[axis] - from[axis]))),
    );
  const onEnd = (at: number): number =>
    [box[axis].start, box[axis].end].find((end) => Math.abs(end - at) <= slack) ?? at;
  return edges.flatMap((edge) => {
    const outward = Math.sign(edge[1][axis] - edge[0][axis]) * (axis === 0 ? -1 : 1);
    return edge.map((point) => oriented(axis, onEnd(point[axis]), point[across] + outward * reach));
  });
}

/** What is drawn on a level, with its gaps open. */
export function drawnOn(level: number, { metal, slots, parts, slack }: Sketch): Ring[] {
  const [added, removed] = [metal, slots].map((shapes) =>
    shapes.filter((shape) => levelOf(shape) === level).map((shape) => ringOfShape(shape, ROUNDNESS)),
  );
  const gaps = ofKind(parts, 'gap').filter((gap) => gap.level === level);
  return outlineOf({ metal: added, slots: [...removed, ...gaps.map((gap) => cutOf(gap, slack))] }, SNAP);
}

/** The endless lines of a level's ports, as far as the board's edge. A load ends its line where it stands. */
export function linesOn(level: number, { parts, slack }: Sketch, outline: Box): Ring[] {
  return ofKind(parts, 'line')
    .filter((line) => line.level === level && !line.isLoad)
    .map((line) => {
      const overlapping = { ...line, plane: line.plane - line.outward * overshoot(slack) };
      return ringOfBox(lineArea(overlapping, outerEnd(line, outline)).box);
    });
}

export function groundPlaneOf({ parts }: Sketch, outline: Box): Island[] {
  const clearances = ofKind(parts, 'post').flatMap(({ at, holeRadius }) =>
    holeRadius ? [circleOf(at, holeRadius)] : [],
  );
  return combined('Difference', [ringOfBox(outline)], clearances);
}
