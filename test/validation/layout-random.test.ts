// A sample. test/slow/layout-random.test.ts has more.
import { describe, it } from 'vitest';
import { sampleLayouts } from '../support/random-layouts.js';
import { checkPowerBalance, checkSameS, checkSymmetricAndPassive } from './layout-checks/invariants.js';

const sample = sampleLayouts(1);

describe.each(sample.slice(1, 3))('a random layout with $family', ({ layout }) => {
  it('is symmetric and passive within its tolerance', () => checkSymmetricAndPassive(layout));
  it('loses no power but to waves and loads', () => checkPowerBalance(layout));
});

it('has the same S mirrored, turned, scaled and recut', () => checkSameS(sample[2].layout));
