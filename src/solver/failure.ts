// What only solving can tell: that a system is singular, or that its solution overflows.
import { InputError } from '../input/input-error.js';
import type { ComplexVector } from '../math/complex-array.js';

export function isFiniteVector({ re, im }: ComplexVector): boolean {
  // Zero times a finite number is zero, and times any other is NaN.
  let sum = 0;
  for (let index = 0; index < re.length; index++) sum += 0 * re[index] + 0 * im[index];
  return sum === 0;
}

export function singularMatrix(field: string, value: unknown): InputError {
  const remedy = 'the matrix is singular to working precision. Look for repeated or empty equations.';
  return new InputError('singular-matrix', field, value, remedy);
}

export function overflow(field: string, value: unknown): InputError {
  return new InputError('out-of-range', field, value, 'the result overflows. Scale the system nearer to 1.');
}
