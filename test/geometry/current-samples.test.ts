import { expect, test } from 'vitest';
import { sampleCurrent, uniformMesh } from '../../src/core.js';
import { piecewiseCurrent, squaredNorm } from '../../src/geometry/strip/basis.js';
import { expectClose } from '../support/close.js';

test.each([0, 1])('at degree %i the samples are the coefficients, between two zeros', (degree) => {
  const samples = sampleCurrent(
    { ...uniformMesh(3, 3), degree },
    { re: Float64Array.of(1, 2), im: Float64Array.of(3, 4) },
  );
  expect(samples.map(({ x, value }) => `${x} ${value.re} ${value.im}`)).toEqual([
    '-1.5 0 0',
    '-0.5 1 3',
    '0.5 2 4',
    '1.5 0 0',
  ]);
});

test('cubic elements give the samples and the norm of (1 − x²)(1 + jx)', () => {
  const mesh = { nodes: Float64Array.of(-1, 0, 1), degree: 3 };
  const coefficients = {
    re: Float64Array.of(-1, 0, 1, -1, 0),
    im: Float64Array.of(1.5, -0.5, 0, -1.5, -0.5),
  };
  const samples = sampleCurrent(mesh, coefficients);
  [-1, -0.75, -0.25, 0, 0.25, 0.75, 1].forEach((x, index) => {
    expectClose(samples[index].x, x, { absolute: 1e-15 });
    expectClose(samples[index].value, { re: 1 - x * x, im: x * (1 - x * x) }, { absolute: 1e-15 });
  });
  expectClose(squaredNorm(piecewiseCurrent(mesh, coefficients)), 16 / 15 + 16 / 105, { relative: 1e-14 });
});
