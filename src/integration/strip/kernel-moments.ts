import { Complex } from 'complex.js';
import type { Potentials } from '../../green/spectral.js';
import { CHANNELS, addWeightedSums } from '../../math/channels.js';
import { fillLegendreRows, gaussRule } from '../../math/legendre.js';
import { orderNearSingularity, termsForWave } from '../../math/panels.js';
import { logarithmicRule } from './logarithmic-rule.js';
import { evaluateKernel, type StripKernel } from './strip-kernel.js';

/** With the limits below, no panel needs more points than this. */
const MAX_GAUSS_ORDER = 48;
export const LONGEST_PANEL_PHASE = 8;
const PANEL_RATIO = 4;

/** Gauss points for the kernel alone on a panel of this size, which starts at s = `start`. */
export function kernelOrder(kernel: StripKernel, start: number, size: number): number {
  const forWave = termsForWave(kernel.largestWavenumber * size, kernel.accuracy) / 2;
  // The radiating part of the scalar kernel starts with s², however small the phase.
  return Math.max(1.5, forWave, orderNearSingularity(start / size, kernel.accuracy));
}

/**
 * Returns a function that gives ∫ K(s)·Pn ds from `from` to `from + size`, for the first `terms` Legendre
 * polynomials on that interval. Moment n of channel c is at `n * 4 + c`, in an array that the next call reuses.
 */
export function momentIntegrator(
  kernel: StripKernel,
  terms: number,
): (from: number, size: number) => Float64Array {
  const moments = new Float64Array(terms * CHANNELS);
  const legendre = new Float64Array(terms * MAX_GAUSS_ORDER);
  const positions = new Float64Array(MAX_GAUSS_ORDER);
  const distances = new Float64Array(MAX_GAUSS_ORDER);
  const values = new Float64Array(MAX_GAUSS_ORDER * CHANNELS);
  const innermost = kernel.smooth.edges[0];

  function addPoints(count: number): void {
    fillLegendreRows(legendre, positions, count, terms);
    addWeightedSums(moments, legendre, values, { rows: terms, points: count, batches: 1 });
  }

  function addSingularPart(end: number, size: number): void {
    const { constant, linear, quadratic } = kernel.singular;
    const plain = gaussRule(terms);
    const logarithmic = logarithmicRule(terms);
    const shift = Math.log(end / innermost);
    for (let q = 0; q < terms; q++) {
      for (let c = 0; c < CHANNELS; c++) {
        values[q * CHANNELS + c] =
          plain.weights[q] * (constant[c] + shift * (linear[c] + shift * quadratic[c])) +
          logarithmic.linear[q] * (linear[c] + 2 * shift * quadratic[c]) +
          logarithmic.quadratic[q] * quadratic[c];
      }
      positions[q] = (2 * end * plain.nodes[q]) / size - 1;
      legendre[q] = end;
    }
    addPoints(terms);
  }

  return (from, size) => {
    moments.fill(0);
    let done = 0;
    if (from === 0) addSingularPart((done = Math.min(innermost, size)), size);
    while (done < size) {
      const start = from + done;
      const longest = Math.min((PANEL_RATIO - 1) * start, LONGEST_PANEL_PHASE / kernel.largestWavenumber);
      const panel = Math.min(size - done, longest);
      // On a small part of the interval the polynomials are nearly straight.
      const forPolynomial = ((terms - 1) / 2) * Math.min(1, 2 * Math.sqrt(panel / size));
      const { nodes, weights } = gaussRule(Math.ceil(kernelOrder(kernel, start, panel) + forPolynomial));
      for (let q = 0; q < nodes.length; q++) {
        distances[q] = start + panel * nodes[q];
        positions[q] = (2 * (done + panel * nodes[q])) / size - 1;
        legendre[q] = panel * weights[q];
      }
      evaluateKernel(kernel, distances, nodes.length, values);
      addPoints(nodes.length);
      done = panel < longest ? size : done + panel;
    }
    return moments;
  };
}

/** The kernel integrated over one cell, seen from x = 0. */
export function cellIntegral(kernel: StripKernel, from: number, to: number): Potentials<Complex> {
  const integrate = momentIntegrator(kernel, 1);
  const sum = [0, 0, 0, 0];
  // The kernel is even, so the part behind the observer is folded forward.
  for (const [near, far] of [
    [Math.max(0, from), to],
    [Math.max(0, -to), -from],
  ]) {
    if (far > near) integrate(near, far - near).forEach((value, channel) => (sum[channel] += value));
  }
  return { vector: new Complex(sum[0], sum[1]), scalar: new Complex(sum[2], sum[3]) };
}
