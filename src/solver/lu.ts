import type { ComplexMatrix, ComplexVector } from '../math/complex-array.js';
import { factorColumns, solveLower, solveUpper } from './elimination.js';
import { isFiniteVector, overflow, singularMatrix } from './failure.js';
import { openSheet } from './kernel/open-sheet.js';
import { readBlock, span, writeBlock } from './kernel/sheet.js';
import { substitute } from './substitution.js';

/** A pivot that is this fraction of its row is far above rounding error, and needs no closer look. */
const SAFE_PIVOT = 1e-6;

/**
 * The factors P A = L U of a square matrix A. Plain data, which can be cloned or sent to a worker.
 *
 * @group Solvers
 */
export interface LuFactors {
  /** Number of unknowns. */
  size: number;
  /** Real parts, row by row: L below the diagonal and U on and above it. The diagonal of L is 1. */
  re: Float64Array;
  /** Imaginary parts, laid out as `re`. */
  im: Float64Array;
  /** Row i of L U is row `rowOrder[i]` of A. */
  rowOrder: number[];
}

/** Blocked Gaussian elimination with scaled partial pivoting. */
export function luFactor(matrix: ComplexMatrix): LuFactors {
  const size = matrix.rows;
  const all = span(0, size);
  const whole = { rows: all, columns: all };
  const rowOrder: number[] = [];
  for (let row = 0; row < size; row++) rowOrder.push(row);

  const rowWeights = weighRows(matrix);
  const sheet = openSheet(size + 1, size);
  writeBlock(sheet, whole, matrix);
  factorColumns(sheet, all, { rowOrder, rowWeights });
  const { re, im } = readBlock(sheet, whole);
  const factors = { size, re, im, rowOrder };
  checkPivots(factors, rowWeights, matrix);
  return factors;
}

/** Weights that make the choice of pivots independent of the unit of each equation. */
function weighRows({ rows, columns, re, im }: ComplexMatrix): Float64Array {
  const weights = new Float64Array(rows);
  for (let row = 0; row < rows; row++) {
    let sum = 0;
    for (let at = row * columns, end = at + columns; at < end; at++)
      sum += Math.abs(re[at]) + Math.abs(im[at]);
    if (!Number.isFinite(sum)) throw overflow('matrix', { re, im });
    weights[row] = 1 / sum;
  }
  return weights;
}

/**
 * Pivot k is what remains of an entry after subtracting Σ L[k, j] U[j, k]. If it is no larger than the rounding
 * error of that sum, it may as well be zero. Unlike a comparison among pivots, this holds however A is scaled.
 */
function checkPivots({ size, re, im }: LuFactors, rowWeights: Float64Array, matrix: ComplexMatrix): void {
  const magnitude = (at: number): number => Math.abs(re[at]) + Math.abs(im[at]);
  for (let k = 0; k < size; k++) {
    const pivot = magnitude(k * size + k);
    if (!Number.isFinite(pivot)) throw overflow('matrix', matrix);
    if (pivot * rowWeights[k] > SAFE_PIVOT) continue;
    let subtracted = 0;
    for (let j = 0; j < k; j++) subtracted += magnitude(k * size + j) * magnitude(j * size + k);
    if (pivot <= size * Number.EPSILON * subtracted) throw singularMatrix('matrix', matrix);
  }
}

export function luSolve(factors: LuFactors, vector: ComplexVector): ComplexVector {
  const solution = substitute(factors, factors.rowOrder, vector);
  if (isFiniteVector(solution)) return solution;
  throw overflow('vector', vector);
}

/** Solves A X = B for every column of B at once. */
export function luSolveMany(factors: LuFactors, rightSides: ComplexMatrix): ComplexMatrix {
  const { size, re, im, rowOrder } = factors;
  // The sheet is [ LU | P B ].
  const rows = span(0, size);
  const columns = span(size, size + rightSides.columns);
  const sheet = openSheet(size, columns.end);
  writeBlock(sheet, { rows, columns: rows }, { rows: size, columns: size, re, im });
  rowOrder.forEach((source, row) =>
    writeBlock(sheet, { rows: span(row, row + 1), columns }, rightSides, { row: source, column: 0 }),
  );
  solveLower(sheet, rows, columns);
  solveUpper(sheet, rows, columns);
  const solutions = readBlock(sheet, { rows, columns });
  if (isFiniteVector(solutions)) return solutions;
  throw overflow('rightSides', rightSides);
}
