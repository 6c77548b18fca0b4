import { expect, it } from 'vitest';
import { entryAt, matrixOf } from '../../src/math/blocks.js';
import { complex, phasor, scale } from '../../src/math/complex.js';
import { passiveImpedance } from '../../src/network/passivity.js';
import { scatteringFromImpedance } from '../../src/network/ports.js';
import { expectClose, magnitude } from '../support/close.js';

const twoPort = (reflection, transmission) => matrixOf(2, 2, (i, j) => (i === j ? reflection : transmission));

it('leaves a passive network as it is: a T of 25 Ω arms has S11 = −1/15 and S21 = 4/15', () => {
  const { impedance, excess } = passiveImpedance(twoPort(complex(-1 / 15), complex(4 / 15)), 50);
  expect(excess).toBe(0);
  expectClose(entryAt(impedance, 0, 0), 50, { relative: 1e-12 });
  expectClose(entryAt(impedance, 1, 0), 25, { relative: 1e-12 });
});

it('scales down a network that gains only when both ports are driven', () => {
  const { impedance, excess } = passiveImpedance(twoPort(scale(phasor(1), 0.501), scale(phasor(1), 0.5)), 50);
  expect(excess).toBeGreaterThanOrEqual(0.001);
  expect(excess).toBeLessThan(0.002);
  const scattering = scatteringFromImpedance(impedance, 50);
  expect(magnitude(entryAt(scattering, 0, 0)) + magnitude(entryAt(scattering, 1, 0))).toBeLessThanOrEqual(1);
});

it('gives an open circuit a finite impedance', () => {
  const { re } = entryAt(
    passiveImpedance(
      matrixOf(1, 1, () => complex(1)),
      50,
    ).impedance,
    0,
    0,
  );
  expect(re).toBeGreaterThan(1e9);
  expect(re).toBeLessThan(Infinity);
});
