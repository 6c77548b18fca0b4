// Finds the lobes on the pattern itself, so that the answer does not depend on the step of a plot.
import type { Pair } from '../geometry/planar/axes.js';
import { aroundLine, reliefOfLine } from './line-relief.js';
import { reliefOfHemisphere, reliefOfSphere, reliefOfTrack } from './reliefs.js';
import { RADIANS_PER_DEGREE, type Direction } from './space-wave.js';
import { BETTER, byHeight, hillFinder, summitsOf, type Relief } from './summits.js';
import {
  onTrack,
  scanStep,
  withinHalfTurn,
  withinTurn,
  type Pattern,
  type Surface,
  type Track,
} from './tracks.js';

/** −100 dBi. The currents are not known well enough for anything weaker to be more than rounding. */
const WEAKEST_LOBE = 1e-10;
/** Lobes that the scan puts this close to the best one may overtake it once refined. */
const RIVAL_SHARE = 0.7;
const MOST_RIVALS = 12;
const FINEST_STEP_DEG = 1e-4;
/** A side lobe on a long, slanting ridge is not worth following to its very top. */
const MOST_MOVES_OF_A_SIDE_LOBE = 80;
/** Nor is the main one on a doughnut, whose ridge is all but level. */
const MOST_MOVES_ON_A_SPHERE = 400;

/** Degrees along one or two axes, and the direction that they stand for. */
interface Place {
  point: number[];
  direction(point: number[]): Direction;
}

interface Scan {
  relief: Relief;
  /** Degrees. */
  step: number;
  placeOf(column: number, row: number): Place;
  /** Degrees. Default: the most along any axis. */
  distance?(a: Place, b: Place): number;
  /** A summit is a lobe if the way to a higher one falls under this share of it. */
  leastDip: number;
  most: number;
  mostMoves?: number;
}

interface Climber extends Place {
  value: number;
  stride: number;
  movesLeft: number;
}

const directionOf = ({ point, direction }: Place): Direction => direction(point);

/** The angles of the lobes on a track, strongest first. Of equal lobes, the one at the smallest positive angle is first. */
export function lobesOnTrack(pattern: Pattern, track: Track): number[] {
  const step = scanStep(pattern, 1);
  const relief = reliefOfTrack(pattern, track, step);
  const direction = ([angle]: number[]): Direction => track.direction(onTrack(track, angle));
  return lobesOf(pattern, {
    relief,
    step,
    placeOf: (column) => ({ point: [(relief.first + column) * step], direction }),
    leastDip: 1 - 1e-6,
    most: Infinity,
  }).map(({ point: [angle] }) => onTrack(track, angle));
}

/** A ridge that runs askew through the lattice seems to rise and fall by about 1 dB. */
const ON_A_SURFACE = { leastDip: 0.7, most: 100 };
const COARSEST_ON_A_SURFACE = 3;

/** About how many directions are scanned. */
export function directionsToScan(narrowestLobe: number, surface: 'hemisphere' | 'sphere'): number {
  const horizon = 90 / scanStep({ narrowestLobe }, COARSEST_ON_A_SURFACE);
  return (surface === 'sphere' ? 8 : Math.PI) * horizon ** 2;
}

/** From the plane θ·(cos φ, sin φ), which is smooth at broadside. */
const aroundZenith = ([a, b]: number[]): Direction => ({
  thetaDeg: Math.min(90, Math.hypot(a, b)),
  phiDeg: withinTurn(Math.atan2(b, a) / RADIANS_PER_DEGREE),
});

function aroundNadir(point: number[]): Direction {
  const { thetaDeg, phiDeg } = aroundZenith(point);
  return { thetaDeg: 180 - thetaDeg, phiDeg };
}

/** From (φ, θ), where θ may have passed a pole. */
function byAngles([phi, theta]: number[]): Direction {
  const signed = withinHalfTurn(theta);
  return { thetaDeg: Math.abs(signed), phiDeg: withinTurn(signed < 0 ? phi + 180 : phi) };
}

/** An antenna whose lobes are so many times as long as they are wide counts as a line. */
const SLENDER = 4;

/** A line's lobes are cones around it. On a lattice that follows them, few cells find their tops. */
function lobesOfLine(surface: Surface, steps: Pair<number>): Direction[] {
  const relief = reliefOfLine(surface, steps);
  const [step] = steps;
  // The roll is counted in the same steps as the tilt, so that one stride suits both.
  const direction = ([tilt, roll]: number[]): Direction =>
    aroundLine(surface.heading, tilt, (roll * steps[1]) / step);
  const [middleColumn, middleRow] = steps.map((each) => Math.round(90 / each));
  const placeOf = (column: number, row: number): Place => ({
    point: [(column - middleColumn) * step, (row - middleRow) * step],
    direction,
  });
  return lobesOf(surface, { relief, step, placeOf, ...ON_A_SURFACE }).map(directionOf);
}

/** The strongest lobes above the board. */
export function lobesOnHemisphere(surface: Surface): Direction[] {
  const step = scanStep(surface, COARSEST_ON_A_SURFACE);
  const across = scanStep({ narrowestLobe: surface.narrowestAcross }, COARSEST_ON_A_SURFACE);
  if (across >= SLENDER * step) return lobesOfLine(surface, [step, across]);
  const relief = reliefOfHemisphere(surface, step);
  const middle = (relief.columns - 1) / 2;
  const placeOf = (column: number, row: number): Place => ({
    point: [(column - middle) * step, (row - middle) * step],
    direction: aroundZenith,
  });
  return lobesOf(surface, { relief, step, placeOf, ...ON_A_SURFACE }).map(directionOf);
}

