import { expect, it } from 'vitest';
import { analyzeLayout, microstripLine, sweepLayout } from '../../../src/index.js';
import { MM, board, box, copper, gap, line, over, plate, probe, strips, via, withPort } from './support.js';

function warningsOf({ warnings }) {
  for (const { field, message } of warnings) expect(message.slice(0, field.length + 1)).toBe(`${field} `);
  return warnings.map(({ code, field }) => `${code} ${field}`);
}
const solve = (change) => analyzeLayout({ ...plate, tolerance: 1, ...change });
const twoLines = (pitch) => ({
  metal: [box(0, 0, 2, 2), box(0, pitch, 2, 2)],
  ports: [line(-1, 0), line(-1, pitch)],
});
const padWithTail = (width) => ({
  conductor: copper,
  metal: [box(0, 0, 5, 5), box(3, 0, 2, width)],
  ports: [probe(0, 0)],
});

it.each([
  ['ignored-shape metal[1]', 'a hairline', { metal: [...plate.metal, box(0, 15, 5, 1e-6)] }],
  ['ignored-shape slots[0]', 'a hairline slot', { slots: [box(3, 0, 1e-6, 10)] }],
  ['ignored-shape slots[0]', 'a slot beside the metal', { slots: [box(10.8, 0, 2, 10)] }],
  ['corner-contact metal', 'metal that meets at a corner', { metal: [...plate.metal, box(10.8, 13, 2, 2)] }],
  ['lengthwise-gap ports[0]', 'a gap along a strip', { metal: [box(0, 0, 1, 20)], ports: [gap(0, 0, 0.5)] }],
  ['wide-probe ports[0]', 'a large hole', withPort(plate, 0, { outerDiameter: 11 * MM })],
  ['wide-line ports[0]', 'a line as wide as a patch', { ports: [line(-9.8, 0)] }],
  ['coupled-lines ports[1]', 'lines side by side', twoLines(4)],
  ['thick-metal conductor.thickness', 'a thin tail on a pad', padWithTail(0.05)],
  [
    'suspect-unit ports[1].load.inductance',
    'nanohenries as henries',
    withPort(strips, 1, { load: { inductance: 10 } }),
  ],
  [
    'suspect-unit sourceImpedance.capacitance',
    'picofarads as farads',
    { sourceImpedance: { resistance: 50, capacitance: 2 } },
  ],
  [
    'suspect-unit metal[0].width',
    'millimetres at a low frequency',
    { frequency: 1e6, metal: [box(0, 0, 500, 6000)], ports: [gap(0, 0, 500, 'y')] },
  ],
])('%s is raised for %s', (expected, _, change) => {
  expect(warningsOf(solve(change))).toEqual([expected]);
});

it.each([
  [
    'a copper patch with a slot and a via',
    { conductor: copper, slots: [box(4, 6, 1, 6)], vias: [via(2, -5)] },
  ],
  ['a slot that reaches past the edge', { slots: [box(9.8, 0, 2, 10)] }],
  ['strips with a load', withPort(strips, 1, { load: { inductance: 10e-9 } })],
  ['a gap across a strip along y', { metal: [box(0, 0, 1, 20)], ports: [gap(0, 0, 0.5, 'y')] }],
  ['a hole just under a quarter of a wavelength', withPort(plate, 0, { outerDiameter: 10 * MM })],
  ['lines five thicknesses apart', twoLines(10)],
  ['a tail of ordinary width', padWithTail(0.5)],
  [
    'a strip drawn as thin slats',
    { conductor: copper, metal: [box(0, 0, 20, 1), box(0, 0.525, 20, 0.05)], ports: [gap(0, 0, 1)] },
  ],
])('nothing is raised for %s', (_, change) => {
  expect(solve(change).warnings).toEqual([]);
});

it('a sweep gives each warning once, from the frequencies that have it', () => {
  const layout = { ...withPort(plate, 0, { outerDiameter: 10 * MM }), slots: [box(20, 0, 1, 1)] };
  expect(warningsOf(sweepLayout(over(layout, [4.7e9, 5.1e9, 5.2e9])))).toEqual([
    'ignored-shape slots[0]',
    'wide-probe ports[0]',
  ]);
});

it.each([
  [[], { width: 4.9 * MM, conductor: copper }],
  [['wide-line width'], { width: 24 * MM }],
  [['thick-metal conductor.thickness'], { width: 0.05 * MM, conductor: copper }],
])('microstripLine raises %j for %j', (expected, change) => {
  expect(warningsOf(microstripLine({ ...board, ...change }))).toEqual(expected);
});

it('microstripLine doubts a line whose field reaches far', () => {
  const substrate = { thickness: 20 * MM, permittivity: 2.2 };
  expect(warningsOf(microstripLine({ ...board, substrate, width: 3 * MM }))).toContain(
    'loose-line substrate.thickness',
  );
});
