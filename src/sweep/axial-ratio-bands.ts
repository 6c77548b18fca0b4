// Where the fitted field in the watched direction is circularly polarized.
import { add, sub, timesJ, type ComplexLike } from '../math/complex.js';
import { distinctRising } from '../math/sorted.js';
import { scanPhases, valueOf, type Fraction } from '../network/rational-fit.js';
import { bandsWhere, minimaOf, type Band } from '../network/resonances.js';
import { ellipseOf } from './ellipse.js';
import { spanAt } from './fit-band.js';
import type { FittedSpan } from './fit-span.js';
import { NULL_DIRECTIVITY, firstRadiationIndex } from './readings.js';

/**
 * A range of frequencies over which the axial ratio stays under 3 dB.
 *
 * @group Sweeps and design
 */
export interface AxialRatioBand extends Band {
  /** The way that the field turns, as the IEEE defines it. It is the same all through a band. */
  hand: 'right' | 'left';
  /** The least axial ratio in the band, and where it is, in hertz. */
  best: {
    /** Hertz. */
    frequency: number;
    /** 0 is a circle. */
    axialRatioDb: number;
  };
}

/**
 * What a sweep holds when `toward` is given.
 *
 * @group Sweeps and design
 */
export interface SweepRadiation {
  /**
   * The bands in which the axial ratio in that direction is under 3 dB, in rising order, whether or not a point is near.
   * A null, where the directivity is under −40 dBi, is in none. Like `bands` it is empty for a single frequency, and
   * with the warning `not-fitted`.
   */
  axialRatioBands?: AxialRatioBand[];
}

const LIMIT_DB = 3;

/** Eθ, Eφ and the directivity. */
const fractionsAt = ({ curves, ports }: FittedSpan, frequency: number): Fraction[] =>
  [0, 1, 2].map((index) => curves[firstRadiationIndex(ports) + index].fit(frequency));

/** The field is circular where one hand vanishes, so a band, however narrow, turns that hand's phase. */
function turningParts(span: FittedSpan, frequency: number): ComplexLike[] {
  const [theta, phi] = fractionsAt(span, frequency);
  const [eTheta, turned] = [valueOf(theta), timesJ(valueOf(phi))];
  return [theta.denominator, phi.denominator, add(eTheta, turned), sub(eTheta, turned)];
}

export function findAxialRatioBands(spans: FittedSpan[]): AxialRatioBand[] {
  const valuesAt = (frequency: number): ComplexLike[] =>
    fractionsAt(spanAt(spans, frequency), frequency).map(valueOf);
  const ratioAt = (frequency: number): number => ellipseOf(valuesAt(frequency)).axialRatioDb;
  // In a null the two components are rounding error, whose ellipse may be anything.
  const margin = (frequency: number): number =>
    Math.min(1 - ratioAt(frequency) / LIMIT_DB, valuesAt(frequency)[2].re / NULL_DIRECTIVITY - 1);

  const steps = distinctRising(spans.flatMap((span) => scanPhases((at) => turningParts(span, at), span)));
  const scan = distinctRising([...steps, ...minimaOf(ratioAt, steps)]);
  return bandsWhere(margin, scan).map((band) => {
    const { start, stop } = band;
    const best = [start, ...scan.filter((at) => at > start && at < stop), stop]
      .map((frequency) => ({ frequency, axialRatioDb: ratioAt(frequency) }))
      .reduce((a, b) => (b.axialRatioDb < a.axialRatioDb ? b : a));
    return { ...band, hand: ellipseOf(valuesAt(best.frequency)).hand, best };
  });
}
