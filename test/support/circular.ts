import { expect } from 'vitest';
import { analyzePatch, farField } from '../../src/index.js';

export const BROADSIDE = { thetaDeg: 0, phiDeg: 0 };

export const rightHandShareOf = ({ rightHandGainDbi, gainDbi }) => 10 ** ((rightHandGainDbi - gainDbi) / 10);

/** Solves a design afresh, on the default mesh and on a fine one. */
export function expectCircular({ input }, hand: string) {
  for (const tolerance of [undefined, 0.002]) {
    const result = analyzePatch({ ...input, tolerance });
    const field = farField(result, BROADSIDE);
    expect(field.axialRatioDb).toBeLessThan(1);
    expect(result.returnLossDb).toBeGreaterThan(15);
    expect(rightHandShareOf(field)).toBeCloseTo(hand === 'right' ? 1 : 0, 2);
  }
}
