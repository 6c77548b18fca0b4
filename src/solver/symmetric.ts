// A = L D Lᵀ for a complex symmetric matrix, in half the work of LU. No rows are exchanged, so the factors of the
// first n unknowns are those of the problem with only n, and one factorisation shows what each further unknown adds.
import type { ProgressListener } from '../input/progress.js';
import { matrixOf } from '../math/blocks.js';
import { zeroMatrix, type ComplexMatrix, type ComplexVector } from '../math/complex-array.js';
import { LEAF, halve } from './elimination.js';
import { isFiniteVector, singularMatrix } from './failure.js';
import { openSheet } from './kernel/open-sheet.js';
import { readBlock, span, writeBlock, type Sheet, type Span } from './kernel/sheet.js';
import { reciprocal } from './reciprocal.js';

/** The width of the strips in which a triangle is updated. */
const STRIP = 64;

/** A smaller matrix is quick, and lies on the shared sheet, which a listener that solves something would overwrite. */
const LEAST_REPORTED = 1500;

export interface LeadingInverse {
  /** Row p solves A x = e_p. */
  solutions: ComplexMatrix;
  /** The diagonal of D. */
  pivots: ComplexVector;
  /** Row p is D⁻¹L⁻¹e_p. Unknown k adds `parts[p, k] * pivots[k] * parts[q, k]` to entry (p, q) of the inverse. */
  parts: ComplexMatrix;
}

/**
 * The first `count` columns of the inverse.
 *
 * @param matrix - Only the diagonal and what is below it are read. No leading block may be singular.
 */
export function leadingInverse(
  matrix: ComplexMatrix,
  count: number,
  onProgress?: ProgressListener,
): LeadingInverse {
  const size = matrix.rows;
  const all = span(0, size);
  // The unit vectors ride along as extra rows.
  const extra = { rows: span(size, size + count), columns: all };
  const sheet = openSheet(size + count, size);
  for (let row = 0; row < size; row++)
    writeBlock(sheet, { rows: span(row, row + 1), columns: span(0, row + 1) }, matrix, { row, column: 0 });
  const units = zeroMatrix(count, size);
  for (let p = 0; p < count; p++) units.re[p * size + p] = 1;
  writeBlock(sheet, extra, units);

  factorColumns(sheet, all, {
    size,
    rowEnd: size + count,
    onProgress: size >= LEAST_REPORTED ? onProgress : undefined,
  });
  const parts = readBlock(sheet, extra);
  const pivots = matrixOf(1, size, (_, k) => ({
    re: sheet.re[k * sheet.stride + k],
    im: sheet.im[k * sheet.stride + k],
  }));
  const solutions = readBlock(sheet, extra);
  for (let p = 0; p < count; p++)
    substituteBack(sheet, { re: solutions.re.subarray(p * size), im: solutions.im.subarray(p * size) }, size);
  if (!isFiniteVector(solutions)) throw singularMatrix('matrix', matrix);
  return { solutions, pivots, parts };
}

/** Leaves L below the diagonal and D Lᵀ on and above it. */
function factorColumns(
  sheet: Sheet,
  columns: Span,
  limits: { size: number; rowEnd: number; onProgress?: ProgressListener },
): void {
  const { re, im, stride } = sheet;
  const { size, rowEnd } = limits;
  if (columns.end - columns.start <= LEAF) {
    for (let column = columns.start; column < columns.end; column++) {
      const pivot = column * stride + column;
      for (const plane of [re, im]) mirrorColumn(plane, pivot, stride, size - column);
      sheet.eliminateBelow(span(column, columns.end), rowEnd, reciprocal(re[pivot], im[pivot]));
    }
    limits.onProgress?.(1 - (1 - columns.end / size) ** 2);
    return;
  }
  const [left, right] = halve(columns);
  factorColumns(sheet, left, limits);
  for (let start = right.start; start < right.end; start += STRIP)
    sheet.subtractProduct(span(start, rowEnd), span(start, Math.min(start + STRIP, right.end)), left);
  factorColumns(sheet, right, limits);
}

/** Copies the column below a pivot to the row beside it. */
function mirrorColumn(plane: Float64Array, pivot: number, stride: number, length: number): void {
  for (let step = 1; step < length; step++) plane[pivot + step] = plane[pivot + step * stride];
}

/** x ← L⁻ᵀx. */
function substituteBack({ re, im, stride }: Sheet, x: ComplexVector, size: number): void {
  const { re: xRe, im: xIm } = x;
  for (let row = size - 1; row > 0; row--) {
    const knownRe = xRe[row];
    const knownIm = xIm[row];
    for (let column = 0, at = row * stride; column < row; column++, at++) {
      xRe[column] -= re[at] * knownRe - im[at] * knownIm;
      xIm[column] -= re[at] * knownIm + im[at] * knownRe;
    }
  }
}
