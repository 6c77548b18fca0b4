// The answer belongs to the outline, however carelessly it is drawn.
import { expect, it } from 'vitest';
import { analyzeLayout } from '../../../src/index.js';
import { board, box, count, distanceInS, gap, line, plate, probe } from './support.js';

const NANOMETRE = 1e-6;
const clean = analyzeLayout(plate);

it.each([
  [
    'halves a nanometre apart',
    { metal: [box(-4.9, 0, 9.8, 24), box(4.9 + NANOMETRE / 2, 0, 9.8 - NANOMETRE, 24)] },
  ],
  [
    'halves that overlap by a nanometre',
    { metal: [box(-4.9, 0, 9.8, 24), box(4.9 - NANOMETRE / 2, 0, 9.8 + NANOMETRE, 24)] },
  ],
  ['halves out of line by a nanometre', { metal: [box(-4.9, 0, 9.8, 24), box(4.9, NANOMETRE, 9.8, 24)] }],
  ['a seam through the probe', { metal: [box(0, -6, 19.6, 12), box(0, 6 + NANOMETRE, 19.6, 12)] }],
  ['one shape three times', { metal: count(3, () => plate.metal[0]) }],
  ['shapes that overlap and nest', { metal: [box(-2.8, 0, 14, 24), box(2.8, 0, 14, 24), box(-4, 1, 3, 3)] }],
  ['500 slats', { metal: count(500, (i) => box(0, (i - 249.5) * 0.048, 19.6, 0.048)) }],
  [
    'a sheet trimmed by slots that overlap',
    { metal: [box(5, 0, 29.6, 24)], slots: [box(14.8, 0, 10, 30), box(17, 0, 10, 24), box(17, 0, 10, 24)] },
  ],
])('%s are the plain patch, at no more cost', (_, drawing) => {
  const result = analyzeLayout({ ...plate, ...drawing });
  // A nanometre moves the resonance by 5e-8, and Q is under 30.
  expect(distanceInS(result, clean)).toBeLessThan(1e-5);
  expect(result.unknowns).toBe(clean.unknowns);
  expect(result.warnings).toEqual([]);
});

it('a feed line that stops a nanometre short is joined, and its port may miss the edge by as much', () => {
  const fed = (miss) =>
    analyzeLayout({
      ...board,
      metal: [box(0, 0, 8, 8), box(-6 - miss, 0, 4, 3)],
      ports: [line(-8 - 2 * miss, 0)],
    });
  expect(distanceInS(fed(NANOMETRE), fed(0))).toBeLessThan(1e-5);
});

it('a break of ten micrometres is no rounding, and parts the metal', () => {
  const broken = (width) =>
    analyzeLayout({
      ...board,
      metal: [box(0, 0, 22, 1)],
      slots: [box(3, 0, width, 2)],
      ports: [gap(0, 0, 1)],
    });
  const [whole, parted] = [NANOMETRE, 0.01].map((width) => broken(width).ports[0].impedance);
  expect(whole.im - parted.im).toBeGreaterThan(100);
});

it('a layout may lie a metre from the origin', () => {
  const moved = analyzeLayout({ ...board, metal: [box(1000, -700, 19.6, 24)], ports: [probe(996, -700)] });
  expect(distanceInS(moved, clean)).toBeLessThan(1e-6);
});
