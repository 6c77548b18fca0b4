// Fits one span of frequencies. It solves wherever the last two fits disagree most, then tests the fit where no sample
// is near, and at each of its resonances.
import { abs, sub, type ComplexLike } from '../math/complex.js';
import {
  fitRational,
  impedanceOf,
  logSlope,
  scanFrequencies,
  type FitSample,
  type RationalFit,
} from '../network/rational-fit.js';
import { errorScale } from '../network/reflection.js';
import { findResonances } from '../network/resonances.js';

export interface SweepSample extends FitSample {
  /** Ohms by which the mesh may be off, or 0 where the mesh is the user's choice and has no estimate. */
  meshError: number;
  /** Ohms by which the tables may make the impedance jitter from one frequency to the next. */
  noise: number;
}

export type Sampler = (frequency: number) => SweepSample;

export interface Span {
  start: number;
  stop: number;
}

export interface FittedSpan extends Span {
  fit: RationalFit;
  /** Whether the fit passed its tests. */
  isSettled: boolean;
  /** Ohms by which the mesh and the fit may be off, and whether the fit's resistance is to be trusted. */
  errorsAt(frequency: number): { mesh: number; fit: number; keepsResistance: boolean };
}

const MOST_SAMPLES = 32;
const BLIND_TESTS = 2;
/** The fit's shares of the tolerance: on Z, small enough to notice a faint resonance by its tails, and on R alone. */
const IMPEDANCE_SHARE = 0.01;
const RESISTANCE_SHARE = 0.25;
/** Of what is allowed, the share within which a sample is not worth a term of its own. */
const MATCH_SHARE = 0.1;
/** Between the frequencies where it was tested, a fit can be somewhat worse than at them. */
const UNTESTED_MARGIN = 3;

export function fitSpan(span: Span, sample: Sampler, tolerance: number): FittedSpan {
  const { start, stop } = span;
  const aim = Math.min(tolerance, 0.002);
  // A resistance can be a millionth of |Z|, and VSWR depends on it, so it has a tolerance of its own.
  const misfit = (
    value: ComplexLike,
    { impedance, noise }: Pick<SweepSample, 'impedance' | 'noise'>,
  ): number =>
    Math.max(
      abs(sub(value, impedance)) / (IMPEDANCE_SHARE * aim * errorScale(impedance) + noise),
      Math.abs(value.re - impedance.re) /
        ((RESISTANCE_SHARE * aim + noise / errorScale(impedance)) * Math.abs(impedance.re) +
          1e-30 * abs(impedance)),
    );
  const fitTo = (known: SweepSample[]): RationalFit =>
    fitRational(known, (value, known) => misfit(value, known) / MATCH_SHARE);

  const place = (share: number): number => start + (stop - start) * Math.sin((Math.PI * share) / 2) ** 2;
  const samples = [0, 1, 0.5, 0.25, 0.75].map((share) => sample(share === 1 ? stop : place(share)));
  const grid = Array.from({ length: 200 }, (_, i) => place((i + 0.5) / 200));
  const isNew = (frequency: number): boolean =>
    samples.every((known) => Math.abs(known.frequency - frequency) > 1e-9 * (stop - start));

  let previous = fitTo(samples.slice(0, -1));
  let fit = fitTo(samples);
  let passed = 0;
  let unchecked: number[] | undefined;
  while (samples.length < MOST_SAMPLES) {
    const noiseAt = spreadOut(samples, fit, ({ noise }) => noise);
    const disagreements = grid.map((frequency) =>
      isNew(frequency)
        ? misfit(impedanceOf(previous(frequency)), {
            impedance: impedanceOf(fit(frequency)),
            noise: noiseAt(frequency),
          })
        : 0,
    );
    const worst = Math.max(...disagreements);
    let next: number | undefined;
    if (worst > 1) [next, passed, unchecked] = [grid[disagreements.indexOf(worst)], 0, undefined];
    else if (passed < BLIND_TESTS) next = loneliest(samples);
    else
      next = (unchecked ??= findResonances(fit, scanFrequencies(fit, span, 50))
        .map(({ frequency }) => frequency)
        .filter(isNew)).pop();
    if (next === undefined) break;

    const solved = sample(next);
    if (misfit(impedanceOf(fit(next)), solved) <= 1) passed++;
    else [passed, unchecked] = [0, undefined];
    samples.push(solved);
    [previous, fit] = [fit, fitTo(samples)];
  }

  const meshErrorAt = spreadOut(samples, fit, ({ meshError, noise }) => meshError + noise);
  function errorsAt(frequency: number): ReturnType<FittedSpan['errorsAt']> {
    const impedance = impedanceOf(fit(frequency));
    const change = sub(impedance, impedanceOf(previous(frequency)));
    return {
      mesh: meshErrorAt(frequency),
      fit: abs(change) + UNTESTED_MARGIN * IMPEDANCE_SHARE * aim * errorScale(impedance),
      keepsResistance: Math.abs(change.re) <= aim * impedance.re,
    };
  }
  return { start, stop, fit, isSettled: samples.length < MOST_SAMPLES, errorsAt };
}

/** The middle of the widest gap between samples. */
function loneliest(samples: SweepSample[]): number {
  const known = samples.map(({ frequency }) => frequency).sort((a, b) => a - b);
  const gaps = known.slice(1).map((frequency, i) => frequency - known[i]);
  const widest = gaps.indexOf(Math.max(...gaps));
  return known[widest] + gaps[widest] / 2;
}

/**
 * Carries an error from the samples to the frequencies between them. Errors act much like a small shift in frequency,
 * so they grow with the slope of Z; the worse of the two neighbours sets the size of that shift.
 */
function spreadOut(
  samples: SweepSample[],
  fit: RationalFit,
  errorOf: (sample: SweepSample) => number,
): (frequency: number) => number {
  const sensitivity = (frequency: number): number =>
    abs(impedanceOf(fit(frequency))) + abs(logSlope(fit, frequency));
  const shifts = samples
    .map((sample) => ({
      frequency: sample.frequency,
      shift: errorOf(sample) / sensitivity(sample.frequency),
    }))
    .sort((a, b) => a.frequency - b.frequency);
  return (frequency) => {
    let above = 1;
    while (above + 1 < shifts.length && shifts[above].frequency < frequency) above++;
    return Math.max(shifts[above - 1].shift, shifts[above].shift) * sensitivity(frequency);
  };
}
