// I0 and K0 in the first quadrant, scaled so that neither overflows. Abramowitz and Stegun 9.6.3, 9.6.4, 9.7.1 and 9.7.2.
import { besselJ0MinusOne, hankelH0 } from './bessel.js';
import { ONE, add, complex, div, exp, mul, scale, sqrt, type ComplexLike } from './complex.js';

/** Past this real part the expansions are good to rounding, and I0 has no second wave. */
const FAR = 12;
const FAR_TERMS = 14;

function expansion(z: ComplexLike, sign: 1 | -1): ComplexLike {
  const step = div(complex(sign / 8), z);
  let sum: ComplexLike = ONE;
  for (let n = FAR_TERMS; n > 0; n--) sum = add(ONE, scale(mul(sum, step), (2 * n - 1) ** 2 / n));
  return div(sum, sqrt(z));
}

/** I0(z)·exp(−z). */
export function scaledI0(z: ComplexLike): ComplexLike {
  if (z.re > FAR) return scale(expansion(z, 1), 1 / Math.sqrt(2 * Math.PI));
  const value = new Float64Array(2);
  besselJ0MinusOne(Math.abs(z.im), z.re, value);
  return mul(complex(1 + value[0], -value[1]), exp(scale(z, -1)));
}

/** K0(z)·exp(z). */
export function scaledK0(z: ComplexLike): ComplexLike {
  if (z.re > FAR) return scale(expansion(z, -1), Math.sqrt(Math.PI / 2));
  const value = new Float64Array(2);
  hankelH0(Math.abs(z.im), z.re, value);
  return mul(scale(complex(value[1], value[0]), -Math.PI / 2), exp(z));
}
