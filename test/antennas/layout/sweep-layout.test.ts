import { describe, expect, it } from 'vitest';
import {
  analyzeLayout,
  analyzePatch,
  farField,
  powerBudget,
  sweepLayout,
  sweepPatch,
} from '../../../src/index.js';
import { expectClose } from '../../support/close.js';
import { distanceInS, largestGain, over, patch, strips, withPort } from './support.js';

const band = { start: 8.5e9, stop: 9.5e9, points: 5 };

it.each([true, false])(
  'with interpolate %s, each point is the analysis at its frequency, far field included',
  (interpolate) => {
    const toward = { thetaDeg: 25, phiDeg: 60 };
    const layout = {
      ...withPort(withPort(strips, 0, { voltage: 1 }), 1, { voltage: { re: 0, im: 2 } }),
      sourceImpedance: { resistance: 30, inductance: 0.2e-9 },
    };
    const { points } = sweepLayout({ ...over(layout, band), toward, interpolate });
    for (const point of points.slice(1, 4)) {
      const result = analyzeLayout({ ...layout, frequency: point.frequency });
      const field = farField(result, toward);
      expect(distanceInS(point, result)).toBeLessThan(point.errorEstimate + result.errorEstimate);
      expectClose(point.ports[1].reflection, result.ports[1].reflection, { absolute: 0.02 });
      expectClose(point.farField.ePhi, field.ePhi, { relative: 0.02 });
      expectClose(point.farField.realizedGainDbi, field.realizedGainDbi, { absolute: 0.15 });
      expectClose(point.radiationEfficiency, powerBudget(result).radiationEfficiency, { absolute: 0.01 });
    }
  },
);

it.each([[[9e9]], [{ start: 9e9, stop: 9e9, points: 1 }], [[9e9, 9e9]]])(
  'the one frequency %j is solved as it is',
  (frequencies) => {
    const sweep = sweepLayout(over(strips, frequencies));
    expect(distanceInS(sweep.points.at(-1), analyzeLayout(strips))).toBeLessThan(1e-9);
    expect(sweep.ports).toEqual([0, 1].map(() => ({ resonances: [], bands: [] })));
    expect(sweep.warnings).toEqual([]);
  },
);

it('points keep the order and the repeats that were given', () => {
  const [rising, mixed] = [
    [8.5e9, 9e9, 9.5e9],
    [9.5e9, 8.5e9, 9e9, 8.5e9],
  ].map((list) => sweepLayout(over(strips, list)).points);
  expect(mixed).toEqual([2, 0, 1, 0].map((i) => rising[i]));
});

it('S stays passive where next to nothing is radiated, between the solves too', () => {
  const { points, infill } = sweepLayout(over(strips, { start: 0.1e9, stop: 0.9e9, points: 401 }));
  const gains = [...points, ...infill].map(({ scatteringMatrix }) => largestGain(scatteringMatrix));
  expect(Math.max(...gains)).toBeLessThanOrEqual(1 + 1e-12);
  expect(Math.min(...gains)).toBeGreaterThan(0.999);
});

describe.each([
  ['analyzeLayout', analyzeLayout, { ...strips, tolerance: 0.002 }],
  ['analyzePatch', analyzePatch, { ...patch, tolerance: 0.001 }],
  ['sweepLayout', sweepLayout, over(strips, band)],
  ['sweepLayout without interpolation', sweepLayout, { ...over(strips, band), interpolate: false }],
  ['sweepPatch', sweepPatch, over(patch, [4.7e9, 4.8e9])],
])('onProgress of %s', (_, solve, input) => {
  const shares = [];
  const result = solve({ ...input, onProgress: (share) => shares.push(share) });

  it('rises to 1 by way of other shares, and is left out of the result', () => {
    expect(shares).toEqual([...new Set(shares)].sort((a, b) => a - b));
    expect(shares[0]).toBeGreaterThanOrEqual(0);
    expect(shares.at(-1)).toBe(1);
    expect(shares.some((share) => share > 0 && share < 1)).toBe(true);
    expect(result.input).not.toHaveProperty('onProgress');
  });

  it('gives up by throwing, which does no harm to the next call', () => {
    const onProgress = (share) => {
      if (share > 0) throw new RangeError(`stopped at ${share}`);
    };
    expect(() => solve({ ...input, onProgress })).toThrow(/^stopped at 0\./);
    expect(solve(input)).toEqual(result);
  });
});
