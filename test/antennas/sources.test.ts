import { Complex } from 'complex.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  analyzeArray,
  analyzeDipole,
  driveArray,
  farField,
  powerBudget,
  radiationPattern,
  readTouchstone,
  receiveDipole,
  steerArray,
  sweepArray,
  sweepDipole,
  toTouchstone,
} from '../../src/index.js';
import { expectRefusal } from '../input/refusal.js';
import { air, airStrip, codesOf, lineOnAir } from '../support/air.js';
import { logUniform, uniform } from '../support/boards.js';
import { expectClose } from '../support/close.js';
import { viaJson } from '../support/json.js';

const broadside = { thetaDeg: 0, phiDeg: 0 };
const dipole = { ...air, ...airStrip };
const alone = analyzeArray(lineOnAir([1]));
const reflection = (impedance, source) =>
  impedance.sub(new Complex(source).conjugate()).div(impedance.add(source));

function ohmsOf({ resistance, inductance, capacitance, connection }, frequency) {
  const s = new Complex(0, 2 * Math.PI * frequency);
  const parts = [
    resistance && new Complex(resistance),
    inductance && s.mul(inductance),
    capacitance && s.mul(capacitance).inverse(),
  ].filter(Boolean);
  const sum = (terms) => terms.reduce((a, b) => a.add(b));
  return connection === 'parallel' ? sum(parts.map((part) => part.inverse())).inverse() : sum(parts);
}

const circuits = fc.record(
  {
    resistance: logUniform(1, 3000),
    inductance: logUniform(1e-9, 1e-6),
    capacitance: logUniform(1e-13, 1e-10),
    connection: fc.constantFrom('series', 'parallel'),
  },
  { requiredKeys: ['resistance'] },
);

describe('realized gain', () => {
  it('of one strip behind 300 Ω is 5.79 dBi', () => {
    expectClose(farField(driveArray(alone, { sourceImpedance: 300 }), broadside).realizedGainDbi, 5.79, {
      absolute: 0.005,
    });
  });

  it('is the gain behind a conjugate source', () => {
    const sourceImpedance = alone.impedanceMatrix[0][0].conjugate();
    for (const result of [
      driveArray(alone, { sourceImpedance }),
      analyzeDipole({ ...dipole, sourceImpedance }),
    ]) {
      const { gainDbi, realizedGainDbi } = farField(result, broadside);
      expectClose(realizedGainDbi, gainDbi, { absolute: 1e-5 });
    }
  });

  it('of an array is against the sum of |V|²/8R over its sources', () => {
    const voltages = [1, { re: 0, im: 2 }, -0.5];
    const driven = driveArray(analyzeArray(lineOnAir([1, 1, 1])), {
      voltages,
      sourceImpedance: { re: 20, im: -35 },
    });
    const { gainDbi, realizedGainDbi } = farField(viaJson(driven), broadside);
    expectClose(10 ** ((realizedGainDbi - gainDbi) / 10), powerBudget(driven).input / (5.25 / (8 * 20)), {
      relative: 1e-10,
    });
  });

  it.each([0, { re: 0, im: 30 }, { inductance: 1e-8 }])(
    'is against the reference behind %j, which has no resistance',
    (sourceImpedance) => {
      const expected = farField(alone, broadside).realizedGainDbi;
      expectClose(farField(driveArray(alone, { sourceImpedance }), broadside).realizedGainDbi, expected, {
        absolute: 1e-9,
      });
      expect(analyzeDipole({ ...dipole, sourceImpedance }).vswr).toBe(analyzeDipole(dipole).vswr);
    },
  );
});

