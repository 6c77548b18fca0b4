import { chebyshevPoints } from './chebyshev-table.js';
import { zeroMatrix, type ComplexMatrix } from './complex-array.js';

const NODES = 8;

/**
 * Stands in for matrices that are dear to fill and smooth in one variable, by the polynomial through a few of them.
 * Where its last term is over `accuracy`, in the real or the imaginary part, it returns `fill` itself.
 */
export function interpolatedMatrices(
  fill: (at: number) => ComplexMatrix[],
  [from, to]: [number, number],
  accuracy: number,
): (at: number) => ComplexMatrix[] {
  const positions = Array.from(chebyshevPoints(NODES));
  const filled = positions.map((position) => fill(from + ((to - from) * (1 + position)) / 2));
  const weighed = (weights: number[]): ComplexMatrix[] =>
    filled[0].map(({ rows, columns }, index) => {
      const sum = zeroMatrix(rows, columns);
      weights.forEach((weight, node) => {
        const { re, im } = filled[node][index];
        for (let entry = 0; entry < re.length; entry++) {
          sum.re[entry] += weight * re[entry];
          sum.im[entry] += weight * im[entry];
        }
      });
      return sum;
    });

  const termOf = (degree: number): ComplexMatrix[] =>
    weighed(positions.map((position) => (2 / NODES) * Math.cos(degree * Math.acos(position))));
  const [means, lastTerms] = [termOf(0), termOf(NODES - 1)];
  const isSmooth = lastTerms.every((term, index) =>
    (['re', 'im'] as const).every((part) => largest(term[part]) <= accuracy * largest(means[index][part])),
  );
  if (!isSmooth) return fill;
  return (at) => {
    const x = (2 * (at - from)) / (to - from) - 1;
    const lagrange = (own: number): number =>
      positions.reduce(
        (product, other) => (other === own ? product : (product * (x - other)) / (own - other)),
        1,
      );
    return weighed(positions.map(lagrange));
  };
}

const largest = (values: Float64Array): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
