import { Complex } from 'complex.js';
import fc from 'fast-check';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import {
  analyzeArray,
  analyzeDipole,
  farField,
  powerBudget,
  rectangularGrid,
  sweepArray,
} from '../../../src/index.js';
import { SPEED_OF_LIGHT, logUniform, uniform } from '../../support/boards.js';
import { expectClose, expectSameImpedance, impedanceScale } from '../../support/close.js';
import { viaJson } from '../../support/json.js';
import { board, expectAllClose, largestDifference, strip, times, wavelength } from './support.js';

describe('an array of one strip', () => {
  it.each([
    ['centre-fed', {}, {}],
    ['fed off centre', { feed: { offset: 2e-3, voltage: { re: 1, im: 2 } } }, {}],
    ['of lossy metal', {}, { conductor: { conductivity: 1e6, thickness: 20e-6 } }],
  ])('%s equals analyzeDipole', (_, feed, metal) => {
    const dipole = analyzeDipole({ ...board, ...metal, length: 10.5e-3, width: 0.5e-3, ...feed });
    const array = analyzeArray({ ...board, ...metal, elements: [strip(0, 0, feed)] });
    const bounds = { relative: 1e-9, absolute: 1e-14 };
    expectClose(array.impedanceMatrix[0][0], dipole.impedance, bounds);
    expectClose(array.scatteringMatrix[0][0], dipole.reflection, bounds);
    const values = ({ current }) => current.map(({ value }) => value);
    expectAllClose(values(array.elements[0]), values(dipole), bounds);
    const [fields, budgets] = [(result) => farField(result, { thetaDeg: 40, phiDeg: 25 }), powerBudget].map(
      (read) => [array, dipole].map((result) => read(result)),
    );
    for (const key of ['eTheta', 'ePhi', 'realizedGainDbi'])
      expectClose(fields[0][key], fields[1][key], bounds);
    for (const key of ['input', 'spaceWave', 'surfaceWave', 'conductorLoss'])
      expectClose(budgets[0][key], budgets[1][key], bounds);
  });
});

describe('any layout on a lossless slab', () => {
  const sites = fc.record({
    x: uniform(-1, 1),
    step: logUniform(0.08, 1),
    length: logUniform(0.02, 0.9),
    offset: uniform(-0.3, 0.3),
    load: fc.constantFrom(undefined, undefined, 0, 30, { re: 5, im: -80 }, 1e15),
  });
  const layouts = fc
    .tuple(logUniform(1, 12), logUniform(0.01, 0.5), fc.array(sites, { minLength: 2, maxLength: 4 }))
    .map(([permittivity, thickness, sites]) => {
      const unit = wavelength / Math.sqrt(permittivity);
      let y = 0;
      const elements = sites.map(({ x, step, length, offset, load }, i) => ({
        x: x * unit,
        y: (y += step * unit),
        length: length * unit,
        width: (length * unit) / 50,
        feed: { offset: offset * length * unit },
        load: i === 0 ? undefined : load,
      }));
      return { ...board, substrate: { permittivity, thickness: thickness * unit }, elements };
    });

  it('is reciprocal and passive, and its power balances within 0.2%', () => {
    const property = fc.property(layouts, (input) => {
      const result = analyzeArray(input);
      const { impedanceMatrix: z, scatteringMatrix: s } = result;
      z.forEach((row, i) =>
        row.forEach((entry, j) => expectClose(entry, z[j][i], { absolute: 1e-9 * z[i][i].abs() })),
      );
      // A complex matrix has the singular values of its real form.
      const real = new Matrix([
        ...s.map((row) => [...row.map(({ re }) => re), ...row.map(({ im }) => -im)]),
        ...s.map((row) => [...row.map(({ im }) => im), ...row.map(({ re }) => re)]),
      ]);
      const gains = new EigenvalueDecomposition(real.transpose().mmul(real), { assumeSymmetric: true });
      expect(Math.max(...gains.realEigenvalues)).toBeLessThan(1);
      const { input: watts, spaceWave, surfaceWaveModes, loadLoss } = powerBudget(result);
      const launched = surfaceWaveModes.reduce((sum, { power }) => sum + power, 0);
      expectClose(spaceWave + launched + loadLoss, watts, { relative: 0.002 });
    });
    fc.assert(property, { numRuns: 20 });
  }, 30_000);
});

