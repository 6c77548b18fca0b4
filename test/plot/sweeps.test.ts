import { describe, expect, it } from 'vitest';
import { analyzeDipole, sweepArray, sweepDipole } from '../../src/index.js';
import * as plot from '../../src/plot.js';
import {
  coordinates,
  expectNear,
  expectSound,
  network,
  pair,
  parse,
  readChart,
  readPanel,
  readSmith,
  strip,
  substrate,
  words,
  xs,
  ys,
} from './support.js';

const dipole = analyzeDipole({ ...strip, frequency: 9e9 });

describe('plotImpedance', () => {
  it('sorts a sweep and keeps its repeats', () => {
    const sweep = sweepDipole({ ...strip, frequencies: [10e9, 8e9, 9e9, 8e9] });
    const [resistance, reactance] = [0, 1].map(
      (row) => readPanel(plot.plotImpedance(sweep), { row }).dots[0],
    );
    const impedances = [1, 3, 2, 0].map((i) => sweep.points[i].impedance);
    expectNear(xs(resistance), [8, 8, 9, 10], 0.002);
    expectNear(
      ys(resistance),
      impedances.map(({ re }) => re),
      0.05,
    );
    expectNear(
      ys(reactance),
      impedances.map(({ im }) => im),
      0.2,
    );
  });

  it('resolves a resistance of 1e-4 Ω beside kilohms of reactance', () => {
    const sweep = sweepDipole({ substrate, length: 0.3e-3, width: 0.02e-3, frequencies: [2e9, 3e9] });
    const svg = plot.plotImpedance(sweep);
    expect(words(parse(svg), 'y-title')).toEqual(['Resistance, R (µΩ)', 'Reactance, X (kΩ)']);
    expectNear(
      ys(readPanel(svg).dots[0]),
      sweep.points.map(({ impedance }) => impedance.re * 1e6),
      0.2,
    );
  });

  it('uses the reference of Touchstone data, and says that an open circuit is left out', () => {
    const svg = plot.plotImpedance(network([75], [[0]], [[1]], [[{ re: 0, im: 1 }]]));
    const [[resistance], [reactance]] = readChart(svg);
    expectNear([...ys(resistance), ...ys(reactance)], [75, 0, 0, 75], 0.1);
    expect(words(expectSound(svg), 'notes')[0]).toContain('open circuit');
  });

  it('ends the other port of an array in the reference impedance', () => {
    const sweep = sweepArray({
      substrate,
      elements: [pair[0], { ...pair[1], length: 12e-3 }],
      frequencies: [8e9, 9e9],
    });
    const seen = sweep.points.map(({ impedanceMatrix: z }) =>
      z[1][1].sub(z[1][0].mul(z[0][1]).div(z[0][0].add(50))),
    );
    expectNear(
      ys(readPanel(plot.plotImpedance(sweep, { port: 1 })).dots[0]),
      seen.map(({ re }) => re),
      0.05,
    );
  });
});

describe('plotReflection', () => {
  const level = (svg, trace = 0) => readChart(svg)[0][trace][0].y;
  const decibels = (ratio) => 20 * Math.log10(ratio);

  it('takes the entry by row and then column', () => {
    const svg = plot.plotReflection(
      network(
        [50, 50],
        [
          [0.5, 0.01],
          [0.1, 0.3],
        ],
      ),
      { entry: [1, 0] },
    );
    expect(words(parse(svg), 'y-title')).toEqual(['|S21| (dB)']);
    expectNear([level(svg)], [-20], 0.02);
  });

  it('renormalises later traces to the first, and says so', () => {
    const svg = plot.plotReflection([network([50], [[0.1]]), network([75], [[0]])]);
    expectNear([level(svg), level(svg, 1)], [-20, decibels(25 / 125)], 0.02);
    expect(words(parse(svg), 'notes')).toEqual(['Reference 50 Ω. Data for 75 Ω is renormalised.']);
  });

  it('renormalises a series resistor between unequal ports to its closed form', () => {
    const through = (2 * Math.sqrt(25 * 100)) / 155;
    const resistor = network(
      [25, 100],
      [
        [105 / 155, through],
        [through, -45 / 155],
      ],
    );
    const entries = [
      [0, 0],
      [1, 0],
      [0, 1],
      [1, 1],
    ];
    const levels = entries.map((entry) =>
      level(plot.plotReflection(resistor, { entry, referenceImpedance: 50 })),
    );
    expectNear(
      levels,
      [30, 100, 100, 30].map((ohms) => decibels(ohms / 130)),
      0.02,
    );
  });

  it('draws a perfect match at a stated floor', () => {
    const svg = plot.plotReflection(network([50], [[0]], [[1]]));
    expectNear([level(svg)], [-100], 0.1);
    expect(words(parse(svg), 'notes')[0]).toContain('−100 dB');
  });
});

describe('plotSmith', () => {
  const reflections = (svg) => coordinates(readSmith(svg).pieces.flat(2));

  it('puts 50 + j50 Ω at Γ = 0.2 + j0.4, and a 75 Ω load at 0.2', () => {
    const inductive = { ...dipole, impedance: { re: 50, im: 50 } };
    expectNear(reflections(plot.plotSmith([inductive, network([75], [[0]])])), [0.2, 0.4, 0.2, 0], 0.002);
  });

  it('keeps an active port on the page', () => {
    expectNear(reflections(plot.plotSmith(network([50], [[-1.2]], [[40]]))), [-1.2, 0, 1.5, 0], 0.002);
  });
});
