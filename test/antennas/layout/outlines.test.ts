import { describe, expect, it } from 'vitest';
import { analyzeLayout, farField, powerBudget, surfaceCurrent, sweepLayout } from '../../../src/index.js';
import { expectRefusal } from '../../input/refusal.js';
import { cornersOf, polygon, rotation, star, turnedBy, withHiddenDisc } from '../../support/outlines.js';
import { matrixDistance } from '../../validation/layout-checks/support.js';
import { MM, at, board, box, broadside, copper, gap, line, plate, probe } from './support.js';

const outline = (...points: number[][]) => polygon(points.map((point) => point.map((size) => size * MM)));
const disc = (x, y, radius) => ({ kind: 'disc', ...at(x, y), radius: radius * MM });
const fed = (...metal) => ({ ...board, metal, ports: [probe(-3.5, 0)] });
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const differenceOf = (a, b) => matrixDistance(a.scatteringMatrix, b.scatteringMatrix);

function expectBalance(result) {
  const { input, spaceWave, surfaceWave } = powerBudget(result);
  expect(Math.abs((spaceWave + surfaceWave) / input - 1)).toBeLessThan(0.001);
}

const KITE = [
  [-10, -11],
  [9, -12],
  [11, 9],
  [-8, 12],
];
const kite = analyzeLayout(fed(outline(...KITE)));

describe('a polygon', () => {
  const [a, b, c, d] = KITE;
  it.each([
    ['runs the other way', [d, c, b, a]],
    ['starts elsewhere', [c, d, a, b]],
    ['repeats its first point last', [a, b, c, d, a]],
    ['repeats points', [a, a, b, c, c, c, d]],
    ['has points along its edges', [a, [-0.5, -11.5], b, [9.5, -6.75], [10, -1.5], c, d]],
    ['doubles back on itself', [a, b, [14, -15], b, c, d]],
  ])('is the same if it %s', (_, points) => {
    expect(differenceOf(analyzeLayout(fed(outline(...points))), kite)).toBeLessThan(1e-4);
  });

  it('is the same in two parts that meet along a slanted edge', () => {
    const middle = [10, -1.5];
    const parts = [outline(a, b, middle), outline(a, middle, d), outline(d, middle, c)];
    expect(differenceOf(analyzeLayout(fed(...parts)), kite)).toBeLessThan(1e-4);
  });

  it('is solved as rectangles if its edges lie along x and y', () => {
    const ell = outline([-10, -12], [10, -12], [10, 0], [2, 0], [2, 12], [-10, 12]);
    const [drawn, boxed] = [fed(ell), fed(box(0, -6, 20, 12), box(-4, 0, 12, 24))].map((each) =>
      analyzeLayout(each),
    );
    expect(drawn.unknowns).toBe(boxed.unknowns);
    expect(differenceOf(drawn, boxed)).toBeLessThan(1e-9);
  });

  it('may have a tip of 5°', () => {
    const tip = {
      ...board,
      frequency: 2.56e9,
      metal: [outline([0, -2], [2 / Math.tan(Math.PI / 72), 0], [0, 2])],
      ports: [probe(14, 0, 0.5)],
    };
    const [result, fine] = [analyzeLayout(tip), analyzeLayout({ ...turnedBy(tip, 71), tolerance: 0.002 })];
    expect(result.warnings).toEqual([]);
    expect(differenceOf(result, fine)).toBeLessThan(result.errorEstimate);
    expectBalance(result);
  });

  it('is a disc, with as few unknowns, if it has 500 points on a circle', () => {
    const [drawn, round] = [star(500, () => 12 * MM), disc(0, 0, 12)].map((shape) =>
      analyzeLayout({ ...fed(shape), frequency: 4.62e9 }),
    );
    expect(round.ports[0].vswr).toBeLessThan(1.2);
    expect(differenceOf(drawn, round)).toBeLessThan(0.002);
    expect(drawn.unknowns).toBe(round.unknowns);
  });

  it('may have 500 points that wave', () => {
    const result = analyzeLayout(fed(star(500, (angle) => 12 * MM * (1 + 0.15 * Math.cos(5 * angle)))));
    expect(result.warnings).toEqual([]);
    expectBalance(result);
  });

  it('may enclose a hole through a keyhole', () => {
    const keyhole = outline(a, b, c, [4, 4], [4, 1], [1, 2], [4, 4], c, d);
    const slotted = { ...fed(outline(...KITE)), slots: [outline([4, 4], [4, 1], [1, 2])] };
    const result = analyzeLayout(fed(keyhole));
    expect(differenceOf(result, analyzeLayout(slotted))).toBeLessThan(1e-4);
    expect(differenceOf(result, kite)).toBeGreaterThan(0.02);
  });
});

