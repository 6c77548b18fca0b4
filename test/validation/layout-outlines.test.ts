// A sample. test/slow/layout-outlines.test.ts has every case.
import { describe, expect, it } from 'vitest';
import { analyzeLayout } from '../../src/index.js';
import { sampleOutlines } from '../support/outlines.js';
import { expectFigure } from './layout-checks/figure.js';
import { checkPowerBalance, checkSymmetricAndPassive } from './layout-checks/invariants.js';
import { checkDisc, referenceDiscs, turnedPatches } from './layout-checks/outlines.js';
import { checkRadiation, checkScattering } from './layout-checks/spectral.js';

const VACUUM_PERMITTIVITY = 8.8541878e-12;

it.each(turnedPatches)(
  '$name, turned and given as polygons, has its S and its radiation',
  ({ layout, middle }) => {
    const result = checkScattering(layout, middle, undefined, 'turned patches');
    expect(result.currents.format).toBe(3);
    checkRadiation(result, middle, 'turned patches');
  },
);

it('a disc fed by a thin probe peaks at its natural frequency', () => checkDisc(referenceDiscs[0]));

it("a disc in air has the capacitance of Kirchhoff's formula, with Shaw's next term", () => {
  const [radius, height, frequency] = [0.1, 0.004, 1e5];
  const { ports } = analyzeLayout({
    frequency,
    substrate: { thickness: height, permittivity: 1 },
    metal: [{ kind: 'disc', x: 0, y: 0, radius }],
    ports: [{ kind: 'probe', x: 0, y: 0, diameter: 1e-4 }],
  });
  // Twice that between the disc and its image.
  const logarithm = Math.log((8 * Math.PI * radius) / height);
  const metres =
    (Math.PI * radius ** 2) / (2 * height) +
    radius * (logarithm - 1) +
    (height / (2 * Math.PI)) * (logarithm ** 2 - 2);
  const farads = -1 / (2 * Math.PI * frequency * ports[0].impedance.im);
  expectFigure('discs: capacitance', farads / (2 * VACUUM_PERMITTIVITY * metres) - 1, 0.001);
});

describe.each(sampleOutlines(2))('random outline $number', ({ layout }) => {
  it('is symmetric and passive within its tolerance', () => checkSymmetricAndPassive(layout));
  it('loses no power but to waves', () => checkPowerBalance(layout, 'outlines'));
});