/** The strongest lobes of all. The lattice is of φ and θ, so that one row lies on the horizon and sees its null. */
export function lobesOnSphere(surface: Surface): Direction[] {
  const step = scanStep(surface, COARSEST_ON_A_SURFACE);
  const relief = reliefOfSphere(surface, step);
  const nadir = relief.columns / 2;
  const placeOf = (column: number, row: number): Place =>
    row % nadir === 0
      ? { point: [0, 0], direction: row === 0 ? aroundZenith : aroundNadir }
      : { point: [column * step, row * step], direction: byAngles };
  const distance = (a: Place, b: Place): number => angleBetween(directionOf(a), directionOf(b));
  const scan = { relief, step, placeOf, distance, mostMoves: MOST_MOVES_ON_A_SPHERE };
  return lobesOf(surface, { ...scan, ...ON_A_SURFACE }).map(directionOf);
}

function angleBetween(a: Direction, b: Direction): number {
  const [from, to, turn] = [a.thetaDeg, b.thetaDeg, a.phiDeg - b.phiDeg].map(
    (angle) => angle * RADIANS_PER_DEGREE,
  );
  const cosine = Math.cos(from) * Math.cos(to) + Math.sin(from) * Math.sin(to) * Math.cos(turn);
  return Math.acos(Math.min(1, cosine)) / RADIANS_PER_DEGREE;
}

const alongAxes = (a: Place, b: Place): number =>
  Math.max(...a.point.map((x, axis) => Math.abs(x - b.point[axis])));

/** The horizon's null parts two lobes however close they are. */
function areParted(pattern: Pattern, a: Climber, b: Climber): boolean {
  const [one, other] = [a, b].map(directionOf);
  if (Math.abs(one.thetaDeg) > 90 === Math.abs(other.thetaDeg) > 90) return false;
  const [between] = pattern.directivities([{ ...one, thetaDeg: 90 * Math.sign(one.thetaDeg) }]);
  return between < Math.min(a.value, b.value) / 2;
}

function lobesOf(pattern: Pattern, scan: Scan): Place[] {
  const { relief, step, placeOf, distance = alongAxes, leastDip, most, mostMoves = Infinity } = scan;
  const { columns, heights } = relief;
  const summits = summitsOf(relief, WEAKEST_LOBE);
  const top = heights[summits[0]];
  const hillOf = hillFinder(relief);

  const climbers: (Climber & { lobe: number })[] = [];
  for (let index = 0, lobeCount = 0; index < summits.length && lobeCount < most; index++) {
    const [cell, value] = [summits[index], heights[summits[index]]];
    // Ripple inside the half-power beam is part of that beam.
    const lobe = hillOf(cell, Math.min(leastDip * value, top / 2));
    const isRival = index < MOST_RIVALS && value >= RIVAL_SHARE * top;
    if (lobe === cell) lobeCount++;
    // The mirror image of a rival on the same lobe would only climb to the same height.
    else if (!isRival || climbers.some((other) => other.lobe === lobe && other.value === value)) continue;
    climbers.push({
      lobe,
      ...placeOf(cell % columns, Math.floor(cell / columns)),
      value,
      stride: step / 2,
      movesLeft: isRival ? mostMoves : MOST_MOVES_OF_A_SIDE_LOBE,
    });
  }
  climb(climbers, pattern);

  const lobes: typeof climbers = [];
  for (const climber of climbers.sort((a, b) => byHeight(a.value, b.value))) {
    const isSame = (kept: (typeof climbers)[number]): boolean =>
      kept.lobe === climber.lobe || (distance(kept, climber) < step && !areParted(pattern, kept, climber));
    if (!lobes.some(isSame)) lobes.push(climber);
  }
  return lobes;
}

/** A step up and a step down along each axis. */
function movesOf({ point, stride }: Climber): number[][] {
  const [a, b] = point;
  return point.length === 1
    ? [[a + stride], [a - stride]]
    : [
        [a + stride, b],
        [a - stride, b],
        [a, b + stride],
        [a, b - stride],
      ];
}

/** A compass search from every start at once, since the pattern is quickest for many directions together. */
function climb(climbers: Climber[], pattern: Pattern): void {
  for (let active = climbers; active.length > 0;) {
    const moves = active.map(movesOf);
    const directions: Direction[] = [];
    active.forEach(({ direction }, i) => moves[i].forEach((move) => directions.push(direction(move))));
    const levels = pattern.directivities(directions);
    active = active.filter((climber, i) => {
      const first = i * moves[i].length;
      let best = first;
      for (let tried = first + 1; tried < first + moves[i].length; tried++)
        if (levels[tried] > levels[best]) best = tried;
      if (levels[best] > climber.value * BETTER)
        [climber.point, climber.value] = [moves[i][best - first], levels[best]];
      else climber.stride /= 2;
      return climber.stride > FINEST_STEP_DEG && --climber.movesLeft > 0;
    });
  }
}