describe('ports on an outline', () => {
  const thin = { frequency: 10e9, substrate: { thickness: 0.794e-3, permittivity: 2.2 } };

  it('a mitre makes a bend reflect far less', () => {
    const bend = {
      ...thin,
      metal: [box(-2.4, 0, 7.2, 2.4), box(0, 2.4, 2.4, 7.2)],
      ports: [line(-6, 0), line(0, 6)],
    };
    const [square, mitred] = [bend, { ...bend, slots: [outline([-1.5, -1.2], [1.2, -1.2], [1.2, 1.5])] }].map(
      (each) => analyzeLayout(each).scatteringMatrix,
    );
    expect(mitred[0][0].abs()).toBeLessThan(square[0][0].abs() / 4);
    expect(mitred[0][0].sub(mitred[1][1]).abs()).toBeLessThan(0.002);
  });

  it('lines, gaps, loads and real metal give what they do on rectangles', () => {
    const layout = {
      ...thin,
      conductor: copper,
      metal: [box(0, 0, 10, 2.4), box(1, 3, 1, 5)],
      ports: [line(-5, 0), gap(1, 3, 1, 'y'), { ...line(5, 0), load: 80 }],
    };
    const [bent, boxed] = [withHiddenDisc(layout), layout].map((each) => analyzeLayout(each));
    expect(differenceOf(bent, boxed)).toBeLessThan(bent.errorEstimate);
    expect(bent.ports[0].line.impedance).toBeCloseTo(boxed.ports[0].line.impedance, 1);
    const [found, expected] = [bent, boxed].map(powerBudget);
    for (const share of ['spaceWave', 'conductorLoss', 'loadLoss'])
      expect(Math.abs(found[share] / expected[share] - 1), share).toBeLessThan(0.03);
  });

  const bowTie = {
    ...board,
    frequency: 2e9,
    ground: false,
    metal: [outline([-20, -10], [0, -0.3], [20, -10], [20, 10], [0, 0.3], [-20, 10])],
    ports: [gap(0, 0, 1)],
  };

  it("a gap may lie on a bow-tie's waist, and passes its mean current", () => {
    const result = analyzeLayout(bowTie);
    expectBalance(result);
    // Even steps in the angle follow the current's 1/√d at both edges.
    const steps = Array.from({ length: 40 }, (_, i) => (i + 0.5) / 40);
    let sum = { re: 0, im: 0 };
    for (const x of steps.map((step) => step - 0.5)) {
      const half = 0.3 + 0.485 * Math.abs(x);
      const currents = surfaceCurrent(
        result,
        steps.map((step) => at(x, half * Math.cos(Math.PI * step))),
      );
      sum = currents.reduce(
        (total, { jx }, i) => jx.mul((half * MM * Math.PI * Math.sin(Math.PI * steps[i])) / 1600).add(total),
        sum,
      );
    }
    expect(result.ports[0].impedance.add(50).mul(sum).sub(1).abs()).toBeLessThan(0.03);
  });

  it.each([
    ['a line on a curved edge', { ...fed(disc(0, 0, 12)), ports: [line(-12, 0)] }, /slanted or curved edge/],
    [
      'a line that runs into a disc',
      { ...board, metal: [box(0, 0, 10, 2), disc(-20, 5, 5)], ports: [line(-5, 0)] },
      /run into metal/,
    ],
    ["a probe in a ring's hole", { ...fed(disc(0, 0, 12)), slots: [disc(0, 0, 6)] }, /no metal over it/],
    ['a probe over the rim', { ...fed(disc(0, 0, 12)), ports: [probe(8.3, 8.3)] }, /reaches over an edge/],
    ['a gap beside the metal', { ...bowTie, ports: [gap(1, 5, 1)] }, /no metal there/],
    ['a gap at a tip', { ...bowTie, ports: [gap(19.8, 0, 1)] }, /end of the metal/],
    [
      'a gap over a step',
      { ...board, metal: [box(0, 0, 20, 1), box(5, 0, 10, 3), disc(9, 0, 3)], ports: [gap(0, 0, 1)] },
      /changes its width/,
    ],
    [
      'a gap where two tips only touch',
      { ...bowTie, metal: [-20, 20].map((x) => outline([0, 0], [x, 10], [x, -10])) },
      /narrows to a point/,
    ],
  ])('refuses %s', (_, layout, remedy) => {
    expect(expectRefusal(() => analyzeLayout(layout), 'out-of-range', 'ports[0]').message).toMatch(remedy);
  });
});

