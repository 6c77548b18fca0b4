import { describe, expect, it } from 'vitest';
import { sweepDipole } from '../../src/index.js';
import * as plot from '../../src/plot.js';
import { expectRefusal } from '../input/refusal.js';
import {
  coordinates,
  expectNear,
  measured,
  network,
  parse,
  parts,
  readPanel,
  readSmith,
  strip,
  words,
  xs,
} from './support.js';

/** −20 dB at 2 and 4 GHz, and 0 dB between and beside them. */
const twoDips = measured([1, 2, 3, 4], (f) => (f % 2 ? 1 : 0.1));
const gapped = measured([1, 1.1, 1.2, 5, 5.1, 5.2], (f) => (f < 3 ? 0.2 : -0.5));
const edgesOf = ({ bands }) => bands.flatMap(({ start, stop }) => [start / 1e9, stop / 1e9]);

describe('a limit', () => {
  const sweepAt = (maxVswr) =>
    sweepDipole({
      ...strip,
      feed: { offset: 3e-3 },
      maxVswr,
      frequencies: { start: 8e9, stop: 10e9, points: 5 },
    });

  it('is a line, with shading where the curve is under it', () => {
    const { limit, bands, notes } = readPanel(plot.plotReflection(twoDips, { limitDb: -15 }));
    expectNear([limit, ...bands[0].flat()], [-15, 1.75, 2.25, 3.75, 4], 0.01);
    expect(notes).toContain('Shaded under −15 dB: 1.75 GHz to 2.25 GHz, 3.75 GHz to 4 GHz.');
  });

  it('shades the sweep’s own bands, however few its points and however the limit is given', () => {
    const sweep = sweepAt(2);
    for (const svg of [
      plot.plotVswr(sweep, { maxVswr: 2 }),
      plot.plotReflection(sweep, { maxVswr: 2 }),
      plot.plotReflection(sweep, { limitDb: -9.5424 }),
    ])
      expectNear(readPanel(svg).bands[0].flat(), edgesOf(sweep), 0.001);
  });

  it('does not take bands that are against another reference', () => {
    const { bands, limit, notes } = readPanel(
      plot.plotVswr(sweepAt(2), { maxVswr: 2, referenceImpedance: 5 }),
    );
    expect(bands).toEqual([[]]);
    expectNear([limit], [2], 0.05);
    expect(notes).toContain('No band shown is under a VSWR of 2.');
  });

  it('shades each trace apart, and only inside the frame', () => {
    const traces = [twoDips, measured([1, 4], () => 0.01)];
    const { bands } = readPanel(plot.plotReflection(traces, { limitDb: -10, frequencyRange: [2e9, 3e9] }));
    expectNear(bands.flat(2), [2, 2.5, 2, 3], 0.002);
  });

  it('is left out, but not its shading, when it is off the scale', () => {
    const { limit, bands } = readPanel(
      plot.plotReflection(twoDips, { limitDb: -15, levelRangeDb: [-10, 0] }),
    );
    expect([limit, bands[0].length]).toEqual([undefined, 2]);
  });

  it('bounds the coupling between two ports', () => {
    const file = network(
      [50, 50],
      ...[1, 0.01].map((through) => [
        [0, through],
        [through, 0],
      ]),
    );
    expectNear(
      readPanel(plot.plotReflection(file, { entry: [1, 0], limitDb: -30 })).bands[0][0],
      [1.75, 2],
      0.002,
    );
  });
});

