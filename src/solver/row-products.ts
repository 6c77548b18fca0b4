/** Rows of real numbers. Entry k of row i is at `i * stride + k`. */
export interface Rows {
  values: Float64Array;
  rows: number;
  stride: number;
}

/** a·bᵀ over the first `length` entries of each row: row i of `a` times row j of `b` is at `i * b.rows + j`. */
export function rowProducts(a: Rows, b: Rows, length: number): Float64Array {
  const products = new Float64Array(a.rows * b.rows);
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < b.rows; j++) {
      let sum = 0;
      for (let k = 0; k < length; k++) sum += a.values[i * a.stride + k] * b.values[j * b.stride + k];
      products[i * b.rows + j] = sum;
    }
  }
  return products;
}