describe('a bad shape', () => {
  it.each([
    [
      'between points',
      [
        [-9, -9],
        [9, 9],
        [9, -9],
        [-9, 9],
      ],
      /points\[0\] \(-0.009, -0.009\) to points\[1\].* points\[2\].* to points\[3\]/,
    ],
    [
      'after repeats',
      [
        [-9, -9],
        [-9, -9],
        [9, 9],
        [9, -9],
        [-9, 9],
      ],
      /points\[1\].* to points\[2\].* points\[3\].* to points\[4\]/,
    ],
    [
      'through a point',
      [
        [-9, -9],
        [0, 0],
        [9, 9],
        [9, -9],
        [-9, 9],
      ],
      /points\[1\]/,
    ],
    [
      'at a point that it has twice',
      [
        [-9, -9],
        [0, 0],
        [9, 9],
        [9, -9],
        [0, 0],
        [-9, 9],
      ],
      /points\[4\]/,
    ],
    ['by going round twice', [...KITE, ...KITE], /points\[0\]/],
  ])('that crosses itself %s is refused, naming the points', (_, points, named) => {
    const { message } = expectRefusal(
      () => analyzeLayout(fed(outline(...points))),
      'out-of-range',
      'metal[0].points',
    );
    expect(message).toContain('crosses itself');
    expect(message).toMatch(named);
  });

  it.each([
    [
      polygon([
        [0, 0],
        [0.01, 0],
      ]),
      'out-of-range',
      'points',
    ],
    [outline([0, 0], [5, 5], [10, 10]), 'out-of-range', 'points'],
    [polygon(undefined), 'missing-field', 'points'],
    [polygon([[0, 0], [0.01, 0], { x: 0, y: 0.01 }]), 'wrong-type', 'points[2]'],
    [
      polygon([
        [0, 0],
        [0.01, NaN],
        [0, 0.01],
      ]),
      'wrong-type',
      'points[1][1]',
    ],
    [polygon(KITE), 'limit-exceeded', 'points'],
    [star(2001, () => 0.01), 'limit-exceeded', 'points'],
    [{ ...outline(...KITE), x: 0 }, 'unknown-field', 'x'],
    [{ ...outline(...KITE), level: 1 }, 'out-of-range', 'level'],
    [disc(0, 0, 0), 'out-of-range', 'radius'],
    [disc(0, 0, 12_000), 'limit-exceeded', 'radius'],
    [{ kind: 'disc', x: 0, y: 0, diameter: 0.02 }, 'unknown-field', 'diameter'],
  ])('number %# is refused by name', (shape, code, field) => {
    expectRefusal(() => analyzeLayout(fed(shape)), code, `metal[0].${field}`);
  });

  it('of too many corners is refused, with what it would need', () => {
    const spikes = star(2000, (_, i) => (i % 2 ? 12 : 9) * MM);
    expect(expectRefusal(() => analyzeLayout(fed(spikes)), 'limit-exceeded', 'metal').message).toMatch(
      /unknowns/,
    );
  });

  it('that misses the metal, or only touches it, gets a warning', () => {
    expect(codesOf(analyzeLayout({ ...fed(disc(0, 0, 12)), slots: [disc(11, 11, 1)] }))).toEqual([
      'ignored-shape',
    ]);
    expect(codesOf(analyzeLayout(fed(outline(...KITE), outline([11, 9], [15, 9], [14, 12]))))).toEqual([
      'corner-contact',
    ]);
  });
});

describe('the result of an outline', () => {
  const [straight, turned] = [plate, turnedBy(plate, 30)].map((layout) => analyzeLayout(layout));

  it('has the current of the same patch unturned, and none off the metal', () => {
    const turn = rotation(30);
    const points = [
      [0, 8],
      [7, -3],
      [-6, 1],
      [-9, -11],
    ].map((point) => point.map((size) => size * MM));
    const currentsAt = (result, places) =>
      surfaceCurrent(
        result,
        places.map(([x, y]) => ({ x, y })),
      );
    const [expected, found] = [currentsAt(straight, points), currentsAt(turned, points.map(turn))];
    expected.forEach(({ jx, jy }, i) => {
      for (const part of ['re', 'im']) {
        const [x, y] = turn([jx[part], jy[part]]);
        expect(Math.hypot(found[i].jx[part] - x, found[i].jy[part] - y)).toBeLessThan(
          0.01 * expected[0].jx.abs(),
        );
      }
    });
    const corners = cornersOf(plate.metal[0]);
    expect(currentsAt(turned, corners).map(({ jx }) => jx.abs())).toEqual([0, 0, 0, 0]);
    expect(currentsAt(turned, corners.map(turn)).every(({ jx }) => jx.abs() > 0 && jx.isFinite())).toBe(true);
  });

  it('survives JSON, and its input sweeps', () => {
    const stored = JSON.parse(JSON.stringify(kite));
    expect(stored.currents).toEqual(kite.currents);
    expect(farField(stored, broadside)).toEqual(farField(kite, broadside));
    const [point] = sweepLayout({ ...stored.input, frequencies: [board.frequency] }).points;
    expect(differenceOf(point, kite)).toBeLessThan(1e-9);
  });

  it.each([
    ['no map', (cell) => delete cell.map],
    ['a ragged map', (cell) => cell.map[1].pop()],
    ['a map of text', (cell) => (cell.map[0][0][0] = '0')],
    ['a vast map', (cell) => (cell.map[1][0][0] = 1e9)],
    ['a map onto one point', (cell) => cell.map.flat().forEach((term) => term.fill(0))],
  ])('is refused with %s', (_, damage) => {
    const stored = JSON.parse(JSON.stringify(kite));
    damage(stored.currents.cells[0]);
    expectRefusal(() => farField(stored, broadside), 'wrong-type', 'result.currents');
  });
});
