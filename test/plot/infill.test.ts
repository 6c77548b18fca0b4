import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { analyzeDipole, sweepArray, sweepDipole } from '../../src/index.js';
import * as plot from '../../src/plot.js';
import {
  evenly,
  expectNear,
  lowest,
  measured,
  pair,
  parse,
  readPanel,
  readSmith,
  strip,
  substrate,
  words,
  xs,
  ys,
} from './support.js';

/** Matched to 50 Ω at 2.45 GHz, over a band of 2 MHz. */
const narrow = { length: 44.9676e-3, width: 1e-3, feed: { offset: 21.8802e-3, gap: 1e-3 } };
const thinBoard = { thickness: 0.787e-3, permittivity: 2.2, lossTangent: 0.0009 };
const frequencies = { start: 1e9, stop: 5e9, points: 101 };
const dipole = sweepDipole({ ...narrow, substrate: thinBoard, frequencies });
const edgesOf = (bands) => bands.flatMap(({ start, stop }) => [start / 1e9, stop / 1e9]);
const levelsOf = (matches) => matches.map(({ returnLossDb }) => -returnLossDb);

describe('a dip that falls between the points', () => {
  const array = sweepArray({ elements: [{ ...narrow, x: 0, y: 0 }], substrate: thinBoard, frequencies });

  it.each([
    ['a dipole', dipole, dipole],
    ['an array', array, array.ports[0]],
    ['a dipole stored with no infill', { ...dipole, infill: undefined }, dipole],
  ])('is drawn for %s', (_, sweep, { resonances, bands }) => {
    expect([resonances.length, bands.length]).toEqual([4, 2]);
    const reflection = readPanel(plot.plotReflection(sweep, { maxVswr: 2 }));
    const dip = lowest(reflection.pieces.flat(2));
    expectNear([dip.x], [2.45], 0.002);
    expect(dip.y).toBeLessThan(-50);
    expectNear(reflection.bands[0].flat(), edgesOf(bands), 0.002);
    expectNear([lowest(readPanel(plot.plotVswr(sweep)).pieces.flat(2)).y], [1], 0.01);

    const smith = readSmith(plot.plotSmith(sweep)).pieces.flat(2);
    const svg = plot.plotImpedance(sweep, { resistanceRange: [0, 50e3], reactanceRange: [-900, 900] });
    const reactance = readPanel(svg, { row: 1 }).pieces.flat(2);
    for (const { frequency, resistance } of resonances) {
      const expected = (resistance - 50) / (resistance + 50);
      expect(smith.some(({ x, y }) => Math.hypot(x - expected, y) < 0.002)).toBe(true);
      expect(reactance.some(({ x, y }) => Math.abs(x - frequency / 1e9) < 0.002 && Math.abs(y) < 2)).toBe(
        true,
      );
    }
  });

  it('reaches every resonance on the default impedance range, and names those that a given one cuts off', () => {
    const { pieces, notes } = readPanel(plot.plotImpedance(dipole));
    expect(Math.max(...pieces.flat(2).map(({ y }) => y))).toBeGreaterThan(43);
    expect(notes).not.toContain('off the scale');
    expect(readPanel(plot.plotImpedance(dipole, { resistanceRange: [0, 500] })).notes).toMatch(
      /off the scale: 43\.\d+ kΩ at 2\.50\d GHz, 13\.\d+ kΩ at 4\.99\d GHz/,
    );
  });

  it('crosses the limit at the band edges with no infill too', () => {
    const svg = plot.plotVswr(
      { ...dipole, infill: undefined },
      { frequencyRange: [2.44e9, 2.46e9], vswrRange: [1, 2] },
    );
    const [[curve]] = readPanel(svg).pieces;
    expectNear([curve[0].x, curve.at(-1).x], edgesOf(dipole.bands).slice(0, 2), 1e-5);
  });

  it('is shaded at another limit as a sweep for that limit finds it', () => {
    const { bands } = sweepDipole({ ...dipole.input, maxVswr: 3, frequencies: [2.44e9, 2.46e9] });
    const svg = plot.plotReflection(dipole, { maxVswr: 3, frequencyRange: [2.44e9, 2.46e9] });
    expectNear(readPanel(svg).bands[0].flat(), edgesOf(bands), 1e-4);
  });

  it('gives a marker the value that a solve finds', () => {
    const { returnLossDb } = analyzeDipole({ ...narrow, substrate: thinBoard, frequency: 2.452e9 });
    const { rings } = readPanel(plot.plotReflection(dipole, { markerFrequencies: [2.452e9] }));
    expectNear(ys(rings), [-returnLossDb], 0.3);
  });

  it('has walls that a marker can read, down to the bottom', () => {
    // So close to a series resonance, Z = R(1 + 2jQδ).
    const [{ frequency, resistance, qualityFactor }] = dipole.resonances;
    const detunings = [-2e-5, -3e-6, 3e-6, 2e-5];
    const expected = detunings.map((detuning) => {
      const reactance = 2 * qualityFactor * resistance * detuning;
      return 20 * Math.log10(Math.hypot(resistance - 50, reactance) / Math.hypot(resistance + 50, reactance));
    });
    const markerFrequencies = detunings.map((detuning) => frequency * (1 + detuning));
    expectNear(ys(readPanel(plot.plotReflection(dipole, { markerFrequencies })).rings), expected, 0.5);
  });

  it('survives the thinning of a long sweep', () => {
    const long = sweepDipole({ ...dipole.input, frequencies: { ...frequencies, points: 2001 } });
    const curve = readPanel(plot.plotReflection(long)).pieces.flat(2);
    expect(curve.length).toBeLessThan(2001);
    for (const isHalf of [(f) => f < 3, (f) => f > 3]) {
      const half = [...long.points, ...long.infill].filter(({ frequency }) => isHalf(frequency / 1e9));
      expectNear([lowest(curve.filter(({ x }) => isHalf(x))).y], [Math.min(...levelsOf(half))], 0.05);
    }
  });
});

