import { expect, it } from 'vitest';
import { analyzeLayout, sweepLayout } from '../../../src/index.js';

it('the infill of a few points finds the null of S21 between them', () => {
  const stub = {
    substrate: { thickness: 0.794e-3, permittivity: 2.2 },
    metal: [
      { kind: 'rectangle', x: 0, y: 0, length: 4e-3, width: 2.4e-3 },
      { kind: 'rectangle', x: 0, y: 6e-3, length: 2.4e-3, width: 12e-3 },
    ],
    ports: [-2e-3, 2e-3].map((x) => ({ kind: 'line', x, y: 0 })),
  };
  const { points, infill } = sweepLayout({ ...stub, frequencies: [4.5e9, 5.5e9] });
  const through = ({ scatteringMatrix }) => scatteringMatrix[1][0].abs();
  const deepest = infill.reduce((a, b) => (through(b) < through(a) ? b : a));
  expect(Math.min(...points.map(through))).toBeGreaterThan(0.1);
  expect(through(deepest)).toBeLessThan(0.02);
  expect(through(analyzeLayout({ ...stub, frequency: deepest.frequency }))).toBeLessThan(0.02);
});
