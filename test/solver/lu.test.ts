import fc from 'fast-check';
import { expect, it } from 'vitest';
import { zeroMatrix, zeroVector } from '../../src/math/complex-array.js';
import { viaJson } from '../support/json.js';
import {
  asColumn,
  naiveProduct,
  onBothKernels,
  partError,
  randomMatrix,
  randomVector,
  realMatrix,
  refusal,
  relativeError,
  solveRealForm,
  unitVector,
} from './support.js';

const seeds = fc.integer({ min: 1, max: 1e9 });

onBothKernels('dense solver', (solver) => {
  const solve = (matrix, vector) => solver.luSolve(solver.luFactor(matrix), vector);

  it.each([1, 2, 3, 7, 8, 9, 17, 63, 64, 65, 131])('agrees with ml-matrix at N = %i', (size) => {
    const [matrix, vector] = [randomMatrix(size, size), randomVector(size)];
    expect(relativeError(solve(matrix, vector), solveRealForm(matrix, vector))).toBeLessThan(1e-11);
  });

  it('reproduces the right side of any random system, one column or many', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 70 }),
        fc.integer({ min: 1, max: 70 }),
        seeds,
        (size, columns, seed) => {
          const matrix = randomMatrix(size, size, seed);
          const factors = solver.luFactor(matrix);
          const [one, many] = [randomVector(size, seed + 1), randomMatrix(size, columns, seed + 2)];
          expect(
            relativeError(naiveProduct(matrix, asColumn(solver.luSolve(factors, one))), one),
          ).toBeLessThan(1e-11);
          expect(relativeError(naiveProduct(matrix, solver.luSolveMany(factors, many)), many)).toBeLessThan(
            1e-11,
          );
        },
      ),
    );
  });

  it('solves a system that spans several panels', () => {
    const [matrix, expected] = [randomMatrix(555, 555), randomMatrix(555, 3, 5)];
    const solutions = solver.luSolveMany(solver.luFactor(matrix), naiveProduct(matrix, expected));
    expect(relativeError(solutions, expected)).toBeLessThan(1e-10);
  });

  it('keeps real parts that are 1e-12 of the imaginary ones', () => {
    // To first order in R, (R + jX)⁻¹ b = X⁻¹ R X⁻¹ b − j X⁻¹ b.
    const size = 90;
    const matrix = randomMatrix(size, size);
    matrix.re = matrix.re.map((value) => value * 1e-12);
    const only = (re) => ({ ...zeroMatrix(size, size), re });
    const vector = unitVector(size, 4);
    const first = solveRealForm(only(matrix.im), vector);
    const second = solveRealForm(only(matrix.im), naiveProduct(only(matrix.re), asColumn(first)));
    const expected = { re: second.re, im: first.re.map((value) => -value) };
    expect(partError(solve(matrix, vector), expected)).toBeLessThan(1e-10);
    expect(partError(solver.luSolveMany(solver.luFactor(matrix), asColumn(vector)), expected)).toBeLessThan(
      1e-10,
    );
  });

  it.each([12, 200])('solves a diagonal running from 1e-%i to its reciprocal', (decades) => {
    const diagonal = Array.from({ length: 25 }, (_, index) => 10 ** ((decades * (index - 12)) / 12));
    const matrix = realMatrix(
      diagonal.map((value, row) => diagonal.map((_, column) => (row === column ? value : 0))),
    );
    const { re } = solve(matrix, { ...zeroVector(25), re: Float64Array.from(diagonal) });
    for (const value of re) expect(value).toBeCloseTo(1, 14);
  });

  it('gives the same answer whatever the unit of each equation', () => {
    const [matrix, vector] = [randomMatrix(30, 30), randomVector(30)];
    const scaleRows = ({ re, im }, columns) => {
      const scale = (value, at) => value * 2 ** (((Math.floor(at / columns) * 37) % 200) - 100);
      return { rows: 30, columns, re: re.map(scale), im: im.map(scale) };
    };
    expect(solve(scaleRows(matrix, 30), scaleRows(vector, 1))).toEqual(solve(matrix, vector));
  });

  it('leaves its inputs and earlier factors alone', () => {
    const [matrix, vector] = [randomMatrix(20, 20), randomVector(20)];
    const factors = solver.luFactor(matrix);
    const before = structuredClone({ matrix, vector, factors });
    solver.luSolve(factors, vector);
    solver.luFactor(randomMatrix(20, 20, 9));
    expect({ matrix, vector, factors }).toEqual(before);
  });

  it('takes matrices and factors after a JSON round trip', () => {
    const [matrix, vector] = [randomMatrix(5, 5), randomVector(5)];
    expect(solver.luSolve(viaJson(solver.luFactor(viaJson(matrix))), viaJson(vector))).toEqual(
      solve(matrix, vector),
    );
  });

  it('calls a singular matrix singular, even when rounding leaves a tiny pivot', () => {
    const repeatedRow = randomMatrix(40, 40);
    for (const part of [repeatedRow.re, repeatedRow.im]) part.copyWithin(31 * 40, 0, 40);
    const lowRank = naiveProduct(randomMatrix(50, 30), randomMatrix(30, 50, 7));
    const counting = realMatrix([1, 4, 7].map((first) => [first, first + 1, first + 2]));
    for (const matrix of [zeroMatrix(1, 1), zeroMatrix(20, 20), counting, repeatedRow, lowRank]) {
      expect(refusal(() => solver.luFactor(matrix))).toBe('singular-matrix matrix');
    }
    // The NaNs left in the working memory must not reach a later solve.
    const [matrix, vector] = [randomMatrix(11, 11), randomVector(11)];
    expect(relativeError(solve(matrix, vector), solveRealForm(matrix, vector))).toBeLessThan(1e-12);
  });

  const good = randomMatrix(2, 2);
  it.each([
    ['missing-field matrix', undefined],
    ['wrong-type matrix', [[1]]],
    ['wrong-type matrix.rows', { ...good, rows: '2' }],
    ['wrong-type matrix.columns', { ...good, columns: 1.5 }],
    ['out-of-range matrix.rows', zeroMatrix(0, 0)],
    ['limit-exceeded matrix.rows', { ...good, rows: 4001, columns: 4001 }],
    ['out-of-range matrix.columns', randomMatrix(2, 3)],
    ['out-of-range matrix.im.length', { ...good, im: new Float64Array(3) }],
    ['wrong-type matrix.re', { ...good, re: '1234' }],
    ['wrong-type matrix.re[1]', { ...good, re: [1, '2', 3, 4] }],
    ['wrong-type matrix.re[2]', { ...good, re: Float64Array.of(1, 2, NaN, 4) }],
    ['wrong-type matrix.im[3]', { ...good, im: Float64Array.of(1, 2, 3, Infinity) }],
  ])('refuses a bad matrix: %s', (expected, matrix) => {
    expect(refusal(() => solver.luFactor(matrix))).toBe(expected);
  });

  it('refuses bad factors, bad right sides and a solution that overflows', () => {
    const factors = solver.luFactor(good);
    const attempt = (given, vector = randomVector(2)) => refusal(() => solver.luSolve(given, vector));
    expect(attempt(good)).toBe('missing-field factors.rowOrder');
    expect(attempt({ ...factors, rowOrder: [1, 1] })).toBe('out-of-range factors.rowOrder[1]');
    expect(attempt({ ...factors, re: Float64Array.of(1, NaN, 1, 1) })).toBe('wrong-type factors.re[1]');
    expect(attempt(factors, randomVector(3))).toBe('out-of-range vector.re.length');
    expect(attempt(factors, { re: [1, NaN], im: [0, 0] })).toBe('wrong-type vector.re[1]');
    expect(attempt(solver.luFactor(realMatrix([[1e-200]])), { re: [1e200], im: [0] })).toBe(
      'out-of-range vector',
    );
  });
});
