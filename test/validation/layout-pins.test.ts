// For this pin, x less its distance to the left edge rounds to just outside the metal.
import { describe, expect, it } from 'vitest';
import { analyzeLayout } from '../../src/index.js';
import { checkSameS } from './layout-checks/invariants.js';

const fedAt = (y: number) => ({
  frequency: 4.8e9,
  substrate: { thickness: 1.575e-3, permittivity: 2.2 },
  metal: [{ kind: 'rectangle', x: 0, y: 0, length: 0.026, width: 0.02 }],
  slots: [],
  ports: [{ kind: 'probe', x: -0.001, y, diameter: 1.27e-3 }],
});

describe('a probe that is nearer to a side of a patch than to its end', () => {
  it('has the same S mirrored, turned, scaled and recut', () => checkSameS(fedAt(0.007)));

  it('is refused when it reaches over that side', () => {
    expect(() => analyzeLayout(fedAt(0.0098))).toThrow('reaches over an edge');
  });
});
