// How current and testing are spread across the strip. All that the kernel needs is the distribution of the
// sideways distance t between a source point and a test point. Lengths here are in widths.
import { besselJ0 } from '../../math/bessel.js';
import { gaussRule, type Rule } from '../../math/legendre.js';
import { memoizeByOrder } from '../../math/memoize.js';

/**
 * `edge-singular`: the current is 1/(π√((w/2)² − y²)) across the strip and is tested with the same shape, as in
 * the Galerkin method. `uniform`: it is 1/w and is tested on the centre line, as in point matching.
 *
 * @group Element integrals
 */
export type WidthProfile = 'edge-singular' | 'uniform';

export interface SidewaysDistribution {
  /** The Fourier transform of the current's own profile, at ky·w. */
  transform(phase: number): number;
  /** The largest |t|. */
  reach: number;
  density(t: number): number;
  /** A rule for the mean of a smooth even function of t, exact up to degree 4·order − 2. */
  smoothRule(order: number): Rule;
  /** The mean of 1/√(s² + t²) in closed form, equation (12). */
  meanInverseDistance(s: number): number;
  /** For s far below the width that mean is a quadratic in ln s. These are its terms in ln(s/anchor). */
  logarithmicTerms(anchor: number): { linear: number; quadratic: number };
}

function arithmeticGeometricMean(a: number, b: number): number {
  while (Math.abs(a - b) > 1e-8 * a) {
    const mean = (a + b) / 2;
    b = Math.sqrt(a * b);
    a = mean;
  }
  return (a + b) / 2;
}

const edgeSingular: SidewaysDistribution = {
  transform: (phase) => besselJ0(phase / 2),
  reach: 1,
  density: (t) => 2 / (Math.PI * arithmeticGeometricMean(1, t)),
  // With y = cos(a)/2 the profile is uniform in a, and t = sin α·sin β with α and β uniform too.
  smoothRule: memoizeByOrder((order) => {
    const sines = Array.from({ length: order }, (_, i) => Math.sin((Math.PI * (i + 0.5)) / (2 * order)));
    const pairs = sines.flatMap((first, i) => sines.slice(i).map((second) => [first, second]));
    return {
      nodes: Float64Array.from(pairs, ([first, second]) => first * second),
      weights: Float64Array.from(pairs, ([first, second]) => (first === second ? 1 : 2) / order ** 2),
    };
  }),
  meanInverseDistance: (s) =>
    1 / (s * arithmeticGeometricMean(1, Math.sqrt((1 + Math.sqrt(1 + 1 / (s * s))) / 2)) ** 2),
  logarithmicTerms: (anchor) => ({
    linear: (4 / Math.PI ** 2) * Math.log(anchor / 8),
    quadratic: 2 / Math.PI ** 2,
  }),
};

const uniform: SidewaysDistribution = {
  transform: (phase) => (phase === 0 ? 1 : Math.sin(phase / 2) / (phase / 2)),
  reach: 0.5,
  density: () => 2,
  smoothRule: memoizeByOrder((order) => {
    const { nodes, weights } = gaussRule(2 * order);
    return {
      nodes: nodes.slice(order).map((node) => node - 0.5),
      weights: weights.slice(order).map((w) => 2 * w),
    };
  }),
  meanInverseDistance: (s) => 2 * Math.asinh(1 / (2 * s)),
  logarithmicTerms: () => ({ linear: -2, quadratic: 0 }),
};

export const DISTRIBUTIONS: Record<WidthProfile, SidewaysDistribution> = {
  'edge-singular': edgeSingular,
  uniform,
};
