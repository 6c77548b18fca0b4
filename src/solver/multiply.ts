import type { ComplexMatrix } from '../math/complex-array.js';
import { openSheet } from './kernel/open-sheet.js';
import { readBlock, span, writeBlock } from './kernel/sheet.js';

/** The inner dimension goes through the sheet in slices, so that the sheet is little larger than the product. */
const MAX_SLICE = 128;

/** The matrix product a b. */
export function multiply(a: ComplexMatrix, b: ComplexMatrix): ComplexMatrix {
  // The sheet is [ unused, slice of b ; slice of a, −a b ].
  const slice = Math.min(MAX_SLICE, a.columns);
  const rows = span(slice, slice + a.rows);
  const columns = span(slice, slice + b.columns);
  const sheet = openSheet(rows.end, columns.end);
  sheet.re.fill(0);
  sheet.im.fill(0);
  for (let start = 0; start < a.columns; start += slice) {
    const inner = span(0, Math.min(slice, a.columns - start));
    writeBlock(sheet, { rows, columns: inner }, a, { row: 0, column: start });
    writeBlock(sheet, { rows: inner, columns }, b, { row: start, column: 0 });
    sheet.subtractProduct(rows, columns, inner);
  }
  const product = readBlock(sheet, { rows, columns });
  const { re, im } = product;
  for (let at = 0; at < re.length; at++) {
    // Subtracting from zero, unlike negating, makes no −0.
    re[at] = 0 - re[at];
    im[at] = 0 - im[at];
  }
  return product;
}
