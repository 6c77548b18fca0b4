// Finds the lobes on the pattern itself, so that the answer does not depend on the step of a plot.
import { RADIANS_PER_DEGREE, type Direction } from './space-wave.js';
import { BETTER, byHeight, summitsOf, type Cell } from './summits.js';
import { onTrack, scanStep, type Pattern, type Track } from './tracks.js';

/** −100 dBi. The currents are not known well enough for anything weaker to be more than rounding. */
const WEAKEST_LOBE = 1e-10;
/** Lobes that the scan puts this close to the best one may overtake it once refined. */
const RIVAL_SHARE = 0.7;
const MOST_RIVALS = 12;
const FINEST_STEP_DEG = 1e-4;
/** A side lobe on a long, slanting ridge is not worth following to its very top. */
const MOST_MOVES_OF_A_SIDE_LOBE = 80;

interface Scan {
  /** In order of preference among equal lobes. */
  cells: Cell[];
  /** Degrees. */
  step: number;
  axes: 1 | 2;
  period?: number;
  direction(point: number[]): Direction;
  /** A summit is a lobe if the way to a higher one falls under this share of it. */
  leastDip: number;
  most: number;
}

interface Climber {
  point: number[];
  value: number;
  stride: number;
  movesLeft: number;
}

/** The angles of the lobes on a track, strongest first. Of equal lobes, the one at the smallest positive angle is first. */
export function lobesOnTrack(pattern: Pattern, track: Track): number[] {
  const step = scanStep(pattern, 1);
  const [first, last] = [Math.round(track.from / step), Math.round(track.to / step)];
  const cells = outwardSteps(first, track.isClosed ? last - 1 : last).map((steps): Cell => [steps, 0]);
  const direction = ([angle]: number[]): Direction => track.direction(onTrack(track, angle));
  const period = track.isClosed ? last : undefined;
  return lobesOf(pattern, {
    cells,
    step,
    axes: 1,
    period,
    direction,
    leastDip: 1 - 1e-6,
    most: Infinity,
  }).map(([angle]) => onTrack(track, angle));
}

/** The strongest lobes of all. The search is on the plane θ·(cos φ, sin φ), which is smooth at broadside. */
export function lobesOnHemisphere(pattern: Pattern): Direction[] {
  const step = scanStep(pattern, 3);
  const direction = ([a, b]: number[]): Direction => ({
    thetaDeg: Math.min(90, Math.hypot(a, b)),
    phiDeg: (Math.atan2(b, a) / RADIANS_PER_DEGREE + 360) % 360,
  });
  const horizon = Math.round(90 / step);
  const axis = outwardSteps(-horizon, horizon);
  const cells = axis.flatMap((a) => axis.filter((b) => Math.hypot(a, b) < horizon).map((b): Cell => [a, b]));
  // A ridge that runs askew through the lattice seems to rise and fall by about 1 dB.
  return lobesOf(pattern, { cells, step, axes: 2, direction, leastDip: 0.7, most: 100 }).map(direction);
}

/** 0 up to `last`, then −1 down to `first`. */
const outwardSteps = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, i) => (i <= last ? i : last - i));

function lobesOf(pattern: Pattern, scan: Scan): number[][] {
  const { cells, step, axes, leastDip, most } = scan;
  const levelsAt = (points: number[][]): number[] => pattern.directivities(points.map(scan.direction));
  const points = cells.map((cell) => cell.slice(0, axes).map((steps) => steps * step));
  const values = levelsAt(points);
  const summits = summitsOf(cells, values, scan.period);
  const top = values[summits[0].cell];

  /** The lobe that a summit belongs to. Ripple inside the half-power beam is part of that beam. */
  const lobeOf = (index: number): number => {
    const { cell, joins } = summits[index];
    return joins && joins.level > Math.min(leastDip * values[cell], top / 2) ? lobeOf(joins.summit) : index;
  };
  let lobeCount = 0;
  const climbers = summits.flatMap(({ cell }, index) => {
    const [value, lobe] = [values[cell], lobeOf(index)];
    const isRival = index < MOST_RIVALS && value >= RIVAL_SHARE * top;
    if (value < WEAKEST_LOBE || !((lobe === index && lobeCount++ < most) || isRival)) return [];
    return {
      lobe,
      point: points[cell],
      value,
      stride: step / 2,
      movesLeft: isRival ? Infinity : MOST_MOVES_OF_A_SIDE_LOBE,
    };
  });
  climb(climbers, levelsAt);

  const lobes: typeof climbers = [];
  for (const climber of climbers.sort((a, b) => byHeight(a.value, b.value))) {
    const isSame = ({ lobe, point }: (typeof climbers)[number]): boolean =>
      lobe === climber.lobe || point.every((x, axis) => Math.abs(x - climber.point[axis]) < step);
    if (!lobes.some(isSame)) lobes.push(climber);
  }
  return lobes.map(({ point }) => point);
}

/** A compass search from every start at once, since the pattern is quickest for many directions together. */
function climb(climbers: Climber[], levelsAt: (points: number[][]) => number[]): void {
  for (let active = climbers; active.length > 0;) {
    const moves = active.map(({ point, stride }) =>
      point.flatMap((_, axis) =>
        [stride, -stride].map((move) => point.map((x, i) => (i === axis ? x + move : x))),
      ),
    );
    const levels = levelsAt(moves.flat());
    active = active.filter((climber, i) => {
      const tried = levels.slice(i * moves[i].length, (i + 1) * moves[i].length);
      const best = Math.max(...tried);
      if (best > climber.value * BETTER)
        [climber.point, climber.value] = [moves[i][tried.indexOf(best)], best];
      else climber.stride /= 2;
      return climber.stride > FINEST_STEP_DEG && --climber.movesLeft > 0;
    });
  }
}
