// Elements that coincide, touch or nearly touch. The kernel depends on s = x' − x alone, so the double integral
// becomes ∫ K(s)·C(s) ds, where the overlap C of the two polynomials is itself a polynomial on each of three pieces.
import { CHANNELS, addWeightedSums } from '../../math/channels.js';
import { fillLegendreRows, gaussRule, momentsToWeights } from '../../math/legendre.js';
import { memoizeByOrder } from '../../math/memoize.js';
import { momentIntegrator } from './kernel-moments.js';
import type { StripKernel } from './strip-kernel.js';

/** Two elements, in metres. The second starts `clearance` after the first ends. */
export interface ElementPair {
  firstSize: number;
  secondSize: number;
  clearance: number;
}

export interface NearIntegrator {
  self(size: number): void;
  neighbours(pair: ElementPair): void;
}

/**
 * Returns a function that gives the overlaps for one piece: C(i, j) at the piece's Gauss node q, at
 * `(i * terms + j) * 2 * terms + q`. A point u back from the first element's end meets one v into the second at
 * s = clearance + u + v, and the piece spans `size` of u + v from `start`.
 */
function overlapTabulator(terms: number): (pair: ElementPair, start: number, size: number) => Float64Array {
  const order = 2 * terms;
  const count = order * terms;
  const outer = gaussRule(order).nodes;
  const { nodes, weights } = gaussRule(terms);
  const firstPositions = new Float64Array(count);
  const secondPositions = new Float64Array(count);
  const first = new Float64Array(terms * count);
  const second = new Float64Array(terms * count).fill(1, 0, count);
  const overlaps = new Float64Array(terms * terms * order);
  return ({ firstSize, secondSize }, start, size) => {
    const shorter = Math.min(firstSize, secondSize);
    const longer = Math.max(firstSize, secondSize);
    for (let q = 0, at = 0; q < order; q++) {
      const along = size * outer[q];
      const uMin = Math.max(0, start - secondSize + along);
      const vMin = Math.max(0, start - firstSize + along);
      const shared = Math.min(start + along, shorter, longer - start + (shorter - along));
      for (let p = 0; p < terms; p++, at++) {
        firstPositions[at] = 1 - (2 / firstSize) * (uMin + shared * nodes[p]);
        secondPositions[at] = (2 / secondSize) * (vMin + shared * (1 - nodes[p])) - 1;
        first[at] = (shared / (shorter * longer)) * weights[p];
      }
    }
    fillLegendreRows(first, firstPositions, count, terms);
    fillLegendreRows(second, secondPositions, count, terms);
    sumProducts(overlaps, first, second, terms);
    return overlaps;
  };
}

function sumProducts(overlaps: Float64Array, first: Float64Array, second: Float64Array, terms: number): void {
  const count = 2 * terms * terms;
  for (let i = 0, to = 0; i < terms; i++) {
    for (let j = 0, b = 0; j < terms; j++) {
      for (let a = i * count, end = a + count; a < end;) {
        let sum = 0;
        for (let p = 0; p < terms; p++) sum += first[a++] * second[b++];
        overlaps[to++] = sum;
      }
    }
  }
}

/** An element's overlap with itself is the same for every size: here is that of a unit one, both signs of s. */
const selfOverlaps = memoizeByOrder((terms): Float64Array => {
  const order = 2 * terms;
  const half = overlapTabulator(terms)({ firstSize: 1, secondSize: 1, clearance: -1 }, 1, 1);
  return half.map((value, at) => {
    const pair = Math.floor(at / order);
    return value + half[((pair % terms) * terms + Math.floor(pair / terms)) * order + (at % order)];
  });
});

/** Each method adds its pair's means, laid out as for `pairIntegrator`, to `means`. */
export function nearIntegrator(kernel: StripKernel, terms: number, means: Float64Array): NearIntegrator {
  const order = 2 * terms;
  const integrateMoments = momentIntegrator(kernel, order);
  const tabulateOverlaps = overlapTabulator(terms);
  const weights = new Float64Array(order * CHANNELS);

  function addPiece(moments: Float64Array, overlaps: Float64Array): void {
    addWeightedSums(weights.fill(0), momentsToWeights(order), moments, {
      rows: order,
      points: order,
      batches: 1,
    });
    addWeightedSums(means, overlaps, weights, { rows: terms * terms, points: order, batches: 1 });
  }

  return {
    self(size) {
      const moments = integrateMoments(0, size);
      for (let at = 0; at < moments.length; at++) moments[at] /= size;
      addPiece(moments, selfOverlaps(terms));
    },
    neighbours(pair) {
      const shorter = Math.min(pair.firstSize, pair.secondSize);
      const longer = Math.max(pair.firstSize, pair.secondSize);
      const add = (start: number, size: number): void =>
        addPiece(integrateMoments(pair.clearance + start, size), tabulateOverlaps(pair, start, size));
      add(0, shorter);
      if (longer - shorter > 1e-14 * longer) add(shorter, longer - shorter);
      add(longer, shorter);
    },
  };
}