describe('an R-L-C source', () => {
  it('sets a dipole’s reflection, power and realized gain as the closed forms say', () => {
    fc.assert(
      fc.property(circuits, uniform(2e8, 4e8), (sourceImpedance, frequency) => {
        const result = analyzeDipole({ ...dipole, frequency, sourceImpedance });
        const source = ohmsOf(sourceImpedance, frequency);
        const expected = reflection(result.impedance, source);
        const accepted = 1 - expected.abs() ** 2;
        expectClose(result.reflection, expected, { absolute: 1e-12 });
        expectClose(result.vswr, (1 + expected.abs()) / (1 - expected.abs()), { relative: 1e-6 });
        expectClose(powerBudget(viaJson(result)).spaceWave, accepted / (8 * source.re), { relative: 1e-3 });
        const { gainDbi, realizedGainDbi } = farField(result, broadside);
        expectClose(realizedGainDbi - gainDbi, 10 * Math.log10(accepted), { absolute: 1e-5 });
      }),
      { numRuns: 25 },
    );
  });

  it.each([
    { resistance: 90, inductance: 2e-4, capacitance: 1.41e-15 },
    { resistance: 80, inductance: 1e-11, capacitance: 2.8e-8, connection: 'parallel' },
  ])('as sharp as %j gives a sweep its band, while files stay on the reference', (sourceImpedance) => {
    const frequencies = { start: 2e8, stop: 4e8, points: 12 };
    const sweep = sweepDipole({ ...dipole, frequency: undefined, frequencies, sourceImpedance });
    expect(sweep.bands).toHaveLength(1);
    expect(sweep.bands[0].fractionalBandwidth).toBeLessThan(1e-3);
    for (const frequency of [sweep.bands[0].start, sweep.bands[0].stop])
      expectClose(analyzeDipole({ ...dipole, frequency, sourceImpedance }).vswr, 2, { absolute: 0.01 });
    readTouchstone(toTouchstone(sweep)).points.forEach(({ frequency, scatteringMatrix }, i) => {
      const { impedance, reflection: own } = sweep.points[i];
      expectClose(scatteringMatrix[0][0], reflection(impedance, 50), { absolute: 1e-12 });
      expectClose(own, reflection(impedance, ohmsOf(sourceImpedance, frequency)), { absolute: 1e-9 });
    });
  });
});

