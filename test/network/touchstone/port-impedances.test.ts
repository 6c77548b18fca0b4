import { Complex } from 'complex.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readTouchstone } from '../../../src/index.js';
import { expectClose } from '../../support/close.js';
import { expectRefusedAt, expectSameNetwork, lines, listOf, versionTwo, warningsOf } from './support.js';

const OWN = '!Data is not renormalized';
const HFSS = '! Touchstone file exported from HFSS 2019.2.0';
const TWO = '0.1 0 0.2 0 0.2 0 0.4 0';

function impedancesOf(file: string) {
  const { referenceImpedance, points } = readTouchstone(file);
  return points.map(({ scatteringMatrix: [[s]] }) => s.add(1).div(s.neg().add(1)).mul(referenceImpedance[0]));
}

function expectMatrix(file: string, expected, absolute = 1e-14) {
  const found = readTouchstone(file).points[0].scatteringMatrix.flat();
  expect(found).toHaveLength(expected.length);
  found.forEach((value, i) => expectClose(value, expected[i], { absolute }));
}

const spell = (values) => values.map(({ re, im }) => `${re} ${im}`).join(' ');

describe('a one-port against its own impedance', () => {
  const BODY = ['2.4 0.2 0', '! Port Impedance 73 0', '2.5 0.1 180', '! Port Impedance 72 0'];
  const PLAIN = lines(OWN, '# GHZ S MA', ...BODY);

  it.each([
    ['as HFSS writes it', PLAIN],
    ['with a bare R', PLAIN.replace('MA', 'MA R')],
    ['with only a bare R to show it', lines('# R MA', ...BODY)],
    ['with only the impedances to show it', lines('# GHZ S MA', ...BODY)],
    ['whatever R says', PLAIN.replace('MA', 'MA R 75')],
    ['with the number joined on', PLAIN.replaceAll('Impedance ', 'Impedance')],
    [
      'between wrapped Gamma comments',
      PLAIN.replace(/! Port.*/g, '! Gamma ! 0 5\n! 1 2\n$&\n! Gamma 0 5\n! 1 2'),
    ],
    ['on the line of its point', PLAIN.replaceAll('\n! Port', ' ! Port')],
    ['in capitals, with tabs and CR LF', PLAIN.toUpperCase().replaceAll(' ', '\t').replaceAll('\n', '\r\n')],
    ['among remarks', `${PLAIN}! 2.6 0.1 0\n! Port impedance is Zpi\n`],
    ['in falling order', lines(OWN, '#', ...BODY.slice(2), ...BODY.slice(0, 2))],
    ['in version 2', versionTwo(1, '#', OWN, '[Reference] 60', '[Network Data]', ...BODY, '[End]')],
  ])('gives Z = Zp(1 + S)/(1 − S) %s', (_, file) => {
    const [first, second] = impedancesOf(file);
    expectClose(first, 109.5, { relative: 1e-14 });
    expectClose(second, (72 * 0.9) / 1.1, { relative: 1e-14 });
  });

  it('comes back against 50 ohms, with no warning', () => {
    expect(readTouchstone(PLAIN)).toMatchObject({ referenceImpedance: [50], warnings: [] });
  });

  it('keeps an open circuit open, though it has no Z', () => {
    expectMatrix(lines(OWN, '# RI', '1 1 0', '! Port Impedance 0 29'), [1]);
  });

  it('is matched to the conjugate if the file says that it uses power waves', () => {
    const file = lines(
      OWN,
      '! S-parameter uses the power definition',
      '# R',
      '1 0 0',
      '! Port Impedance 30 -10',
    );
    expectClose(impedancesOf(file)[0], { re: 30, im: 10 }, { relative: 1e-14 });
    expectClose(
      impedancesOf(file.replace('power', 'traveling'))[0],
      { re: 30, im: -10 },
      { relative: 1e-14 },
    );
  });
});

