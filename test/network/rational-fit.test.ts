import { Complex } from 'complex.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fitRational, valueOf, logSlope, scanFrequencies } from '../../src/network/rational-fit.js';
import { logUniform, uniform } from '../support/boards.js';
import { distance, expectClose, magnitude } from '../support/close.js';

const detuning = (frequency, centre, quality) =>
  new Complex(1, quality * (frequency / centre - centre / frequency));
const series = (centre, quality) => (frequency) => detuning(frequency, centre, quality).mul(20);
const tank = (centre, quality) => (frequency) => detuning(frequency, centre, quality).inverse().mul(300);
const spaced = (count) => Array.from({ length: count }, (_, i) => 1e9 + (1e9 * i) / (count - 1));

function fitOf(network, count, accuracy = 1e-12) {
  const samples = spaced(count).map((frequency) => ({ frequency, value: network(frequency) }));
  return fitRational(samples, (fitted, { value }) => distance(fitted, value) / (accuracy * magnitude(value)));
}

describe('fitRational', () => {
  it('recovers a series circuit plus a tank, at the tank’s peak too, from samples that miss it', () => {
    fc.assert(
      fc.property(uniform(1.05e9, 1.95e9), logUniform(2, 1000), (centre, quality) => {
        const network = (frequency) => series(1.4e9, 8)(frequency).add(tank(centre, quality)(frequency));
        const fit = fitOf(network, 12);
        for (const frequency of [centre, ...spaced(30)])
          expectClose(valueOf(fit(frequency)), network(frequency), { relative: 1e-6 });
      }),
    );
  });

  it('fits a resistor, whose equal samples have infinite inverse differences', () => {
    expectClose(valueOf(fitOf(() => new Complex(75), 6)(1.234e9)), 75, { relative: 1e-15 });
  });

  it('makes no false pole of noise that the misfit allows', () => {
    const clean = series(1.5e9, 5);
    const fit = fitOf((frequency) => clean(frequency).mul(1 + 1e-8 * Math.sin(frequency)), 25, 1e-6);
    for (const frequency of scanFrequencies(fit, { start: 1e9, stop: 2e9 }, { referenceImpedance: 50 }))
      expectClose(valueOf(fit(frequency)), clean(frequency), { relative: 1e-6 });
  });
});

describe('logSlope', () => {
  it('is 2jQR at a series resonance', () => {
    expectClose(logSlope(fitOf(series(1.3e9, 40), 8), 1.3e9), { re: 0, im: 1600 }, { relative: 1e-6 });
  });
});

describe('scanFrequencies', () => {
  it('rises from end to end, and crowds into a peak far narrower than its even steps', () => {
    const scan = scanFrequencies(
      fitOf(tank(1.2345e9, 1e5), 8),
      { start: 1e9, stop: 2e9 },
      { referenceImpedance: 50 },
    );
    expect([scan[0], scan.at(-1)]).toEqual([1e9, 2e9]);
    expect(scan).toEqual([...new Set(scan)].sort((a, b) => a - b));
    expect(scan.filter((frequency) => Math.abs(frequency / 1.2345e9 - 1) < 0.5e-5).length).toBeGreaterThan(8);
  });
});
