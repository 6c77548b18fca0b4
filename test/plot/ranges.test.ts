import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sweepDipole } from '../../src/index.js';
import * as plot from '../../src/plot.js';
import { expectRefusal } from '../input/refusal.js';
import {
  axes,
  coordinates,
  evenly,
  expectNear,
  lowest,
  measured,
  parse,
  parts,
  pixelsOf,
  readPanel,
  strip,
  words,
  xs,
  ys,
} from './support.js';

const sweepOf = (start, stop) => sweepDipole({ ...strip, frequencies: { start, stop, points: 101 } });
const fromDc = sweepOf(10e6, 20e9);
const openAtDc = measured([0, 2.4, 2.45, 2.5], (f, i) =>
  f === 0 ? 0.999999 : { re: i === 2 ? 0 : 0.1, im: 0.2 * (i - 2) },
);
const line = (...pairs) => [{ label: '', points: pairs.map(([x, y]) => ({ x, y })) }];

describe('the default range', () => {
  it('cuts the reactance towards DC at the frame, says so, and keeps both resonances', () => {
    const svg = plot.plotImpedance(fromDc);
    const { yRange, pieces, notes } = readPanel(svg, { row: 1 });
    const [[curve]] = pieces;
    expect(yRange[1] - yRange[0]).toBeLessThan(1200);
    expect(words(parse(svg), 'y-title')).toEqual(['Resistance, R (Ω)', 'Reactance, X (Ω)']);
    expectNear([curve[0].y], [yRange[0]], 1);
    const zeros = curve.filter(({ y }, i) => i > 0 && y > 0 !== curve[i - 1].y > 0);
    expectNear(xs(zeros), [9.03, 15.17], 0.21);
    expect(notes).toBe('Reactance, X runs off the scale, down to −166.3 kΩ.');
    expect(readPanel(svg).yRange[1]).toBeGreaterThan(fromDc.resonances[1].resistance);
  });

  it('does not depend on the spacing of the points', () => {
    const frequencies = evenly(7, Math.log10(20e9), 101).map((power) => 10 ** power);
    const { yRange } = readPanel(plot.plotImpedance(sweepDipole({ ...strip, frequencies })), { row: 1 });
    expectNear(yRange, readPanel(plot.plotImpedance(fromDc), { row: 1 }).yRange, 101);
  });

  it('keeps values near 50 Ω readable beside an open circuit at DC', () => {
    const { yRange, pieces, notes } = readPanel(plot.plotImpedance(openAtDc));
    expect(yRange[1] - yRange[0]).toBeLessThan(20);
    expectNear(ys(pieces[0][0]), [47.5 / 0.85, 50, 47.5 / 0.85], 0.02);
    expect(notes).toBe('Resistance, R runs off the scale, up to 100 MΩ.');
    expectNear(readPanel(plot.plotVswr(openAtDc)).yRange, [1, 2], 0.01);
  });

  it('does so when the point at DC is one of evenly spaced ones', () => {
    const { yRange } = readPanel(plot.plotImpedance(measured([0, 1, 2], (f) => (f === 0 ? 0.999999 : 0))));
    expectNear(yRange, [50, 500], 1);
  });

  it.each([
    [7e9, 12e9],
    [7e9, 20e9],
    [2e9, 27e9],
  ])('holds all of an ordinary sweep, from %d to %d Hz', (start, stop) => {
    expect(readPanel(plot.plotImpedance(sweepOf(start, stop))).notes).toBe('');
  });

  it('holds all of an ordinary VSWR, from 1', () => {
    const { yRange, pieces, notes } = readPanel(
      plot.plotVswr(measured([1, 2, 3], (f) => [0.875, 0.2, 0.5][f - 1])),
    );
    expectNear([yRange[0], ...ys(pieces[0][0])], [1, 15, 1.5, 3], 0.01);
    expect(notes).toBe('Reference 50 Ω.');
  });

  it('cuts a huge VSWR at 10, and names the resonance that this hides', () => {
    const { yRange, pieces, notes } = readPanel(plot.plotVswr(fromDc));
    expectNear(yRange, [1, 10], 0.01);
    expect(lowest(pieces.flat(2)).y).toBeLessThan(2.01);
    expect(notes).toMatch(/Resonances off the scale: 511\.\d Ω at 15\.17 GHz\./);
  });

  it('shows the best of a poor match, and survives total reflection and gain', () => {
    const poor = measured([1, 2, 3], (f) => [1, 99 / 101, 1.2][f - 1]);
    const { dots, notes } = readPanel(plot.plotVswr(poor));
    expectNear(coordinates(dots[0]), [2, 100], 0.2);
    expect(notes).toContain('up to ∞');
    expectNear(readPanel(plot.plotVswr(measured([1, 2], () => 1))).yRange, [1, 10], 0.01);
  });
});

