// The shapes and parts of a layout, moved along the board.
import { plus, type Point, type Segment } from '../../geometry/outline/points.js';
import { eachAxis, otherAxis, type Extent } from '../../geometry/planar/axes.js';
import type { AnyShape } from './layout.js';
import type { Part } from './plan.js';
import type { Fitting } from './structure.js';

export const moved = <Side extends Extent>(side: Side, by: number): Side => ({
  ...side,
  start: side.start + by,
  end: side.end + by,
});

export const shiftedShape = (shape: AnyShape, shift: Point): AnyShape =>
  shape.kind === 'polygon'
    ? { ...shape, points: shape.points.map(([x, y]) => plus([x, y], shift)) }
    : { ...shape, x: shape.x + shift[0], y: shape.y + shift[1] };

export function shifted<Placed extends Part | Fitting>(part: Placed, shift: Point): Placed {
  if (part.kind === 'post') return { ...part, at: plus(part.at, shift) };
  if (part.kind === 'line')
    return {
      ...part,
      plane: part.plane + shift[part.axis],
      across: moved(part.across, shift[otherAxis(part.axis)]),
    };
  return {
    ...part,
    box: eachAxis((axis) => moved(part.box[axis], shift[axis])),
    ring: part.ring?.map((point) => plus(point, shift)),
    cuts: part.cuts?.map(([from, to]): Segment => [plus(from, shift), plus(to, shift)]),
  };
}
