// The edge of a stub on the far side of this patch cuts the mesh across the port's line in two.
import { describe, it } from 'vitest';
import { analyzeLayout, microstripLine } from '../../src/index.js';
import { expectFigure } from './layout-checks/figure.js';
import { checkPowerBalance } from './layout-checks/invariants.js';

const board = { frequency: 27.5e9, substrate: { thickness: 0.35e-3, permittivity: 1.6 } };
const width = 0.95e-3;
const layout = {
  ...board,
  metal: [
    { kind: 'rectangle', x: 0, y: 0, length: 2.8e-3, width: 4.4e-3 },
    { kind: 'rectangle', x: -1.85e-3, y: 0.7e-3, length: 0.9e-3, width },
    { kind: 'rectangle', x: 1.8e-3, y: 1.2e-3, length: 0.8e-3, width: 1e-3 },
  ],
  ports: [{ kind: 'line', x: -2.3e-3, y: 0.7e-3 }],
};

describe("a port's line that lies in line with another edge", () => {
  it('keeps its impedance', () => {
    const [{ line }] = analyzeLayout(layout).ports;
    expectFigure(
      'line port, split: impedance',
      line.impedance / microstripLine({ ...board, width }).impedance - 1,
      0.003,
    );
  });

  it('keeps the power balanced', () => checkPowerBalance(layout));
});
