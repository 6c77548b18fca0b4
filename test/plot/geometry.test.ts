import { describe, expect, it } from 'vitest';
import { analyzeArray, analyzeDipole, powerBudget } from '../../src/index.js';
import * as plot from '../../src/plot.js';
import {
  expectNear,
  pair,
  pairsIn,
  parse,
  parts,
  readChart,
  reader,
  strip,
  substrate,
  words,
  xs,
  ys,
} from './support.js';

const dipole = analyzeDipole({ ...strip, frequency: 9e9 });

describe('plotLines', () => {
  const points = [
    { x: 2e-3, y: 30 },
    { x: 7e-3, y: 4000 },
    { x: 5e-3, y: 0.5 },
  ];

  it('puts points where the ticks say, in the order given and in engineering units', () => {
    const svg = plot.plotLines([{ label: '', points }], {
      x: { label: 'h', unit: 'm' },
      y: { label: 'R', unit: 'Ω' },
    });
    expect(['x-title', 'y-title'].flatMap((part) => words(parse(svg), part))).toEqual(['h (mm)', 'R (kΩ)']);
    const [[curve]] = readChart(svg);
    expectNear([...xs(curve), ...ys(curve)], [2, 7, 5, 0.03, 4, 0.0005], 0.003);
  });

  it('does so on log axes', () => {
    const log = { label: 'v', scale: 'log' };
    const [[curve]] = readChart(plot.plotLines([{ label: '', points }], { x: log, y: log }), {
      logX: true,
      logY: true,
    });
    expectNear(
      curve.flatMap(({ x, y }, i) => [x / points[i].x, y / points[i].y]),
      Array(6).fill(1),
      0.01,
    );
  });

  it('states a power of ten for a unit that takes no prefix', () => {
    const svg = plot.plotLines([{ label: '', points: [{ x: 0, y: 3e-8 }] }], {
      x: { label: 'x' },
      y: { label: 'e', unit: '%' },
    });
    expect(words(parse(svg), 'y-title')).toEqual(['e (×1e−9 %)']);
    expectNear(ys(readChart(svg)[0][0]), [30], 0.01);
  });
});

describe('plotCurrent', () => {
  it('unwraps the phase of a travelling wave, and gives none where there is no current', () => {
    const current = [-3, -2, -1, 0, 1, 2, 3].map((mm) => {
      const [size, angle] = [1e-3 * (3 - Math.abs(mm)), (-120 * mm * Math.PI) / 180];
      return { x: mm * 1e-3, value: { re: size * Math.cos(angle), im: size * Math.sin(angle) } };
    });
    const [[magnitude], [phase]] = readChart(plot.plotCurrent({ current }));
    expectNear(ys(magnitude), [0, 1, 2, 3, 2, 1, 0], 0.005);
    expectNear(xs(phase), [-2, -1, 0, 1, 2], 0.005);
    expectNear(ys(phase), [240, 120, 0, -120, -240], 1);
  });

  it('follows the polynomial between the samples of a high-order basis', () => {
    const current = [-1, 0, 1].map((x) => ({ x, value: { re: 2 - x * x, im: 0 } }));
    const [[magnitude]] = readChart(plot.plotCurrent({ current, basisDegree: 2 }));
    expect(magnitude.length).toBeGreaterThan(100);
    expectNear(
      ys(magnitude),
      xs(magnitude).map((x) => 2 - x * x),
      0.005,
    );
  });

  it('peaks near 1 V over |Z| on a resonant dipole', () => {
    const [[magnitude]] = readChart(plot.plotCurrent(dipole));
    expectNear([Math.max(...ys(magnitude))], [1000 / dipole.impedance.abs()], 0.2);
  });
});

describe('plotPowerBudget', () => {
  it('ends each bar at its share of the input', () => {
    const budget = {
      input: 2,
      spaceWave: 1,
      surfaceWave: 0.5,
      dielectricLoss: 0.25,
      conductorLoss: 0.05,
      loadLoss: 0.2,
    };
    const root = parse(plot.plotPowerBudget(budget));
    const percentAt = reader(parts(root, 'x-ticks')[0], 'x');
    const ends = parts(root, 'bars').map(({ children: [, bar] }) => percentAt(+bar.x + +bar.width));
    expectNear(ends, [50, 25, 12.5, 2.5, 10], 0.1);
    expect(words(root, 'bars')).toEqual([
      'Space wave 50%',
      'Surface waves 25%',
      'Dielectric loss 12.5%',
      'Conductor loss 2.5%',
      'Loads 10%',
    ]);
  });

  it('has no row for loads on a lone dipole', () => {
    expect(parts(parse(plot.plotPowerBudget(powerBudget(dipole))), 'bars')).toHaveLength(4);
  });
});

describe('plotArrayLayout', () => {
  const elements = [
    { ...pair[0], feed: { offset: 2e-3 } },
    { ...pair[1], x: 4e-3, load: 0 },
  ];
  const input = { frequency: 9e9, substrate, elements };

  it('draws strips and gaps to one scale, with no gap on an unbroken strip', () => {
    const root = parse(plot.plotArrayLayout(input));
    const [xOf, yOf] = ['x', 'y'].map((axis) => reader(parts(root, `${axis}-ticks`)[0], axis));
    const { x, y, width, height } = parts(root, 'strips')[0].children[1];
    expectNear([xOf(+x), xOf(+x + +width), yOf(+y), yOf(+y + +height)], [-1.25, 9.25, 16.25, 15.75], 0.02);
    expectNear([xOf(100) - xOf(0)], [yOf(0) - yOf(100)], 0.01);
    const gaps = parts(root, 'gaps')[0].children.flatMap(({ transform }) => pairsIn(transform));
    expectNear(
      gaps.flatMap((gap) => [xOf(gap.x), yOf(gap.y)]),
      [2, 0],
      0.02,
    );
    expect(words(root, 'indices')).toEqual(['0 1']);
  });

  it('marks a load of R, L and C parts', () => {
    const loaded = (load) => plot.plotArrayLayout({ ...input, elements: [pair[0], { ...pair[1], load }] });
    expect(loaded({ inductance: 1e-9 })).toBe(loaded(50));
  });

  it('draws a result as it draws the input', () => {
    expect(plot.plotArrayLayout(analyzeArray(input))).toBe(plot.plotArrayLayout(input));
  });
});

describe('plotConvergence', () => {
  const study = (method) =>
    [40, 10, 20].map((segments) => analyzeDipole({ ...strip, frequency: 9e9, method, segments }));

  it('takes a bare list of results as one trace, in order of N', () => {
    const results = study('point-matching');
    const [[resistance], [reactance]] = readChart(plot.plotConvergence(results), { logX: true });
    expectNear(xs(resistance), [10, 20, 40], 0.02);
    expectNear(
      ys(reactance),
      [1, 2, 0].map((i) => results[i].impedance.im),
      0.02,
    );
  });

  it('names lists of results after their methods', () => {
    const svg = plot.plotConvergence([study('galerkin'), study('point-matching')]);
    expect(words(parse(svg), 'legend')).toEqual(['galerkin point-matching']);
  });
});
