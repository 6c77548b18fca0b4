// Finds the two sides and the probe's place that make a matched, circular field. Each step fits a circuit to a solved
// patch, and moves each mode to where that circuit wants it: a side sets its frequency, and a reach its resistance.
import { FREQUENCY_SLOPE, clamp, farthestReach, reachOf, strengthOf } from './cavity.js';
import { SIDE_OF_PROBE, tryOutline, type CircularTrial, type Outline } from './circular-trial.js';
import type { CircularGoal } from './design-input.js';
import { twoModeFit } from './fit-two-modes.js';
import { circularModes, type TwoModes } from './two-modes.js';

/** Of the sketch's side. A square would not tell its two poles apart. */
const FIRST_SIDES = [1.01, 0.99];
const FIRST_REACH = 0.3;
/** Likewise, the range in which the two modes are still the lowest. */
const SIDES = { least: 0.5, most: 1.8 };
/** The search runs at the first, and ends at the second, or at the user's if that is finer. */
const TOLERANCES = { search: 0.02, finish: 0.002 };
const MOST_STEPS = 20;
/** Decibels. A trial that is less circular is ranked by that alone. */
const NEARLY_CIRCULAR = 0.4;
/** Of the demerit: what is good enough, what is not worth a step, and what no finer mesh would turn into a match. */
const DEMERITS = { settled: 0.015, negligible: 0.003, hopeless: 0.25 };
const MOST_IDLE_STEPS = 3;
/** In the logarithm of a side, and as a factor of a strength. */
const LONGEST_STEP = { side: 0.12, strength: 2.2 };
/** In half widths. From farther off, a mode's resistance is not seen well enough to move the probe by. */
const TRUSTED_DISTANCE = 4;

/** Above the logarithm of any VSWR. */
const NOT_CIRCULAR = 100;

/** Near the goal, the reflection plus about the share of the other hand's field. Far off, it still shows progress. */
function demeritOf({ axialRatioDb, returnLossDb }: CircularTrial): number {
  if (axialRatioDb > NEARLY_CIRCULAR) return NOT_CIRCULAR + axialRatioDb;
  return Math.atanh(Math.min(1 - 1e-12, 10 ** (-returnLossDb / 20))) + axialRatioDb / 20;
}

/** The best of the trials, which is no match if there is none. */
export function tuneCircular(goal: CircularGoal): CircularTrial {
  const { sketch, source, polarization, onProgress } = goal;
  const fit = twoModeFit(source, SIDE_OF_PROBE[polarization]);
  let solves = 0;
  function attempt(outline: Outline, tolerance: number): CircularTrial {
    onProgress(1 - 0.8 ** solves++);
    return tryOutline(goal, outline, tolerance);
  }

  function search(first: Outline, tolerance: number, enough: number): CircularTrial {
    let trial = attempt(first, tolerance);
    let [best, idle] = [trial, 0];
    for (let step = 0; step < MOST_STEPS && idle < MOST_IDLE_STEPS && demeritOf(best) > enough; step++) {
      const next = nextOutline(trial, fit(trial), goal);
      if (!next) break;
      trial = attempt(next, tolerance);
      const gain = demeritOf(best) - demeritOf(trial);
      if (gain > 0) best = trial;
      idle = gain > DEMERITS.negligible || best.axialRatioDb > NEARLY_CIRCULAR ? 0 : idle + 1;
    }
    return best;
  }

  const sides = FIRST_SIDES.map((share) => sideWithin(goal, share * sketch.length));
  const reaches = sides.map((side) => Math.min(FIRST_REACH, farthestReach(sketch.feed.diameter, side)));
  const rough = search({ sides, reaches }, TOLERANCES.search, DEMERITS.settled);
  if (demeritOf(rough) > DEMERITS.hopeless) return rough;
  return search(rough, Math.min(sketch.tolerance, TOLERANCES.finish), demeritOf(rough) + DEMERITS.settled);
}

/** A side also leaves the pin a little room. */
const sideWithin = ({ sketch: { length, feed } }: CircularGoal, side: number): number =>
  clamp(side, Math.max(SIDES.least * length, 1.05 * feed.diameter), SIDES.most * length);

/** Nothing if the circuit makes no sense, as when the modes are lost under the pin's own radiation. */
function nextOutline(
  { sides, reaches }: Outline,
  circuit: TwoModes,
  goal: CircularGoal,
): Outline | undefined {
  const { modes } = circuit;
  const farthest = (side: number): number => farthestReach(goal.sketch.feed.diameter, side);
  const strengths = reaches.map(strengthOf);
  const wanted = circularModes(
    circuit,
    goal.source,
    modes.map(({ resistance }, i) => resistance * (strengthOf(farthest(sides[i])) / strengths[i]) ** 2),
  );
  const shifts = modes.map(
    ({ offset }, i) => Math.log1p(wanted[i].offset) - Math.log1p(clamp(offset, -0.5, 0.5)),
  );
  const factors = modes.map(({ resistance }, i) => Math.sqrt(wanted[i].resistance / resistance));
  if (![...shifts, ...factors].every(Number.isFinite)) return undefined;

  const { side: longest, strength: strongest } = LONGEST_STEP;
  const next = sides.map((side, i) =>
    sideWithin(goal, side * Math.exp(clamp(shifts[i] / FREQUENCY_SLOPE, -longest, longest))),
  );
  const isNear = modes.every(({ halfWidth }, i) => Math.abs(shifts[i]) < TRUSTED_DISTANCE * halfWidth);
  const most = isNear ? strongest : 1;
  return {
    sides: next,
    reaches: strengths.map((strength, i) =>
      Math.min(farthest(next[i]), reachOf(strength * clamp(factors[i], 1 / most, most))),
    ),
  };
}
