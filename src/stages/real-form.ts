import { Matrix } from 'ml-matrix';
import type { ComplexMatrix } from '../math/complex-array.js';
import { checkFinite, checkShape } from './check-arrays.js';

/**
 * Copies the real and imaginary parts of a matrix into two ml-matrix `Matrix` objects, for real algebra such as
 * eigenvalues or singular values. For an impedance matrix Z = R + jX they are R and X, in ohms.
 *
 * @param matrix - At most 4,000 rows and columns, with finite entries. It is not changed.
 * @throws `InputError` for a malformed matrix.
 * @example
 * ```ts
 * import { toRealMatrices } from 'microstrip-mom/core';
 *
 * const ohms = { rows: 2, columns: 2, re: Float64Array.of(73, 40, 40, 73), im: Float64Array.of(42, -28, -28, 42) };
 * const { re, im } = toRealMatrices(ohms);
 * console.log(re.trace(), im.get(0, 1)); // 146 -28
 * ```
 * @group Solvers
 */
export function toRealMatrices(matrix: ComplexMatrix): Record<'re' | 'im', Matrix> {
  const { rows, columns, re, im } = checkShape(matrix, 'matrix');
  checkFinite({ re, im }, 'matrix');
  return { re: Matrix.from1DArray(rows, columns, re), im: Matrix.from1DArray(rows, columns, im) };
}
