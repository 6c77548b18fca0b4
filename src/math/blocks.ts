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

export const transpose = (matrix: ComplexMatrix): ComplexMatrix =>
  matrixOf(matrix.columns, matrix.rows, (row, column) => entryAt(matrix, column, row));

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

export const asRow = ({ re, im }: ComplexVector): ComplexMatrix => ({ rows: 1, columns: re.length, re, im });

/** A view, not a copy. */
export const rowOf = ({ columns, re, im }: ComplexMatrix, row: number): ComplexVector => ({
  re: re.subarray(row * columns, (row + 1) * columns),
  im: im.subarray(row * columns, (row + 1) * columns),
});

/** With zeros at the end of each row. */
export function padded(matrix: ComplexMatrix, columns: number): ComplexMatrix {
  if (matrix.columns === columns) return matrix;
  const wider = zeroMatrix(matrix.rows, columns);
  for (let row = 0; row < matrix.rows; row++) {
    const { re, im } = rowOf(matrix, row);
    wider.re.set(re, row * columns);
    wider.im.set(im, row * columns);
  }
  return wider;
}
