import { expect, test } from 'vitest';
import { analyzeDipole } from '../../../src/index.js';
import { SPEED_OF_LIGHT } from '../../support/boards.js';
import { impedanceScale } from '../../support/close.js';

// The wavelength in the dielectric is 0.5 m.
const boardOf = (length, width, thickness) => ({
  frequency: SPEED_OF_LIGHT,
  length,
  width,
  substrate: { thickness, permittivity: 4 },
});
const board = boardOf(0.3, 0.01, 0.1);
const warning = (code, field, words) => [{ code, field, message: expect.stringContaining(words) }];

test.each([
  ["twice the substrate's thickness", 0.3, 0.01, 0.005],
  ['a tenth of the wavelength', 0.8, 0.05, 0.1],
  ['a tenth of the length', 0.3, 0.03, 0.1],
])('a strip is wide only past %s', (words, length, width, thickness) => {
  expect(analyzeDipole(boardOf(length, width, thickness)).warnings).toEqual([]);
  expect(analyzeDipole(boardOf(length, width * 1.0001, thickness)).warnings).toEqual(
    warning('wide-strip', 'width', words),
  );
});

test.each([
  [0.3, 10],
  [1.5, 30],
])('point matching on %f m is coarse below %i segments', (length, fewest) => {
  const warningsAt = (segments) =>
    analyzeDipole({ ...board, length, method: 'point-matching', segments }).warnings;
  expect(warningsAt(fewest)).toEqual([]);
  expect(warningsAt(fewest - 1)).toEqual(warning('coarse-mesh', 'segments', `takes ${fewest}`));
});

test('a fixed Galerkin mesh is coarse when its estimate passes 1%', () => {
  const verdicts = [4, 8, 12, 16, 20, 24, 30, 40, 80].map((segments) => {
    const { errorEstimate, impedance, warnings } = analyzeDipole({ ...board, segments });
    const isCoarse = errorEstimate > 0.01 * impedanceScale(impedance);
    expect(warnings).toEqual(isCoarse ? warning('coarse-mesh', 'segments', `is ${segments},`) : []);
    return isCoarse;
  });
  expect([verdicts[0], verdicts.at(-1)]).toEqual([true, false]);
});

test.each([
  [1e-6, true],
  [1e-12, false],
])('a tolerance of %f is met (%s), or else a warning says so', (tolerance, isMet) => {
  const { errorEstimate, impedance, warnings } = analyzeDipole({ ...board, tolerance });
  expect(errorEstimate <= tolerance * impedanceScale(impedance)).toBe(isMet);
  expect(warnings).toEqual(isMet ? [] : warning('tolerance-not-met', 'tolerance', '1e-12'));
});
