// Equation (49): a cell with slanted or curved sides is a square, bent by a polynomial.
import { backward, curveAt, lineBetween, stretchOf, type Curve } from '../outline/curve.js';
import { along, boxAround, cross, distance, minus, type Point } from '../outline/points.js';
import { lengthOf, middleOf, type Axis, type Box, type Pair } from '../planar/axes.js';

/** Term [i][j] is the factor of aⁱbʲ, where a and b run from −1 to 1. A triangle's side at b = 1 is one point. */
export type CellMap = Point[][];

/** The values of a and b. */
export type Shares = Pair<number>;

const ORIGIN: Point = [0, 0];

/** The Coons patch of four curves that run anticlockwise, from the one at b = −1. */
export function mapWithin([bottom, right, top, left]: Curve[]): CellMap {
  const map = Array.from({ length: Math.max(bottom.length, top.length) }, () =>
    Array.from({ length: Math.max(left.length, right.length) }, (): Point => [0, 0]),
  );
  const add = (i: number, j: number, [x, y]: Point, factor: number): void => {
    map[i][j][0] += factor * x;
    map[i][j][1] += factor * y;
  };
  [bottom, backward(top)].forEach((curve, end) =>
    curve.forEach((term, i) => [0.5, end - 0.5].forEach((factor, j) => add(i, j, term, factor))),
  );
  [backward(left), right].forEach((curve, end) => {
    const chord = lineBetween(curveAt(curve, -1).point, curveAt(curve, 1).point);
    curve.forEach((term, j) =>
      [0.5, end - 0.5].forEach((factor, i) => add(i, j, minus(term, chord[j] ?? ORIGIN), factor)),
    );
  });
  return map;
}

export const mapOfBox = ([x, y]: Box): CellMap => [
  [
    [middleOf(x), middleOf(y)],
    [0, lengthOf(y) / 2],
  ],
  [[lengthOf(x) / 2, 0], ORIGIN],
];

const transposed = (map: CellMap): CellMap => map[0].map((_, j) => map.map((row) => row[j]));

/** The part between two shares of one axis. */
export function partOfMap(map: CellMap, axis: Axis, from: number, to: number): CellMap {
  const cut = (rows: CellMap): CellMap => rows.map((row) => stretchOf(row, from, to));
  return axis === 1 ? cut(map) : transposed(cut(transposed(map)));
}

export interface Frame {
  point: Point;
  /** Its derivatives by a and by b. */
  slopes: Pair<Point>;
}

export function frameAt(map: CellMap, shares: Shares): Frame {
  const a = shares[0];
  const b = shares[1];
  // prettier-ignore
  let x = 0, y = 0, xByA = 0, yByA = 0, xByB = 0, yByB = 0;
  for (let i = map.length - 1; i >= 0; i--) {
    const { point, slope } = curveAt(map[i], b);
    xByA = xByA * a + x;
    yByA = yByA * a + y;
    x = x * a + point[0];
    y = y * a + point[1];
    xByB = xByB * a + slope[0];
    yByB = yByB * a + slope[1];
  }
  return {
    point: [x, y],
    slopes: [
      [xByA, yByA],
      [xByB, yByB],
    ],
  };
}

/** The change of a and b that moves a frame's point by `step`, to first order. */
export function sharesOfStep({ slopes: [byA, byB] }: Frame, step: Point): Shares {
  const area = cross(byA, byB);
  return [cross(step, byB) / area || 0, cross(byA, step) / area || 0];
}

const SAMPLED = [-1, -0.5, 0, 0.5, 1];

/** Points all over a cell, five to a line. */
const gridOn = (map: CellMap): { shares: Shares; point: Point }[] =>
  SAMPLED.flatMap((a) =>
    SAMPLED.map((b) => ({ shares: [a, b] as Shares, point: frameAt(map, [a, b]).point })),
  );

const RIM = Array.from({ length: 33 }, (_, i) => i / 16 - 1);

/** It may miss the bulge of a curved side by a three-thousandth of the radius. */
export const boundsOfMaps = (maps: CellMap[]): Box =>
  boxAround(
    maps.flatMap((map) =>
      RIM.flatMap((share) =>
        [-1, 1].flatMap((end) => [frameAt(map, [share, end]).point, frameAt(map, [end, share]).point]),
      ),
    ),
  );

/** Metres along the longest line of each axis. */
export function lengthsOf(map: CellMap): Pair<number> {
  const grid = gridOn(map);
  const longest = (step: number, across: number): number =>
    Math.max(
      ...SAMPLED.map((_, line) =>
        [1, 2, 3, 4].reduce(
          (sum, k) =>
            sum + distance(grid[line * across + k * step].point, grid[line * across + (k - 1) * step].point),
          0,
        ),
      ),
    );
  return [longest(SAMPLED.length, 1), longest(1, SAMPLED.length)];
}

export interface Nearest extends Frame {
  shares: Shares;
  /** Metres. It is zero, but for rounding, inside the cell. */
  distance: number;
}

const MOST_STEPS = 40;
const SHORTEST_STEP = 0.02;
/** A step that leaves more of the distance than this is the last. */
const SETTLED = 0.9999;
const within = (share: number): number => Math.max(-1, Math.min(1, share));

/** The point of a cell that is nearest to another, by Newton's method from a guess or from the best of a grid. */
export function nearestIn(map: CellMap, target: Point, guess = guessFor(map, target)): Nearest {
  const at = (a: number, b: number): Nearest => {
    const shares: Shares = [within(a), within(b)];
    const { point, slopes } = frameAt(map, shares);
    return { shares, point, slopes, distance: distance(point, target) };
  };
  const slide = ({ point, slopes }: Frame, axis: Axis): number =>
    along(minus(target, point), slopes[axis]) / along(slopes[axis], slopes[axis]) || 0;

  let best = at(guess[0], guess[1]);
  for (let step = 0; step < MOST_STEPS; step++) {
    const [a, b] = best.shares;
    const [byA, byB] = sharesOfStep(best, minus(target, best.point));
    let next = at(a + byA, b + byB);
    const consider = (other: Nearest): void => void (next = other.distance < next.distance ? other : next);
    if (next.distance > best.distance / 2) {
      // A side has stopped the step, or it overshot: slide along one axis, or else shorten it.
      consider(at(a + slide(best, 0), b));
      consider(at(a, b + slide(best, 1)));
      const isBlocked = (Math.abs(a) === 1 && a * byA > 0) || (Math.abs(b) === 1 && b * byB > 0);
      for (let share = 0.5; !isBlocked && share > SHORTEST_STEP; share /= 4)
        consider(at(a + share * byA, b + share * byB));
    }
    const isSettled = !(next.distance < SETTLED * best.distance);
    if (next.distance < best.distance) best = next;
    if (isSettled) break;
  }
  return best;
}

/** Just inside, since a side may be one point. */
const GUESSES = [-0.97, -0.7, -0.25, 0.25, 0.7, 0.97];

function guessFor(map: CellMap, target: Point): Shares {
  let best = { shares: [0, 0] as Shares, miss: Infinity };
  for (const a of GUESSES) {
    for (const b of GUESSES) {
      const miss = distance(frameAt(map, [a, b]).point, target);
      if (miss < best.miss) best = { shares: [a, b], miss };
    }
  }
  return best.shares;
}