it('only the points that were asked for get dots', () => {
  const sweep = sweepDipole({ ...strip, frequencies: [8e9, 9e9, 10e9] });
  const { pieces, dots } = readPanel(plot.plotReflection(sweep));
  expect(pieces[0][0].length).toBeGreaterThan(8);
  expectNear(xs(dots[0]), [8, 9, 10], 0.002);
  const many = sweepDipole({ ...strip, frequencies: evenly(5e9, 25e9, 21) });
  const spaced = xs(readPanel(plot.plotReflection(Array(7).fill(many))).dots.flat());
  expectNear(spaced, spaced.map(Math.round), 0.01);
});

it('the sweeps that release 0.1.0 stored plot with every option', () => {
  const { sweep, arraySweep } = JSON.parse(readFileSync('test/released/0.1.0/stored.json', 'utf8'));
  const options = { maxVswr: sweep.input.maxVswr, frequencyScale: 'log', markerFrequencies: [9e9] };
  const { rings, bands } = readPanel(plot.plotVswr([sweep, arraySweep], options));
  expect([rings.length, bands[0].length]).toEqual([2, sweep.bands.length]);
});

it('an array that did not look for bands is shaded where its curve is under the limit', () => {
  const warnings = [{ code: 'not-fitted' }];
  const input = { referenceImpedance: 50, maxVswr: 2 };
  const sweep = {
    input,
    warnings,
    points: measured([1, 2], () => 0.1).points,
    ports: [{ resonances: [], bands: [] }],
  };
  expectNear(readPanel(plot.plotVswr(sweep, { maxVswr: 2 })).bands[0][0], [1, 2], 0.002);
});

describe('a sweep with a source', () => {
  const five = evenly(8.5e9, 10.5e9, 5);
  const sweepWith = (sourceImpedance) => sweepDipole({ ...strip, sourceImpedance, frequencies: five });
  const drawn = (svg, row = 0) => ys(readPanel(svg, { row }).dots[0]);
  const onReference = levelsOf(sweepWith(undefined).points);

  it.each([25, { re: 30, im: -20 }, { resistance: 30, capacitance: 1e-12 }])(
    'of %j is drawn against it',
    (source) => {
      const sweep = sweepWith(source);
      const svg = plot.plotReflection(JSON.parse(JSON.stringify(sweep)), { maxVswr: 2 });
      expectNear(drawn(svg), levelsOf(sweep.points), 0.03);
      expectNear(readPanel(svg).bands[0].flat(), edgesOf(sweep.bands), 0.002);
      expect(words(parse(svg), 'y-title')).toEqual(['|Γ| against the source (dB)']);
      expect(readPanel(svg).notes).not.toContain('Reference');
      expectNear(
        drawn(plot.plotVswr(sweep, { vswrRange: [1, 40] })),
        sweep.points.map(({ vswr }) => vswr),
        0.03,
      );
    },
  );

  it('is drawn on the reference when that or an entry is given, and on a Smith chart', () => {
    const sweep = sweepWith({ re: 30, im: -20 });
    for (const options of [{ entry: [0, 0] }, { referenceImpedance: 50 }])
      expectNear(drawn(plot.plotReflection(sweep, options)), onReference, 0.02);
    const { bands } = readPanel(plot.plotVswr(sweep, { referenceImpedance: 50, maxVswr: 2 }));
    expectNear(bands[0].flat(), edgesOf(sweepWith(undefined).bands), 0.02);
    const [{ x, y }] = readSmith(plot.plotSmith(sweep)).dots[0];
    expectNear([20 * Math.log10(Math.hypot(x, y))], [onReference[0]], 0.02);
  });

  it.each([0, { inductance: 1e-9 }])('of no resistance, %j, is drawn on the reference', (source) => {
    const svg = plot.plotReflection(sweepWith(source));
    expectNear(drawn(svg), onReference, 0.02);
    expect(words(parse(svg), 'y-title')).toEqual(['|S11| (dB)']);
  });

  it('is told apart from a file beside it', () => {
    const root = parse(plot.plotReflection([sweepWith(25), measured([9, 10])]));
    expect(words(root, 'legend')).toEqual(['Trace 1 against its source Trace 2']);
    expect(words(root, 'notes')[0]).toContain('The other traces have the reference 50 Ω.');
  });

  it('shows any port of an array as the sweep does, the others ending in the source', () => {
    const elements = [pair[0], { ...pair[1], y: 5e-3, length: 10e-3 }];
    const sweep = sweepArray({
      substrate,
      elements,
      sourceImpedance: { re: 20, im: -10 },
      frequencies: five,
    });
    const own = sweep.points.map(({ ports }) => ports[1]);
    const svg = plot.plotReflection(sweep, { port: 1, maxVswr: 2 });
    expectNear(drawn(svg), levelsOf(own), 0.02);
    expectNear(readPanel(svg).bands[0].flat(), edgesOf(sweep.ports[1].bands), 0.002);
    expectNear(
      drawn(plot.plotImpedance(sweep, { port: 1 }), 1),
      own.map(({ impedance }) => impedance.im),
      0.2,
    );
  });
});
