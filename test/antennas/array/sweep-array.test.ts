import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  analyzeArray,
  driveArray,
  farField,
  powerBudget,
  sweepArray,
  sweepDipole,
} from '../../../src/index.js';
import { expectRefusal } from '../../input/refusal.js';
import { air, airStrip, codesOf, lineOnAir } from '../../support/air.js';
import { dielectricWavelength, logUniform, uniform } from '../../support/boards.js';
import { expectClose, impedanceScale } from '../../support/close.js';

const yagi = {
  substrate: air.substrate,
  elements: [
    [-0.2, 0.51, 0],
    [0, 0.48],
    [0.2, 0.44, 0],
    [0.45, 0.435, 0],
    [0.7, 0.43, 0],
  ].map(([y, length, load]) => ({ x: 0, y, length, width: 2e-3, load })),
};
const band = { start: 250e6, stop: 350e6, points: 201 };
const at = ({ input }, frequency, tolerance = input.tolerance) =>
  analyzeArray({ ...input, frequency, tolerance });

function expectWithinEstimate(sweep, every) {
  for (const { frequency, impedanceMatrix, errorEstimate } of sweep.points.filter(
    (_, i) => i % every === 3,
  )) {
    const exact = at(sweep, frequency, 1e-4);
    const scale = Math.max(...exact.impedanceMatrix.map((row, i) => impedanceScale(row[i])));
    expect(errorEstimate).toBeLessThanOrEqual(1.01 * sweep.input.tolerance * scale);
    exact.impedanceMatrix.forEach((row, i) =>
      row.forEach((ohms, j) =>
        expectClose(impedanceMatrix[i][j], ohms, { absolute: errorEstimate + exact.errorEstimate }),
      ),
    );
  }
}