describe('several ports', () => {
  // The reference changes the file, but not the circuit: a series Z has S11 = Z/(Z + 100) against 50 ohms.
  const definitions = {
    traveling: { back: (z) => z, ratio: (a, b) => a.sqrt().mul(b.sqrt()) },
    pseudo: { back: (z) => z, ratio: (a, b) => b.mul((Math.sqrt(b.re / a.re) * a.abs()) / b.abs()) },
    power: { back: (z) => z.conjugate(), ratio: (a, b) => new Complex(Math.sqrt(a.re * b.re)) },
  };
  const ohms = fc
    .record({ re: fc.integer({ min: 5, max: 500 }), im: fc.integer({ min: -300, max: 300 }) })
    .map((value) => new Complex(value));

  it.each(Object.entries(definitions))(
    'give a series part, which has no Z matrix, from %s waves',
    (name, { back, ratio }) => {
      const property = fc.property(ohms, ohms, ohms, (z, a, b) => {
        const loop = z.add(a).add(b);
        const reflected = (own, other) => z.add(other).sub(back(own)).div(loop);
        const passed = (from, to) => ratio(from, to).mul(2).div(loop);
        const file = lines(
          `! S-parameter uses the ${name} definition`,
          '# RI R',
          `1 ${spell([reflected(a, b), passed(a, b), passed(b, a), reflected(b, a)])}`,
          `! Port Impedance ${spell([a, b])}`,
        );
        const [s11, s21] = [z, new Complex(100)].map((top) => top.div(z.add(100)));
        expectMatrix(file, [s11, s21, s21, s11], 1e-12);
      });
      fc.assert(property, { seed: 1, numRuns: 50 });
    },
  );

  it('read the same from a list or a matrix, however it is wrapped', () => {
    const lists = fc.integer({ min: 2, max: 6 }).chain((ports) => listOf(ohms, ports));
    const property = fc.property(
      lists,
      fc.boolean(),
      fc.integer({ min: 1, max: 40 }),
      (own, isMatrix, width) => {
        const diagonal = (values) =>
          values.map((value, i) => values.map((_, j) => (i === j ? value : Complex.ZERO)));
        const listed = isMatrix ? diagonal(own).flat() : own;
        const wrapped = listed.map(
          (value, i) => `${i > 0 && i % width === 0 ? '\n!' : ''} ${spell([value])}`,
        );
        const matched = diagonal(own.map(() => Complex.ZERO)).map(spell);
        const file = lines(OWN, '# RI', `1 ${matched.join('\n')}`, `! Port Impedance${wrapped.join('')}`);
        expectMatrix(file, diagonal(own.map((z) => z.sub(50).div(z.add(50)))).flat());
      },
    );
    fc.assert(property, { seed: 2, numRuns: 50 });
  });

  it('take the square root of a matrix that couples them', () => {
    // (1 − S)⁻¹(1 + S) = [3, 1; 0, 1] and √Zp = [7 + j, 2; 2, 5 − j], multiplied out.
    const own = lines(OWN, '# RI', '1 0.5 0 0 0 0.25 0 0 0', '! Port Impedance 52 14 24 0', '! 24 0 28 -10');
    const z = '1 162 44 56 4 88 2 46 -12';
    const asZ = versionTwo(2, '# Z RI', '[Two-Port Data Order] 21_12', '[Network Data]', z, '[End]');
    expectSameNetwork(readTouchstone(own), readTouchstone(asZ), { absolute: 1e-14 });
  });

  it('come back against unequal references, if the file states them', () => {
    const through = lines(OWN, '# RI R 50 200', '1 0 0 1 0 1 0 0 0', '! Port Impedance 30 4 30 4');
    expectMatrix(through, [0.6, 0.8, 0.8, -0.6]);
  });
});

describe('a file that states its reference', () => {
  it.each(['50 0 50 0', '50 0 0 0\n! 0 0 50.0001 0'])('is unchanged by the impedances %j', (list) => {
    const file = lines(HFSS, '# RI R 50.000000', `1 ${TWO}`);
    expect(readTouchstone(`${file}! Gamma 0 1 0 1\n! Port Impedance${list}`)).toEqual(readTouchstone(file));
  });

  it('follows other impedances, with a warning, if it is from HFSS', () => {
    const file = lines(HFSS, '# R 50.000000', '1 0.2 0', '! Port Impedance73 0');
    expectClose(impedancesOf(file)[0], 109.5, { relative: 1e-14 });
    expect(warningsOf(readTouchstone(file))).toEqual(['uncertain-reference, line 4']);
  });

  it('is believed, with a warning, over a comment that scikit-rf copied from an older file', () => {
    const file = lines(OWN, '! Created with skrf (http://scikit-rf.org).', '# R 50.0', '1 0.2 0');
    expectMatrix(file, [0.2], 0);
    expect(warningsOf(readTouchstone(file))).toEqual(['uncertain-reference, line 1']);
  });

  it("is read if an analyser's list of references agrees", () => {
    expectMatrix(
      lines('# RI R 50 70', '!PortZ Port1:50+j0 Port2:70+j0', `1 ${TWO}`),
      [0.1, 0.2, 0.2, 0.4],
      0,
    );
  });
});

describe('a reference that is uncertain', () => {
  const one = (...rest: string[]) => lines(OWN, '#', '1 0.2 0', ...rest);
  const two = (options: string, list: string) => lines(options, `1 ${TWO}`, `! Port Impedance ${list}`);

  it.each([
    ['no impedances', one(), 3, 'not renormalised'],
    ['no impedances, though R is given', one().replace('#', '# R 50'), 3, 'missing'],
    ['none for a later point', one('! Port Impedance 73 0', '2 0 0'), 5, 'missing'],
    ['none for an earlier point', lines('#', '1 0 0', '2 0 0', '! Port Impedance 73 0'), 2, 'missing'],
    ['two lists for a point', one('! Port Impedance 73 0', '! Port Impedance 72 0'), 5, 'line 4 has already'],
    ['half a pair', one('! Port Impedance 73'), 4, 'pairs of finite numbers'],
    ['NaN', one('! Port Impedance nan 0'), 4, 'pairs of finite numbers'],
    ['zero', one('! Port Impedance 0 0'), 4, 'port 1 must be passive'],
    ['a negative resistance', one('! Port Impedance -73 0'), 4, 'port 1 must be passive'],
    ['a Z of minus the reference', lines('# RI R', '1 3 0', '! Port Impedance 25 0'), 3, 'no finite S'],
    ['too few', two('# R', '73 0'), 3, '1 impedance for 2 ports'],
    ['a singular matrix', two('# R', '50 0 50 0 50 0 50 0'), 3, 'no finite S'],
    ['swapped ports', two('# RI R 50 75', '75 0 50 0'), 3, 'the comment and the option line disagree'],
    ['swapped ports from HFSS', two(`${HFSS}\n# R 50 75`, '75 0 50 0'), 4, 'disagree'],
    ['another impedance on a wrapped line', two('# R 50', '50 0\n! 70 0'), 3, 'disagree'],
    ['coupling that R does not have', two('# R 50', '50 0 50 0 50 0 50 0'), 3, 'disagree'],
    ['Z data', lines(OWN, '# Z', '1 1 0', '! Port Impedance 73 0'), 2, 'Save S'],
    ["an analyser's own references", `# R 50\n! PortZ Port1:100+j0 Port2:50+j0\n1 ${TWO}`, 2, 'after R'],
  ])('is refused: %s', (_, file, line, cause) => expectRefusedAt(file, line, cause));
});
