import { appendFileSync } from 'node:fs';
import { expect } from 'vitest';

/** Passes a value to print-figures.js, if that is what runs the tests. */
export function noteFigure(name: string, value: number) {
  if (process.env.FIGURES) appendFileSync(process.env.FIGURES, `${JSON.stringify({ name, value })}\n`);
}

/** Passes when |value| is at most `bound`. NaN fails. The validation page gives the worst value under each name. */
export function expectFigure(name: string, value: number, bound: number) {
  noteFigure(name, value);
  expect(Math.abs(value), name).toBeLessThanOrEqual(bound);
}
