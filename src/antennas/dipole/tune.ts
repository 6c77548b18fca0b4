// The searches behind designDipole: for the first resonant length, and for the feed offset that gives an impedance.
import { abs, add, complex, conj, scale, sub, type ComplexLike } from '../../math/complex.js';
import { findZero, type Sample } from '../../math/roots.js';
import { reflectionOf } from '../../network/reflection.js';

/** Metres. */
export interface Shape {
  length: number;
  offset: number;
}

export interface Trial extends Shape {
  impedance: ComplexLike;
}

/** A trial, with what it taught about how Z changes with the length, in ohms per metre. */
export interface Resonant extends Trial {
  slope: ComplexLike;
}

export type Evaluate = (shape: Shape) => ComplexLike;

/** Small enough never to leap over the parallel resonance, at about twice the length. */
const LONGEST_STRIDE = 0.12;
const MOST_STEPS = 16;

/**
 * The length at which a centre-fed strip's reactance rises through zero, or nothing if it never does.
 *
 * @param guess - Within a factor of about 1.5, with the slope dX/dL to expect.
 */
export function resonate(
  evaluate: Evaluate,
  guess: Pick<Resonant, 'length' | 'slope'>,
): Resonant | undefined {
  const trials: Trial[] = [];
  const reactance = (length: number): number => {
    trials.push({ length, offset: 0, impedance: evaluate({ length, offset: 0 }) });
    return trials[trials.length - 1].impedance.im;
  };
  // Well inside the 0.2 Ω that is promised, and less on a sharp resonance, but above the jitter of a changing mesh.
  const closeEnough = (): number =>
    Math.max(1e-3, Math.min(0.01, 1e-3 * trials[trials.length - 1].impedance.re));

  let slope = guess.slope;
  let latest: Sample = { at: guess.length, value: reactance(guess.length) };
  while (Math.abs(latest.value) > closeEnough()) {
    if (trials.length > MOST_STEPS || latest.at > 2.5 * guess.length) return undefined;
    const stride = slope.im > 0 ? Math.abs(latest.value) / slope.im : Infinity;
    const at = latest.at - Math.sign(latest.value) * Math.min(stride, LONGEST_STRIDE * latest.at);
    const next = { at, value: reactance(at) };
    const [before, after] = trials.slice(-2);
    slope = scale(sub(after.impedance, before.impedance), 1 / (after.length - before.length));
    if (next.value > 0 !== latest.value > 0) {
      findZero(reactance, [latest, next], closeEnough(), MOST_STEPS / 2);
      break;
    }
    latest = next;
  }
  const best = trials.reduce((a, b) => (Math.abs(b.impedance.im) < Math.abs(a.impedance.im) ? b : a));
  return { ...best, slope };
}

/** The square of a half-wave current at the feed, over that at the centre. Z is about the centre's over this. */
const couplingOf = ({ length, offset }: Shape): number => Math.cos((Math.PI * offset) / length) ** 2;

/** |Γ| to aim at: −50 dB. */
const GOOD_REFLECTION = 0.003;
/** Shares by which the length may leave the resonant one: for a resistance, and to make a reactance as well. */
const LONGEST_RETUNING = 0.25;
const LONGEST_DETUNING = 0.7;
/** Ratios by which one stage may raise the resistance. */
const LONGEST_STAGE = 3;
const SHORTEST_STAGE = 1.015;

export const mismatchOf = (impedance: ComplexLike, target: ComplexLike): number =>
  abs(reflectionOf(impedance, conj(target)));

export interface MatchSearch {
  evaluate: Evaluate;
  centreFed: Resonant;
  /** The largest offset that can be built. */
  farthest(length: number): number;
}

/**
 * Broyden's method for Z = target in the length and the coupling c. It works on c·(Z − target), which is close to
 * linear in both however sharp the resonance. Returns the best trial.
 *
 * @param from - A dipole whose impedance is not far from the target.
 */
