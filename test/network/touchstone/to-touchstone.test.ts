import { describe, expect, it } from 'vitest';
import { readTouchstone, toTouchstone } from '../../../src/index.js';
import { expectRefusal } from '../../input/refusal.js';
import { expectClose } from '../../support/close.js';
import { lines, numbered } from './support.js';

const dipole = (reflection, referenceImpedance = 50) => ({
  input: { referenceImpedance },
  points: [{ frequency: 2.45e9, reflection }],
});
const network = (referenceImpedance, scatteringMatrix) => ({
  referenceImpedance,
  points: [{ frequency: 1, scatteringMatrix }],
});

describe('toTouchstone', () => {
  it.each([
    [undefined, '# Hz S RI R 50', '2450000000 0 -0.1'],
    [{ format: 'MA', frequencyUnit: 'MHz' }, '# MHz S MA R 50', '2450 0.1 -90'],
    [{ format: 'DB', frequencyUnit: 'GHz' }, '# GHz S DB R 50', '2.45 -20 -90'],
  ])('spells a one-port with %j', (options, ...expected) => {
    expect(toTouchstone(dipole({ re: 0, im: -0.1 }), options)).toBe(lines(...expected));
  });

  it('writes a two-port by columns on one line', () => {
    expect(toTouchstone(numbered(2, [1]))).toBe(lines('# Hz S RI R 50', '1 11 0 21 0 12 0 22 0'));
  });

  it('starts each row of a larger matrix on a new line, and wraps after four pairs', () => {
    expect(
      toTouchstone(numbered(5, [1]))
        .split('\n')
        .slice(1, 4),
    ).toEqual(['1 11 0 12 0 13 0 14 0', '  15 0', '  21 0 22 0 23 0 24 0']);
  });

  it('sorts the points and writes repeats once, leaving the sweep as it was', () => {
    const sweep = numbered(2, [30, 4, 30, 100]);
    expect(toTouchstone(sweep)).toBe(toTouchstone(numbered(2, [4, 30, 100])));
    expect(sweep).toEqual(numbered(2, [30, 4, 30, 100]));
  });

  it('writes zero as a finite number of decibels that reads back as zero', () => {
    const text = toTouchstone(dipole(0), { format: 'DB' });
    expect(text).toContain('2450000000 -7000 0');
    expect(readTouchstone(text).points[0].scatteringMatrix[0][0].abs()).toBe(0);
  });

  it('keeps the reference of the sweep unless given another', () => {
    expect(toTouchstone(dipole(0, 75))).toBe(lines('# Hz S RI R 75', '2450000000 0 0'));
    const { referenceImpedance, points } = readTouchstone(
      toTouchstone(dipole(0, 75), { referenceImpedance: 50 }),
    );
    expect(referenceImpedance).toEqual([50]);
    expectClose(points[0].scatteringMatrix[0][0], 0.2, { absolute: 1e-15 });
  });

  it('converts unequal references to 50 ohms, even for a through line, which has no Z', () => {
    const through = network(
      [50, 200],
      [
        [0.6, 0.8],
        [0.8, -0.6],
      ],
    );
    const { referenceImpedance, points } = readTouchstone(toTouchstone(through));
    expect(referenceImpedance).toEqual([50, 50]);
    points[0].scatteringMatrix
      .flat()
      .forEach((value, i) => expectClose(value, [0, 1, 1, 0][i], { absolute: 1e-15 }));
  });

  it.each(['\n', '\r', '\r\n', '\v', '\f', '\x85', '\u2028', '\u2029'])(
    'keeps a comment a comment across %j',
    (end) => {
      const text = toTouchstone(dipole(0), { comment: ['a', '# GHz Z', '1 2 3'].join(end) });
      expect(text).toBe(lines('! > a', '! > # GHz Z', '! > 1 2 3', '# Hz S RI R 50', '2450000000 0 0'));
    },
  );

  it('escapes control characters and all outside ASCII, and defuses phrases that other readers obey', () => {
    const text = toTouchstone(dipole(0), {
      comment: '50 Ω\0\x1a\x1e\nExported from HFSS ! Port Impedance 1 0',
    });
    expect(text.split('\n').slice(0, 2)).toEqual([
      '! > 50 \\u03a9\\u0000\\u001a\\u001e',
      '! > Exported_from_HFSS !_Port Impedance 1 0',
    ]);
  });

  it.each([
    'Data is not renormalized',
    'S2P File: Measurements: Sdd11, Scd11, Sdc11, Scc11:',
    'Sdd11',
    'Mixed-mode S-parameters',
    '1 -> D1,2',
    'Balanced ports?: Yes',
    'PortZ Port1:100+j0',
    'Port Impedance 73 0',
  ])('keeps the comment %j from being obeyed when read back', (text) => {
    const plain = readTouchstone(toTouchstone(dipole(0.2)));
    for (const comment of [text, `a\n${text}`, `! ${text}`, `\r!${text}`])
      expect(readTouchstone(toTouchstone(dipole(0.2), { comment }))).toEqual(plain);
  });

  // A load of 50 + j50 ohms has S11 = 0.2 + j0.4 against 50 ohms, and reflects nothing to its conjugate.
  const impedance = { re: 50, im: 50 };
  const fed = (sourceImpedance, point) => ({
    input: { referenceImpedance: 50, sourceImpedance },
    points: [{ frequency: 1e9, ...point }],
  });
  it.each([
    ['a complex source', { re: 50, im: -50 }, { impedance, reflection: 0 }],
    ['a source made of parts', { resistance: 50, capacitance: 3.183e-12 }, { impedance, reflection: 0 }],
    ['a complex source and no impedance', { re: 50, im: -50 }, { reflection: 0 }],
    ['a real source and no impedance', 100, { reflection: { re: -0.2, im: 0.4 } }],
    ['no source', undefined, { reflection: { re: 0.2, im: 0.4 } }],
    ['a matrix', 300, { scatteringMatrix: [[{ re: 0.2, im: 0.4 }]], ports: [{ reflection: 0 }] }],
  ])('writes S11 against the real reference, given %s', (_, source, point) => {
    const { referenceImpedance, points } = readTouchstone(toTouchstone(fed(source, point)));
    expect(referenceImpedance).toEqual([50]);
    expectClose(points[0].scatteringMatrix[0][0], { re: 0.2, im: 0.4 }, { absolute: 1e-15 });
  });

  it("takes only the matrices of an array's sweep", () => {
    const ports = [
      { impedance, reflection: 0 },
      { impedance, reflection: 0 },
    ];
    const sweep = {
      input: { referenceImpedance: 50, sourceImpedance: 300 },
      ports: [{ bands: [] }, { bands: [] }],
      infill: [{ frequency: 1.5 }],
      points: numbered(2).points.map((point) => ({ ...point, ports })),
    };
    expect(toTouchstone(sweep)).toBe(toTouchstone(numbered(2)));
  });

  const clash = { ...dipole(0), points: [...dipole(0).points, ...dipole(0.5).points] };
  it.each([
    [{ impedance: 50 }, {}, 'wrong-type', 'sweep'],
    [{ ...dipole(0), points: [] }, {}, 'out-of-range', 'sweep.points'],
    [{ points: dipole(0).points }, {}, 'missing-field', 'sweep.referenceImpedance'],
    [dipole({ re: null, im: 0 }), {}, 'wrong-type', 'sweep.points[0].reflection.re'],
    [network([50, 50], [[0, 0], [0]]), {}, 'out-of-range', 'sweep.points[0].scatteringMatrix[1]'],
    [network([50, 50], [[0]]), {}, 'out-of-range', 'sweep.referenceImpedance'],
    [numbered(1, [-1]), {}, 'out-of-range', 'sweep.points[0].frequency'],
    [fed({ resistance: 50 }, { reflection: 0 }), {}, 'missing-field', 'sweep.points[0].impedance'],
    [fed(75, { impedance: -50, reflection: 0 }), {}, 'out-of-range', 'sweep.points[0].frequency'],
    [clash, {}, 'out-of-range', 'sweep.points[1].frequency'],
    [dipole(2), { referenceImpedance: 150 }, 'out-of-range', 'sweep.points[0].frequency'],
    [dipole(0), { format: 'XY' }, 'out-of-range', 'options.format'],
    [dipole(0), { unit: 'GHz' }, 'unknown-field', 'options.unit'],
    [dipole(0), { referenceImpedance: 0 }, 'out-of-range', 'options.referenceImpedance'],
    [dipole(0), { comment: 5 }, 'wrong-type', 'options.comment'],
  ])('refuses bad input, case %#', (sweep, options, code, field) => {
    expectRefusal(() => toTouchstone(sweep, options), code, field);
  });
});

it('refuses a sweep with more entries than the reader takes', () => {
  const scatteringMatrix = new Array(100).fill(new Array(100).fill({ re: 0, im: 0 }));
  const points = Array.from({ length: 101 }, (_, i) => ({ frequency: i + 1, scatteringMatrix }));
  expect(() => toTouchstone({ referenceImpedance: new Array(100).fill(50), points })).toThrow(
    'limit is 100 points',
  );
});
