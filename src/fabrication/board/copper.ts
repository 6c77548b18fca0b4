// The copper as it is etched. The model draws a strip through its gap and leaves a port's line undrawn.
import { ringOfShape } from '../../antennas/layout/shapes.js';
import { levelOf } from '../../antennas/layout/site.js';
import { ofKind } from '../../antennas/layout/structure.js';
import type { Gap } from '../../assembly/planar/gaps.js';
import { outlineOf } from '../../geometry/outline/outline.js';
import { ringOfBox, type Ring } from '../../geometry/outline/ring.js';
import { oriented, otherAxis, type Box, type Extent } from '../../geometry/planar/axes.js';
import { lineArea, outerEnd } from '../../geometry/planar/line.js';
import type { Sketch } from '../sketch.js';
import { ROUNDNESS, SNAP, circleOf, combined, type Island } from './islands.js';

export const widened = ({ start, end }: Extent, by: number): Extent => ({ start: start - by, end: end + by });

/** Metres past an edge that surely clear it, and are too far to be snapped onto it. */
const overshoot = (slack: number): number => slack + 4 * SNAP;

/** The metal that a gap takes away. It overshoots the strip's sides, so that no hair is left to bridge it. */
function cutOf({ axis, box }: Gap, slack: number): Ring {
  return ringOfBox(oriented(axis, box[axis], widened(box[otherAxis(axis)], overshoot(slack))));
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