it('balances the power of opposed currents on close strips, which hardly radiate', () => {
  const elements = [
    { x: 0, y: 0, length: 0.4916, width: 0.00066 },
    ...[0.0017, -0.00183].map((y) => ({ x: 0, y, length: 0.495, width: 0.00066, load: 0 })),
  ];
  const substrate = { thickness: 0.135, permittivity: 1 };
  const { spaceWave, input } = powerBudget(analyzeArray({ frequency: SPEED_OF_LIGHT, substrate, elements }));
  expectClose(spaceWave, input, { relative: 0.002 });
}, 30_000);

describe('the reduced basis', () => {
  const crowd = (...near) => [...near, ...Array.from({ length: 14 }, (_, i) => strip(0, 30 + 16 * i))];
  it.each([
    ['at half a wavelength', [strip(0, 0), strip(0, 16), strip(16, 0)]],
    ['side by side', [strip(0, 0), strip(0, 2)]],
    ['staggered', [strip(0, 0), strip(4, 2)]],
    ['tip to tip', [strip(0, 0), strip(12, 0)]],
    ['unequal', [strip(0, 0, { length: 24e-3 }), strip(3, 4, { length: 6e-3, width: 0.2e-3 })]],
    ['for close strips among many', crowd(strip(0, 0), strip(4, 1), strip(-10.7, 0))],
  ])(
    'agrees with the full one %s',
    (_, elements) => {
      const reduced = analyzeArray({ ...board, elements });
      const full = analyzeArray({ ...board, elements, basis: 'full', tolerance: 2e-4 });
      expect(reduced.portCurrents.bases.some(({ combinations }) => combinations)).toBe(true);
      expect(reduced.warnings.map(({ code }) => code)).not.toContain('tolerance-not-met');
      full.impedanceMatrix.forEach((row, i) =>
        expectAllClose(reduced.impedanceMatrix[i], row, { absolute: 0.002 * impedanceScale(row[i]) }),
      );
      expect(largestDifference(reduced.impedanceMatrix, full.impedanceMatrix)).toBeLessThan(
        2 * reduced.errorEstimate,
      );
    },
    30_000,
  );

  it('gives a grid, whose equal offsets share blocks, the matrix of one that is slightly out of true', () => {
    const element = { length: 10.5e-3, width: 0.5e-3, feed: { offset: 2e-3 } };
    const grid = rectangularGrid({ columns: 3, rows: 2, spacingX: 15e-3, spacingY: 9e-3, element });
    const shaken = grid.map((site, i) => ({ ...site, x: site.x + 1e-10 * i * i }));
    const [a, b] = [grid, shaken.reverse()].map(
      (elements) => analyzeArray({ ...board, elements }).impedanceMatrix,
    );
    expect(largestDifference(a, b.map((row) => row.reverse()).reverse())).toBeLessThan(1e-4);
  });
});

describe('errorEstimate', () => {
  // Lengths are in wavelengths.
  const at = (x, y, length, width, more = {}) => ({ x, y, length, width, ...more });
  it.each([
    [
      'a sharply resonant parasite on a thin slab',
      { thickness: 0.001858019, permittivity: 5.261654091 },
      [
        at(0, 0, 0.26017414, 0.001475327, { feed: { offset: 0.047063 } }),
        at(0.0696329, 0.0212855, 0.26016359, 0.001475327, { load: 0 }),
        at(0.2809514, -0.02, 0.26016347, 0.001475327, { load: 0 }),
      ],
    ],
    [
      'an end and a gap close beside the middle of another strip',
      { thickness: 0.04, permittivity: 3.24 },
      [at(0, 0, 0.43, 0.0005, { feed: { offset: 0.143 } }), at(0, 0.0011, 0.473, 0.0005, { load: 0 })],
    ],
  ])(
    'covers the error, and the tolerance is met, for %s',
    (_, substrate, elements) => {
      const input = { frequency: SPEED_OF_LIGHT, substrate, elements };
      const { impedanceMatrix, errorEstimate } = analyzeArray(input);
      const finer = analyzeArray({ ...input, basis: 'full', tolerance: 5e-5 }).impedanceMatrix;
      expect(errorEstimate).toBeLessThanOrEqual(0.002 * impedanceScale(impedanceMatrix[0][0]));
      expect(largestDifference(impedanceMatrix, finer)).toBeLessThan(2 * errorEstimate);
    },
    30_000,
  );
});

