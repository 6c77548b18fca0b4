import { describe, it } from 'vitest';
import { sampleLayouts, withLosses } from '../support/random-layouts.js';
import {
  checkEstimate,
  checkPowerBalance,
  checkSameS,
  checkSymmetricAndPassive,
} from '../validation/layout-checks/invariants.js';

describe.each(sampleLayouts(6))('a random layout with $family, number $number', ({ layout, number }) => {
  it('is symmetric and passive within its tolerance', () => checkSymmetricAndPassive(layout));
  it('loses no power but to waves and loads', () => checkPowerBalance(layout));

  if (number > 2) return;
  const [board, subject] = number === 1 ? ['lossless', layout] : ['lossy', withLosses(layout)];
  it(`has the same S mirrored, turned, scaled and recut, when ${board}`, () => checkSameS(subject));
  it(`is within twice its estimate of a much finer solve, when ${board}`, () => checkEstimate(subject));
});