export function approach(
  { evaluate, centreFed, farthest }: MatchSearch,
  from: Trial,
  target: ComplexLike,
): Trial {
  const longest = target.im === 0 ? LONGEST_RETUNING : LONGEST_DETUNING;
  let byLength = scale(centreFed.slope, centreFed.length);
  let byCoupling = scale(target, -1);
  let [stretch, coupling] = [from.length / centreFed.length, couplingOf(from)];
  let residual = scale(sub(from.impedance, target), coupling);
  let best = from;
  let isAtEnd = false;
  for (let step = 0; step < MOST_STEPS / 2 && mismatchOf(best.impedance, target) > GOOD_REFLECTION; step++) {
    const determinant = byLength.re * byCoupling.im - byLength.im * byCoupling.re;
    const wantedStretch = stretch - (residual.re * byCoupling.im - residual.im * byCoupling.re) / determinant;
    const wantedCoupling = coupling - (byLength.re * residual.im - byLength.im * residual.re) / determinant;
    if (!(Math.abs(wantedStretch - 1) < longest)) break;
    const length = wantedStretch * centreFed.length;
    const position = Math.acos(Math.sqrt(Math.max(0, Math.min(1, wantedCoupling)))) / Math.PI;
    const shape = { length, offset: Math.min(position * length, farthest(length)) };
    // Twice in a row against the end of the strip: the target lies beyond it.
    const wasAtEnd = isAtEnd;
    isAtEnd = shape.offset < position * length;
    if (wasAtEnd && isAtEnd) break;
    const trial = { ...shape, impedance: evaluate(shape) };
    if (mismatchOf(trial.impedance, target) < mismatchOf(best.impedance, target)) best = trial;

    // Each unknown is weighed by its effect on the residual, so that the update does not depend on their units.
    const [stretchStep, couplingStep] = [wantedStretch - stretch, couplingOf(shape) - coupling];
    const [stretchPull, couplingPull] = [
      stretchStep * abs(byLength) ** 2,
      couplingStep * abs(byCoupling) ** 2,
    ];
    const next = scale(sub(trial.impedance, target), couplingOf(shape));
    const surprise = sub(
      sub(sub(residual, next), scale(byLength, -stretchStep)),
      scale(byCoupling, -couplingStep),
    );
    const norm = stretchStep * stretchPull + couplingStep * couplingPull;
    byLength = sub(byLength, scale(surprise, stretchPull / norm));
    byCoupling = sub(byCoupling, scale(surprise, couplingPull / norm));
    [stretch, coupling, residual] = [wantedStretch, couplingOf(shape), next];
  }
  return best;
}

/**
 * Moves the feed outward in stages, shortening a stage that fails.
 *
 * @returns The resonant dipoles on the way, from `from` to the target or as near as can be reached.
 */
export function walk(search: MatchSearch, from: Trial, target = Infinity): Trial[] {
  const path = [from];
  for (let factor = LONGEST_STAGE; factor > SHORTEST_STAGE;) {
    const reached = path[path.length - 1];
    const stage = Math.min(target, reached.impedance.re * factor);
    const trial = approach(search, reached, complex(stage));
    if (mismatchOf(trial.impedance, complex(stage)) <= GOOD_REFLECTION) {
      path.push(trial);
      if (stage === target) break;
    } else factor = Math.sqrt(stage / reached.impedance.re);
  }
  return path;
}

const SHORTEST_STRIDE = 1e-3;

/** Like `walk`, along the straight line from the centre-fed resonance to a complex target. Returns the last one reached. */
export function walkToward(search: MatchSearch, target: ComplexLike): Trial {
  const start = search.centreFed.impedance;
  let reached: Trial = search.centreFed;
  for (let [done, stride] = [0, 0.25]; done < 1 && stride > SHORTEST_STRIDE;) {
    const share = Math.min(1, done + stride);
    const stage = add(start, scale(sub(target, start), share));
    const trial = approach(search, reached, stage);
    if (mismatchOf(trial.impedance, stage) <= GOOD_REFLECTION)
      [reached, done, stride] = [trial, share, 1.5 * stride];
    else stride = (share - done) / 3;
  }
  return reached;
}
