import fc from 'fast-check';
import { expect } from 'vitest';
import { readTouchstone } from '../../../src/index.js';
import { expectRefusal } from '../../input/refusal.js';
import { expectClose } from '../../support/close.js';

export const lines = (...rows: string[]) => `${rows.join('\n')}\n`;

/** A version 2 file whose header takes three lines before `rest`. */
export const versionTwo = (ports: number, options: string, ...rest: string[]) =>
  lines('[Version] 2.0', options, `[Number of Ports] ${ports}`, ...rest);

export const realParts = ({ points }, at = 0) =>
  points[at].scatteringMatrix.map((row) => row.map(({ re }) => re));

/** Entry (i, j) has the real part `ij`, counted from 1, so that any slip in the order shows. */
export function numbered(ports: number, frequencies = [1, 2]) {
  const indices = Array.from({ length: ports }, (_, i) => i + 1);
  const scatteringMatrix = indices.map((row) => indices.map((column) => ({ re: 10 * row + column, im: 0 })));
  const points = frequencies.map((frequency) => ({ frequency, scatteringMatrix }));
  return { ports, referenceImpedance: indices.map(() => 50), points };
}

export function expectSameNetwork(actual, expected, tolerance) {
  expect(actual.ports).toBe(expected.ports);
  expect(actual.referenceImpedance).toEqual(expected.referenceImpedance);
  expect(actual.points.map(({ frequency }) => frequency)).toEqual(
    expected.points.map(({ frequency }) => frequency),
  );
  expected.points.forEach(({ scatteringMatrix }, at) => {
    const found = actual.points[at].scatteringMatrix.flat();
    scatteringMatrix.flat().forEach((value, i) => expectClose(found[i], value, tolerance));
  });
}

export function expectRefusedAt(file: string, line: number, cause: string) {
  const error = expectRefusal(() => readTouchstone(file), 'unreadable-file', `line ${line}`);
  expect(error.line).toBe(line);
  expect(error.message).toContain(cause);
}

export const warningsOf = ({ warnings }) => warnings.map(({ code, field }) => `${code}, ${field}`);

const part = fc.oneof(
  fc.constant(0),
  fc.double({ min: -3, max: 3, noNaN: true }),
  fc.integer({ min: -999, max: 999 }).map((n) => n / 1000),
);
export const listOf = (item, length: number) => fc.array(item, { minLength: length, maxLength: length });

export const networks = (fewestPoints = 1) =>
  fc
    .record({
      ports: fc.integer({ min: 1, max: 9 }),
      ohms: fc.constantFrom(50, 75, 0.01, 376.730313),
      frequencies: fc.uniqueArray(fc.oneof(fc.nat(), fc.double({ min: 1e-3, max: 1e13, noNaN: true })), {
        minLength: fewestPoints,
        maxLength: 4,
      }),
    })
    .chain(({ ports, ohms, frequencies }) =>
      listOf(listOf(listOf(fc.record({ re: part, im: part }), ports), ports), frequencies.length).map(
        (matrices) => ({
          ports,
          referenceImpedance: Array(ports).fill(ohms),
          points: [...frequencies]
            .sort((a, b) => a - b)
            .map((frequency, i) => ({ frequency, scatteringMatrix: matrices[i] })),
        }),
      ),
    );

export const writerOptions = fc.record({
  format: fc.constantFrom('RI', 'MA', 'DB'),
  frequencyUnit: fc.constantFrom('Hz', 'kHz', 'MHz', 'GHz'),
});
