import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyzeDipole, sweepDipole } from '../../../src/index.js';
import { expectRefusal } from '../../input/refusal.js';
import { practicalBoards, uniform } from '../../support/boards.js';
import { distance, expectClose, expectSameImpedance } from '../../support/close.js';

const printed = { length: 10.5e-3, width: 0.5e-3, substrate: { thickness: 3.175e-3, permittivity: 2.55 } };
const thin = { length: 33e-3, width: 1e-3, substrate: { thickness: 1.6e-3, permittivity: 4.4 } };
const xBand = { start: 7e9, stop: 12e9, points: 101 };
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const kindsOf = ({ resonances }) => resonances.map(({ kind }) => kind);

/** Sweeps, and holds every `stride`th point and every resonance against a solve of its own. */
function checkedSweep(dipole, frequencies, stride = 1) {
  const sweep = sweepDipole({ ...dipole, frequencies });
  expect(codesOf(sweep)).not.toContain('unsettled-fit');
  for (const point of sweep.points.filter((_, i) => i % stride === 0)) {
    const { impedance } = analyzeDipole({ ...dipole, frequency: point.frequency });
    expectSameImpedance(point.impedance, impedance, dipole.tolerance ?? 0.002);
    expectClose(point.impedance.re, impedance.re, { relative: 0.005 });
  }
  for (const { frequency, kind, qualityFactor } of sweep.resonances) {
    const step = Math.min(2e-3, 0.1 / qualityFactor);
    const [below, above] = [1 - step, 1 + step].map(
      (factor) => analyzeDipole({ ...dipole, frequency: frequency * factor }).impedance.im > 0,
    );
    expect([below, above]).toEqual([kind === 'parallel', kind === 'series']);
  }
  return sweep;
}

describe.each(['galerkin', 'point-matching'])('a %s sweep', (method) => {
  it('matches direct solves over a 20:1 band, up to its top', () => {
    const sweep = checkedSweep({ ...printed, method }, { start: 1.5e9, stop: 30e9, points: 191 }, 9);
    expect(kindsOf(sweep).slice(0, 2)).toEqual(['series', 'parallel']);
    expect('errorEstimate' in sweep.points[5]).toBe(method === 'galerkin');
  });

  it('matches them across the TE1 cut-off', () => {
    const cutOff = 299_792_458 / (4 * 3.175e-3 * Math.sqrt(1.55));
    const factors = [0.8, 0.95, 0.99, 0.999, 0.99999, 1, 1.00001, 1.001, 1.01, 1.05, 1.2];
    checkedSweep(
      { ...printed, method },
      factors.map((factor) => factor * cutOff),
    );
  });

  it('finds a resonance with Q in the hundreds between two points, and follows Z through it', () => {
    const dipole = { ...thin, feed: { offset: 14e-3 }, method };
    const [{ frequency, qualityFactor }] = checkedSweep(dipole, [2e9, 3e9]).resonances;
    expect(qualityFactor).toBeGreaterThan(200);
    expect(qualityFactor).toBeLessThan(1000);
    const near = Array.from({ length: 17 }, (_, i) => frequency * (1 + (i - 8) / (4 * qualityFactor)));
    checkedSweep(dipole, [2e9, ...near, 3e9]);
  });

  it('equals analyzeDipole exactly with interpolate: false', () => {
    const options = { ...printed, method, referenceImpedance: 75 };
    const sweep = sweepDipole({ ...options, frequencies: [10e9, 8e9, 9e9, 9.5e9], interpolate: false });
    for (const { frequency, ...point } of sweep.points)
      expect(analyzeDipole({ ...options, frequency })).toMatchObject(point);
    expect(kindsOf(sweep)).toEqual(['series']);
  });

  it('has band edges where direct solves give the chosen VSWR', () => {
    const dipole = { ...printed, feed: { offset: 3e-3 }, method };
    const { bands } = sweepDipole({ ...dipole, frequencies: [7e9, 12e9], maxVswr: 1.5 });
    expect(bands).toMatchObject([{ isTruncated: false }]);
    for (const frequency of [bands[0].start, bands[0].stop])
      expectClose(analyzeDipole({ ...dipole, frequency }).vswr, 1.5, { relative: 0.002 });
  });

  it('survives JSON, and its input gives the same sweep again', () => {
    const sweep = sweepDipole({ ...printed, method, maxVswr: 3, frequencies: xBand, onProgress: () => {} });
    const copy = JSON.parse(JSON.stringify(sweep));
    expect(copy).toEqual(structuredClone(sweep));
    expect(sweepDipole(copy.input)).toEqual(sweep);
  });
});

