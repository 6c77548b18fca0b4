import { kernelWithRoom } from './kernel/instance.js';

/** Rows of real numbers. Entry k of row i is at `i * stride + k`. */
export interface Rows {
  values: Float64Array;
  rows: number;
  stride: number;
}

/** Eight rows of this length fill the kernel's buffer. */
const LONGEST_ROW = 4096;
/** The kernel's last tile may overhang the products. */
const SPARE_ENTRIES = 8;

/**
 * a·bᵀ over the first `length` entries of each row: row i of `a` times row j of `b` is at `i * b.rows + j`.
 * Like a sheet, the answer is valid only until the kernel is next used.
 */
export function borrowedRowProducts(a: Rows, b: Rows, length: number): Float64Array {
  const [inA, inB] = [a, b].map(({ rows, stride }) => (rows - 1) * stride + length);
  const kernel =
    length <= LONGEST_ROW && kernelWithRoom(8 * (inA + inB + (a.rows + 1) * b.rows + SPARE_ENTRIES));
  if (!kernel) return plainRowProducts(a, b, length);
  const { heap, exports } = kernel;
  const first = exports.sheetAddress() / 8;
  const products = first + inA + inB;
  heap.set(a.values.subarray(0, inA), first);
  heap.set(b.values.subarray(0, inB), first + inA);
  exports.rowProducts(
    8 * first,
    a.rows,
    8 * a.stride,
    8 * (first + inA),
    b.rows,
    8 * b.stride,
    length,
    8 * products,
  );
  return heap.subarray(products, products + a.rows * b.rows);
}

/** The same, to keep. */
export const rowProducts = (a: Rows, b: Rows, length: number): Float64Array =>
  borrowedRowProducts(a, b, length).slice();

function plainRowProducts(a: Rows, b: Rows, length: number): Float64Array {
  const products = new Float64Array(a.rows * b.rows);
  const [left, right] = [a.values, b.values];
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < b.rows; j++) {
      let sum = 0;
      for (let k = i * a.stride, l = j * b.stride, end = k + length; k < end; k++, l++)
        sum += left[k] * right[l];
      products[i * b.rows + j] = sum;
    }
  }
  return products;
}
