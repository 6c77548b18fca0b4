import fc from 'fast-check';
import { expect, it } from 'vitest';
import { onBothKernels, randomMatrix } from './support.js';

onBothKernels('the products of real rows', (solver) => {
  it('are the plain sums, for any sizes and strides', () => {
    const size = fc.integer({ min: 1, max: 21 });
    fc.assert(
      fc.property(size, size, size, fc.nat(5), (height, width, length, spare) => {
        const [a, b] = [height, width].map((rows, i) => ({
          values: randomMatrix(rows, length + i * spare, rows + 7 * i).re,
          rows,
          stride: length + i * spare,
        }));
        const products = solver.rowProducts(a, b, length);
        expect(products).toHaveLength(height * width);
        const errors = products.map((product, at) => {
          const [i, j] = [Math.floor(at / width), at % width];
          for (let k = 0; k < length; k++) product -= a.values[i * a.stride + k] * b.values[j * b.stride + k];
          return Math.abs(product);
        });
        expect(Math.max(...errors)).toBeLessThan(1e-13);
      }),
    );
  });

  it('take rows that are longer than the kernel’s buffer', () => {
    const ones = { values: new Float64Array(2 * 5000).fill(1), rows: 2, stride: 5000 };
    expect([...solver.rowProducts(ones, ones, 5000)]).toEqual([5000, 5000, 5000, 5000]);
  });
});
