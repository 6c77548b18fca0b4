import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyzeDipole, powerBudget } from '../../src/index.js';
import { ETA, K, METHODS, cutOffThickness, inWavelengths } from '../radiation/support.js';
import { practicalBoards, withSubstrate } from '../support/boards.js';
import { expectClose } from '../support/close.js';

const COPPER = { conductivity: 5.8e7, thickness: 35e-6 };
const budgetOf = (dipole) => powerBudget(analyzeDipole(dipole));
const terms = (b) => [b.spaceWave, b.surfaceWave, b.dielectricLoss, b.conductorLoss];
const sum = (values) => values.reduce((a, b) => a + b, 0);

function expectClosure(dipole) {
  const budget = budgetOf(dipole);
  expectClose(budget.spaceWave + budget.surfaceWave, budget.input, { relative: 1e-3 });
  expect([budget.dielectricLoss, budget.conductorLoss]).toEqual([0, 0]);
  return budget;
}

describe('space wave plus surface waves on a lossless board', () => {
  it('equals the input power', () => {
    fc.assert(
      fc.property(practicalBoards, (board) => void expectClosure(withSubstrate(board, { lossTangent: 0 }))),
      { numRuns: 25 },
    );
  });

  it('equals it on a film of 1e-9 wavelengths, and a thinner one is warned of', () => {
    const film = (thickness) => ({ ...inWavelengths(1e-5, thickness, 350), width: 1e-12 });
    expectClosure(film(1e-9));
    expect(analyzeDipole(film(1.1e-9)).warnings).toEqual([]);
    expect(analyzeDipole(film(0.9e-9)).warnings).toMatchObject([{ code: 'thin-substrate' }]);
  });

  it.each([1, 2, 3, 12])('equals it on either side of cut-off %i, where a mode appears', (order) => {
    for (const excess of [-1e-2, -1e-6, 0, 1e-6, 1e-2]) {
      const { surfaceWaveModes } = expectClosure(
        inWavelengths(0.2, cutOffThickness(order, 9.8) * (1 + excess), 9.8),
      );
      if (excess !== 0) expect(surfaceWaveModes).toHaveLength(order + Number(excess > 0));
    }
  });
});

describe.each(METHODS)('powerBudget, %s', (method) => {
  it('has no negative term, and adds up on lossy boards', () => {
    const conductors = fc.constantFrom(undefined, COPPER);
    fc.assert(
      fc.property(practicalBoards, conductors, (board, conductor) => {
        const budget = budgetOf({ ...board, conductor, method });
        const modes = budget.surfaceWaveModes.map(({ power }) => power);
        expect(Math.min(budget.input, ...terms(budget), ...modes)).toBeGreaterThanOrEqual(0);
        expectClose(sum(modes), budget.surfaceWave, { relative: 1e-12 });
        expect(budget.conductorLoss > 0).toBe(conductor !== undefined);
        if (board.substrate.lossTangent === 0) expect(budget.dielectricLoss).toBe(0);
        if (conductor || board.substrate.lossTangent > 0)
          expectClose(sum(terms(budget)), budget.input, { relative: 1e-3 });
      }),
      { numRuns: 25 },
    );
  });

  it('takes in Re(V·I*)/2', () => {
    const result = analyzeDipole({
      ...inWavelengths(0.33, 0.1, 2.55),
      method,
      feed: { voltage: { re: 3, im: 4 } },
    });
    expectClose(powerBudget(result).input, (25 * result.impedance.inverse().re) / 2, { relative: 1e-12 });
  });

  it('makes less heat as its causes fade', () => {
    const share = (lossTangent, conductor) => {
      const budget = budgetOf({ ...inWavelengths(0.33, 0.1, 2.55, lossTangent), conductor, method });
      return (budget.dielectricLoss + budget.conductorLoss) / budget.input;
    };
    expectClose(share(1e-4) / share(1e-3), 0.1, { relative: 0.05 });
    expect(share(1e-9)).toBeLessThan(1e-5);
    expectClose(share(0, { ...COPPER, conductivity: 5.8e9 }) / share(0, COPPER), 0.1, { relative: 0.05 });
  });

  it('has no dielectric loss to speak of when only the metal is lossy', () => {
    const substrate = { thickness: 76e-6, permittivity: 10.5, lossTangent: 1e-12 };
    const budget = budgetOf({
      frequency: 1e11,
      length: 2.3e-3,
      width: 124e-6,
      substrate,
      conductor: COPPER,
      method,
    });
    expect(budget.dielectricLoss / budget.input).toBeLessThan(1e-3);
  });
});

describe('powerBudget on a thin lossy board', () => {
  // Galerkin alone: testing on the centre line overstates the stored energy of a strip as wide as its slab is thick.
  it('meets the closed-form losses of a resonant microstrip line', () => {
    const [thickness, width, permittivity, lossTangent] = [1e-3, 1e-3, 4.4, 0.005];
    // Hammerstad's line, with w = h.
    const filling = (1 + 1 / Math.sqrt(13)) / 2;
    const effective = 1 + filling * (permittivity - 1);
    const lineImpedance = (60 * Math.log(8.25)) / Math.sqrt(effective);
    const length = 0.5 / Math.sqrt(effective);
    const result = analyzeDipole({
      ...inWavelengths(length, thickness, permittivity, lossTangent),
      conductor: COPPER,
    });
    const { dielectricLoss, conductorLoss } = powerBudget(result);
    // A line of attenuation α has a series resistance of 2·α·Z0, and a half sine has ∫|I|² = |I(0)|²·length/2.
    const heat = (attenuation) => (attenuation * lineImpedance * length) / 2 / result.impedance.abs() ** 2;
    expectClose(
      dielectricLoss,
      heat((K * permittivity * filling * lossTangent) / (2 * Math.sqrt(effective))),
      { relative: 0.05 },
    );

    // Pucel, Massé and Hartwig's attenuation for 1/2π < w/h < 2.
    const surfaceResistance = Math.sqrt((K * ETA) / (2 * COPPER.conductivity));
    const logarithm = Math.log((2 * thickness) / COPPER.thickness);
    const u = (width + (COPPER.thickness / Math.PI) * (logarithm + 1)) / thickness;
    const shape =
      (1 - (u / 4) ** 2) * (1 + 1 / u + (logarithm - COPPER.thickness / thickness) / (Math.PI * u));
    expectClose(
      conductorLoss,
      heat((surfaceResistance * shape) / (2 * Math.PI * lineImpedance * thickness)),
      { relative: 0.1 },
    );
  });
});
