import { Complex } from 'complex.js';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { analyzeDipole, farField } from '../../src/index.js';
import { inWavelengths, radians } from '../radiation/support.js';
import { uniform } from '../support/boards.js';
import { expectClose } from '../support/close.js';

const [thickness, permittivity] = [0.13, 6];
const result = analyzeDipole(inWavelengths(0.3, thickness, permittivity));
const ratioOf = (decibels) => 10 ** (decibels / 10);

/** Eφ/Eθ of a current along x, from the slab as a shorted line for each polarization. */
function fieldRatio(theta, phi) {
  const across = Math.sqrt(permittivity - Math.sin(theta) ** 2);
  const cotangent = 1 / Math.tan(2 * Math.PI * thickness * across);
  const te = new Complex(Math.cos(theta), -across * cotangent).inverse();
  const tm = new Complex(across, -permittivity * Math.cos(theta) * cotangent).inverse().mul(across);
  return te.div(tm).mul(-Math.tan(phi));
}

it('off the principal planes the field traces the closed form’s ellipse, in its sense', () => {
  fc.assert(
    fc.property(uniform(20, 85), uniform(10, 80), fc.constantFrom(1, -1), (thetaDeg, size, sign) => {
      const field = farField(result, { thetaDeg, phiDeg: sign * size });
      const ratio = fieldRatio(radians(thetaDeg), radians(sign * size));
      // The semi-axes of (cos ωt, Re[ratio·exp(jωt)]).
      const [sum, product] = [1 + ratio.abs() ** 2, Math.abs(ratio.im)];
      const major = Math.sqrt((sum + Math.sqrt(sum ** 2 - 4 * product ** 2)) / 2);
      expectClose(field.axialRatioDb, 20 * Math.log10(major ** 2 / product), { absolute: 1e-6 });
      // Right-handed, it turns from θ toward φ, so Eφ lags.
      expect(field.rightHandGainDbi > field.leftHandGainDbi).toBe(ratio.im < 0);
      expectClose(ratioOf(field.rightHandGainDbi) + ratioOf(field.leftHandGainDbi), ratioOf(field.gainDbi), {
        relative: 1e-12,
      });
    }),
    { numRuns: 40 },
  );
});

it('a negative θ is the same direction as at φ + 180°, with the same hand', () => {
  const [near, far] = [
    farField(result, { thetaDeg: -60, phiDeg: 30 }),
    farField(result, { thetaDeg: 60, phiDeg: 210 }),
  ];
  expectClose(near.rightHandGainDbi, far.rightHandGainDbi, { absolute: 1e-9 });
  expect(Math.abs(near.rightHandGainDbi - near.leftHandGainDbi)).toBeGreaterThan(1);
});

it('a linear field has half its gain in each hand, and an axial ratio that survives JSON', () => {
  const field = farField(result, { thetaDeg: 0, phiDeg: 0 });
  expect(field.axialRatioDb).toBe(300);
  for (const gain of [field.rightHandGainDbi, field.leftHandGainDbi])
    expectClose(gain, field.gainDbi - 10 * Math.log10(2), { absolute: 1e-12 });
});