describe('a given range', () => {
  it('cuts lines where they cross the frame, and marks only the points inside', () => {
    const options = { x: { label: 'x', range: [1, 9] }, y: { label: 'y', range: [0, 4] } };
    const { xRange, yRange, pieces, dots, notes } = readPanel(
      plot.plotLines(line([0, 0], [2, 2], [4, 6], [6, -2], [10, 6]), options),
    );
    expectNear([...xRange, ...yRange], [1, 9, 0, 4], 0.01);
    expect(pieces[0].map(({ length }) => length)).toEqual([3, 2, 2]);
    expectNear(coordinates(pieces[0].flat()), [1, 1, 2, 2, 3, 4, 4.5, 4, 5.5, 0, 7, 0, 9, 4], 0.01);
    expectNear(coordinates(dots[0]), [2, 2], 0.01);
    expect(notes).toContain('y runs off the scale, down to −2 and up to 6.');
  });

  it('follows the straight line of log axes', () => {
    const log = { label: 'v', scale: 'log' };
    const svg = plot.plotLines(line([1, 1], [100, 1e4]), {
      x: { ...log, range: [2, 50] },
      y: { ...log, range: [1, 100] },
    });
    expectNear(coordinates(readPanel(svg, { logX: true, logY: true }).pieces[0][0]), [2, 4, 10, 100], 0.02);
  });

  it('keeps its digits beside a point that is very far away', () => {
    const svg = plot.plotLines(line([-1e140, 0], [1, 3], [2, 1e140]), {
      x: { label: 'x', range: [0, 2] },
      y: { label: 'y', range: [0, 5] },
    });
    expectNear(coordinates(readPanel(svg).pieces[0][0]), [0, 3, 1, 3, 1, 5], 0.01);
  });

  it('draws nothing outside the frame, and nothing that is not on the line', () => {
    const heights = fc.array(fc.integer({ min: -20, max: 20 }), { minLength: 2, maxLength: 8 });
    const range = fc
      .tuple(fc.integer({ min: -9, max: 4 }), fc.integer({ min: 2, max: 12 }))
      .map(([low, span]) => [low + 0.5, low + span]);
    fc.assert(
      fc.property(heights, range, range, (list, across, up) => {
        const options = { x: { label: 'x', range: across }, y: { label: 'y', range: up } };
        const drawn = readPanel(plot.plotLines(line(...list.entries()), options)).pieces.flat(2);
        const inside = (value, [low, high], slack) => value >= low - slack && value <= high + slack;
        for (const { x, y } of drawn) {
          expect(inside(x, across, 0.01) && inside(y, up, 0.01)).toBe(true);
          const i = Math.min(Math.max(Math.floor(x), 0), list.length - 2);
          expectNear([y], [list[i] + (x - i) * (list[i + 1] - list[i])], 0.3);
        }
        for (const [x, y] of list.entries()) {
          const isDrawn = drawn.some((point) => Math.hypot(point.x - x, point.y - y) < 0.02);
          if (inside(x, across, 0) && inside(y, up, 0)) expect(isDrawn).toBe(true);
        }
      }),
    );
  });

  it('keeps a file small when noise crosses the frame at every point', () => {
    const points = Array.from({ length: 20_001 }, (_, x) => [x, x === 777 ? -9 : 1e9 * (x % 2)]);
    const svg = plot.plotLines(line(...points), { ...axes, y: { label: 'y', range: [-10, 10] } });
    expect(svg.length).toBeLessThan(50_000);
    expectNear([lowest(readPanel(svg).pieces.flat(2)).y], [-9], 0.02);
  });

  it('sets each axis of each frequency plot', () => {
    const frequencyRange = [8e9, 10e9];
    const impedance = plot.plotImpedance(fromDc, {
      frequencyRange,
      resistanceRange: [0, 30],
      reactanceRange: [-25, 25],
    });
    const panels = [
      readPanel(impedance),
      readPanel(impedance, { row: 1 }),
      readPanel(plot.plotReflection(fromDc, { frequencyRange, levelRangeDb: [-8, 0] })),
      readPanel(plot.plotVswr(fromDc, { frequencyRange, vswrRange: [1, 3] })),
    ];
    for (const { xRange } of panels) expectNear(xRange, [8, 10], 0.002);
    expectNear(
      panels.flatMap(({ yRange }) => yRange),
      [0, 30, -25, 25, -8, 0, 1, 3],
      0.05,
    );
  });

  it('fits the other axis to the frequencies shown', () => {
    const { yRange } = readPanel(plot.plotImpedance(fromDc, { frequencyRange: [8e9, 10e9] }), { row: 1 });
    expectNear(yRange, [-60, 60], 41);
  });
});

