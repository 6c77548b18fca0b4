import { InputError } from '../input/input-error.js';
import { orDefault, readPositive, readResistance, type Fields } from '../input/read.js';

const DEFAULT_TOLERANCE = 0.002;

export function readPortOptions(
  fields: Fields<'tolerance' | 'referenceImpedance'>,
  defaultTolerance = DEFAULT_TOLERANCE,
): {
  tolerance: number;
  referenceImpedance: number;
} {
  const tolerance = readPositive('tolerance', orDefault(fields.tolerance, defaultTolerance));
  if (tolerance > 1)
    throw new InputError('out-of-range', 'tolerance', tolerance, 'it must be at most 1: 0.002 means 0.2%.');
  return {
    tolerance,
    referenceImpedance: readResistance('referenceImpedance', orDefault(fields.referenceImpedance, 50)),
  };
}
