import { memoizeByOrder } from './memoize.js';

// (n + 1)·P(n+1) = (2n + 1)·x·P(n) − n·P(n−1), with the division done once here.
const RECURRENCE = Float64Array.from({ length: 512 }, (_, n) => n / (n + 1));

/** Fills the first `count` of `values` with P0(x), P1(x), … */
export function legendreValues(x: number, values: Float64Array, count = values.length): Float64Array {
  let previous = 0;
  let current = 1;
  for (let n = 0; n < count; n++) {
    values[n] = current;
    const next = x * current + RECURRENCE[n] * (x * current - previous);
    previous = current;
    current = next;
  }
  return values;
}

/**
 * Completes a table whose first `count` entries hold weights: row n becomes weight·Pn at each of `positions`.
 * The rows are `count` long.
 */
export function fillLegendreRows(
  table: Float64Array,
  positions: Float64Array,
  count: number,
  rows: number,
): void {
  if (rows > 1) for (let q = 0; q < count; q++) table[count + q] = positions[q] * table[q];
  for (let n = 1; n + 1 < rows; n++) {
    const share = RECURRENCE[n];
    for (let q = 0, at = n * count; q < count; q++, at++) {
      const product = positions[q] * table[at];
      table[at + count] = product + share * (product - table[at - count]);
    }
  }
}

/** A quadrature rule for the mean value over an interval: the weights add up to 1. */
export interface Rule {
  nodes: Float64Array;
  weights: Float64Array;
}

/** The Gauss–Legendre rule on [0, 1], in rising order. Exact up to degree 2·order − 1. */
export const gaussRule = memoizeByOrder((order): Rule => {
  const nodes = new Float64Array(order);
  const weights = new Float64Array(order);
  const values = new Float64Array(order + 1);
  for (let i = 0; 2 * i < order; i++) {
    let x = Math.cos((Math.PI * (i + 0.75)) / (order + 0.5));
    let slope = 1;
    for (let newtonStep = 0; newtonStep < 5; newtonStep++) {
      legendreValues(x, values);
      slope = (order * (values[order - 1] - x * values[order])) / (1 - x * x);
      x -= values[order] / slope;
    }
    nodes[i] = (1 - x) / 2;
    nodes[order - 1 - i] = (1 + x) / 2;
    weights[i] = weights[order - 1 - i] = 1 / ((1 - x * x) * slope * slope);
  }
  return { nodes, weights };
});

/**
 * Turns the moments ∫ K·Pn of a function K on [0, 1] into weights at the Gauss nodes that integrate K times any
 * polynomial below the rule's order. The share of moment n in weight q is at `q * order + n`.
 */
export const momentsToWeights = memoizeByOrder((order): Float64Array => {
  const { nodes, weights } = gaussRule(order);
  const shares = new Float64Array(order * order);
  for (let q = 0; q < order; q++) {
    const row = legendreValues(2 * nodes[q] - 1, shares.subarray(q * order, (q + 1) * order));
    for (let n = 0; n < order; n++) row[n] *= (2 * n + 1) * weights[q];
  }
  return shares;
});

/** The share of the weight of Gauss node q that an integral from node i to the panel's end takes, at `i * order + q`. */
export const sharesAbove = memoizeByOrder((order): Float64Array => {
  const values = Array.from(gaussRule(order).nodes, (node) =>
    legendreValues(2 * node - 1, new Float64Array(order + 1)),
  );
  return new Float64Array(order * order).map((_, at) => {
    const [from, node] = [values[Math.floor(at / order)], values[at % order]];
    let share = 1 - from[1];
    for (let n = 1; n < order; n++) share += node[n] * (from[n - 1] - from[n + 1]);
    return share / 2;
  });
});

/** Gauss points on the panels between `edges`, with weights that add up to the whole length. */
export function compositeRule(edges: readonly number[], order: number): Rule {
  const panel = gaussRule(order);
  const nodes = new Float64Array((edges.length - 1) * order);
  const weights = new Float64Array(nodes.length);
  for (let i = 0; i < nodes.length; i++) {
    const index = Math.floor(i / order);
    const size = edges[index + 1] - edges[index];
    nodes[i] = edges[index] + size * panel.nodes[i % order];
    weights[i] = size * panel.weights[i % order];
  }
  return { nodes, weights };
}
