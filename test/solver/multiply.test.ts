import fc from 'fast-check';
import { expect, it } from 'vitest';
import { naiveProduct, onBothKernels, partError, randomMatrix, relativeError } from './support.js';

onBothKernels('multiply', (solver) => {
  it('agrees with the triple loop for any shape', () => {
    const side = fc.integer({ min: 1, max: 140 });
    const agrees = (rows, inner, columns) => {
      const [a, b] = [randomMatrix(rows, inner), randomMatrix(inner, columns, 3)];
      expect(relativeError(solver.multiply(a, b), naiveProduct(a, b))).toBeLessThan(1e-13);
    };
    fc.assert(fc.property(side, side, side, agrees), {
      numRuns: 40,
      examples: [
        [1, 1, 1],
        [3, 700, 2],
        [64, 32, 32],
      ],
    });
  });

  it('keeps a tiny part of the product accurate', () => {
    const [a, b] = [3, 4].map((seed) => randomMatrix(30, 30, seed));
    for (const matrix of [a, b]) matrix.re = matrix.re.map((value) => value * 1e-12);
    expect(partError(solver.multiply(a, b), naiveProduct(a, b))).toBeLessThan(1e-13);
  });
});
