import { abs, type ComplexLike } from '../math/complex.js';
import { findMinimum, findZero } from '../math/roots.js';
import { matchedSource, type PortSetting } from './lumped.js';
import { logSlope, valueOf, type RationalFit } from './rational-fit.js';
import { acceptedShare } from './reflection.js';

/**
 * A frequency at which the reactance passes through zero.
 *
 * @group Sweeps and design
 */
export interface Resonance {
  /** Hertz. */
  frequency: number;
  /** Ohms. */
  resistance: number;
  /** `series` where the reactance rises through zero, `parallel` where it falls. */
  kind: 'series' | 'parallel';
  /** Q = f·|dZ/df|/2R, and at most 1e30. */
  qualityFactor: number;
}

/**
 * A range of frequencies over which the VSWR, or the axial ratio, stays under a limit.
 *
 * @example
 * ```ts
 * import { sweepDipole, type Band } from 'microstrip-mom';
 *
 * const dipole = { length: 10.5e-3, width: 0.5e-3, substrate: { thickness: 3.175e-3, permittivity: 2.55 } };
 * const [band]: Band[] = sweepDipole({ ...dipole, feed: { offset: 3e-3 }, frequencies: [8e9, 11e9] }).bands;
 * console.log((100 * band.fractionalBandwidth).toFixed(0), band.isTruncated); // 6 false
 * ```
 * @group Sweeps and design
 */
export interface Band {
  /** Hertz. */
  start: number;
  /** Hertz. */
  stop: number;
  /** The width over the centre frequency. */
  fractionalBandwidth: number;
  /** Whether the band runs into an end of the sweep, so that it may really be wider. */
  isTruncated: boolean;
}

/** Where `f` changes sign between neighbours of a rising scan. */
function crossings(
  f: (frequency: number) => number,
  scan: readonly number[],
): { frequency: number; rises: boolean }[] {
  const samples = scan.map((at) => ({ at, value: f(at) }));
  return samples.slice(1).flatMap((next, i) => {
    const rises = next.value > 0;
    return samples[i].value > 0 === rises ? [] : { frequency: findZero(f, [samples[i], next]), rises };
  });
}

const sineOfPhase = (impedance: ComplexLike): number => impedance.im / abs(impedance);

export function findResonances(fit: RationalFit, scan: readonly number[]): Resonance[] {
  return crossings((frequency) => sineOfPhase(valueOf(fit(frequency))), scan).map(({ frequency, rises }) => {
    const resistance = Math.max(0, valueOf(fit(frequency)).re);
    const qualityFactor = Math.min(1e30, abs(logSlope(fit, frequency)) / (2 * resistance));
    return { frequency, resistance, kind: rises ? 'series' : 'parallel', qualityFactor };
  });
}

/** @param scan - With the dips in it, so that a band narrower than its steps is seen. */
export function findBands(
  fit: RationalFit,
  scan: readonly number[],
  limit: PortSetting & { maxVswr: number },
): Band[] {
  const leastAccepted = (4 * limit.maxVswr) / (1 + limit.maxVswr) ** 2;
  const margin = (frequency: number): number =>
    acceptedShare(valueOf(fit(frequency)), matchedSource(limit, frequency)) - leastAccepted;
  return bandsWhere(margin, scan);
}

/** The ranges in which `margin` is above zero. */
export function bandsWhere(margin: (frequency: number) => number, scan: readonly number[]): Band[] {
  const [first, last] = [scan[0], scan[scan.length - 1]];
  const edges = crossings(margin, scan).map(({ frequency }) => frequency);
  if (margin(first) > 0) edges.unshift(first);
  if (margin(last) > 0) edges.push(last);
  return Array.from({ length: edges.length / 2 }, (_, i) => {
    const [start, stop] = edges.slice(2 * i);
    return {
      start,
      stop,
      fractionalBandwidth: (2 * (stop - start)) / (stop + start),
      isTruncated: start === first || stop === last,
    };
  });
}

/** The frequencies at which the match is better than on either side. */
export function findDips(fit: RationalFit, scan: readonly number[], setting: PortSetting): number[] {
  const rejected = (frequency: number): number =>
    -acceptedShare(valueOf(fit(frequency)), matchedSource(setting, frequency));
  return minimaOf(rejected, scan);
}

/** Where `f` is lower than on either side. */
export function minimaOf(f: (frequency: number) => number, scan: readonly number[]): number[] {
  const values = scan.map(f);
  return scan.flatMap((_, i) =>
    values[i] < values[i - 1] && values[i] <= values[i + 1] ? findMinimum(f, scan[i - 1], scan[i + 1]) : [],
  );
}
