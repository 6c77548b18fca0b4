import { describe, expect, it } from 'vitest';
import { transpose } from '../../src/math/blocks.js';
import { zeroMatrix } from '../../src/math/complex-array.js';
import { blockToeplitz } from '../../src/solver/block-toeplitz.js';
import { conjugateResiduals } from '../../src/solver/conjugate-residual.js';
import { asColumn, naiveProduct, randomMatrix, randomVector, relativeError } from './support.js';

const COUNT = 3;
const blockAt = ([column, row]) =>
  row < 0 || (row === 0 && column < 0)
    ? transpose(blockAt([-column, -row]))
    : randomMatrix(COUNT, COUNT, 100 + 31 * row + column);

function slowProduct({ columns, rows }, values) {
  const sites = columns * rows;
  const matrix = zeroMatrix(COUNT * sites, COUNT * sites);
  for (let i = 0; i < sites; i++) {
    for (let j = 0; j < sites; j++) {
      if (i === j) continue;
      const block = blockAt([
        (i % columns) - (j % columns),
        Math.floor(i / columns) - Math.floor(j / columns),
      ]);
      for (let at = 0; at < COUNT * COUNT; at++)
        for (const part of ['re', 'im'])
          matrix[part][(Math.floor(at / COUNT) * sites + i) * matrix.columns + (at % COUNT) * sites + j] =
            block[part][at];
    }
  }
  return naiveProduct(matrix, asColumn({ re: values.re, im: values.im }));
}

describe('blockToeplitz', () => {
  it.each([
    [2, 1],
    [1, 5],
    [4, 4],
    [5, 3],
    [9, 2],
  ])('multiplies as the whole matrix of %i × %i sites does', (columns, rows) => {
    const values = randomMatrix(COUNT, columns * rows, 7);
    const { times } = blockToeplitz({ columns, rows }, COUNT, blockAt);
    expect(relativeError(times(values), slowProduct({ columns, rows }, values))).toBeLessThan(1e-13);
  });

  it('has a rough inverse that undoes a coupling of near neighbours, away from the edges', () => {
    const sites = { columns: 32, rows: 32 };
    const { times, roughInverse } = blockToeplitz(sites, COUNT, (steps) =>
      Math.hypot(...steps) < 2 ? blockAt(steps) : zeroMatrix(COUNT, COUNT),
    );
    const own = randomMatrix(COUNT, COUNT, 5);
    for (const part of [own.re, own.im]) part.set(part.map((value) => value / 50));
    const values = zeroMatrix(COUNT, 32 * 32);
    values.re[16 * 32 + 16] = 1;
    const image = naiveProduct(own, times(values));
    image.re[16 * 32 + 16] += 1;
    expect(relativeError(roughInverse(own)(image), values)).toBeLessThan(0.1 * relativeError(image, values));
  });
});

describe('conjugateResiduals', () => {
  const size = 40;
  const dense = randomMatrix(size, size, 3);
  for (let i = 0; i < size; i++) dense.re[i * size + i] += 12;
  const operators = {
    matrix: (vector) => naiveProduct(dense, asColumn({ re: vector.re, im: vector.im })),
    roughInverse: ({ re, im }) => ({ re: re.slice(), im: im.slice() }),
  };
  const vector = randomVector(size);

  it.each([undefined, 3])('reaches its goal when it keeps %s directions', (mostKept) => {
    const { solution, isConverged } = conjugateResiduals(operators, vector, {
      reduction: 1e-10,
      mostSteps: 200,
      mostKept,
    });
    expect(isConverged).toBe(true);
    expect(relativeError(operators.matrix(solution), vector)).toBeLessThan(1e-9);
  });

  it('says so when its steps run out', () => {
    expect(conjugateResiduals(operators, vector, { reduction: 1e-10, mostSteps: 2 })).toMatchObject({
      steps: 2,
      isConverged: false,
    });
  });
});
