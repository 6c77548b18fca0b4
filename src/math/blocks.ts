import type { ComplexLike } from './complex.js';
import { zeroMatrix, type ComplexMatrix, type ComplexVector } from './complex-array.js';

/** Indices from `start` up to, but without, `end`. */
export interface IndexRange {
  start: number;
  end: number;
}

export const entryAt = ({ columns, re, im }: ComplexMatrix, row: number, column: number): ComplexLike => ({
  re: re[row * columns + column],
  im: im[row * columns + column],
});

/** Of a symmetric matrix that has only its lower triangle filled. */
export const symmetricEntryAt = (lower: ComplexMatrix, row: number, column: number): ComplexLike =>
  entryAt(lower, Math.max(row, column), Math.min(row, column));

export function matrixOf(
  rows: number,
  columns: number,
  entry: (row: number, column: number) => ComplexLike,
): ComplexMatrix {
  const matrix = zeroMatrix(rows, columns);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, at++) {
      const { re, im } = entry(row, column);
      matrix.re[at] = re;
      matrix.im[at] = im;
    }
  }
  return matrix;
}

export function subMatrix(matrix: ComplexMatrix, rows: IndexRange, columns: IndexRange): ComplexMatrix {
  return matrixOf(rows.end - rows.start, columns.end - columns.start, (row, column) =>
    entryAt(matrix, rows.start + row, columns.start + column),
  );
}

export function transpose({ rows, columns, re, im }: ComplexMatrix): ComplexMatrix {
  const turned = zeroMatrix(columns, rows);
  for (let row = 0, from = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, from++) {
      turned.re[column * rows + row] = re[from];
      turned.im[column * rows + row] = im[from];
    }
  }
  return turned;
}

/** Each column times its own factor. */
export function scaleColumns(
  { rows, columns, re, im }: ComplexMatrix,
  factors: ComplexVector,
): ComplexMatrix {
  const scaled = zeroMatrix(rows, columns);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, at++) {
      scaled.re[at] = re[at] * factors.re[column] - im[at] * factors.im[column];
      scaled.im[at] = re[at] * factors.im[column] + im[at] * factors.re[column];
    }
  }
  return scaled;
}

/** A row times a matrix. For so little work, `multiply` would spend most of its time copying. */
export function rowTimes(row: ComplexVector, { rows, columns, re, im }: ComplexMatrix): ComplexVector {
  const sumRe = new Float64Array(columns);
  const sumIm = new Float64Array(columns);
  for (let k = 0, at = 0; k < rows; k++) {
    const weightRe = row.re[k];
    const weightIm = row.im[k];
    for (let column = 0; column < columns; column++, at++) {
      sumRe[column] += weightRe * re[at] - weightIm * im[at];
      sumIm[column] += weightRe * im[at] + weightIm * re[at];
    }
  }
  return { re: sumRe, im: sumIm };
}

export const fromRealRows = (rows: readonly ArrayLike<number>[]): ComplexMatrix =>
  matrixOf(rows.length, rows[0].length, (row, column) => ({ re: rows[row][column], im: 0 }));

export function addToEntry(
  matrix: ComplexMatrix,
  row: number,
  column: number,
  { re, im }: ComplexLike,
): void {
  matrix.re[row * matrix.columns + column] += re;
  matrix.im[row * matrix.columns + column] += im;
}

/** A view, not a copy. */
export const rowOf = ({ columns, re, im }: ComplexMatrix, row: number): ComplexVector => ({
  re: re.subarray(row * columns, (row + 1) * columns),
  im: im.subarray(row * columns, (row + 1) * columns),
});

/** Views, as from `rowOf`. */
export const rowsOf = (matrix: ComplexMatrix): ComplexVector[] =>
  Array.from({ length: matrix.rows }, (_, row) => rowOf(matrix, row));

export function leftColumns(matrix: ComplexMatrix, columns: number): ComplexMatrix {
  return matrix.columns === columns
    ? matrix
    : subMatrix(matrix, { start: 0, end: matrix.rows }, { start: 0, end: columns });
}
