// Recursive Gaussian elimination. Halving the problem leaves all but O(N²) of the work in matrix products.
import { span, type Sheet, type Span } from './kernel/sheet.js';
import { reciprocal } from './reciprocal.js';

/** Spans this short are not halved. It is the width of the kernel's tile. */
export const LEAF = 8;

/** The state of the row exchanges. Both arrays follow the rows as they move. */
export interface Pivoting {
  /** The original index of each row. */
  rowOrder: number[];
  /** Candidates for the pivot are compared after multiplying by their row's weight. */
  rowWeights: Float64Array;
}

export function halve({ start, end }: Span): [Span, Span] {
  const middle = start + LEAF * Math.ceil((end - start) / (2 * LEAF));
  return [span(start, middle), span(middle, end)];
}

/**
 * Overwrites these columns, from the diagonal down, with L and U. A zero pivot leaves NaN behind it. The sheet needs
 * a spare row below the matrix, for exchanges.
 */
export function factorColumns(sheet: Sheet, columns: Span, pivoting: Pivoting): void {
  const size = pivoting.rowOrder.length;
  if (columns.end - columns.start <= LEAF) {
    for (let column = columns.start; column < columns.end; column++) {
      swapRows(sheet, column, findPivot(sheet, column, pivoting.rowWeights), pivoting);
      const pivot = column * sheet.stride + column;
      sheet.eliminateBelow(span(column, columns.end), size, reciprocal(sheet.re[pivot], sheet.im[pivot]));
    }
    return;
  }
  const [left, right] = halve(columns);
  factorColumns(sheet, left, pivoting);
  solveLower(sheet, left, right);
  sheet.subtractProduct(span(right.start, size), right, left);
  factorColumns(sheet, right, pivoting);
}

function findPivot({ re, im, stride }: Sheet, column: number, rowWeights: Float64Array): number {
  let best = column;
  let largest = 0;
  for (let row = column; row < rowWeights.length; row++) {
    const at = row * stride + column;
    const weighted = (Math.abs(re[at]) + Math.abs(im[at])) * rowWeights[row];
    if (weighted > largest) {
      largest = weighted;
      best = row;
    }
  }
  return best;
}

function swapRows({ re, im, stride }: Sheet, first: number, second: number, pivoting: Pivoting): void {
  if (first === second) return;
  const { rowOrder, rowWeights } = pivoting;
  [rowOrder[first], rowOrder[second]] = [rowOrder[second], rowOrder[first]];
  [rowWeights[first], rowWeights[second]] = [rowWeights[second], rowWeights[first]];
  const size = rowOrder.length;
  for (const plane of [re, im]) {
    plane.copyWithin(size * stride, first * stride, first * stride + size);
    plane.copyWithin(first * stride, second * stride, second * stride + size);
    plane.copyWithin(second * stride, size * stride, size * stride + size);
  }
}

/** S[rows, columns] ← L⁻¹ S[rows, columns], where L is the unit lower triangle of S[rows, rows]. */
export function solveLower(sheet: Sheet, rows: Span, columns: Span): void {
  if (rows.end - rows.start <= LEAF) {
    for (let row = rows.start + 1; row < rows.end; row++) {
      sheet.subtractProduct(span(row, row + 1), columns, span(rows.start, row));
    }
    return;
  }
  const [top, bottom] = halve(rows);
  solveLower(sheet, top, columns);
  sheet.subtractProduct(bottom, columns, top);
  solveLower(sheet, bottom, columns);
}

/** S[rows, columns] ← U⁻¹ S[rows, columns], where U is the upper triangle of S[rows, rows]. */
export function solveUpper(sheet: Sheet, rows: Span, columns: Span): void {
  if (rows.end - rows.start <= LEAF) {
    for (let row = rows.end - 1; row >= rows.start; row--) {
      sheet.subtractProduct(span(row, row + 1), columns, span(row + 1, rows.end));
      divideByDiagonal(sheet, row, columns);
    }
    return;
  }
  const [top, bottom] = halve(rows);
  solveUpper(sheet, bottom, columns);
  sheet.subtractProduct(top, columns, bottom);
  solveUpper(sheet, top, columns);
}

function divideByDiagonal({ re, im, stride }: Sheet, row: number, columns: Span): void {
  const first = row * stride;
  const inverse = reciprocal(re[first + row], im[first + row]);
  for (let at = first + columns.start; at < first + columns.end; at++) {
    const oldRe = re[at];
    re[at] = oldRe * inverse.re - im[at] * inverse.im;
    im[at] = oldRe * inverse.im + im[at] * inverse.re;
  }
}
