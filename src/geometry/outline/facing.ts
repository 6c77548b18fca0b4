// Ends a long side where a corner of other metal faces it across a narrow gap, since its charge changes there.
import { curveAt } from './curve.js';
import { cross, distance, minus, turnFrom, type Point } from './points.js';
import { endsOf, footOn, parted, type Side } from './sides.js';

/** Radians. */
const LEAST_CORNER = 0.4;
/** In widths of the gap: a corner that is nearer to the side's end is left to that. */
const NEAREST_TO_END = 2;

export interface Facing {
  /** Metres. A wider gap hardly couples. */
  widest: number;
  /** In widths of the gap. A shorter side follows the change by its degree. */
  longest: number;
  shift: number;
}

function cornersOf(sides: Side[]): Point[] {
  const leaving = new Map(sides.map((side) => [side.points[0], side]));
  return sides.flatMap((side) => {
    const [, end] = endsOf(side);
    const next = leaving.get(end);
    return next && turnFrom(curveAt(side.curve, 1).slope, curveAt(next.curve, -1).slope) > LEAST_CORNER
      ? [end]
      : [];
  });
}

export function partedWhereFaced(sides: Side[], { widest, longest, shift }: Facing): Side[] {
  const corners = cornersOf(sides);
  const faces = ({ points }: Side, corner: Point, length: number): boolean => {
    const { edge, foot } = footOn(points, corner);
    const gap = distance(foot, corner);
    const room = Math.min(distance(foot, points[0]), distance(foot, points[points.length - 1]));
    const isOutside = cross(minus(points[edge + 1], points[edge]), minus(corner, foot)) < 0;
    return isOutside && gap < widest && length > longest * gap && room > NEAREST_TO_END * gap;
  };
  const partedAll = (side: Side, length: number): Side[] => {
    const corner = corners.find(
      (each) => distance(each, side.points[0]) < 2 * length && faces(side, each, length),
    );
    return corner ? parted(side, shift, corner).flatMap((part) => partedAll(part, length)) : [side];
  };
  return sides.flatMap((side) => partedAll(side, distance(...endsOf(side))));
}
