// Where the solder mask is left off.
import { boxAround } from '../../geometry/outline/points.js';
import { ringOfBox, type Ring } from '../../geometry/outline/ring.js';
import { eachAxis, type Pair } from '../../geometry/planar/axes.js';
import { facesOf, type CircuitBoard, type CopperLayer, type Pad } from './board.js';
import { widened } from './copper.js';
import { circleOf, combined, type Island } from './islands.js';

/** Metres of bare ground plane round a probe's clearance and beside a line's end, for a connector's body. */
export const CONNECTOR_SEAT = 2e-3;

type Unmasked = Omit<CircuitBoard, 'openings' | 'notes'>;

function solderedOn(layer: CopperLayer, { pads, holes }: Unmasked): Ring[] {
  return [
    ...pads.filter((pad) => pad.layer === layer).flatMap(({ shape }) => shape),
    ...holes
      .filter((hole) => hole.layer === layer && hole.clearance)
      .map(({ at, land }) => circleOf(at, land / 2)),
  ];
}

function seatsOf({ holes }: Unmasked, launches: Pad[]): Ring[] {
  return [
    ...holes.flatMap(({ at, clearance }) =>
      clearance ? [circleOf(at, clearance / 2 + CONNECTOR_SEAT)] : [],
    ),
    ...launches.map(({ shape, facing }) => {
      const box = boxAround(shape[0]);
      return ringOfBox(eachAxis((axis) => widened(box[axis], facing[axis] === 0 ? CONNECTOR_SEAT : 0)));
    }),
  ];
}

/**
 * A face that had no mask is bare all over, since the fields reach well past the metal.
 *
 * @param launches - The pads of lines at the board's edge.
 */
export function openingsOf(board: Unmasked, masked: Pair<boolean>, launches: Pad[]): Pair<Island[]> {
  const whole = [ringOfBox(board.outline)];
  const [front, back] = facesOf(board);
  const soldered = [solderedOn(front, board), [...solderedOn(back, board), ...seatsOf(board, launches)]];
  return eachAxis((face) => (masked[face] ? combined('Intersection', soldered[face], whole) : [whole]));
}
