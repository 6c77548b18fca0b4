import { momentsToWeights } from '../../math/legendre.js';
import { memoizeByOrder } from '../../math/memoize.js';

/** Weights at the Gauss nodes of [0, 1] for ∫ q(x)·ln x dx and ∫ q(x)·ln²x dx. */
export interface LogarithmicRule {
  linear: Float64Array;
  quadratic: Float64Array;
}

/** Exact for a polynomial q below the order: this is how the singularity is integrated analytically. */
export const logarithmicRule = memoizeByOrder((order): LogarithmicRule => {
  // The moments are derivatives at a = 0 of ∫ x^a·Pn(2x − 1) dx = a(a − 1)…(a − n + 1)/((a + 1)…(a + n + 1)).
  const linear = [-1];
  const quadratic = [2];
  for (let n = 1, harmonic = 0; n < order; harmonic += 1 / n, n++) {
    linear.push((n % 2 === 1 ? 1 : -1) / (n * (n + 1)));
    quadratic.push(-2 * linear[n] * (2 * harmonic + 1 / n + 1 / (n + 1)));
  }
  const shares = momentsToWeights(order);
  const toWeights = (moments: number[]): Float64Array =>
    Float64Array.from(moments, (_, q) =>
      moments.reduce((sum, moment, n) => sum + moment * shares[q * order + n], 0),
    );
  return { linear: toWeights(linear), quadratic: toWeights(quadratic) };
});
