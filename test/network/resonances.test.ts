import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scanFrequencies } from '../../src/network/rational-fit.js';
import { findBands, findDips, findResonances } from '../../src/network/resonances.js';
import { logUniform, uniform } from '../support/boards.js';
import { expectClose } from '../support/close.js';

const SPAN = { start: 1e9, stop: 2e9 };

/** R(1 + jQ(x − 1/x)) or R/(1 + jQ(x − 1/x)) as a ratio of polynomials in x = f/f0. */
function circuit(kind, { centre, quality, resistance }) {
  return (frequency) => {
    const x = frequency / centre;
    const [tuned, plain] = [
      { re: x, im: quality * (x * x - 1) },
      { re: x, im: 0 },
    ];
    const [top, denominator] = kind === 'series' ? [tuned, plain] : [plain, tuned];
    return { numerator: { re: resistance * top.re, im: resistance * top.im }, denominator };
  };
}

const setting = { referenceImpedance: 50, maxVswr: 2 };

function bandsOf(fit, span = SPAN) {
  const scan = scanFrequencies(fit, span, setting);
  return findBands(
    fit,
    [...scan, ...findDips(fit, scan, setting)].sort((a, b) => a - b),
    setting,
  );
}

describe.each(['series', 'parallel'])('a %s RLC circuit', (kind) => {
  const circuits = (resistance) =>
    fc.record({ centre: uniform(1.2e9, 1.8e9), quality: logUniform(10, 1e5), resistance });

  it('has one resonance, with its frequency, resistance and Q', () => {
    fc.assert(
      fc.property(circuits(logUniform(1e-3, 1e5)), (values) => {
        const fit = circuit(kind, values);
        const found = findResonances(fit, scanFrequencies(fit, SPAN, setting));
        expect(found.map((resonance) => resonance.kind)).toEqual([kind]);
        expectClose(found[0].frequency, values.centre, { relative: 1e-12 });
        expectClose(found[0].resistance, values.resistance, { relative: 1e-9 });
        expectClose(found[0].qualityFactor, values.quality, { relative: 1e-4 });
      }),
    );
  });

  it('has the closed form’s band, even when its best VSWR is barely under the limit', () => {
    fc.assert(
      fc.property(circuits(fc.oneof(uniform(26, 99), fc.constantFrom(25.001, 99.99))), (values) => {
        // VSWR = 2 where (Q·(x − 1/x))² = (2r − 1)(2 − r)/2, with r the ratio of the source to the circuit.
        const ratio = kind === 'series' ? 50 / values.resistance : values.resistance / 50;
        const half = Math.sqrt(((2 * ratio - 1) * (2 - ratio)) / 2) / (2 * values.quality);
        const bands = bandsOf(circuit(kind, values));
        expect(bands.map(({ isTruncated }) => isTruncated)).toEqual([false]);
        expectClose(bands[0].start, values.centre * (Math.hypot(1, half) - half), { relative: 1e-10 });
        expectClose(bands[0].stop, values.centre * (Math.hypot(1, half) + half), { relative: 1e-10 });
        expectClose(bands[0].fractionalBandwidth, (2 * half) / Math.hypot(1, half), { relative: 1e-6 });
      }),
    );
  });

  it('has no band when its best VSWR is just over the limit', () => {
    expect(bandsOf(circuit(kind, { centre: 1.5e9, quality: 30, resistance: 24.99 }))).toEqual([]);
  });

  it('marks a band that runs into either end of the scan', () => {
    const fit = circuit(kind, { centre: 1.5e9, quality: 10, resistance: 50 });
    expect(bandsOf(fit, { start: 1.5e9, stop: 2e9 })).toMatchObject([{ start: 1.5e9, isTruncated: true }]);
    expect(bandsOf(fit, { start: 1e9, stop: 1.5e9 })).toMatchObject([{ stop: 1.5e9, isTruncated: true }]);
  });
});
