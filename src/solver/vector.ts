import type { ComplexLike } from '../math/complex.js';
import type { ComplexVector } from '../math/complex-array.js';

/** A matrix, known by its action. It returns a new vector. */
export type Operator = (vector: ComplexVector) => ComplexVector;

export function copyOf({ re, im }: ComplexVector): ComplexVector {
  return { re: re.slice(), im: im.slice() };
}

/** Σ |values[i]|. */
export function sumNorm(values: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += Math.abs(values[index]);
  return sum;
}

/** The largest |values[i]|, or NaN if there is one. */
export function maxNorm(values: Float64Array): number {
  let largest = 0;
  for (let index = 0; index < values.length; index++) largest = Math.max(largest, Math.abs(values[index]));
  return largest;
}

/** Σ conj(a[i]) b[i]. */
export function innerProduct(a: ComplexVector, b: ComplexVector): ComplexLike {
  let re = 0;
  let im = 0;
  for (let index = 0; index < a.re.length; index++) {
    re += a.re[index] * b.re[index] + a.im[index] * b.im[index];
    im += a.re[index] * b.im[index] - a.im[index] * b.re[index];
  }
  return { re, im };
}

export function euclideanNorm(vector: ComplexVector): number {
  return Math.sqrt(innerProduct(vector, vector).re);
}

/** target += factor · source. Returns the target. */
export function addScaled(target: ComplexVector, factor: ComplexLike, source: ComplexVector): ComplexVector {
  const { re, im } = factor;
  for (let index = 0; index < target.re.length; index++) {
    target.re[index] += re * source.re[index] - im * source.im[index];
    target.im[index] += re * source.im[index] + im * source.re[index];
  }
  return target;
}

/** target ·= factor. Returns the target. */
export function rescale(target: ComplexVector, factor: number): ComplexVector {
  for (let index = 0; index < target.re.length; index++) {
    target.re[index] *= factor;
    target.im[index] *= factor;
  }
  return target;
}

/** sum[k] += a[k] · b[k]. */
export function addProducts(sum: ComplexVector, a: ComplexVector, b: ComplexVector): void {
  const [{ re, im }, { re: aRe, im: aIm }, { re: bRe, im: bIm }] = [sum, a, b];
  for (let k = 0; k < re.length; k++) {
    re[k] += aRe[k] * bRe[k] - aIm[k] * bIm[k];
    im[k] += aRe[k] * bIm[k] + aIm[k] * bRe[k];
  }
}

/** |vector[i]| for each i. */
export const sizesOf = ({ re, im }: ComplexVector): Float64Array =>
  re.map((real, at) => Math.sqrt(real * real + im[at] * im[at]));
