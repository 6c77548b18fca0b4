import { describe, expect, it } from 'vitest';
import { analyzePatch, designPatch, farField, InputError, microstripLine } from '../../../src/index.js';
import { locusThrough } from '../../../src/antennas/patch/locus.js';
import { complex, div } from '../../../src/math/complex.js';
import { reflectionOf } from '../../../src/network/reflection.js';
import { expectClose } from '../../support/close.js';

const board = {
  frequency: 5.8e9,
  substrate: { thickness: 1.524e-3, permittivity: 3.55, lossTangent: 0.0027 },
};
const probe = { kind: 'probe' };

function refusalOf(input) {
  try {
    designPatch(input);
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error;
  }
  throw new Error('It was not refused.');
}

describe('designPatch', () => {
  it('matches a probe on the first mode, and reports the gain that farField gives', () => {
    const shares = [];
    const design = designPatch({ ...board, feed: probe, onProgress: (share) => shares.push(share) });
    expect(analyzePatch({ ...design.input, tolerance: 0.002 }).returnLossDb).toBeGreaterThan(25);
    const halfWave = 299_792_458 / (2 * board.frequency * Math.sqrt(3.55));
    expectClose(design.input.length, 0.93 * halfWave, { relative: 0.04 });
    expectClose(design.gainDbi, farField(design, { thetaDeg: 0, phiDeg: 0 }).gainDbi, { absolute: 0.05 });
    expect(shares.length).toBeGreaterThan(2);
    expect(shares.at(-1)).toBe(1);
  });

  it('matches an inset line of 50 Ω, and keeps the width and notch that it is given', () => {
    const { input } = designPatch({ ...board, width: 18e-3, feed: { kind: 'line', notch: 1e-3 } });
    expect(input).toMatchObject({ width: 18e-3, feed: { notch: 1e-3 } });
    expectClose(microstripLine({ ...board, width: input.feed.width }).impedance, 50, { relative: 1e-4 });
    expect(analyzePatch(input).returnLossDb).toBeGreaterThan(25);
  });

  it.each([
    [{ match: 100 }, complex(100), { referenceImpedance: 100 }],
    [
      { match: complex(30, -20) },
      complex(30, 20),
      { referenceImpedance: 50, sourceImpedance: complex(30, -20) },
    ],
    [{ referenceImpedance: 75 }, complex(75), { referenceImpedance: 75 }],
  ])('with %j gives the conjugate of that source', (option, impedance, setting) => {
    const design = designPatch({ ...board, feed: probe, ...option });
    expectClose(design.impedance, impedance, { relative: 0.025 });
    expect(design.input).toMatchObject(setting);
    expect(design.returnLossDb).toBeGreaterThan(25);
  });

  it('tunes a result’s own input to another frequency', () => {
    const { input } = designPatch({ ...board, feed: probe });
    const lower = designPatch({ ...input, frequency: 5.5e9 });
    expectClose(lower.input.length / input.length, 5.8 / 5.5, { relative: 0.01 });
    expect(lower.input.width).toBe(input.width);
  });

  it('says what can be reached, truly, when the patch has too little resistance', () => {
    const { field, message } = refusalOf({ ...board, feed: probe, match: 2000 });
    expect(field).toBe('match');
    const [, resistance, length, x] = message
      .match(/reached is ([\d.]+) .* length ([\d.e-]+) m and feed.x ([\d.e-]+) m/)
      .map(Number);
    const width = 299_792_458 / (2 * board.frequency * Math.sqrt(4.55 / 2));
    const best = analyzePatch({ ...board, length, width, feed: { ...probe, x: 0.999 * x } });
    expectClose(best.impedance.re, resistance, { relative: 0.02 });
  });

  it('names a thinner substrate when a 50 Ω line is as wide as the patch', () => {
    const { field, message } = refusalOf({
      frequency: 2.4e9,
      substrate: { thickness: 12e-3, permittivity: 1 },
      feed: { kind: 'line' },
    });
    expect(field).toBe('substrate.thickness');
    expect(message).toMatch(/can be reached with a probe.*under about 0\.006/);
  });

  it.each([
    [{ feed: { kind: 'probe', x: -3e-3 } }, 'feed.x'],
    [{ feed: { kind: 'line', inset: 3e-3 } }, 'feed.inset'],
    [{ feed: { kind: 'slot' } }, 'feed.kind'],
    [{ feed: probe, length: 13e-3 }, 'length'],
    [{ feed: probe, width: 17 }, 'width'],
    [{ feed: probe, match: -50 }, 'match'],
    [{ feed: probe, polarization: 'up' }, 'polarization'],
    [{}, 'feed'],
  ])('refuses %j', (change, field) => expect(refusalOf({ ...board, ...change }).field).toBe(field));

  it('warns of a match that is mostly heat', () => {
    const substrate = { thickness: 0.8e-3, permittivity: 4.4, lossTangent: 0.02 };
    const { warnings, radiationEfficiency } = designPatch({ frequency: 1.5e9, substrate, feed: probe });
    expect(radiationEfficiency).toBeLessThan(0.25);
    expect(warnings.map(({ code }) => code)).toEqual(['low-efficiency']);
  });
});

it('three points of a parallel resonance give its frequency, coupling and width', () => {
  const [resistance, quality, offset] = [120, 40, 0.02];
  const reflectionAt = (u) =>
    reflectionOf(div(complex(resistance), complex(1, 2 * quality * (u - offset))), 50);
  const { best, coupling, halfWidth } = locusThrough([-0.01, 0, 0.01].map(reflectionAt), 0.01);
  expectClose(best, offset, { relative: 1e-9 });
  expectClose(coupling, resistance / 50, { relative: 1e-9 });
  expectClose(halfWidth, (1 + resistance / 50) / (2 * quality), { relative: 1e-9 });
});