describe('a log frequency axis', () => {
  it('spaces decades evenly from frame to frame, and leaves out DC with a note', () => {
    const root = parse(plot.plotReflection(measured([0, 0.01, 0.1, 1, 10]), { frequencyScale: 'log' }));
    const [{ x, width }] = parts(root, 'frame');
    const expected = evenly(+x, +x + +width, 4);
    expectNear(xs(pixelsOf(parts(root, 'trace')[0])), expected, 0.11);
    const ticks = parts(root, 'x-ticks')[0].children.filter(({ text }) => /^10*[MG]$/.test(text));
    expectNear(xs(ticks), expected, 0.11);
    expect(words(root, 'notes')[0]).toContain('The point at 0 Hz is left out');
  });

  it('takes a trace that is only DC beside another', () => {
    const svg = plot.plotVswr([measured([0]), measured([1, 2])], {
      frequencyScale: 'log',
      maxVswr: 4,
      markerFrequencies: [0],
    });
    expect(readPanel(svg).pieces.map(({ length }) => length)).toEqual([0, 1]);
  });
});

it.each([
  ['wrong-type', 'options.frequencyRange', { frequencyRange: 9e9 }, 'in hertz'],
  ['wrong-type', 'options.frequencyRange[1]', { frequencyRange: [1e9, NaN] }, 'finite'],
  ['out-of-range', 'options.frequencyRange[1]', { frequencyRange: [8, 10] }, 'covers 10 MHz to 20 GHz'],
  [
    'out-of-range',
    'options.frequencyRange[0]',
    { frequencyRange: [0, 1e9], frequencyScale: 'log' },
    'above zero',
  ],
  ['out-of-range', 'options.levelRangeDb[1]', { levelRangeDb: [0, -30] }, '[low, high]'],
  ['out-of-range', 'options.levelRangeDb[1]', { levelRangeDb: [1, 1 + 1e-12] }, 'Widen'],
  ['out-of-range', 'options.frequencyScale', { frequencyScale: 'logarithmic' }, "'log'"],
])('an axis is refused as %s at %s', (code, field, options, remedy) => {
  expect(expectRefusal(() => plot.plotReflection(fromDc, options), code, field).message).toContain(remedy);
});
