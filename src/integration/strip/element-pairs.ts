import { MAX_DEGREE, type Mesh } from '../../geometry/strip/mesh.js';
import { CHANNELS, addWeightedSums } from '../../math/channels.js';
import { fillLegendreRows, gaussRule } from '../../math/legendre.js';
import { memoizeByOrder } from '../../math/memoize.js';
import { LONGEST_PANEL_PHASE, kernelOrder } from './kernel-moments.js';
import { nearIntegrator, type ElementPair } from './near-pairs.js';
import { evaluateKernel, type StripKernel } from './strip-kernel.js';

/** Nearer than this share of the longer element, plain Gauss rules need too many points. */
const SMALLEST_CLEARANCE = 0.1;

/** Weight q times Pn at node q, at `n * order + q`. */
const weightedLegendre = memoizeByOrder((order): Float64Array => {
  const { nodes, weights } = gaussRule(order);
  const table = new Float64Array((MAX_DEGREE + 1) * order);
  table.set(weights);
  fillLegendreRows(
    table,
    nodes.map((node) => 2 * node - 1),
    order,
    MAX_DEGREE + 1,
  );
  return table;
});

/**
 * Returns a function that picks the quadrature for two elements, `first` ≤ `second`, and gives the mean of
 * Pi(ξ)·K(x − x')·Pj(ξ') over both. Channel c is at `(i * (degree + 1) + j) * 4 + c`, in an array that the next
 * call reuses.
 */
export function pairIntegrator(
  kernel: StripKernel,
  { nodes, degree }: Mesh,
): (first: number, second: number) => Float64Array {
  const terms = degree + 1;
  const means = new Float64Array(terms * terms * CHANNELS);
  const near = nearIntegrator(kernel, terms, means);
  const addSeparated = separatedIntegrator(kernel, terms, means);
  return (first, second) => {
    means.fill(0);
    const firstSize = nodes[first + 1] - nodes[first];
    const secondSize = nodes[second + 1] - nodes[second];
    const clearance = nodes[second] - nodes[first + 1];
    const longer = Math.max(firstSize, secondSize);
    const isSmooth =
      clearance >= SMALLEST_CLEARANCE * longer && kernel.largestWavenumber * longer <= LONGEST_PANEL_PHASE;
    if (first === second) near.self(firstSize);
    else if (isSmooth) addSeparated({ firstSize, secondSize, clearance });
    else near.neighbours({ firstSize, secondSize, clearance });
    return means;
  };
}

/** A Gauss rule on each element, for a kernel that is smooth over the pair. */
function separatedIntegrator(
  kernel: StripKernel,
  terms: number,
  means: Float64Array,
): (pair: ElementPair) => void {
  const orderFor = (clearance: number, size: number): number =>
    Math.ceil(kernelOrder(kernel, clearance, size) + (terms - 1) / 2);
  const longest = LONGEST_PANEL_PHASE / kernel.largestWavenumber;
  const most = orderFor(SMALLEST_CLEARANCE * longest, longest) + 1;
  const distances = new Float64Array(most * most);
  const values = new Float64Array(most * most * CHANNELS);
  const halfSummed = new Float64Array(most * terms * CHANNELS);
  return ({ firstSize, secondSize, clearance }) => {
    const firstOrder = orderFor(clearance, firstSize);
    const secondOrder = orderFor(clearance, secondSize);
    const firstNodes = gaussRule(firstOrder).nodes;
    const secondNodes = gaussRule(secondOrder).nodes;
    for (let p = 0, at = 0; p < firstOrder; p++) {
      const start = clearance + firstSize * (1 - firstNodes[p]);
      for (let q = 0; q < secondOrder; q++) distances[at++] = start + secondSize * secondNodes[q];
    }
    evaluateKernel(kernel, distances, firstOrder * secondOrder, values);
    halfSummed.fill(0, 0, firstOrder * terms * CHANNELS);
    addWeightedSums(halfSummed, weightedLegendre(secondOrder), values, {
      rows: terms,
      points: secondOrder,
      batches: firstOrder,
    });
    addWeightedSums(means, weightedLegendre(firstOrder), halfSummed, {
      rows: terms,
      points: firstOrder,
      batches: terms,
    });
  };
}
