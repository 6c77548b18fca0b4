import { expect, it } from 'vitest';
import { analyzeLayout, microstripLine } from '../../../src/index.js';
import { expectClose } from '../../support/close.js';

it('a ring keeps its inductance, and a small error estimate, down to 30 kHz', () => {
  const square = (side) => [{ kind: 'rectangle', x: 0, y: 0, length: side, width: side }];
  const ring = {
    substrate: { thickness: 1.6e-3, permittivity: 4.4 },
    metal: square(20e-3),
    slots: square(16e-3),
    ports: [{ kind: 'gap', x: 0, y: 9e-3, gap: 1e-3 }],
  };
  const [low, high] = [3e4, 3e6].map((frequency) => analyzeLayout({ ...ring, frequency }));
  expectClose(100 * low.ports[0].impedance.im, high.ports[0].impedance.im, { relative: 1e-3 });
  expect(low.errorEstimate).toBeLessThan(1e-3);
  expect(low.warnings).toEqual([]);
});

it('a line that the slab’s own waves swamp is refused', () => {
  const substrate = { thickness: 3e-3, permittivity: 10.2 };
  expect(() => microstripLine({ frequency: 60e9, substrate, width: 0.1e-3 })).toThrow(
    /substrate.thickness.*thinner/,
  );
});
