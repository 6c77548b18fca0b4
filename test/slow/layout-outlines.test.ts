import { describe, expect, it } from 'vitest';
import { analyzeLayout } from '../../src/index.js';
import { box, probe, substrate } from '../antennas/layout/support.js';
import { sampleOutlines, star, turnedBy } from '../support/outlines.js';
import { sampleLayouts, withLosses } from '../support/random-layouts.js';
import { sampleLevels } from '../support/random-levels.js';
import {
  checkEstimate,
  checkPowerBalance,
  checkSymmetricAndPassive,
} from '../validation/layout-checks/invariants.js';
import {
  checkAgainstBoxes,
  checkDisc,
  checkHeatAgainstBoxes,
  checkOutlineEstimate,
  referenceDiscs,
  turnedPatches,
} from '../validation/layout-checks/outlines.js';
import { checkRadiation, checkScattering, checkSweep } from '../validation/layout-checks/spectral.js';
import { matrixDistance } from '../validation/layout-checks/support.js';

it('has as many cases as the validation page says', () => {
  expect([turnedPatches.length, referenceDiscs.length]).toEqual([9, 4]);
});

describe.each(turnedPatches)('$name, turned and given as polygons,', (patch) => {
  it.each([
    ['0.02 by default', undefined],
    ['0.002 on request', 0.002],
  ])('has S within %s and within twice its estimate, and radiates alike', (_, tolerance) => {
    for (const point of patch.points) {
      const result = checkScattering(patch.layout, point, tolerance, 'turned patches');
      if (point.directions) checkRadiation(result, patch.middle, 'turned patches');
    }
  });

  it('has the same S in a sweep', () => checkSweep(patch, 'turned patches'));
});

it.each(referenceDiscs)('a disc of radius $radius peaks at $frequency Hz', checkDisc);

describe.each(sampleOutlines(20))('random outline $number', ({ layout, number }) => {
  it('is symmetric and passive within its tolerance', () => checkSymmetricAndPassive(layout));
  it('loses no power but to waves', () => checkPowerBalance(layout, 'outlines'));
  if (number <= 6)
    it('is within twice its estimate of a finer solve, turned', () => checkOutlineEstimate(layout));
});

describe('on bent cells', () => {
  it.each(sampleLayouts(2))(
    'a random layout with $family, number $number, is as on boxes',
    ({ layout, number }) => {
      if (number === 1) checkAgainstBoxes(layout);
      else checkHeatAgainstBoxes(withLosses(layout));
    },
  );

  it.each(sampleLevels(1).slice(1))('a random layout with $family is as on boxes', ({ layout }) => {
    checkAgainstBoxes(layout);
  });
});

describe('a small plate close to a patch', () => {
  const patch = { frequency: 4.7e9, substrate, ports: [probe(-4, 0)] };
  const beside = { ...patch, metal: [box(0, 0, 20, 24), box(15.03, 3, 10, 4)] };
  const above = {
    ...patch,
    cover: { ...substrate, thickness: 0.2e-3 },
    metal: [box(0, 0, 20, 24), { ...box(8, 0, 8, 3), level: 1 }],
  };

  it('is within its estimate beside it, on boxes', () => checkEstimate(beside, 'close plates'));
  it.each([
    ['beside', beside],
    ['above', above],
  ])('is the same %s it when turned', (_, layout) => {
    checkAgainstBoxes(layout, turnedBy(layout, 29));
  });
});

it('smooths a polygon of gentle corners by less than its estimate', () => {
  const layout = { frequency: 4.64e9, substrate, metal: [star(40, () => 12e-3)], ports: [probe(-3.5, 0)] };
  const [smooth, exact] = [0.02, 0.001].map((tolerance) => analyzeLayout({ ...layout, tolerance }));
  expect(exact.currents.cells.length).toBeGreaterThan(smooth.currents.cells.length);
  expect(matrixDistance(smooth.scatteringMatrix, exact.scatteringMatrix)).toBeLessThan(smooth.errorEstimate);
});

it('solves an outline of 500 square corners', () => {
  const gear = {
    frequency: 4.62e9,
    substrate,
    metal: [star(500, (_, i) => (i & 2 ? 12.15e-3 : 11.85e-3))],
    ports: [probe(-3.5, 0)],
  };
  checkSymmetricAndPassive(gear);
  checkPowerBalance(gear, 'outlines');
}, 240_000);
