import { Complex } from 'complex.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  analyzeDipole,
  designDipole,
  laminates,
  metals,
  powerBudget,
  radiationPattern,
  sweepDipole,
} from '../../../src/index.js';
import { expectRefusal } from '../../input/refusal.js';
import { codesOf } from '../../support/air.js';
import { dielectricWavelength, logUniform, uniform } from '../../support/boards.js';
import { expectClose } from '../../support/close.js';

const example = { frequency: 9e9, width: 0.5e-3, substrate: { thickness: 3.175e-3, permittivity: 2.55 } };
const fr4 = {
  frequency: 2.45e9,
  width: 3e-3,
  substrate: { ...laminates.fr4, thickness: 1.6e-3 },
  conductor: metals.copper,
};
const armInGaps = ({ input: { length, feed } }) => (length / 2 - feed.offset) / feed.gap - 0.5;

describe('a design’s feed', () => {
  it('leaves a second arm on FR-4, by narrowing a gap that was not given', () => {
    const design = designDipole({ ...fr4, match: 50 });
    expect(armInGaps(design)).toBeGreaterThan(1 - 1e-9);
    expect(design.input.feed.gap).toBeGreaterThan(0.9e-3);
    expect(analyzeDipole(design.input).returnLossDb).toBeGreaterThan(35);
  });

  it('is refused where a given gap would leave none, and has half a gap at the top of the range', () => {
    const board = { ...fr4, feed: { gap: 3e-3 } };
    const { message } = expectRefusal(() => designDipole({ ...board, match: 50 }), 'out-of-range', 'match');
    expect(message).toContain('no arm would be left');
    const highest = Number(/about (\S+) ohms/.exec(message)[1]);
    expect(armInGaps(designDipole({ ...board, match: highest }))).toBeGreaterThan(0.5 - 1e-9);
  });
});

describe('a design’s verdict', () => {
  it.each([
    ['FR-4', { ...fr4, match: 50 }, ['low-efficiency substrate']],
    ['the example’s board', example, []],
    [
      'air, with a null at broadside',
      { frequency: 3e8, width: 2e-3, substrate: { thickness: 0.5, permittivity: 1 } },
      [],
    ],
  ])('on %s gives the efficiency and the peak gain', (_, board, codes) => {
    const design = designDipole(board);
    expect(design.radiationEfficiency).toBe(powerBudget(design).radiationEfficiency);
    expectClose(design.gainDbi, radiationPattern(design, { cut: 'hemisphere' }).peak.gainDbi, {
      absolute: 0.02,
    });
    expect(codesOf(design)).toEqual(codes);
  });

  it.each([50, 300, 450, 600])(
    'at %d Ω names the second resonance just when a sweep finds it there',
    (match) => {
      const design = designDipole({ ...example, match });
      const { resonances } = sweepDipole({ ...design.input, frequencies: [8.98e9, 9.02e9] });
      expect(resonances.map(({ kind }) => kind)).toEqual([match > 400 ? 'parallel' : 'series']);
      expect(codesOf(design)).toEqual(match > 400 ? ['second-resonance match'] : []);
    },
  );
});

it('a design warns of the second resonance just when its reactance falls with frequency, on thick boards too', () => {
  const board = { frequency: 5e9, width: 0.6e-3, substrate: { thickness: 7e-3, permittivity: 4 } };
  const verdicts = [150, 200, 230, 260, 290, 315].map((match) => {
    const design = designDipole({ ...board, match });
    const [below, above] = [0.9999, 1.0001].map(
      (share) => analyzeDipole({ ...design.input, tolerance: 1e-5, frequency: share * 5e9 }).impedance.im,
    );
    expect(codesOf(design).includes('second-resonance match')).toBe(above < below);
    return above < below;
  });
  expect(new Set(verdicts).size).toBe(2);
});

describe('a complex match', () => {
  it('gives a chip its conjugate, and judges the design against that chip at every frequency', () => {
    const chip = { resistance: 1500, capacitance: 1e-12, connection: 'parallel' };
    const design = designDipole({
      frequency: 915e6,
      width: 2e-3,
      substrate: { thickness: 0.012, permittivity: 2.2 },
      match: chip,
    });
    const ohms = new Complex(1 / 1500, 2 * Math.PI * 915e6 * 1e-12).inverse();
    expectClose(design.impedance, ohms.conjugate(), { absolute: 0.036 * ohms.re });
    expect(design.returnLossDb).toBeGreaterThan(35);
    expect(design.input).toMatchObject({ sourceImpedance: chip, referenceImpedance: 50 });
    const [band] = sweepDipole({ ...design.input, frequencies: [850e6, 980e6] }).bands;
    expect(band.start < 915e6 && band.stop > 915e6).toBe(true);
  });

  it('finds any impedance that some dipole on the board has', () => {
    const boards = fc.record({ permittivity: logUniform(1, 10), thickness: logUniform(0.02, 0.2) });
    fc.assert(
      fc.property(
        boards,
        uniform(0.85, 1.12),
        uniform(0, 0.33),
        ({ permittivity, thickness }, stretch, position) => {
          const wavelength = dielectricWavelength(5e9, permittivity);
          const board = {
            frequency: 5e9,
            width: wavelength / 100,
            substrate: { thickness: thickness * wavelength, permittivity, lossTangent: 0.002 },
          };
          const length = stretch * designDipole(board).input.length;
          const match = analyzeDipole({
            ...board,
            length,
            feed: { offset: position * length },
          }).impedance.conjugate();
          expect(analyzeDipole(designDipole({ ...board, match }).input).returnLossDb).toBeGreaterThan(35);
        },
      ),
      { numRuns: 10 },
    );
  });

  it.each([
    [{ re: 20, im: -150 }, 'out-of-range', 'match', 'needs a dipole of 20 + j150 ohms'],
    [{ re: 0, im: -150 }, 'out-of-range', 'match.re', 'above zero'],
    [{ capacitance: 1e-12 }, 'out-of-range', 'match.resistance', 'above zero'],
  ])('of %j is refused', (match, code, field, words) => {
    expect(expectRefusal(() => designDipole({ ...example, match }), code, field).message).toContain(words);
  });
});
