// The extent and the edge of each kind of shape.
import { boxAround, type Point } from '../../geometry/outline/points.js';
import { ringOfBox, ringOfCircle, type Ring } from '../../geometry/outline/ring.js';
import { around, type Box } from '../../geometry/planar/axes.js';
import type { AnyShape, Polygon } from './layout.js';

const pointsOf = ({ points }: Polygon): Ring => points.map(([x, y]): Point => [x, y]);

export function boxOf(shape: AnyShape): Box {
  if (shape.kind === 'polygon') return boxAround(pointsOf(shape));
  const [length, width] =
    shape.kind === 'disc' ? [2 * shape.radius, 2 * shape.radius] : [shape.length, shape.width];
  return [around(shape.x, length), around(shape.y, width)];
}

/** @param accuracy - Metres by which a disc's ring may stray from its circle. */
export function ringOfShape(shape: AnyShape, accuracy: number): Ring {
  if (shape.kind === 'polygon') return pointsOf(shape);
  return shape.kind === 'disc'
    ? ringOfCircle([shape.x, shape.y], shape.radius, accuracy)
    : ringOfBox(boxOf(shape));
}

/** A number of a shape, by its path within it. */
export interface Measure {
  key: string;
  value: number;
}

/** The numbers that place a shape along an axis. */
export function placesOf(shape: AnyShape, axis: number): Measure[] {
  if (shape.kind === 'polygon')
    return shape.points.map((point, i) => ({ key: `points[${i}][${axis}]`, value: point[axis] }));
  return [axis === 0 ? { key: 'x', value: shape.x } : { key: 'y', value: shape.y }];
}

export function sizesOf(shape: AnyShape): Measure[] {
  if (shape.kind === 'polygon') return [];
  if (shape.kind === 'disc') return [{ key: 'radius', value: shape.radius }];
  return (['length', 'width'] as const).map((key) => ({ key, value: shape[key] }));
}

/** The number that is farthest from zero among those of some shapes, with its path in their list. */
export function largestAmong(
  shapes: readonly AnyShape[],
  numbersOf: (shape: AnyShape) => Measure[],
): Measure {
  return shapes
    .flatMap((shape, i) => numbersOf(shape).map(({ key, value }) => ({ key: `[${i}].${key}`, value })))
    .reduce((a, b) => (Math.abs(b.value) > Math.abs(a.value) ? b : a));
}
