import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyzeDipole } from '../../src/index.js';
import { expectRefusal } from '../input/refusal.js';
import { logUniform, practicalBoards } from '../support/boards.js';

const dipole = {
  frequency: 2.45e9,
  length: 34e-3,
  width: 1e-3,
  substrate: { thickness: 1.6e-3, permittivity: 4.4 },
};
const conductivity = 5.8e7;

describe('conductor', () => {
  it.for([
    ['copper', 'wrong-type', 'conductor'],
    [conductivity, 'wrong-type', 'conductor'],
    [{}, 'missing-field', 'conductor.conductivity'],
    [{ conductivity: '5.8e7' }, 'wrong-type', 'conductor.conductivity'],
    [{ conductivity: 0 }, 'out-of-range', 'conductor.conductivity'],
    [{ conductivity: -1 }, 'out-of-range', 'conductor.conductivity'],
    [{ conductivity: NaN }, 'wrong-type', 'conductor.conductivity'],
    [{ conductivity: Infinity }, 'wrong-type', 'conductor.conductivity'],
    [{ conductivity: 58 }, 'limit-exceeded', 'conductor.conductivity'],
    [{ conductivity, thickness: 0 }, 'out-of-range', 'conductor.thickness'],
    [{ conductivity, thickness: 35 }, 'out-of-range', 'conductor.thickness'],
    [{ conductivity, roughness: 1e-6 }, 'unknown-field', 'conductor.roughness'],
  ])('%o is refused as %s', ([conductor, code, field]) => {
    expectRefusal(() => analyzeDipole({ ...dipole, conductor }), code, field);
  });

  it('is 35 µm thick by default', () => {
    const { input } = analyzeDipole({ ...dipole, conductor: { conductivity } });
    expect(input.conductor).toEqual({ conductivity, thickness: 35e-6 });
  });

  it.for([
    [{ thickness: 0.49e-3 }, []],
    [{ thickness: 0.51e-3 }, ['thick-metal']],
    [{ thickness: 0.51e-3, width: 1.5e-3 }, []],
    [{ thickness: 0.81e-3, width: 2e-3 }, ['thick-metal']],
    [{ thickness: 10e-9 }, []],
    [{ thickness: 8e-9 }, ['thin-metal']],
  ])('copper with %o warns of %o', ([{ thickness, width = dipole.width }, codes]) => {
    const { warnings } = analyzeDipole({ ...dipole, width, conductor: { conductivity, thickness } });
    expect(warnings.filter(({ field }) => field === 'conductor.thickness').map(({ code }) => code)).toEqual(
      codes,
    );
  });

  it.for(['galerkin', 'point-matching'] as const)('gives a finite impedance with R ≥ 0 by %s', (method) => {
    const conductors = fc
      .record({ conductivity: logUniform(1e5, 1e10), sheetConductance: logUniform(0.1, 1e4) })
      .map(({ conductivity, sheetConductance }) => ({
        conductivity,
        thickness: sheetConductance / conductivity,
      }));
    fc.assert(
      fc.property(practicalBoards, conductors, (board, conductor) => {
        const { re, im } = analyzeDipole({ ...board, conductor, method }).impedance;
        expect(Number.isFinite(re + im)).toBe(true);
        expect(re).toBeGreaterThanOrEqual(0);
      }),
      { numRuns: 60 },
    );
  });
});
