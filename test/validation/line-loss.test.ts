// The closed forms are static, so the lines are thin against the wavelength.
import { describe, expect, it } from 'vitest';
import { microstripLine } from '../../src/index.js';
import { SPEED_OF_LIGHT } from '../support/boards.js';
import { expectFigure } from './layout-checks/figure.js';
import { COPPER, nepersPerMetre } from './layout-checks/support.js';

const VACUUM_IMPEDANCE = 376.730313;
const frequency = 2e9;
const wavenumber = (2 * Math.PI * frequency) / SPEED_OF_LIGHT;

/** Hammerstad and Jensen's formula, with their correction for the metal's thickness. */
function impedanceInAir(width: number, height: number, thickness: number) {
  const [flat, t] = [width / height, thickness / height];
  const u = flat + (t / Math.PI) * Math.log(1 + ((4 * Math.E) / t) * Math.tanh(Math.sqrt(6.517 * flat)) ** 2);
  const shape = 6 + (2 * Math.PI - 6) * Math.exp(-((30.666 / u) ** 0.7528));
  return (VACUUM_IMPEDANCE / (2 * Math.PI)) * Math.log(shape / u + Math.sqrt(1 + 4 / u ** 2));
}

/** Ohms per metre, from how the inductance grows as every face of the metal recedes. */
function wheelerResistance(width: number, height: number, { conductivity, thickness }) {
  const step = 1e-5 * thickness;
  const receded = impedanceInAir(width - 2 * step, height + 2 * step, thickness - 2 * step);
  const surfaceResistance = Math.sqrt((wavenumber * VACUUM_IMPEDANCE) / (2 * conductivity));
  return (
    (surfaceResistance * (receded - impedanceInAir(width, height, thickness))) / (VACUUM_IMPEDANCE * step)
  );
}

function copperLine(width: number, height: number) {
  const substrate = { thickness: height, permittivity: 2.2 };
  const line = microstripLine({ frequency, width, substrate, conductor: COPPER });
  const resistance = 2 * line.impedance * nepersPerMetre(line);
  return { ...line, miss: resistance / wheelerResistance(width, height, COPPER) - 1 };
}

describe('the loss of a line', () => {
  it.each([
    [2.2, 0.0009, 1.5e-3],
    [4.4, 0.02, 0.1e-3],
    [4.4, 0.02, 5e-3],
    [10.2, 0.0023, 0.5e-3],
  ])(
    'follows the filling factor at εr %f, tan δ %f and a width of %f m',
    (permittivity, lossTangent, width) => {
      const line = microstripLine({
        frequency,
        width,
        substrate: { thickness: 0.25e-3, permittivity, lossTangent },
      });
      const filling = (line.effectivePermittivity - 1) / (permittivity - 1);
      const expected =
        (wavenumber * permittivity * filling * lossTangent) / (2 * Math.sqrt(line.effectivePermittivity));
      expectFigure('line loss: dielectric', nepersPerMetre(line) / expected - 1, 0.02);
    },
  );

  it.each([
    [0.7e-3, 1.6e-3],
    [3e-3, 1.6e-3],
    [2.4e-3, 0.8e-3],
    [10e-3, 0.8e-3],
  ])("follows Wheeler's rule for copper %f m wide and %f m up", (width, height) => {
    expectFigure('line loss: copper, 20 thicknesses wide or more', copperLine(width, height).miss, 0.03);
  });

  // The bound is that of a dipole's strip.
  it.each([0.06e-3, 0.125e-3, 0.18e-3, 0.25e-3, 0.5e-3])(
    "is near Wheeler's rule for copper %f m wide, or warns of thick metal",
    (width) => {
      const { miss, warnings } = copperLine(width, 1.6e-3);
      if (warnings.some(({ code }) => code === 'thick-metal'))
        expect(width).toBeLessThan(6 * COPPER.thickness);
      else expectFigure('line loss: narrower copper', miss, 0.17);
    },
  );
});
