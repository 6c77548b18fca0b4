// From a sketch to a board: the stages in order.
import { levelOf } from '../../antennas/layout/site.js';
import { ofKind } from '../../antennas/layout/structure.js';
import { boxAround } from '../../geometry/outline/points.js';
import type { Ring } from '../../geometry/outline/ring.js';
import { around, eachAxis, hullOf, type Box } from '../../geometry/planar/axes.js';
import { bottomLevel, distanceBetween } from '../../green/levels.js';
import { hasGround } from '../../green/slab.js';
import { distinctRising } from '../../math/sorted.js';
import type { Sketch } from '../sketch.js';
import type { CircuitBoard, CopperLayer } from './board.js';
import { drawnOn, groundPlaneOf, linesOn, widened } from './copper.js';
import { combined, wholeMicrometres } from './islands.js';
import { checkDetail } from './limits.js';
import { CONNECTOR_SEAT, openingsOf } from './mask.js';
import { describeStack, maskedFaces, pliesOf } from './stack.js';
import { terminalsOf } from './terminals.js';

const MARGIN = { least: 5e-3, inHeights: 3 };

/** @param levels - Those that carry metal, rising. */
function defaultMargin({ slab }: Sketch, levels: number[]): number {
  const lowest = hasGround(slab) ? bottomLevel(slab) : levels[0];
  return Math.max(MARGIN.least, MARGIN.inHeights * distanceBetween(slab, [lowest, Math.max(...levels)]));
}

/** However small the margin, the ground plane closes round each probe. */
function edgeOf(metal: Ring[], { parts }: Sketch, margin: number): Box {
  const bounds = boxAround(metal.flat());
  return eachAxis((axis) => {
    const seats = ofKind(parts, 'post').flatMap(({ at, holeRadius }) =>
      holeRadius ? around(at[axis], 2 * (holeRadius + CONNECTOR_SEAT)) : [],
    );
    const { start, end } = hullOf([widened(bounds[axis], margin), ...seats]);
    return margin > 0 ? { start: wholeMicrometres(start), end: wholeMicrometres(end) } : { start, end };
  });
}

export function layOut(sketch: Sketch, margin?: number): CircuitBoard {
  const { slab, metal, parts } = sketch;
  const drawn = new Map(distinctRising(metal.map(levelOf)).map((level) => [level, drawnOn(level, sketch)]));
  const levels = [...drawn].filter(([, rings]) => rings.length > 0).map(([level]) => level);
  for (const part of parts) checkDetail(part, levels);
  const outline = edgeOf([...drawn.values()].flat(), sketch, margin ?? defaultMargin(sketch, levels));

  const layers = pliesOf(slab, levels).map(({ name, level }): CopperLayer => {
    if (level === undefined) return { name, islands: [] };
    const rings = drawn.get(level);
    const islands = rings
      ? combined('Union', rings, linesOn(level, sketch, outline))
      : groundPlaneOf(sketch, outline);
    return { name, level, islands };
  });
  const { launches, ...terminals } = terminalsOf(sketch, layers, outline);
  const board = { outline, layers, ...terminals };
  return {
    ...board,
    openings: openingsOf(board, maskedFaces(slab, layers), launches),
    notes: describeStack(slab, layers),
  };
}
