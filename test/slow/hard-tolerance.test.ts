import { expect, it } from 'vitest';
import { analyzePatch, sweepPatch } from '../../src/index.js';
import { expectClose } from '../support/close.js';

it('a sweep to a tolerance that nothing reaches ends after few solves, and says so', () => {
  const patch = {
    substrate: { thickness: 1.575e-3, permittivity: 2.2 },
    length: 19.6e-3,
    width: 24e-3,
    feed: { kind: 'probe', x: -4e-3 },
    tolerance: 1e-9,
  };
  let reports = 0;
  const frequencies = { start: 4.5e9, stop: 5e9, points: 101 };
  const { points, warnings } = sweepPatch({ ...patch, frequencies, onProgress: () => reports++ });
  expect(warnings.map(({ code }) => code)).toEqual(['tolerance-not-met']);
  expect(reports).toBeLessThan(50);
  const { frequency, reflection, errorEstimate } = points[57];
  expect(errorEstimate).toBeLessThan(1e-3);
  expectClose(reflection, analyzePatch({ ...patch, frequency }).reflection, { absolute: errorEstimate });
});
