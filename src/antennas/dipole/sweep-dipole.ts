import { Complex } from 'complex.js';
import { InputError } from '../../input/input-error.js';
import { readProgress, type ProgressListener } from '../../input/progress.js';
import { orDefault, readBoolean, readFinite, readObject } from '../../input/read.js';
import { firstOfEachKind, type Warning } from '../../input/warning.js';
import type { ComplexLike } from '../../math/complex.js';
import { impedanceOf, scanFrequencies, type RationalFit } from '../../network/rational-fit.js';
import { errorScale, matchTo, type Match } from '../../network/reflection.js';
import { findBands, findResonances, type Band, type Resonance } from '../../network/resonances.js';
import type { FittedSpan } from '../../sweep/fit-span.js';
import { distinctRising, readFrequencies, type FrequencyRange } from '../../sweep/frequencies.js';
import { unsettledFitWarning } from '../strip/warnings.js';
import type { Dipole, DipoleInput } from './dipole.js';
import { DIPOLE_KEYS, readDipole } from './dipole-input.js';
import { fitBand, spanAt } from './fit-band.js';
import { solveDipole } from './solve-dipole.js';

/**
 * A dipole and the frequencies to sweep it over. Its sizes must be inside the limits at every one.
 *
 * @group Sweeps and design
 */
export interface SweepInput extends Omit<DipoleInput, 'frequency'> {
  /** Hertz: a range, or a list of up to 100,001 in any order, repeats allowed. */
  frequencies: readonly number[] | FrequencyRange;
  /** `bands` are where the VSWR is under this. Above 1. Default 2. */
  maxVswr?: number;
  /** Whether points may come from a rational fit to a few solves. With `false`, each is solved. Default `true`. */
  interpolate?: boolean;
  /** Told how far the sweep has got. */
  onProgress?: ProgressListener;
}

/**
 * A dipole at one frequency of a sweep.
 *
 * @group Sweeps and design
 */
export interface SweepPoint extends Match {
  /** Hertz. */
  frequency: number;
  /** Ohms. */
  impedance: Complex;
  /** Ohms, for the mesh and the fit together but not the model; absent for `point-matching`. */
  errorEstimate?: number;
}

/**
 * What {@link sweepDipole} finds.
 *
 * @group Sweeps and design
 */
export interface SweepResult {
  /** The input, with its defaults filled in, the frequencies as a list, and no `onProgress`. */
  input: Omit<Dipole, 'frequency'> &
    Record<'frequencies', number[]> &
    Required<Pick<SweepInput, 'maxVswr' | 'interpolate'>>;
  /** One for each frequency, in the order given. */
  points: SweepPoint[];
  /** All from the lowest frequency to the highest, in rising order, whether or not a point is near. */
  resonances: Resonance[];
  /** Likewise, the bands under `maxVswr`. */
  bands: Band[];
  /** Each kind of warning once, from the highest frequency that has it. */
  warnings: Warning[];
}

const SWEEP_KEYS = [
  ...DIPOLE_KEYS.filter((key) => key !== 'frequency'),
  'frequencies',
  'maxVswr',
  'interpolate',
  'onProgress',
] as const;
/** A band narrower than this share of its frequency is lost in rounding. */
const NARROWEST_BAND = 1e-7;

/**
 * Impedance and match over frequency, with every resonance and the bands under a VSWR. It solves at a few frequencies
 * that it chooses itself, and fits rational functions; each point is within `tolerance`.
 *
 * @param input - As for {@link analyzeDipole}, with `frequencies` in place of `frequency`.
 * @throws {@link InputError} for input that is malformed or past a limit.
 * @example
 * ```ts
 * import { sweepDipole } from 'microstrip-mom';
 *
 * const dipole = { length: 10.5e-3, width: 0.5e-3, substrate: { thickness: 3.175e-3, permittivity: 2.55 } };
 * const sweep = sweepDipole({ ...dipole, frequencies: { start: 7e9, stop: 12e9, points: 101 } });
 * for (const { frequency, resistance } of sweep.resonances) {
 *   console.log((frequency / 1e9).toFixed(2), resistance.toFixed(1)); // 9.03 24.1
 * }
 * ```
 * @group Sweeps and design
 */
