// Arithmetic on bare { re, im } pairs. Unlike complex.js it keeps a part that is 1e-16 of the other one
// accurate, which the radiation resistance of a short strip on a thin slab needs.

/**
 * Anything with a real and an imaginary part, such as a complex.js value or its JSON round trip.
 *
 * @group Shared types
 */
export interface ComplexLike {
  /** Real part. */
  re: number;
  /** Imaginary part. */
  im: number;
}

export const complex = (re: number, im = 0): ComplexLike => ({ re, im });
export const toComplex = (a: number | ComplexLike): ComplexLike => (typeof a === 'number' ? complex(a) : a);
export const add = (a: ComplexLike, b: ComplexLike): ComplexLike => complex(a.re + b.re, a.im + b.im);
export const sub = (a: ComplexLike, b: ComplexLike): ComplexLike => complex(a.re - b.re, a.im - b.im);
export const scale = (a: ComplexLike, factor: number): ComplexLike => complex(a.re * factor, a.im * factor);
export const conj = (a: ComplexLike): ComplexLike => complex(a.re, -a.im);
export const timesJ = (a: ComplexLike): ComplexLike => complex(-a.im, a.re);
export const absSquared = (a: ComplexLike): number => a.re * a.re + a.im * a.im;
export const abs = (a: ComplexLike): number => Math.sqrt(absSquared(a));

export const ZERO: Readonly<ComplexLike> = complex(0);
export const ONE: Readonly<ComplexLike> = complex(1);

export function mul(a: ComplexLike, b: ComplexLike): ComplexLike {
  return complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
}

export function div(a: ComplexLike, b: ComplexLike): ComplexLike {
  const inverse = 1 / absSquared(b);
  return complex((a.re * b.re + a.im * b.im) * inverse, (a.im * b.re - a.re * b.im) * inverse);
}

/** The root with a real part of zero or more; on the negative real axis, the one along +j. */
export function sqrt(a: ComplexLike): ComplexLike {
  const larger = Math.sqrt((abs(a) + Math.abs(a.re)) / 2);
  if (larger === 0) return complex(0);
  const smaller = a.im / (2 * larger);
  return a.re >= 0 ? complex(larger, smaller) : complex(Math.abs(smaller), a.im < 0 ? -larger : larger);
}

/** exp(j·angle). */
export const phasor = (angle: number): ComplexLike => complex(Math.cos(angle), Math.sin(angle));

export const exp = (a: ComplexLike): ComplexLike => scale(phasor(a.im), Math.exp(a.re));

/** exp(−j·wavenumber·distance). */
export const delay = (wavenumber: ComplexLike, distance: number): ComplexLike =>
  exp(complex(wavenumber.im * distance, -wavenumber.re * distance));

export const cos = (a: ComplexLike): ComplexLike =>
  complex(Math.cos(a.re) * Math.cosh(a.im), -Math.sin(a.re) * Math.sinh(a.im));

/** sin(a)/a. */
export const sinc = (a: ComplexLike): ComplexLike =>
  absSquared(a) < 1e-30
    ? ONE
    : div(complex(Math.sin(a.re) * Math.cosh(a.im), Math.cos(a.re) * Math.sinh(a.im)), a);

/** exp(a) − 1, without cancellation near zero. */
export function expm1(a: ComplexLike): ComplexLike {
  const growth = Math.expm1(a.re);
  const halfSine = Math.sin(a.im / 2);
  const versine = 2 * halfSine * halfSine;
  return complex(growth * (1 - versine) - versine, (growth + 1) * Math.sin(a.im));
}

/** For a real part of zero or more, however large. */
export function tanh(a: ComplexLike): ComplexLike {
  const decay = expm1(scale(a, -2));
  return div(decay, complex(-2 - decay.re, -decay.im));
}
