// Rational interpolation by Thiele's continued fraction, equation (26). Taking next the sample that is matched worst
// keeps it stable, and stopping once all are matched keeps it from fitting noise with false poles.
import { ONE, abs, add, complex, div, mul, scale, sub, type ComplexLike } from '../math/complex.js';
import { distinctRising } from '../math/sorted.js';
import { matchedSource, selfResonances, type PortSetting } from './lumped.js';

export interface FitSample {
  frequency: number;
  value: ComplexLike;
}

/** A ratio of two polynomials. Their phases turn where it has a zero or a pole nearby. */
export interface Fraction {
  numerator: ComplexLike;
  denominator: ComplexLike;
}

export type RationalFit = (frequency: number) => Fraction;

export const valueOf = ({ numerator, denominator }: Fraction): ComplexLike => div(numerator, denominator);

/** @param misfit - How far a value is from a sample. At 1 or less it counts as a match. */
export function fitRational<Sample extends FitSample>(
  samples: readonly Sample[],
  misfit: (value: ComplexLike, sample: Sample) => number,
): RationalFit {
  const frequencies = samples.map(({ frequency }) => frequency);
  const span = Math.max(...frequencies) - Math.min(...frequencies);
  const nodes: number[] = [];
  const coefficients: ComplexLike[] = [];

  function fit(frequency: number): Fraction {
    // prettier-ignore
    let topRe = 1, topIm = 0, bottomRe = 0, bottomIm = 0;
    for (let k = nodes.length - 1; k >= 0; k--) {
      const { re, im } = coefficients[k];
      const offset = (frequency - nodes[k]) / span;
      const nextRe = re * topRe - im * topIm + offset * bottomRe;
      const nextIm = re * topIm + im * topRe + offset * bottomIm;
      bottomRe = topRe;
      bottomIm = topIm;
      topRe = nextRe;
      topIm = nextIm;
    }
    return { numerator: complex(topRe, topIm), denominator: complex(bottomRe, bottomIm) };
  }

  // Each unused sample carries its inverse difference, as a fraction because that may be infinite on the way.
  let unused = samples.map((sample) => ({ sample, top: sample.value, bottom: ONE }));
  while (unused.length > 0) {
    const misfits = unused.map(({ sample, bottom }) => {
      if (abs(bottom) === 0) return 0;
      return nodes.length === 0 ? 2 + 1 / abs(sample.value) : misfit(valueOf(fit(sample.frequency)), sample);
    });
    const worst = Math.max(...misfits);
    if (!(worst > 1)) break;
    const [{ sample: chosen, top, bottom }] = unused.splice(misfits.indexOf(worst), 1);
    const coefficient = div(top, bottom);
    nodes.push(chosen.frequency);
    coefficients.push(coefficient);
    unused = unused.map(({ sample, top, bottom }) => {
      const nextTop = scale(bottom, (sample.frequency - chosen.frequency) / span);
      const nextBottom = sub(top, mul(coefficient, bottom));
      const size = abs(nextTop) + abs(nextBottom);
      return { sample, top: scale(nextTop, 1 / size), bottom: scale(nextBottom, 1 / size) };
    });
  }
  return fit;
}

/** f·dZ/df, in ohms. */
export function logSlope(fit: RationalFit, frequency: number): ComplexLike {
  const step = 1e-8;
  const below = fit(frequency * (1 - step));
  const above = fit(frequency * (1 + step));
  return scale(sub(valueOf(above), valueOf(below)), 1 / (2 * step));
}

const SCAN_POINTS = 96;
const LARGEST_TURN = 0.15;

/** Frequencies that resolve every feature of a fit, and of its reflection: they crowd wherever a pole or zero is near. */
export function scanFrequencies(
  fit: RationalFit,
  span: Record<'start' | 'stop', number>,
  setting: PortSetting,
): number[] {
  const parts = (frequency: number): ComplexLike[] => {
    const { numerator, denominator } = fit(frequency);
    const source = matchedSource(setting, frequency);
    return [numerator, denominator, source, add(numerator, mul(denominator, source))];
  };
  return scanPhases(parts, span, selfResonances(setting.sourceImpedance));
}

/** Rising frequencies, with any of `known` that are in the span, between which no part's phase turns far. */
export function scanPhases(
  parts: (frequency: number) => ComplexLike[],
  { start, stop }: Record<'start' | 'stop', number>,
  known: number[] = [],
): number[] {
  const turns = (a: ComplexLike, b: ComplexLike): boolean =>
    Math.abs(a.re * b.im - a.im * b.re) > LARGEST_TURN * (a.re * b.re + a.im * b.im);
  const scan = [start];
  let last = parts(start);
  function advance(to: number): void {
    const next = parts(to);
    const from = scan[scan.length - 1];
    if (to - from > 1e-12 * to && next.some((part, i) => turns(last[i], part))) {
      advance((from + to) / 2);
      return advance(to);
    }
    scan.push(to);
    last = next;
  }
  const even = Array.from(
    { length: SCAN_POINTS - 1 },
    (_, i) => start + ((stop - start) * (i + 1)) / SCAN_POINTS,
  );
  const inside = known.filter((at) => at > start && at < stop);
  for (const frequency of distinctRising([...even, ...inside, stop]))
    if (frequency > start) advance(frequency);
  return scan;
}
