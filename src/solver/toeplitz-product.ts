import { zeroVector, type ComplexVector } from '../math/complex-array.js';
import { createFft, powerOfTwoFrom } from './fft.js';
import type { Operator } from './vector.js';

/** Makes the operator of the Toeplitz matrix with this first column and first row. The column gives the diagonal. */
export type ToeplitzBuilder = (column: ComplexVector, row: ComplexVector) => Operator;

/**
 * Operators on vectors of this size, which take O(N) memory and O(N log N) time.
 *
 * A Toeplitz matrix is the corner of a circulant one, which the FFT makes diagonal. Real and imaginary parts each
 * get a transform of their own: a shared one would spill the rounding errors of the larger into the smaller.
 */
export function toeplitzBuilder(size: number): ToeplitzBuilder {
  const fft = createFft(powerOfTwoFrom(2 * size - 1));
  const ofRe = zeroVector(fft.length);
  const ofIm = zeroVector(fft.length);

  const eigenvalues = (column: Float64Array, row: Float64Array): ComplexVector => {
    const circulant = zeroVector(fft.length);
    for (let k = 0; k < size; k++) circulant.re[k] = column[k] / fft.length;
    for (let k = 1; k < size; k++) circulant.re[fft.length - k] = row[k] / fft.length;
    fft.forward(circulant);
    return circulant;
  };
  const transform = (values: Float64Array, spectrum: ComplexVector): void => {
    spectrum.re.fill(0, size).set(values);
    spectrum.im.fill(0);
    fft.forward(spectrum);
  };

  return (column, row) => {
    const matrixRe = eigenvalues(column.re, row.re);
    const matrixIm = eigenvalues(column.im, row.im);
    return (vector) => {
      transform(vector.re, ofRe);
      transform(vector.im, ofIm);
      multiplySpectra([matrixRe, matrixIm], [ofRe, ofIm]);
      fft.inverse(ofRe);
      fft.inverse(ofIm);
      return { re: ofRe.re.slice(0, size), im: ofIm.re.slice(0, size) };
    };
  };
}

/** (c + jd) ← (a + jb)(c + jd), where a, b, c and d are the spectra of real sequences. */
function multiplySpectra([a, b]: ComplexVector[], [c, d]: ComplexVector[]): void {
  for (let k = 0; k < a.re.length; k++) {
    const cRe = c.re[k];
    const cIm = c.im[k];
    const dRe = d.re[k];
    const dIm = d.im[k];
    c.re[k] = a.re[k] * cRe - a.im[k] * cIm - (b.re[k] * dRe - b.im[k] * dIm);
    c.im[k] = a.re[k] * cIm + a.im[k] * cRe - (b.re[k] * dIm + b.im[k] * dRe);
    d.re[k] = a.re[k] * dRe - a.im[k] * dIm + (b.re[k] * cRe - b.im[k] * cIm);
    d.im[k] = a.re[k] * dIm + a.im[k] * dRe + (b.re[k] * cIm + b.im[k] * cRe);
  }
}
