// Parts an outline into as few sides as it can: straight ones between corners, and curves where many points turn gently.
import { backward, curveThrough, misfitOf, type Curve } from './curve.js';
import { between, distance, distanceToSegment, minus, nearestShare, turnFrom, type Point } from './points.js';
import type { Ring } from './ring.js';

export interface Side {
  /** The run of the outline that it stands for. Its ends are the very objects that its neighbours have. */
  points: Point[];
  curve: Curve;
  /** Metres, as in `Misfit`. */
  shift: number;
  /** Whether it has metal on its right too. */
  isSeam?: boolean;
  /** On a seam that is seen from its right, the side itself. */
  front?: Side;
}

export const endsOf = ({ points }: Side): [Point, Point] => [points[0], points[points.length - 1]];
export const isCurved = ({ points }: Side): boolean => points.length > 2;

export const fromBehind = (side: Side): Side => ({
  ...side,
  points: [...side.points].reverse(),
  curve: backward(side.curve),
  front: side,
});

const DEGREE = Math.PI / 180;
/** A quarter of a circle bends by 45°. */
const MOST_BEND = 52 * DEGREE;
/** Of its chord, or else in shifts, how far a run may stray from its curve. */
const FARTHEST = { ofChord: 0.01, inShifts: 3 };
/** A corner turns by this much, between edges that are this many shifts long. */
const CORNER = { turn: 25 * DEGREE, inShifts: 30 };
/** An edge or a turn that is this many times the mean of its run stands out from it. */
const OUTSTANDING = 4;

const turnAt = (before: Point, at: Point, after: Point): number =>
  Math.abs(turnFrom(minus(at, before), minus(after, at)));
const largestOf = (values: number[]): number =>
  values.reduce((best, value, i) => (value > values[best] ? i : best), 0);
const standsOut = (values: number[]): boolean =>
  values[largestOf(values)] * values.length > OUTSTANDING * values.reduce((sum, value) => sum + value);

/** The point at which a run that no curve follows is best parted. */
function partingOf(points: Point[]): number {
  const inner = points.slice(1, -1);
  const lengths = points.slice(1).map((point, i) => distance(point, points[i]));
  const turns = inner.map((point, i) => turnAt(points[i], point, points[i + 2]));
  const offsets = inner.map((point) => distanceToSegment([points[0], points[points.length - 1]], point));
  if (standsOut(turns)) return 1 + largestOf(turns);
  if (standsOut(lengths)) return Math.max(1, largestOf(lengths));
  return 1 + largestOf(offsets);
}

/** @param shift - The most that a side may have. */
export function sidesAlong(points: Point[], shift: number, isSeam = false): Side[] {
  const ends = points.flatMap((point, i) => {
    if (i === 0 || i === points.length - 1) return i;
    const shortest = Math.min(distance(points[i - 1], point), distance(point, points[i + 1]));
    return turnAt(points[i - 1], point, points[i + 1]) > CORNER.turn && shortest > CORNER.inShifts * shift
      ? i
      : [];
  });
  const runs = ends
    .slice(1)
    .map((end, i) => points.slice(ends[i], end + 1))
    .reverse();
  const sides: Side[] = [];
  while (runs.length > 0) {
    const run = runs.pop() as Point[];
    const curve = curveThrough(run);
    const misfit = run.length === 2 ? { farthest: 0, shift: 0, bend: 0 } : misfitOf(run, curve);
    const chord = distance(run[0], run[run.length - 1]);
    const farthest = Math.max(FARTHEST.ofChord * chord, FARTHEST.inShifts * shift);
    if (chord > 0 && misfit.shift <= shift && misfit.farthest <= farthest && misfit.bend <= MOST_BEND)
      sides.push({ points: run, curve, shift: misfit.shift, isSeam });
    else {
      const at = partingOf(run);
      runs.push(run.slice(at), run.slice(0, at + 1));
    }
  }
  return sides;
}

/** @param stops - Points of the rings at which a side must end. */
export function sidesOfOutline(rings: Ring[], stops: Set<Point>, shift: number): Side[] {
  return rings.flatMap((ring) => {
    const turns = ring.map((point, i) =>
      turnAt(ring[(i + ring.length - 1) % ring.length], point, ring[(i + 1) % ring.length]),
    );
    const sharpest = largestOf(turns);
    const stop = ring.findIndex((point) => stops.has(point));
    const first = stop >= 0 ? stop : turns[sharpest] > CORNER.turn ? sharpest : 0;
    const closed = [...ring.slice(first), ...ring.slice(0, first + 1)];
    const ends = closed.flatMap((point, i) => (i === 0 || i === ring.length || stops.has(point) ? i : []));
    return ends.slice(1).flatMap((end, i) => sidesAlong(closed.slice(ends[i], end + 1), shift));
  });
}

/** The point of a run that is nearest to another, and the edge that it lies on. */
export function footOn(points: Point[], point: Point): { edge: number; foot: Point } {
  const edge = largestOf(points.slice(1).map((end, i) => -distanceToSegment([points[i], end], point)));
  return {
    edge,
    foot: between(points[edge], points[edge + 1], nearestShare([points[edge], points[edge + 1]], point)),
  };
}

/** Of an edge, the share within which a foot goes to its end. */
const NEAR_AN_END = 0.25;

/** A run with a point opposite another, and that point's index. One of its own serves if it is close. */
function withFoot(points: Point[], opposite: Point): { run: Point[]; at: number } {
  const { edge, foot } = footOn(points, opposite);
  const slack = NEAR_AN_END * Math.min(distance(points[edge], points[edge + 1]), distance(opposite, foot));
  const at = [edge, edge + 1].find(
    (i) => i > 0 && i < points.length - 1 && distance(points[i], foot) <= slack,
  );
  if (at !== undefined) return { run: points, at };
  return { run: [...points.slice(0, edge + 1), foot, ...points.slice(edge + 1)], at: edge + 1 };
}

/** In two or more: opposite a point, or else at its best place. */
export function parted({ points, isSeam }: Side, shift: number, opposite?: Point): Side[] {
  const { run, at } = opposite ? withFoot(points, opposite) : { run: points, at: partingOf(points) };
  return [...sidesAlong(run.slice(0, at + 1), shift, isSeam), ...sidesAlong(run.slice(at), shift, isSeam)];
}
