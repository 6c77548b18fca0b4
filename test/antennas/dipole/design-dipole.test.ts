import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyzeDipole, designDipole } from '../../../src/index.js';
import { expectRefusal } from '../../input/refusal.js';
import { dielectricWavelength, logUniform } from '../../support/boards.js';
import { expectClose } from '../../support/close.js';

const printed = { frequency: 9e9, width: 0.5e-3, substrate: { thickness: 3.175e-3, permittivity: 2.55 } };
const thin = { frequency: 2.45e9, width: 1e-3, substrate: { thickness: 1.6e-3, permittivity: 4.4 } };
const afresh = (design) => analyzeDipole(JSON.parse(JSON.stringify(design.input)));

function expectFirstResonance(board) {
  const design = designDipole(board);
  const { warnings, ...analysis } = afresh(design);
  expect(design).toMatchObject(analysis);
  expect(design.warnings.filter(({ code }) => code !== 'low-efficiency')).toEqual(warnings);
  expect(Math.abs(design.impedance.im)).toBeLessThan(0.2);
  expect(design.input.feed.offset).toBe(0);
  for (const share of [0.3, 0.5, 0.65, 0.8, 0.95])
    expect(analyzeDipole({ ...board, length: share * design.input.length }).impedance.im).toBeLessThan(0);
  return design;
}

function expectMatch(board, match) {
  const design = designDipole({ ...board, match });
  const { impedance } = afresh(design);
  expect(20 * Math.log10(impedance.sub(match).div(impedance.add(match)).abs())).toBeLessThan(-35);
  return design;
}

function quotedRange(board, match) {
  const { message } = expectRefusal(() => designDipole({ ...board, match }), 'out-of-range', 'match');
  return /only (\S+) ohms, at the centre, to about (\S+) ohms/.exec(message).slice(1).map(Number);
}

describe.each(['galerkin', 'point-matching'])('a %s design', (method) => {
  // Forty equal cells cannot put the feed near enough to the end of a strip with so low a resistance.
  const fine = method === 'point-matching' ? { ...thin, segments: 100 } : thin;

  it.each([
    ['a thick board', printed],
    ['a thin lossless board', fine],
    ['copper', { ...fine, conductor: { conductivity: 5.8e7, thickness: 35e-6 } }],
    ['a given gap', { ...printed, feed: { gap: 1e-3 } }],
    ['a gap far shorter than a cell', { ...printed, feed: { gap: 0.02e-3 } }],
    ['fixed segments', { ...printed, segments: 21 }],
  ])('is the first resonance, and matches 50 Ω, with %s', (_, board) => {
    const centreFed = expectFirstResonance({ ...board, method });
    const { input } = expectMatch({ ...board, method }, 50);
    expect(input).toMatchObject({ ...board, method });
    expect(input.feed.offset).toBeGreaterThan(0);
    expectClose(input.length, centreFed.input.length, { relative: 0.05 });
  });

  it.each([
    ['a thick board', printed],
    ['a short gap', { ...thin, feed: { gap: 0.1e-3 } }],
    [
      'a resistance under a milliohm',
      { ...thin, width: 2e-3, substrate: { thickness: 0.1e-3, permittivity: 13 } },
    ],
  ])('reaches both ends of the range that a refusal quotes, with %s', (_, base) => {
    const board = { ...base, method };
    const [lowest, highest] = quotedRange(board, 1e9);
    expect(quotedRange(board, 0.9 * lowest)).toEqual([lowest, highest]);
    for (const match of [lowest, 1.05 * lowest, 0.9 * highest, highest]) expectMatch(board, match);
  });
});

describe('designDipole', () => {
  it('gives the example dipole’s 10.5 mm at 9.032 GHz', () => {
    expectClose(designDipole({ ...printed, frequency: 9.032e9 }).input.length, 10.5e-3, { relative: 2e-4 });
  });

  it('refers the reflection to match, unless referenceImpedance is given', () => {
    expect(designDipole({ ...printed, match: 75 }).returnLossDb).toBeGreaterThan(35);
    expectClose(expectMatch({ ...printed, referenceImpedance: 50 }, 75).vswr, 1.5, { relative: 0.04 });
  });

  it('asks for more segments where point matching’s cells hold the feed back', () => {
    expect(() => designDipole({ ...thin, method: 'point-matching', match: 50 })).toThrow('More segments');
  });

  it('resonates and matches on any board with a narrow strip', () => {
    const boards = fc.record({
      permittivity: logUniform(1, 13),
      lossTangent: fc.oneof(fc.constant(0), logUniform(1e-4, 0.03)),
      thickness: logUniform(0.005, 0.3),
      width: logUniform(1e-3, 0.02),
    });
    fc.assert(
      fc.property(boards, logUniform(1, 4), ({ thickness, width, ...material }, factor) => {
        const wavelength = dielectricWavelength(5e9, material.permittivity);
        const substrate = { ...material, thickness: thickness * wavelength };
        const board = { frequency: 5e9, width: width * wavelength, substrate };
        expectMatch(board, factor * expectFirstResonance(board).impedance.re);
      }),
      { numRuns: 12 },
    );
  });

  it.each([
    [{ length: 0.01 }, 'unknown-field', 'length'],
    [{ feed: { offset: 1e-3 } }, 'unknown-field', 'feed.offset'],
    [{ feed: { gap: 0.5 } }, 'out-of-range', 'feed.gap'],
    [{ frequency: undefined }, 'missing-field', 'frequency'],
    [{ substrate: undefined }, 'missing-field', 'substrate'],
    [{ width: 0.5 }, 'limit-exceeded', 'width'],
    [{ width: 1e-3, substrate: { thickness: 2.7e-3, permittivity: 15 } }, 'out-of-range', 'width'],
    [{ match: -50 }, 'out-of-range', 'match'],
    [{ match: '50' }, 'wrong-type', 'match'],
  ])('refuses %o', (change, code, field) => {
    expectRefusal(() => designDipole({ ...printed, ...change }), code, field);
  });
});
