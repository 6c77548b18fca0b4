import { Complex } from 'complex.js';
import { expect } from 'vitest';
import { SPEED_OF_LIGHT } from '../../support/boards.js';
import { distance, expectClose } from '../../support/close.js';

export const board = { frequency: 9e9, substrate: { thickness: 3.175e-3, permittivity: 2.55 } };
export const wavelength = SPEED_OF_LIGHT / board.frequency;

/** A strip that is near resonance on `board`, placed in millimetres. */
export const strip = (x: number, y: number, changes = {}) => ({
  x: x * 1e-3,
  y: y * 1e-3,
  length: 10.5e-3,
  width: 0.5e-3,
  ...changes,
});

export const sumOf = (terms) => terms.reduce((sum, term) => sum.add(term), Complex.ZERO);

export const times = (matrix, vector) =>
  matrix.map((row) => sumOf(row.map((entry, j) => entry.mul(vector[j]))));

export const largestDifference = (a, b) =>
  Math.max(...a.flatMap((row, i) => row.map((entry, j) => distance(entry, b[i][j]))));

export function expectAllClose(actual, expected, bounds) {
  expect(actual).toHaveLength(expected.length);
  actual.forEach((value, i) => expectClose(value, expected[i], bounds));
}
