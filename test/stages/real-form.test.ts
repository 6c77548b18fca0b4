import { expect, it } from 'vitest';
import { toRealMatrices } from '../../src/stages/real-form.js';
import { refusal } from '../solver/support.js';

const matrix = {
  rows: 2,
  columns: 3,
  re: Float64Array.of(1, 2, 3, 4, 5, 6),
  im: Float64Array.of(0, 0, 7, 8, 0, 0),
};

it('copies both parts row by row', () => {
  const { re, im } = toRealMatrices(matrix);
  expect([re.getRow(0), re.getRow(1), im.getColumn(0)]).toEqual([
    [1, 2, 3],
    [4, 5, 6],
    [0, 8],
  ]);
  re.set(0, 0, 9);
  expect(matrix.re[0]).toBe(1);
});

it('refuses a malformed matrix', () => {
  expect(refusal(() => toRealMatrices({ ...matrix, rows: 3 }))).toBe('out-of-range matrix.re.length');
  expect(refusal(() => toRealMatrices({ ...matrix, im: matrix.im.map(() => NaN) }))).toBe(
    'wrong-type matrix.im[0]',
  );
});
