// The copper to solder to: on both sides of a gap, and at the end of a line.
import { misplaced } from '../../antennas/layout/site.js';
import { boxAround } from '../../geometry/outline/points.js';
import { areaOf, ringOfBox } from '../../geometry/outline/ring.js';
import { AXES, gapBetween, lengthOf, oriented, otherAxis, type Box } from '../../geometry/planar/axes.js';
import { lineArea, outerEnd, type Line } from '../../geometry/planar/line.js';
import type { Part } from '../sketch.js';
import type { CopperLayer, Pad } from './board.js';
import { SNAP, combined } from './islands.js';

/** Metres along the strip. */
const BESIDE_GAP = 1.5e-3;
/** Metres by which a line's pad is longer than wide, so that the round end of a track stays well inside it. */
const PAST_SQUARE = 1e-3;

/** An edge of the copper, and how far its pad reaches back from it. */
export interface End extends Line {
  depth: number;
}

/** Rising along the axis. A pin has none. */
export function endsOf(part: Part, outline: Box): End[] {
  if (part.kind === 'post') return [];
  if (part.kind === 'line') {
    const plane = part.isLoad ? part.plane : outerEnd(part, outline);
    return [{ ...part, plane, depth: lengthOf(part.across) + PAST_SQUARE }];
  }
  const { level, axis, box, cuts } = part;
  const across = otherAxis(axis);
  return ([1, -1] as const).map((outward) => {
    const plane = box[axis][outward > 0 ? 'start' : 'end'];
    // A slanted strip meets each end over only a part of its gap's box.
    const onEnd = cuts?.flat().filter((point) => Math.abs(point[axis] - plane) < lengthOf(box[axis]) / 2);
    return {
      level,
      axis,
      outward,
      plane,
      across: (onEnd ? boxAround(onEnd) : box)[across],
      depth: BESIDE_GAP,
    };
  });
}

/** Gives the pad at an end of a part. A pad adds no copper, so it is cut to the island that ends there. */
export function padFinder(layer: CopperLayer, slack: number): (end: End, part: Part) => Omit<Pad, 'number'> {
  const boxes = layer.islands.map(([outer]) => boxAround(outer));
  return (end, { field, given }) => {
    const { box } = lineArea(end, end.plane - end.outward * end.depth);
    const [largest] = layer.islands
      .filter((_, i) => AXES.every((axis) => gapBetween(boxes[i][axis], box[axis]) < 0))
      .flatMap((island) =>
        combined('Intersection', island, [ringOfBox(box)]).map((shape) => ({ island, shape })),
      )
      .filter(({ shape }) => Math.abs(outerEnd(end, boxAround(shape[0])) - end.plane) <= slack + 2 * SNAP)
      .sort((a, b) => areaOf(b.shape[0]) - areaOf(a.shape[0]));
    if (largest) return { ...largest, layer, facing: oriented(end.axis, end.outward, 0) };
    const side = `${end.outward > 0 ? '-' : '+'}${'xy'[end.axis]}`;
    throw misplaced(
      field,
      given,
      `it leaves no metal on its ${side} side to solder to. Move it along the strip.`,
    );
  };
}