describe('sweepDipole', () => {
  it('puts the example dipole’s resonance at 9.032 GHz', () => {
    const sweep = checkedSweep(printed, xBand, 10);
    expect(kindsOf(sweep)).toEqual(['series']);
    expectClose(sweep.resonances[0].frequency, 9.032e9, { absolute: 0.5e6 });
  });

  it('finds between three points the resonances of a dense direct scan', () => {
    const dipole = { ...printed, width: 0.1e-3, feed: { offset: 2e-3 } };
    const scan = Array.from({ length: 61 }, (_, i) => 5e9 + i * 0.4e9);
    const signs = scan.map((frequency) => analyzeDipole({ ...dipole, frequency }).impedance.im > 0);
    const expected = scan.filter((_, i) => i > 0 && signs[i] !== signs[i - 1]);
    const { resonances } = checkedSweep(dipole, [5e9, 6e9, 29e9]);
    expect(expected.length).toBe(3);
    expect(resonances.map(({ frequency }) => scan.find((above) => above > frequency))).toEqual(expected);
  });

  it('finds the faint full-wave resonance that a slightly off-centre feed excites', () => {
    const board = { ...thin, substrate: { thickness: 0.2e-3, permittivity: 4.4 }, width: 0.3e-3 };
    const band = [3.5e9, 6.5e9];
    expect(kindsOf(checkedSweep(board, band))).toEqual(['parallel']);
    const offCentre = checkedSweep({ ...board, feed: { offset: 0.1e-3 } }, band);
    expect(kindsOf(offCentre)).toEqual(['parallel', 'series', 'parallel']);
  });

  it('keeps a resistance of under a millionth of |Z| positive and accurate', () => {
    const { points } = checkedSweep(thin, { start: 1e8, stop: 2e9, points: 20 });
    expect(points[1].impedance.re / points[1].impedance.abs()).toBeLessThan(1e-6);
    expect(Math.min(...points.map(({ impedance }) => impedance.re))).toBeGreaterThan(0);
  });

  it.each([
    ['a tight tolerance', { tolerance: 2e-5 }],
    ['a fixed Galerkin mesh', { segments: 24 }],
    ['real metal', { conductor: { conductivity: 5.8e7, thickness: 35e-6 } }],
  ])('follows direct solves with %s', (_, options) => {
    checkedSweep({ ...printed, ...options }, xBand, 17);
  });

  it('is within its error estimates, and those within the tolerance, on any practical board', () => {
    fc.assert(
      fc.property(practicalBoards, uniform(0.4, 0.9), ({ frequency: stop, ...dipole }, share) => {
        const { points } = sweepDipole({ ...dipole, frequencies: { start: share * stop, stop, points: 5 } });
        for (const { frequency, impedance, errorEstimate } of points.slice(1, -1)) {
          const better = analyzeDipole({ ...dipole, frequency, tolerance: 2e-5 });
          expect(distance(impedance, better.impedance)).toBeLessThanOrEqual(errorEstimate);
          expect(errorEstimate).toBeLessThanOrEqual(0.002 * Math.max(impedance.abs(), 50));
        }
      }),
      { numRuns: 6 },
    );
  });

  it('owns up to a fixed mesh that is coarse only in the middle of the band', () => {
    const dipole = { ...thin, feed: { offset: 12e-3 } };
    const sweep = sweepDipole({
      ...dipole,
      segments: 64,
      frequencies: { start: 1.5e9, stop: 3.3e9, points: 19 },
    });
    expect(codesOf(sweep)).toEqual(['coarse-mesh']);
    for (const frequency of [1.5e9, 3.3e9])
      expect(codesOf(analyzeDipole({ ...dipole, segments: 64, frequency }))).toEqual([]);
    for (const { frequency, impedance, errorEstimate } of sweep.points) {
      const better = analyzeDipole({ ...dipole, frequency, tolerance: 1e-4 });
      expect(distance(impedance, better.impedance)).toBeLessThanOrEqual(errorEstimate);
    }
  });

  it('counts in its estimate the fit’s error between the frequencies it tested', () => {
    const dipole = {
      length: 0.09437545642954108,
      width: 0.0009544739332011911,
      substrate: {
        thickness: 0.00018392257969152551,
        permittivity: 14.847437604441634,
        lossTangent: 0.029439282724769995,
      },
      conductor: { conductivity: 5.8e7, thickness: 17e-6 },
      feed: { offset: 0.015280582388350773 },
    };
    const frequencies = { start: 998551512.236771, stop: 1799653190.4854925, points: 201 };
    const { frequency, impedance, errorEstimate } = sweepDipole({ ...dipole, frequencies }).points[17];
    const better = analyzeDipole({ ...dipole, frequency, tolerance: 2e-6 });
    expect(distance(impedance, better.impedance)).toBeLessThanOrEqual(errorEstimate);
  });

  it('marks a band that the sweep cuts short', () => {
    const { bands } = sweepDipole({ ...printed, feed: { offset: 3e-3 }, frequencies: [9e9, 11e9] });
    expect(bands).toMatchObject([{ start: 9e9, isTruncated: true }]);
  });

  it.each([[[9e9]], [[9e9, 9e9]], [{ start: 9e9, stop: 9e9, points: 1 }]])(
    'takes one frequency as %j',
    (frequencies) => {
      const { points, resonances } = sweepDipole({ ...printed, frequencies });
      expect(points.at(-1).impedance).toEqual(analyzeDipole({ ...printed, frequency: 9e9 }).impedance);
      expect(resonances).toEqual([]);
    },
  );

  it('keeps the order and the repeats of a list', () => {
    const { points } = sweepDipole({ ...printed, frequencies: [8e9, 9e9, 10e9] });
    const shuffled = sweepDipole({ ...printed, frequencies: [9e9, 10e9, 8e9, 9e9] });
    expect(shuffled.points).toEqual([1, 2, 0, 1].map((i) => points[i]));
  });

  it('takes 100,001 points', () => {
    expect(sweepDipole({ ...printed, frequencies: { ...xBand, points: 100_001 } }).points.length).toBe(
      100_001,
    );
  });

  it.each([true, false])('reports progress that rises to 1, with interpolate: %s', (interpolate) => {
    const shares = [];
    sweepDipole({
      ...printed,
      frequencies: [7e9, 9e9, 12e9],
      interpolate,
      onProgress: (share) => shares.push(share),
    });
    expect(shares).toEqual([...new Set(shares)].sort((a, b) => a - b));
    expect([shares[0], shares.length > 5, shares.at(-1)]).toEqual([0, true, 1]);
  });

  it('gives up when onProgress throws', () => {
    const onProgress = () => {
      throw new Error('cancelled');
    };
    expect(() => sweepDipole({ ...printed, frequencies: xBand, onProgress })).toThrow('cancelled');
  });

  it('gives once a warning that holds only at the top of the band', () => {
    expect(codesOf(sweepDipole({ ...printed, width: 1e-3, frequencies: [9e9, 19.5e9, 20e9] }))).toEqual([
      'wide-strip',
    ]);
  });

  it.each([
    [{ frequencies: undefined }, 'missing-field', 'frequencies'],
    [{ frequencies: 9e9 }, 'wrong-type', 'frequencies'],
    [{ frequencies: [] }, 'out-of-range', 'frequencies'],
    [{ frequencies: [9e9, NaN] }, 'wrong-type', 'frequencies[1]'],
    [{ frequencies: Array(100_002).fill(9e9) }, 'limit-exceeded', 'frequencies'],
    [{ frequencies: { ...xBand, points: 100_002 } }, 'limit-exceeded', 'frequencies.points'],
    [{ frequencies: { ...xBand, stop: 6e9 } }, 'out-of-range', 'frequencies.stop'],
    [{ frequencies: [9e9, 9e12] }, 'limit-exceeded', 'substrate.thickness'],
    [{ frequency: 9e9 }, 'unknown-field', 'frequency'],
    [{ maxVswr: 1 }, 'out-of-range', 'maxVswr'],
    [{ interpolate: 'no' }, 'wrong-type', 'interpolate'],
    [{ onProgress: true }, 'wrong-type', 'onProgress'],
  ])('refuses bad input %#', (change, code, field) => {
    expectRefusal(() => sweepDipole({ ...printed, frequencies: xBand, ...change }), code, field);
  });
});