export function sweepDipole(input: SweepInput): SweepResult {
  const {
    frequencies: given,
    maxVswr: givenVswr,
    interpolate: givenSwitch,
    onProgress: listener,
    ...fields
  } = readObject('', input, SWEEP_KEYS);
  const frequencies = readFrequencies(given);
  const wanted = distinctRising(frequencies);
  const { frequency: start } = readDipole({ ...fields, frequency: wanted[0] });
  const { frequency: stop, ...shape } = readDipole({ ...fields, frequency: wanted[wanted.length - 1] });
  const maxVswr = readFinite('maxVswr', orDefault(givenVswr, 2));
  if (maxVswr <= 1)
    throw new InputError('out-of-range', 'maxVswr', maxVswr, 'it must be above 1. The default is 2.');
  const interpolate = readBoolean('interpolate', orDefault(givenSwitch, true));
  const onProgress = readProgress(listener);

  const fitShare = interpolate ? 0.9 : 20 / (20 + wanted.length);
  const hasWidth = stop - start > NARROWEST_BAND * stop;
  const spans = hasWidth
    ? fitBand({ ...shape, frequency: stop }, { start, stop }, wanted, (share) => onProgress(fitShare * share))
    : [];

  // The ends are always solved, since a warning about the model that holds anywhere holds at one of them.
  const found = new Map<number, Estimate | undefined>();
  for (const frequency of wanted) {
    const isFitted = interpolate && hasWidth && frequency !== start && frequency !== stop;
    found.set(frequency, isFitted ? readOff(spanAt(spans, frequency), frequency, shape) : undefined);
  }
  // A fixed mesh is at its worst near a resonance, so it gets the chance to warn there too.
  if (shape.segments && shape.method === 'galerkin') found.delete(leastCertain(found));
  const unsolved = wanted.filter((frequency) => !found.get(frequency)).reverse();
  const warnings = unsolved.flatMap((frequency, i) => {
    onProgress(fitShare + ((1 - fitShare) * i) / unsolved.length);
    const { impedance, errorEstimate, warnings } = solveDipole({ ...shape, frequency });
    found.set(frequency, { impedance, errorEstimate });
    return warnings;
  });
  warnings.push(...spans.filter(({ isSettled }) => !isSettled).map(unsettledFitWarning));

  const points = frequencies.map((frequency): SweepPoint => {
    const { impedance, errorEstimate } = found.get(frequency) as Estimate;
    const match = matchTo(shape.referenceImpedance, impedance);
    return {
      frequency,
      impedance: new Complex(impedance),
      ...(errorEstimate === undefined ? {} : { errorEstimate }),
      ...match,
    };
  });
  const features = featuresOf(spans, { reference: shape.referenceImpedance, maxVswr });
  onProgress(1);
  return {
    input: { ...shape, frequencies, maxVswr, interpolate },
    points,
    ...features,
    warnings: firstOfEachKind(warnings),
  };
}

interface Estimate {
  impedance: ComplexLike;
  errorEstimate?: number;
}

/** The frequency whose error estimate is the largest share of its impedance. */
function leastCertain(found: Map<number, Estimate | undefined>): number {
  const shares = [...found].map(([frequency, estimate]) => ({
    frequency,
    share: estimate?.errorEstimate ? estimate.errorEstimate / errorScale(estimate.impedance) : 0,
  }));
  return shares.reduce((a, b) => (b.share > a.share ? b : a)).frequency;
}

/** The fit's value, if it is good enough. */
function readOff(
  span: FittedSpan,
  frequency: number,
  { tolerance, segments, method }: Omit<Dipole, 'frequency'>,
): Estimate | undefined {
  if (!span.isSettled) return undefined;
  const impedance = impedanceOf(span.fit(frequency));
  const errors = span.errorsAt(frequency);
  const controlled = errors.fit + (segments ? 0 : errors.mesh);
  if (!(controlled <= tolerance * errorScale(impedance) && errors.keepsResistance)) return undefined;
  return { impedance, errorEstimate: method === 'galerkin' ? errors.fit + errors.mesh : undefined };
}

function featuresOf(
  spans: FittedSpan[],
  limit: { reference: number; maxVswr: number },
): Pick<SweepResult, 'resonances' | 'bands'> {
  if (spans.length === 0) return { resonances: [], bands: [] };
  const fit: RationalFit = (frequency) => spanAt(spans, frequency).fit(frequency);
  const scan = distinctRising(spans.flatMap((span) => scanFrequencies(span.fit, span, limit.reference)));
  return { resonances: findResonances(fit, scan), bands: findBands(fit, scan, limit) };
}
