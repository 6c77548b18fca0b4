import { InputError } from '../input/input-error.js';
import { orDefault, readComplex, readPositive, readResistance, type Fields } from '../input/read.js';
import type { ComplexLike } from '../math/complex.js';

const DEFAULT_TOLERANCE = 0.002;

export function readPortOptions(fields: Fields<'tolerance' | 'referenceImpedance'>): {
  tolerance: number;
  referenceImpedance: number;
} {
  const tolerance = readPositive('tolerance', orDefault(fields.tolerance, DEFAULT_TOLERANCE));
  if (tolerance > 1)
    throw new InputError('out-of-range', 'tolerance', tolerance, 'it must be at most 1: 0.002 means 0.2%.');
  return {
    tolerance,
    referenceImpedance: readResistance('referenceImpedance', orDefault(fields.referenceImpedance, 50)),
  };
}

/** A passive impedance. A plain number stays one. */
export function readLoad(field: string, value: unknown): number | ComplexLike {
  const load = readComplex(field, value, 'ohms');
  if (load.re >= 0 && Math.hypot(load.re, load.im) <= 1e30) return typeof value === 'number' ? value : load;
  const remedy = 'a load must have a real part of zero or more, and at most 1e30 ohms.';
  throw new InputError('out-of-range', field, load.re < 0 ? load.re : Math.hypot(load.re, load.im), remedy);
}