describe('a load', () => {
  const [[z11, z12], [z21, z22]] = analyzeArray({
    ...board,
    elements: [strip(0, 0), strip(2, 7)],
  }).impedanceMatrix;

  it.each([0, 73, { re: 0, im: -40 }, 1e9, 1e13, { re: 0, im: 1e25 }])(
    'of %o ohms ends the port that it replaces',
    (load) => {
      const result = analyzeArray({ ...board, elements: [strip(0, 0), strip(2, 7, { load })] });
      const [driven, parasite] = result.elements;
      const ratio = z21.div(z22.add(load)).neg();
      expectSameImpedance(result.impedanceMatrix[0][0], z11.add(z12.mul(ratio)), 1e-6);
      const current = driven.gapCurrent.mul(ratio);
      expect([driven.port, parasite.port]).toEqual([0, null]);
      expectClose(parasite.gapCurrent, current, { relative: 1e-5 });
      expectClose(parasite.gapVoltage, current.mul(load).neg(), { relative: 1e-5 });
      expectClose(powerBudget(result).loadLoss, (new Complex(load).re * current.abs() ** 2) / 2, {
        relative: 1e-5,
      });
    },
  );
});

describe('a result', () => {
  const elements = [
    strip(0, 0),
    strip(0, 8, { load: 0 }),
    strip(15, 0, { feed: { voltage: { re: 0, im: 2 } } }),
  ];
  const result = analyzeArray({ ...board, elements, referenceImpedance: 75 });

  it('has V = Z·I and b = S·a at its ports', () => {
    const ports = [result.elements[0], result.elements[2]];
    const bounds = { relative: 1e-12 };
    expectAllClose(
      times(
        result.impedanceMatrix,
        ports.map((port) => port.gapCurrent),
      ),
      [1, { re: 0, im: 2 }],
      bounds,
    );
    const waves = (sign) => ports.map((port) => port.gapVoltage.add(port.gapCurrent.mul(75 * sign)));
    expectAllClose(times(result.scatteringMatrix, waves(1)), waves(-1), bounds);
  });

  it('holds an input that gives it again', () => {
    expect(viaJson(analyzeArray(viaJson(result.input)))).toEqual(viaJson(result));
  });

  it('warns of strips closer than their width', () => {
    const { warnings } = analyzeArray({ ...board, elements: [strip(0, 0), strip(10.7, 0)] });
    expect(warnings.map(({ code }) => code)).toEqual(['close-strips']);
  });

  it('is what sweepArray gives at each frequency, in the order asked for', () => {
    const frequencies = [9e9, 10e9, 8e9, 9e9];
    const { points } = sweepArray({
      substrate: board.substrate,
      elements,
      frequencies,
      referenceImpedance: 75,
    });
    expect(points.map(({ frequency }) => frequency)).toEqual(frequencies);
    for (const { frequency, scatteringMatrix, activeImpedances } of points) {
      const alone = analyzeArray({ ...result.input, frequency });
      expect(scatteringMatrix).toEqual(alone.scatteringMatrix);
      expect(activeImpedances).toEqual([0, 2].map((i) => alone.elements[i].activeImpedance));
    }
  });

  it.each([
    ['analyzeArray', (onProgress) => analyzeArray({ ...board, elements, onProgress })],
    [
      'sweepArray',
      (onProgress) =>
        sweepArray({ substrate: board.substrate, elements, frequencies: [8e9, 9e9], onProgress }),
    ],
  ])('comes from %s with progress that rises to 1, and can be given up', (_, run) => {
    const shares = [];
    run((share) => shares.push(share));
    expect(shares.length).toBeGreaterThan(3);
    expect(shares.every((share, i) => share > (shares[i - 1] ?? -1e-9))).toBe(true);
    expect(shares.at(-1)).toBe(1);
    expect(() =>
      run(() => {
        throw new Error('enough');
      }),
    ).toThrow('enough');
  });
});
