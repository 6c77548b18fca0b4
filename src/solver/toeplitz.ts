import { InputError } from '../input/input-error.js';
import { zeroMatrix, type ComplexMatrix, type ComplexVector } from '../math/complex-array.js';
import { conjugateResidualInverse } from './conjugate-residual.js';
import { isFiniteVector, overflow, singularMatrix } from './failure.js';
import { levinsonInverse } from './levinson.js';
import { luFactor, luSolve } from './lu.js';
import { isDetermined, largestPart, solveByRefinement, type ToeplitzSystem } from './refinement.js';
import { toeplitzBuilder, type ToeplitzBuilder } from './toeplitz-product.js';
import { copyOf, maxNorm, rescale } from './vector.js';

/** Up to this size dense elimination is the faster method. */
const MAX_DENSE_FIRST = 100;
/** Up to this size a breakdown is repaired by dense elimination, which takes a few tens of megabytes. */
const MAX_DENSE_RECOVERY = 600;

/**
 * Changes to the diagonal, relative to the largest entry, that move the leading blocks away from singularity. A small
 * one stays close to the matrix and a large one keeps the recursion accurate.
 */
const SHIFTS = [1e-6, 1e-9, 1e-4, 1e-2];

/** Solves T x = b for the complex symmetric T[i, j] = firstRow[|i − j|]. */
export function toeplitzSolve(firstRow: ComplexVector, vector: ComplexVector): ComplexVector {
  const [row, right] = [normalize(firstRow), normalize(vector)];
  const size = firstRow.re.length;

  const solution = (size <= MAX_DENSE_FIRST ? solveDense : solveStructured)(row.scaled, right.scaled);
  if (!solution) throw singularMatrix('firstRow', firstRow);
  if (!isFiniteVector(rescale(solution, right.unit / row.unit))) throw overflow('vector', vector);
  return solution;
}

/** Divides by a power of two, which is exact, so that no norm or pivot overflows whatever the unit. */
function normalize(vector: ComplexVector): { scaled: ComplexVector; unit: number } {
  const exponent = Math.floor(Math.log2(largestPart(vector) || 1));
  const unit = 2 ** Math.min(Math.max(exponent, -1022), 1022);
  return { scaled: rescale(copyOf(vector), 1 / unit), unit };
}

function solveStructured(firstRow: ComplexVector, rightSide: ComplexVector): ComplexVector | undefined {
  const size = firstRow.re.length;
  const toeplitz = toeplitzBuilder(size);
  const system = { firstRow, matrix: toeplitz(firstRow, firstRow), rightSide };
  return (
    solveByRefinement(system, levinsonInverse(firstRow, toeplitz)) ??
    (size <= MAX_DENSE_RECOVERY ? solveDense(firstRow, rightSide) : solveShifted(system, toeplitz))
  );
}

function solveDense(firstRow: ComplexVector, rightSide: ComplexVector): ComplexVector | undefined {
  try {
    const factors = luFactor(denseMatrix(firstRow));
    const solution = luSolve(factors, rightSide);
    return isDetermined(solution, (vector) => luSolve(factors, vector)) ? solution : undefined;
  } catch (error) {
    // The input is checked and scaled, so a refusal can only mean a singular matrix.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function denseMatrix({ re, im }: ComplexVector): ComplexMatrix {
  const size = re.length;
  const matrix = zeroMatrix(size, size);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      matrix.re[row * size + column] = re[Math.abs(row - column)];
      matrix.im[row * size + column] = im[Math.abs(row - column)];
    }
  }
  return matrix;
}

/** Iterates on the true matrix, guided by the inverse of a neighbour on which the recursion does not break down. */
function solveShifted(system: ToeplitzSystem, toeplitz: ToeplitzBuilder): ComplexVector | undefined {
  // Shifting the larger part leaves the smaller one its own accuracy.
  const larger = maxNorm(system.firstRow.re) > maxNorm(system.firstRow.im) ? 're' : 'im';
  for (const shift of SHIFTS) {
    const shifted = copyOf(system.firstRow);
    shifted[larger][0] += shift;
    const inverse = conjugateResidualInverse(system.matrix, levinsonInverse(shifted, toeplitz));
    const solution = solveByRefinement(system, inverse);
    if (solution) return solution;
  }
  return undefined;
}