describe('a fitted sweep of an array', () => {
  it('of a Yagi is within its error estimate, from a few solves', () => {
    let steps = 0;
    expectWithinEstimate(sweepArray({ ...yagi, frequencies: band, onProgress: () => steps++ }), 20);
    expect(steps).toBeLessThan(25);
  });

  it('of any few strips on any board is within its error estimate', () => {
    const strips = fc.record({
      x: uniform(-0.3, 0.3),
      step: logUniform(0.03, 0.6),
      length: uniform(0.35, 0.7),
      load: fc.constantFrom(undefined, undefined, 0, { resistance: 3, capacitance: 1e-12 }),
    });
    const boards = fc.record({
      permittivity: logUniform(1, 12),
      lossTangent: fc.constantFrom(0, 0.01),
      thickness: logUniform(0.01, 0.3),
    });
    fc.assert(
      fc.property(
        boards,
        fc.array(strips, { minLength: 2, maxLength: 3 }),
        ({ thickness, ...material }, shapes) => {
          const wavelength = dielectricWavelength(5e9, material.permittivity);
          let y = 0;
          const elements = shapes.map(({ x, step, length, load }, i) => ({
            x: x * wavelength,
            y: (y += step) * wavelength,
            length: length * wavelength,
            width: wavelength / 100,
            load: i === 0 ? undefined : load,
          }));
          const substrate = { ...material, thickness: thickness * wavelength };
          expectWithinEstimate(
            sweepArray({ substrate, elements, frequencies: { start: 3.5e9, stop: 7e9, points: 41 } }),
            10,
          );
        },
      ),
      { numRuns: 4 },
    );
  });

  it('of one strip has the dipole’s resonances and bands', () => {
    const common = {
      substrate: air.substrate,
      frequencies: [2e8, 7e8],
      maxVswr: 2.5,
      referenceImpedance: 75,
    };
    const [{ resonances, bands }] = sweepArray({ ...common, elements: [{ x: 0, y: 0, ...airStrip }] }).ports;
    const dipole = sweepDipole({ ...common, ...airStrip });
    expect(resonances.map(({ kind }) => kind)).toEqual(['series', 'parallel']);
    resonances.forEach(({ frequency }, i) =>
      expectClose(frequency, dipole.resonances[i].frequency, { relative: 2e-4 }),
    );
    expect(bands).toHaveLength(1);
    for (const edge of ['start', 'stop'])
      expectClose(bands[0][edge], dipole.bands[0][edge], { relative: 2e-4 });
  });

  it.each([0, { resistance: 70, inductance: 5e-9 }])(
    'gives each port’s match, resonances and bands with the others ended, behind %j',
    (sourceImpedance) => {
      const elements = [0.46, 0.5].map((length, i) => ({ x: 0, y: 0.3 * i, length, width: 2e-3 }));
      const sweep = sweepArray({ substrate: air.substrate, elements, frequencies: band, sourceImpedance });
      const seenAt = (frequency, port) => {
        const { elements: gaps, input } = driveArray(at(sweep, frequency), {
          port,
          sourceImpedance: sourceImpedance || 50,
        });
        const impedance = gaps[port].activeImpedance;
        const { re, im } =
          typeof input.sourceImpedance === 'number' ? { re: 50, im: 0 } : input.sourceImpedance;
        const size = impedance.sub(re, -im).div(impedance.add(re, im)).abs();
        return { impedance, vswr: (1 + size) / (1 - size) };
      };
      sweep.ports.forEach(({ resonances, bands }, port) => {
        const { frequency, ports } = sweep.points[77];
        expectClose(ports[port].impedance, seenAt(frequency, port).impedance, { relative: 0.002 });
        expectClose(ports[port].vswr, seenAt(frequency, port).vswr, { relative: 0.004 });
        expect([resonances.length, bands.length]).toEqual([1, 1]);
        expectClose(seenAt(resonances[0].frequency, port).impedance, resonances[0].resistance, {
          relative: 0.002,
        });
        for (const edge of [bands[0].start, bands[0].stop])
          expectClose(seenAt(edge, port).vswr, 2, { absolute: 0.008 });
      });
    },
  );

  it('finds the sharp resonance of a parasitic strip that no point is near', () => {
    const substrate = { thickness: 0.787e-3, permittivity: 2.2 };
    const elements = [
      { x: 0, y: 0, length: 30e-3, width: 1e-3 },
      { x: 0, y: 2e-3, length: 45e-3, width: 1e-3, load: 0 },
    ];
    const sweep = sweepArray({ substrate, elements, frequencies: { start: 2e9, stop: 3e9, points: 12 } });
    const top = sweep.infill.reduce((a, b) => (b.ports[0].impedance.re > a.ports[0].impedance.re ? b : a));
    const mostAtPoints = Math.max(...sweep.points.map(({ ports }) => ports[0].impedance.re));
    expect(top.ports[0].impedance.re).toBeGreaterThan(20 * mostAtPoints);
    expectClose(at(sweep, top.frequency, 1e-4).impedanceMatrix[0][0].re, top.ports[0].impedance.re, {
      relative: 0.05,
    });
  });

  it('gives the far field and efficiency of the input’s own drive', () => {
    const toward = { thetaDeg: 35, phiDeg: 60 };
    const { elements } = lineOnAir([1, { re: 0, im: -0.7 }, 0]);
    const substrate = { thickness: 0.12, permittivity: 2.2, lossTangent: 0.01 };
    const sweep = sweepArray({
      substrate,
      elements,
      frequencies: { start: 2e8, stop: 3e8, points: 41 },
      toward,
      sourceImpedance: 75,
    });
    for (const point of sweep.points.filter((_, i) => i % 6 === 1)) {
      const solved = at(sweep, point.frequency);
      const expected = farField(solved, toward);
      for (const key of ['gainDbi', 'realizedGainDbi', 'directivityDbi', 'axialRatioDb'])
        expectClose(point.farField[key], expected[key], { absolute: 0.03 });
      expectClose(point.farField.eTheta, expected.eTheta, { relative: 0.005 });
      expectClose(point.radiationEfficiency, powerBudget(solved).radiationEfficiency, { relative: 0.002 });
    }
  });

  it('toward a null reads a null, and settles', () => {
    const { substrate, elements } = lineOnAir([1, -1]);
    const sweep = sweepArray({
      substrate,
      elements,
      frequencies: { ...band, points: 11 },
      toward: { thetaDeg: 0, phiDeg: 0 },
    });
    expect(sweep.warnings).toEqual([]);
    for (const point of sweep.points) expect(point.farField.gainDbi).toBeLessThan(-150);
  });

  it('solves each point when told not to interpolate', () => {
    const sweep = sweepArray({ ...yagi, frequencies: { ...band, points: 10 }, interpolate: false });
    expect(sweep.points[4].impedanceMatrix).toEqual(at(sweep, sweep.points[4].frequency).impedanceMatrix);
    expect(sweep.ports[0].resonances).toHaveLength(1);
  });

  it('keeps the warnings of the model from either end of the band', () => {
    const elements = [{ x: 0, y: 0, length: 0.47, width: 0.04 }];
    const conductor = { conductivity: 1e4, thickness: 1e-5 };
    const sweep = sweepArray({
      substrate: air.substrate,
      elements,
      conductor,
      frequencies: { start: 6e8, stop: 8e8, points: 21 },
    });
    expect(codesOf(sweep)).toEqual(['wide-strip elements[0].width', 'thin-metal conductor.thickness']);
  });

  it('is not made for two points of a large array, and says so', () => {
    const { substrate, elements } = lineOnAir(new Array(101).fill(1));
    const sweep = sweepArray({
      substrate,
      elements,
      frequencies: [2.9e8, 3e8],
      toward: { thetaDeg: 0, phiDeg: 0 },
    });
    expect(codesOf(sweep)).toEqual(['not-fitted frequencies']);
    expect(sweep.axialRatioBands).toEqual([]);
    expect(sweep.points[1].ports).toHaveLength(101);
  });

  it('is refused, like an analysis, where close neighbours would give one strip too many unknowns', () => {
    const beside = Array.from({ length: 150 }, (_, i) => ({
      x: (i - 74.5) / 15,
      y: 3e-4,
      length: 0.05,
      width: 1e-4,
      load: 0,
    }));
    const elements = [{ x: 0, y: 0, length: 10, width: 1e-4 }, ...beside];
    const { message } = expectRefusal(() => analyzeArray({ ...air, elements }), 'limit-exceeded', 'elements');
    expect(message).toContain('close neighbours');
    const frequencies = { start: 2.99e8, stop: 3e8, points: 21 };
    expectRefusal(
      () => sweepArray({ substrate: air.substrate, elements, frequencies }),
      'limit-exceeded',
      'elements',
    );
  });

  it.each([
    [{ maxVswr: 1 }, 'out-of-range', 'maxVswr'],
    [{ toward: { thetaDeg: 100, phiDeg: 0 } }, 'out-of-range', 'toward.thetaDeg'],
    [{ frequencies: { ...band, spacing: 'logarithmic' } }, 'out-of-range', 'frequencies.spacing'],
    [{ frequency: 3e8 }, 'unknown-field', 'frequency'],
  ])('refuses %j', (change, code, field) => {
    expectRefusal(() => sweepArray({ ...yagi, frequencies: band, ...change }), code, field);
  });
});
