// One side of a cell, and the functions along it. They are polynomials in a variable t from −1 to 1. At a sharp end
// x grows as the square of t, equation (33), so they hold the 1/√x of an edge as well as smooth currents.
import { legendreValues } from '../../math/legendre.js';
import { lengthOf, type Extent } from './axes.js';

export interface Interval extends Extent {
  sharpStart: boolean;
  sharpEnd: boolean;
}

export function positionAt(interval: Interval, t: number): number {
  const { start, end, sharpStart, sharpEnd } = interval;
  const before = (1 + t) / 2;
  const after = (1 - t) / 2;
  if (!sharpEnd) return start + (end - start) * before * (sharpStart ? before : 1);
  if (!sharpStart) return end - (end - start) * after * after;
  return t < 0
    ? start + (end - start) * before * before * (2 - t)
    : end - (end - start) * after * after * (2 + t);
}

/** dx/dt. */
export function slopeAt(interval: Interval, t: number): number {
  const { sharpStart, sharpEnd } = interval;
  const shape = (sharpStart ? 1 + t : 1) * (sharpEnd ? 1 - t : 1);
  return lengthOf(interval) * shape * (sharpStart && sharpEnd ? 0.75 : 0.5);
}

/** The inverse of `positionAt`: −1 or 1 outside the interval. */
export function parameterAt({ start, end, sharpStart, sharpEnd }: Interval, x: number): number {
  if (x <= start) return -1;
  if (x >= end) return 1;
  const share = (x - start) / (end - start);
  if (sharpStart && sharpEnd) return 2 * Math.sin(Math.asin(2 * share - 1) / 3);
  if (sharpEnd) return 1 - 2 * Math.sqrt(1 - share);
  return 2 * (sharpStart ? Math.sqrt(share) : share) - 1;
}

/**
 * The two kinds of function of equation (34). A `flux` is the profile of a current across its direction, or of a
 * charge. A `ramp` is a current along its direction, and its derivative is a flux.
 */
export type Shape = 'flux' | 'ramp';

export const countOf = (shape: Shape, degree: number): number => (shape === 'flux' ? degree : degree + 1);

/** Ramp 0 falls from 1 to 0, ramp 1 rises, and the others are zero at both ends. */
export const derivativeOf = (ramp: number): { flux: number; sign: number } =>
  ramp === 0 ? { flux: 0, sign: -1 } : { flux: ramp - 1, sign: 1 };

/** The functions of an interval stand in one list: first the fluxes, then the ramps. */
export const firstOf = (shape: Shape, degree: number): number => (shape === 'flux' ? 0 : degree);
export const functionCount = (degree: number): number => 2 * degree + 1;

/** Fills that list with each function times dx/dt, so that it can be integrated over t. */
export function densitiesAt(interval: Interval, t: number, values: Float64Array): Float64Array {
  const degree = (values.length - 1) / 2;
  const half = slopeAt(interval, t) / 2;
  // The ramps overwrite the Legendre polynomials past the fluxes, from the top down, once they are not needed.
  legendreValues(t, values, degree + 1);
  for (let n = degree - 1; n > 0; n--)
    values[degree + 1 + n] = (half * (values[n + 1] - values[n - 1])) / (2 * n + 1);
  values[degree + 1] = half * (1 + t);
  values[degree] = half * (1 - t);
  for (let n = 0; n < degree; n++) values[n] /= 2;
  return values;
}
