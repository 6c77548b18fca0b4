// Integrals by brute force: Gauss panels that shrink toward the singular point, and no closed form.
import { evaluateKernel } from '../../src/integration/strip/strip-kernel.js';
import { compositeRule } from '../../src/math/legendre.js';

/** Points and weights on [0, 1], crowded toward 0. */
export function crowdedRule(layers: number) {
  const inner = Array.from({ length: layers }, (_, layer) => 0.25 * 4 ** (layer - layers));
  const { nodes, weights } = compositeRule([0, ...inner, 0.25, 0.5, 0.75, 1], 10);
  return Array.from(nodes, (node, q) => ({ node, weight: weights[q] }));
}

export const channels = ({ vector, scalar }) => [vector.re, vector.im, scalar.re, scalar.im];

export function kernelAt(kernel, distance: number) {
  const values = new Float64Array(4);
  evaluateKernel(kernel, Float64Array.of(distance), 1, values);
  return values;
}

const OUTER = crowdedRule(9).flatMap(({ node, weight }) =>
  [node / 2, 1 - node / 2].map((share) => ({ share, weight: weight / 2 })),
);
const INNER = crowdedRule(15);

/**
 * The mean of f(ξ)·K(x − x')·g(ξ') over two elements, as `[i][j][channel]` for the values i and j of `shapes(ξ)`.
 * The second element is the first, or lies after it.
 */
export function slowPairMeans(
  kernel,
  [a, b]: number[],
  [c, d]: number[],
  shapes: (position: number) => number[],
) {
  const zeros = () => shapes(0).map(() => [0, 0, 0, 0]);
  const means = shapes(0).map(zeros);
  const distances = new Float64Array(INNER.length);
  const values = new Float64Array(4 * INNER.length);
  for (const outer of OUTER) {
    const x = a + (b - a) * outer.share;
    const potentials = zeros();
    for (const [start, end] of a === c
      ? [
          [x, c],
          [x, d],
        ]
      : [[c, d]]) {
      INNER.forEach(({ node }, q) => (distances[q] = start - x + Math.abs(end - start) * node));
      evaluateKernel(kernel, distances, INNER.length, values);
      INNER.forEach(({ node, weight }, q) => {
        const share = (weight * Math.abs(end - start)) / (d - c);
        shapes((2 * (start - c + (end - start) * node)) / (d - c) - 1).forEach((shape, j) => {
          for (let channel = 0; channel < 4; channel++)
            potentials[j][channel] += share * shape * values[4 * q + channel];
        });
      });
    }
    shapes(2 * outer.share - 1).forEach((shape, i) =>
      potentials.forEach((potential, j) =>
        potential.forEach((value, channel) => (means[i][j][channel] += outer.weight * shape * value)),
      ),
    );
  }
  return means;
}
