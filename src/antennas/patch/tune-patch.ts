// Finds the length and the feed's depth that match a patch. The cavity model says how each moves the match, and Broyden's
// rule corrects that from the solves.
import type { Slab } from '../../green/slab.js';
import { abs, type ComplexLike } from '../../math/complex.js';
import { locusThrough } from './locus.js';

export interface Trial {
  length: number;
  /** The feed's distance from the centre, as a share of half the length. */
  reach: number;
}

export interface Tried<Outcome> extends Trial {
  outcome: Outcome;
  reflection: ComplexLike;
  /** At a relative offset from the frequency, on the same mesh. */
  reflectionAt(offset: number): ComplexLike;
}

export interface Search<Outcome> {
  first: Trial;
  /** The largest `reach` at a length. */
  farthest(length: number): number;
  attempt(trial: Trial): Tried<Outcome>;
  onStep(step: number): void;
}

const MOST_STEPS = 14;
/** −40 dB. */
const SETTLED = 0.01;
const LEAST_REACH = 0.01;
/** In the logarithms of the length and of the strength. */
const LONGEST_STEP = [0.12, 1.2];

/** The resistance that a feed sees goes as this. */
const strengthOf = (reach: number): number => Math.sin((Math.PI * reach) / 2.2) ** 2;
const reachOf = (strength: number): number => (2.2 * Math.asin(Math.sqrt(Math.min(1, strength)))) / Math.PI;
const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** Hammerstad's length for the first mode, with each end's fringe. */
export function cavityLength(
  { wavenumber, thickness, permittivity }: Slab,
  width: number,
  effective: number,
): number {
  const ratio = width / thickness;
  const fringe =
    (0.412 * thickness * (effective + 0.3) * (ratio + 0.264)) / ((effective - 0.258) * (ratio + 0.8));
  const half = Math.PI / (wavenumber * Math.sqrt((effective + permittivity.re) / 2));
  return Math.max(half / 2, half - 2 * fringe);
}

/** The best of the trials, which is no match if there is none. */
export function tunePatch<Outcome>({ first, farthest, attempt, onStep }: Search<Outcome>): Tried<Outcome> {
  // How ln(best frequency) and ln(coupling) follow ln(length) and ln(strength).
  const slopes = [
    [-0.93, 0],
    [0, 1],
  ];
  let [trial, span] = [first, 0.015];
  let best: Tried<Outcome> | undefined;
  let last: { at: number[]; misses: number[] } | undefined;
  for (let step = 0; ; step++) {
    onStep(step);
    const tried = attempt(trial);
    if (!best || abs(tried.reflection) < abs(best.reflection)) best = tried;
    if (abs(tried.reflection) < SETTLED || step === MOST_STEPS) return best;

    const locus = locusThrough([tried.reflectionAt(-span), tried.reflection, tried.reflectionAt(span)], span);
    const at = [Math.log(trial.length), Math.log(strengthOf(trial.reach))];
    const misses = [Math.log1p(clamp(locus.best, -0.3, 0.3)), Math.log(locus.coupling)];
    if (!misses.every(Number.isFinite)) return best;
    if (last)
      learn(
        slopes,
        at.map((value, i) => value - (last?.at[i] ?? 0)),
        misses.map((value, i) => value - (last?.misses[i] ?? 0)),
      );
    last = { at, misses };
    span = clamp(Math.max(locus.halfWidth, Math.abs(misses[0])) / 3, 1e-5, 0.015);

    const wanted =
      strengthOf(trial.reach) * Math.exp(clamp(-misses[1] / slopes[1][1], -LONGEST_STEP[1], LONGEST_STEP[1]));
    const reach = clamp(reachOf(wanted), LEAST_REACH, farthest(trial.length));
    const shift = misses[0] + slopes[0][1] * (Math.log(strengthOf(reach)) - at[1]);
    const length = trial.length * Math.exp(clamp(-shift / slopes[0][0], -LONGEST_STEP[0], LONGEST_STEP[0]));
    // With the feed at its limit and the frequency right, nothing is left to gain.
    if (Math.abs(reach - trial.reach) < 1e-3 * trial.reach && Math.abs(misses[0]) < 0.005 * locus.halfWidth)
      return best;
    trial = { length, reach: Math.min(reach, farthest(length)) };
  }
}

/** The length acts as the cavity model says, so what the last step did beyond that is put down to the feed. */
function learn(slopes: number[][], [ofLength, ofStrength]: number[], changes: number[]): void {
  if (Math.abs(ofStrength) < Math.max(1e-3, 15 * Math.abs(ofLength))) return;
  slopes[0][1] = clamp((changes[0] - slopes[0][0] * ofLength) / ofStrength, -0.1, 0.1);
  slopes[1][1] = clamp(changes[1] / ofStrength, 0.3, 6);
}
