import { expect, it } from 'vitest';
import { analyzeLayout, powerBudget, radiationPattern } from '../../../src/index.js';
import { MM, board, box, line, plate } from './support.js';

const codesOf = ({ warnings = [] }) => warnings.map(({ code, field }) => `${code} ${field}`);
const imbalanceOf = ({ input, spaceWave, surfaceWave }) => Math.abs((spaceWave + surfaceWave) / input - 1);

/** Two 50 Ω lines, a quarter of a wavelength long and one thickness apart. */
const pair = {
  frequency: 10e9,
  substrate: { thickness: 0.635 * MM, permittivity: 10.2 },
  metal: [box(0, 0, 2.8, 0.6), box(0, 1.235, 2.8, 0.6)],
  ports: [line(-1.4, 0), line(1.4, 0), line(-1.4, 1.235), line(1.4, 1.235)],
};

it('lossless lines side by side absorb nothing, and do not resonate past the layout', () => {
  const [row] = analyzeLayout(pair).scatteringMatrix;
  expect(row.reduce((sum, entry) => sum + entry.abs() ** 2, 0)).toBeGreaterThan(0.999);
  expect(row[0].abs()).toBeLessThan(0.02);
});

it('the power balance closes on a patch with two close lines of different widths', () => {
  const metal = [box(0, 0, 12, 16), box(-7, -2, 2, 3), box(-7, 2.5, 2, 1.5)];
  const result = analyzeLayout({ ...board, metal, ports: [line(-8, -2), line(-8, 2.5)] });
  expect(imbalanceOf(powerBudget(result))).toBeLessThan(0.005);
});

const stub = (permittivity, length) => ({
  frequency: 2.4e9,
  substrate: { thickness: 4 * MM, permittivity },
  metal: [box(0, 0, 20, 12), box(0, 6, 12, 2 * length)],
  ports: [line(-10, 0), line(10, 0)],
});

it.each([
  ['a line that passes nearly all its power on', stub(2.2, 0.5)],
  ['a stub on foam', stub(1.07, 20)],
])('the budget and the pattern doubt %s, and S does not', (_, layout) => {
  const result = analyzeLayout(layout);
  expect(codesOf(result)).toEqual([]);
  expect(codesOf(powerBudget(result))).toEqual(['little-input ports[0]']);
  expect(codesOf(radiationPattern(result))).toContain('little-input ports[0]');
});

it.each([
  ['a stub that radiates a little', stub(2.2, 20)],
  ['a probe that is refused nearly all its power', { ...plate, frequency: 1e8 }],
])('the budget of %s closes, with no warning', (_, layout) => {
  const budget = powerBudget(analyzeLayout(layout));
  expect(budget).not.toHaveProperty('warnings');
  expect(imbalanceOf(budget)).toBeLessThan(0.02);
});
