import fc from 'fast-check';
import { expect, it } from 'vitest';
import { analyzeDipole, designDipole, farField, powerBudget, sweepDipole } from '../../../src/index.js';
import { practicalBoards, uniform } from '../../support/boards.js';
import { expectClose } from '../../support/close.js';

const example = { length: 10.5e-3, width: 0.5e-3, substrate: { thickness: 3.175e-3, permittivity: 2.55 } };

it('a log sweep has equal ratios, exact ends and the right values', () => {
  const { points } = sweepDipole({
    ...example,
    frequencies: { start: 1e7, stop: 1e10, points: 31, spacing: 'log' },
  });
  expect([points[0].frequency, points[30].frequency]).toEqual([1e7, 1e10]);
  points.forEach(({ frequency, impedance }, i) => {
    expectClose(frequency, 1e7 * 10 ** (i / 10), { relative: 1e-14 });
    expectClose(impedance, analyzeDipole({ ...example, frequency }).impedance, { relative: 0.002 });
  });
});

it('a sweep toward a direction has the far field and efficiency of each point’s own analysis', () => {
  fc.assert(
    fc.property(
      practicalBoards,
      uniform(-80, 80),
      uniform(0, 360),
      ({ frequency, ...dipole }, thetaDeg, phiDeg) => {
        const toward = { thetaDeg, phiDeg };
        const sweep = sweepDipole({
          ...dipole,
          toward,
          frequencies: { start: 0.7 * frequency, stop: frequency, points: 21 },
        });
        for (const point of sweep.points.filter((_, i) => i % 4 === 1)) {
          const solved = analyzeDipole({ ...sweep.input, frequency: point.frequency, tolerance: 1e-4 });
          const expected = farField(solved, toward);
          expectClose(point.radiationEfficiency, powerBudget(solved).radiationEfficiency, {
            relative: 0.005,
          });
          expectClose(10 ** (point.farField.directivityDbi / 10), 10 ** (expected.directivityDbi / 10), {
            relative: 0.005,
            absolute: 1e-5,
          });
          const mismatch = point.farField.realizedGainDbi - point.farField.gainDbi;
          expectClose(10 ** (mismatch / 10), 1 - point.reflection.abs() ** 2, { absolute: 1e-9 });
        }
      },
    ),
    { numRuns: 6 },
  );
});

it('a sweep with no direction has no far field', () => {
  expect(sweepDipole({ ...example, frequencies: [9e9] }).points[0]).not.toHaveProperty('farField');
});

it('the infill holds a dip, resonances and band edges that fall between the points', () => {
  const { input } = designDipole({
    frequency: 2.45e9,
    width: 1e-3,
    substrate: { thickness: 0.787e-3, permittivity: 2.2 },
    match: 50,
  });
  const { points, infill, resonances, bands } = sweepDipole({
    ...input,
    frequencies: { start: 1e9, stop: 5e9, points: 101 },
  });
  const best = (list) => Math.max(...list.map(({ returnLossDb }) => returnLossDb));
  expect(best(points)).toBeLessThan(5);
  expect(best(infill)).toBeGreaterThan(45);
  const landmarks = [
    ...resonances.map(({ frequency }) => frequency),
    ...bands.flatMap(({ start, stop }) => [start, stop]),
  ];
  expect(infill.map(({ frequency }) => frequency)).toEqual(expect.arrayContaining(landmarks));
  expect(infill.length).toBeLessThan(400);
});

it('a fine sweep needs no infill but its landmarks', () => {
  const { infill, resonances, bands } = sweepDipole({
    ...example,
    frequencies: { start: 8e9, stop: 10e9, points: 401 },
  });
  const dips = 1;
  expect(infill).toHaveLength(resonances.length + 2 * bands.length + dips);
});
