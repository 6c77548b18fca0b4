// Finds the length and the feed's depth that match a patch. The cavity model says how each moves the match, and Broyden's
// rule corrects that from the solves.
import { abs, type ComplexLike } from '../../math/complex.js';
import { FREQUENCY_SLOPE, clamp, reachOf, strengthOf } from './cavity.js';
import { WIDEST_STEP, locusThrough, stepToSee } from './locus.js';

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
  /** The least `reach`, and the largest at a length. */
  nearest: number;
  farthest(length: number): number;
  attempt(trial: Trial): Tried<Outcome>;
  onStep(step: number): void;
}

const MOST_STEPS = 14;
/** −40 dB. */
const SETTLED = 0.01;
/** In the logarithm of the length, and in the strength. */
const LONGEST_STEP = [0.12, 0.35];
/** Of the frequency: farther from a resonance than this, a locus is too rough to learn from. */
const TRUSTED_OFFSET = 0.05;
/** How far each of the first slopes may be off. */
const SLOPE_DOUBTS = [
  [0.1, 0.15],
  [1.5, 1.5],
];

/** The logarithm of the length and the strength; and the offset of the best frequency and √coupling − 1, both to be zero. */
type State = Record<'at' | 'misses', number[]>;

/** The best of the trials, which is no match if there is none. */
export function tunePatch<Outcome>({
  first,
  nearest,
  farthest,
  attempt,
  onStep,
}: Search<Outcome>): Tried<Outcome> {
  let [trial, span] = [first, WIDEST_STEP];
  let best: Tried<Outcome> | undefined;
  let last: (State & { slopes: number[][] }) | undefined;
  for (let step = 0; ; step++) {
    onStep(step);
    const tried = attempt(trial);
    if (!best || abs(tried.reflection) < abs(best.reflection)) best = tried;
    if (abs(tried.reflection) < SETTLED || step === MOST_STEPS) return best;

    const locus = locusThrough([tried.reflectionAt(-span), tried.reflection, tried.reflectionAt(span)], span);
    const at = [Math.log(trial.length), strengthOf(trial.reach)];
    const misses = [Math.log1p(clamp(locus.best, -0.3, 0.3)), Math.sqrt(locus.coupling) - 1];
    if (!misses.every(Number.isFinite)) return best;
    const byModel = [
      [FREQUENCY_SLOPE, 0],
      [0, (1 + misses[1]) / Math.max(0.05, at[1])],
    ];
    const slopes =
      last && Math.abs(last.misses[0]) < TRUSTED_OFFSET
        ? corrected(last.slopes, last, { at, misses })
        : byModel;
    last = { at, misses, slopes };
    span = stepToSee(misses[0], locus.halfWidth);

    const [[a, b], [c, d]] = slopes;
    const stronger = clamp(
      (c * misses[0] - a * misses[1]) / (a * d - b * c),
      -LONGEST_STEP[1],
      LONGEST_STEP[1],
    );
    const reach = clamp(reachOf(at[1] + stronger), nearest, farthest(trial.length));
    const longer = clamp(
      -(misses[0] + b * (strengthOf(reach) - at[1])) / a,
      -LONGEST_STEP[0],
      LONGEST_STEP[0],
    );
    // With the feed at its limit and the frequency right, nothing is left to gain.
    if (Math.abs(reach - trial.reach) < 1e-4 && Math.abs(misses[0]) < 0.005 * locus.halfWidth) return best;
    const length = trial.length * Math.exp(longer);
    trial = { length, reach: Math.min(reach, farthest(length)) };
  }
}

/** The least change, against their doubts, that makes the slopes explain a step. */
function corrected(slopes: number[][], from: State, to: State): number[][] {
  const step = to.at.map((value, i) => value - from.at[i]);
  const [[a, b], [c, d]] = slopes.map((row, i) => {
    const surprise = to.misses[i] - from.misses[i] - row[0] * step[0] - row[1] * step[1];
    const shares = step.map((value, j) => value * SLOPE_DOUBTS[i][j] ** 2);
    return row.map(
      (slope, j) => slope + (surprise * shares[j]) / (shares[0] * step[0] + shares[1] * step[1]),
    );
  });
  // Slopes of the wrong sign would lead away from the match.
  return a < -0.3 && d > 0 && a * d - b * c < 0.2 * a * d
    ? [
        [a, b],
        [c, d],
      ]
    : slopes;
}