describe('a frequency marker', () => {
  it('rings and reads out a point, or the line between two as an estimate', () => {
    const { rings, readouts } = readPanel(plot.plotReflection(twoDips, { markerFrequencies: [2e9, 2.25e9] }));
    expectNear(coordinates(rings), [2, -20, 2.25, -15], 0.01);
    expect(readouts).toBe('M1, 2 GHz: |S11| = −20 dB M2, 2.25 GHz: |S11| ≈ −15 dB');
  });

  it('reads the same port on every plot', () => {
    const file = measured([1, 2], () => ({ re: 0.2, im: 0.4 }));
    const options = { markerFrequencies: [1e9] };
    const smith = readSmith(plot.plotSmith(file, options));
    expectNear(coordinates(smith.rings), [0.2, 0.4], 0.002);
    expect(smith.readouts).toBe('M1, 1 GHz: R = 50 Ω, X = 50 Ω');
    expect(readPanel(plot.plotImpedance(file, options)).readouts).toBe(smith.readouts);
    expect(readPanel(plot.plotVswr(file, options)).readouts).toBe('M1, 1 GHz: VSWR = 2.618');
  });

  it.each(['plotReflection', 'plotVswr', 'plotImpedance', 'plotSmith'])(
    'of %s invents no value outside the data or in a gap',
    (name) => {
      const svg = plot[name](gapped, { markerFrequencies: [0.5e9, 3e9, 6e9] });
      const { rings, readouts } = (name === 'plotSmith' ? readSmith : readPanel)(svg);
      expect(rings).toEqual([]);
      expect(readouts).toBe('M1, 500 MHz: no data M2, 3 GHz: no data M3, 6 GHz: no data');
    },
  );

  it('says whose each value is, and keeps labels as text', () => {
    const traces = [
      { label: '<a>', data: twoDips },
      { label: '&', data: gapped },
    ];
    const { readouts } = readPanel(plot.plotReflection(traces, { markerFrequencies: [4e9] }));
    expect(readouts).toBe('M1, 4 GHz: |S11| = −20 dB (<a>); no data (&)');
  });

  it('reads out a value that is off the scale, with no ring', () => {
    const svg = plot.plotReflection(twoDips, { markerFrequencies: [2e9], levelRangeDb: [-10, 0] });
    expect(readPanel(svg)).toMatchObject({ rings: [], readouts: 'M1, 2 GHz: |S11| = −20 dB' });
  });

  it('does not give the floor as the value of a perfect match, or a number for an open circuit', () => {
    const file = measured([1, 2], (f) => f - 1);
    expect(readPanel(plot.plotReflection(file, { markerFrequencies: [1e9] })).readouts).toContain(
      '−100 dB or less',
    );
    expect(words(parse(plot.plotSmith(file, { markerFrequencies: [2e9] })), 'readouts')[0]).toContain(
      'open circuit',
    );
  });

  it('keeps the names of close markers apart', () => {
    const root = parse(plot.plotVswr(twoDips, { markerFrequencies: [4e9, 3.99e9, 3.98e9] }));
    const places = xs(parts(root, 'markers')[0].children.filter(({ text }) => text));
    expect(Math.min(places[1] - places[0], places[2] - places[1])).toBeGreaterThan(17);
  });
});

it.each([
  ['out-of-range', 'options.limitDb', { limitDb: 10 }, 'is -10'],
  ['wrong-type', 'options.limitDb', { limitDb: '-10' }, 'in dB'],
  ['out-of-range', 'options.maxVswr', { maxVswr: 1 }, 'above 1'],
  ['out-of-range', 'options.maxVswr', { maxVswr: 2, limitDb: -10 }, 'one of the two'],
  ['out-of-range', 'options.maxVswr', { maxVswr: 2, entry: [1, 0] }, 'Use limitDb'],
  ['out-of-range', 'options.port', { port: 0, entry: [0, 0] }, 'one of the two'],
  ['wrong-type', 'options.markerFrequencies', { markerFrequencies: 2e9 }, 'a list'],
  ['out-of-range', 'options.markerFrequencies[0]', { markerFrequencies: [-1] }, 'hertz'],
  ['limit-exceeded', 'options.markerFrequencies', { markerFrequencies: Array(11).fill(1e9) }, '10'],
])('a limit or marker is refused as %s at %s', (code, field, options, remedy) => {
  expect(expectRefusal(() => plot.plotReflection(twoDips, options), code, field).message).toContain(remedy);
});
