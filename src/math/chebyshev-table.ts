import { CHANNELS, addWeightedSums } from './channels.js';
import { memoizeByOrder } from './memoize.js';

/**
 * Two complex functions of one variable, as a Chebyshev series on each of a row of panels.
 *
 * @group Green functions
 */
export interface ChebyshevTable {
  /** Ends of the panels, in rising order. */
  edges: Float64Array;
  /** Terms of each series. */
  terms: number;
  /** Term n of channel c on panel p is at `(p * terms + n) * 4 + c`. The channels are re, im, re, im. */
  coefficients: Float64Array;
}

const pointAngle = (q: number, terms: number): number => (Math.PI * (terms - q - 0.5)) / terms;

/** The Chebyshev points on [−1, 1], in rising order. */
export const chebyshevPoints = memoizeByOrder((terms) =>
  Float64Array.from({ length: terms }, (_, q) => Math.cos(pointAngle(q, terms))),
);

/** The share of the value at point q in coefficient n, at `n * terms + q`. */
export const chebyshevFitWeights = memoizeByOrder((terms) =>
  new Float64Array(terms * terms).map((_, at) => {
    const n = Math.floor(at / terms);
    return ((n === 0 ? 1 : 2) * Math.cos(n * pointAngle(at % terms, terms))) / terms;
  }),
);

/** Terms for a relative error `accuracy` on a panel [a, 2a] of a function that is singular at zero. */
export function termsPerOctave(accuracy: number): number {
  return Math.ceil(Math.log(accuracy) / Math.log(3 - Math.sqrt(8)));
}

/** Where `fitTable` needs the functions, in rising order. No point is on an edge. */
export function samplePoints(edges: readonly number[], terms: number): Float64Array {
  const positions = chebyshevPoints(terms);
  const points = new Float64Array((edges.length - 1) * terms);
  for (let panel = 0; panel + 1 < edges.length; panel++) {
    const half = (edges[panel + 1] - edges[panel]) / 2;
    for (let q = 0; q < terms; q++) points[panel * terms + q] = edges[panel] + half * (1 + positions[q]);
  }
  return points;
}

/** @param samples - The channels at each of the `samplePoints`. */
export function fitTable(edges: number[], terms: number, samples: Float64Array): ChebyshevTable {
  const coefficients = new Float64Array(samples.length);
  const sizes = { rows: terms, points: terms, batches: 1 };
  for (let first = 0; first < samples.length; first += terms * CHANNELS) {
    addWeightedSums(coefficients.subarray(first), chebyshevFitWeights(terms), samples.subarray(first), sizes);
  }
  return { edges: Float64Array.from(edges), terms, coefficients };
}

/** Writes the channels at the first `count` of `points` to `values`. Quickest when neighbours are close. */
export function evaluateTable(
  table: ChebyshevTable,
  points: Float64Array,
  count: number,
  values: Float64Array,
): void {
  const { edges, terms, coefficients } = table;
  const lastPanel = edges.length - 2;
  let panel = findPanel(edges, points[0]);
  for (let i = 0; i < count; i++) {
    const point = points[i];
    while (panel < lastPanel && point > edges[panel + 1]) panel++;
    while (panel > 0 && point < edges[panel]) panel--;
    const x = (2 * (point - edges[panel])) / (edges[panel + 1] - edges[panel]) - 1;

    // Clenshaw's recurrence, written out for the four channels a, b, c, d so that they stay in registers.
    const first = panel * terms * CHANNELS;
    const twoX = 2 * x;
    // prettier-ignore
    let a = 0, b = 0, c = 0, d = 0, aLast = 0, bLast = 0, cLast = 0, dLast = 0;
    for (let at = first + (terms - 1) * CHANNELS; at > first; at -= CHANNELS) {
      const aNext = coefficients[at] - aLast + twoX * a;
      const bNext = coefficients[at + 1] - bLast + twoX * b;
      const cNext = coefficients[at + 2] - cLast + twoX * c;
      const dNext = coefficients[at + 3] - dLast + twoX * d;
      aLast = a;
      bLast = b;
      cLast = c;
      dLast = d;
      a = aNext;
      b = bNext;
      c = cNext;
      d = dNext;
    }
    values[i * CHANNELS] = coefficients[first] - aLast + x * a;
    values[i * CHANNELS + 1] = coefficients[first + 1] - bLast + x * b;
    values[i * CHANNELS + 2] = coefficients[first + 2] - cLast + x * c;
    values[i * CHANNELS + 3] = coefficients[first + 3] - dLast + x * d;
  }
}

function findPanel(edges: Float64Array, point: number): number {
  let low = 0;
  let high = edges.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (point < edges[middle]) high = middle;
    else low = middle;
  }
  return low;
}
