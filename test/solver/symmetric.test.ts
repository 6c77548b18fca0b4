import { expect, it } from 'vitest';
import { entryAt, matrixOf, rowOf } from '../../src/math/blocks.js';
import { add, complex, mul } from '../../src/math/complex.js';
import { expectClose } from '../support/close.js';
import { onBothKernels, randomMatrix, relativeError, solveRealForm } from './support.js';

/** Indefinite, with a resistance on the diagonal as an antenna's matrix has. */
function symmetricMatrix(size) {
  const random = randomMatrix(size, size, size);
  return matrixOf(size, size, (i, j) =>
    complex(i === j ? 0.1 : 0, entryAt(random, Math.max(i, j), Math.min(i, j)).im),
  );
}

const unit = (size, index) => matrixOf(size, 1, (row) => complex(row === index ? 1 : 0));
const leading = (matrix, size) => matrixOf(size, size, (i, j) => entryAt(matrix, i, j));

onBothKernels('the first columns of a symmetric inverse', (solver) => {
  it.each([2, 9, 64, 150])('match ml-matrix at %i unknowns, from the lower triangle alone', (size) => {
    const matrix = symmetricMatrix(size);
    const lower = matrixOf(size, size, (i, j) => (j > i ? complex(NaN, NaN) : entryAt(matrix, i, j)));
    const { solutions } = solver.leadingInverse(lower, 2);
    for (const index of [0, 1])
      expect(relativeError(rowOf(solutions, index), solveRealForm(matrix, unit(size, index)))).toBeLessThan(
        1e-10,
      );
  });

  it('hold the answer of each smaller problem as a partial sum', () => {
    const matrix = symmetricMatrix(40);
    const { parts, pivots } = solver.leadingInverse(matrix, 2);
    let sum = complex(0);
    for (let k = 0; k < 40; k++) {
      sum = add(
        sum,
        mul(mul(entryAt(parts, 0, k), entryAt(parts, 1, k)), complex(pivots.re[k], pivots.im[k])),
      );
      if (k === 0) continue;
      const { re, im } = solveRealForm(leading(matrix, k + 1), unit(k + 1, 0));
      expectClose(sum, complex(re[1], im[1]), { absolute: 1e-10 });
    }
  });

  it('are refused, and not NaN, when a pivot is zero', () => {
    expect(() =>
      solver.leadingInverse(
        matrixOf(3, 3, () => complex(1)),
        1,
      ),
    ).toThrow('singular');
  });
});
