import { Complex } from 'complex.js';
import { describe, expect, it } from 'vitest';
import { analyzeDipole } from '../../src/index.js';
import filaments from '../reference/filaments.json';
import { expectClose } from '../support/close.js';
import wires from './nec2c/lossy-wires.json';

const MU0 = 4e-7 * Math.PI;

const addedImpedance = (dipole, conductor) =>
  analyzeDipole({ ...dipole, conductor }).impedance.sub(analyzeDipole(dipole).impedance);

describe.for(['galerkin', 'point-matching'] as const)('35 µm copper on lossless FR-4, by %s', (method) => {
  const [frequency, length, width, height] = [2.45e9, 34e-3, 1e-3, 1.6e-3];
  const dipole = { frequency, length, width, substrate: { thickness: height, permittivity: 4.4 }, method };
  const copper = { conductivity: 5.8e7, thickness: 35e-6 };
  const surfaceResistance = Math.sqrt((Math.PI * frequency * MU0) / copper.conductivity);

  /** Hammerstad and Jensen's line in air, with their correction for thickness. The library uses Wheeler's. */
  function inductanceOverMu0(recession) {
    const gap = height + 2 * recession;
    const flat = (width - 2 * recession) / gap;
    const t = (copper.thickness - 2 * recession) / gap;
    const u = flat + (t / Math.PI) * Math.log1p(((4 * Math.E) / t) * Math.tanh(Math.sqrt(6.517 * flat)) ** 2);
    const shape = 6 + (2 * Math.PI - 6) * Math.exp(-((30.666 / u) ** 0.7528));
    return Math.log(shape / u + Math.hypot(1, 2 / u)) / (2 * Math.PI);
  }

  it('adds 0.2 to 0.3 Ω', () => {
    const { re } = addedImpedance(dipole, copper);
    expect(re).toBeGreaterThan(0.2);
    expect(re).toBeLessThan(0.3);
  });

  it('adds the loss of a microstrip line with a half sine of current, within 6%', () => {
    // The incremental-inductance rule: R = (Rs/μ0)·∂L/∂n as every metal surface recedes by n.
    const step = 1e-9;
    const perMetre = (surfaceResistance * (inductanceOverMu0(step) - inductanceOverMu0(-step))) / (2 * step);
    expectClose(addedImpedance(dipole, copper).re, (perMetre * length) / 2, { relative: 0.06 });
  });

  it('tends to the perfect answer as one over the root of the conductivity', () => {
    const added = (conductivity) => addedImpedance({ ...dipole, segments: 40 }, { conductivity });
    expectClose(added(1e12).mul(10), added(1e10), { relative: 0.01 });
    expectClose(added(1e40), 0, { absolute: 1e-6 });
  });
});

// The wire's loss is scaled by the ratio of the two cross-sections' resistances, neither taken from the library.
// nec2c's ground is perfect; ours, a tenth of a wavelength or more away, adds little.
describe('a strip of real metal in air', () => {
  it.for(wires.map((wire) => [wire.name, wire] as const))(
    "adds nec2c's wire loss within 4%: %s",
    ([, { input, conductivity, skinDepth, lossy, perfect }]) => {
      const depths = 5;
      const thickness = depths * skinDepth;
      const [, , , overDirect] = filaments.rows.find(
        ([widthOverHeight, thicknessOverWidth, thicknessOverDepth]) =>
          widthOverHeight === 0.1 &&
          Math.abs(thicknessOverWidth - thickness / input.width) < 1e-9 &&
          thicknessOverDepth === depths,
      );
      const stripPerMetre = overDirect / (conductivity * input.width * thickness);
      const wirePerMetre = 1 / (conductivity * skinDepth * 2 * Math.PI * (input.width / 4));
      const expected = new Complex(lossy).sub(perfect).mul(stripPerMetre / wirePerMetre);
      expectClose(addedImpedance(input, { conductivity, thickness }), expected, { relative: 0.04 });
    },
  );
});