describe('an R-L-C load', () => {
  const withLoad = (load) => [
    { x: 0, y: 0, ...airStrip },
    { x: 0, y: 0.15, ...airStrip, load },
  ];

  it('on a strip ends that port of the pair, and follows frequency from a stored input', () => {
    const { points: twoPort } = sweepArray({
      substrate: air.substrate,
      elements: withLoad(undefined),
      frequencies: [2.7e8, 3.3e8],
    });
    fc.assert(
      fc.property(circuits, (load) => {
        const { input } = viaJson(analyzeArray({ ...air, elements: withLoad(load) }));
        expectClose(input.elements[1].load, ohmsOf(load, air.frequency), { relative: 1e-12 });
        for (const {
          frequency,
          impedanceMatrix: [[own, mutual], [, other]],
        } of twoPort) {
          const expected = own.sub(mutual.mul(mutual).div(other.add(ohmsOf(load, frequency))));
          expectClose(analyzeArray({ ...input, frequency }).impedanceMatrix[0][0], expected, {
            relative: 0.002,
          });
        }
      }),
      { numRuns: 8 },
    );
  });

  it('on a receiving dipole takes the closed form’s current, and defaults to the source', () => {
    const chip = { resistance: 1500, capacitance: 1e-12, connection: 'parallel' };
    const wave = { ...broadside, polarization: 'theta' };
    for (const ending of [{ load: chip }, { sourceImpedance: chip }]) {
      const { loadCurrent, openCircuitVoltage, impedance } = receiveDipole({ ...dipole, wave, ...ending });
      expectClose(loadCurrent, openCircuitVoltage.div(impedance.add(ohmsOf(chip, air.frequency))), {
        relative: 1e-12,
      });
    }
  });

  it('that is a lossless trap at resonance is an open circuit', () => {
    const omega = 2 * Math.PI * air.frequency;
    const [trapped, open] = [
      { inductance: 1 / omega, capacitance: 1 / omega, connection: 'parallel' },
      1e12,
    ].map((load) => viaJson(analyzeArray({ ...air, elements: withLoad(load) })));
    expectClose(trapped.impedanceMatrix[0][0], open.impedanceMatrix[0][0], { relative: 1e-6 });
    expect(powerBudget(trapped).loadLoss).toBe(0);
  });

  it.each([
    [{}, 'missing-field', 'sourceImpedance'],
    ['50', 'wrong-type', 'sourceImpedance'],
    [{ re: 50 }, 'missing-field', 'sourceImpedance.im'],
    [{ re: -1, im: 0 }, 'out-of-range', 'sourceImpedance'],
    [{ re: 50, im: 0, inductance: 1e-9 }, 'unknown-field', 'sourceImpedance.re'],
    [{ resistence: 50 }, 'unknown-field', 'sourceImpedance.resistence'],
    [{ inductance: -1e-9 }, 'out-of-range', 'sourceImpedance.inductance'],
    [{ resistance: 50, capacitance: 0 }, 'out-of-range', 'sourceImpedance.capacitance'],
    [{ resistance: 50, inductance: 0, connection: 'parallel' }, 'out-of-range', 'sourceImpedance.inductance'],
    [{ resistance: 50, connection: 'shunt' }, 'out-of-range', 'sourceImpedance.connection'],
  ])('or source of %j is refused', (sourceImpedance, code, field) => {
    expectRefusal(() => analyzeDipole({ ...dipole, sourceImpedance }), code, field);
  });

  it('or source in picofarads or nanohenries gets a warning', () => {
    expect(codesOf(analyzeArray({ ...air, elements: withLoad({ capacitance: 1.2 }) }))).toEqual([
      'suspect-unit elements[1].load.capacitance',
    ]);
    const sourceImpedance = { resistance: 50, inductance: 10 };
    for (const result of [
      analyzeDipole({ ...dipole, sourceImpedance }),
      driveArray(alone, { sourceImpedance }),
    ])
      expect(codesOf(result)).toEqual(['suspect-unit sourceImpedance.inductance']);
  });
});

describe('driving an array that had sources of its own', () => {
  const chebyshev30 = [0.2622, 0.5187, 0.812, 1, 1, 0.812, 0.5187, 0.2622];
  const tapered = analyzeArray(lineOnAir(chebyshev30));
  const steer = { thetaDeg: 10, phiDeg: 90 };
  const sideLobes = (result) => radiationPattern(result, { cut: 'H-plane' }).sideLobeLevelDb;

  it('drops a taper with a warning, whose remedy keeps it', () => {
    const dropped = driveArray(tapered, { steer });
    expect(sideLobes(dropped)).toBeGreaterThan(-14);
    expect(codesOf(dropped)).toEqual(['sources-replaced voltages']);
    expect(dropped.warnings[0].message).toContain('pass them as voltages');
    expect(steerArray(tapered, { angles: [steer] })[0].warnings).toEqual(dropped.warnings);

    const kept = driveArray(dropped, { steer, voltages: chebyshev30 });
    expect(sideLobes(kept)).toBeLessThan(-26);
    expect(kept.warnings).toEqual([]);
  });

  it('warns of lost phases and of a lost source impedance too', () => {
    expect(codesOf(driveArray(analyzeArray(lineOnAir([1, -1])), { steer }))).toEqual([
      'sources-replaced voltages',
    ]);
    const behind300 = analyzeArray({ ...lineOnAir([1, 1]), sourceImpedance: 300 });
    expect(codesOf(driveArray(behind300, { port: 0 }))).toEqual(['sources-replaced sourceImpedance']);
  });

  it('is silent where nothing is lost: equal voltages, one port, or a beam steered anew', () => {
    const even = analyzeArray(lineOnAir([2, 2, 2]));
    const again = driveArray(driveArray(even, { steer }), { steer: broadside });
    for (const result of [driveArray(even), driveArray(tapered, { port: 2 }), again])
      expect(result.warnings).toEqual([]);
  });
});
