import { zeroVector, type ComplexVector } from '../math/complex-array.js';

/**
 * In-place radix-2 transforms of one size. Spectra stay in bit-reversed order, which is all that a convolution
 * needs, and `inverse` omits the factor 1/length.
 */
export interface Fft {
  length: number;
  forward(data: ComplexVector): void;
  inverse(data: ComplexVector): void;
}

export const powerOfTwoFrom = (least: number): number => 2 ** Math.ceil(Math.log2(least));

/** For an array of so many columns and rows, stored row by row. Both are powers of two. */
export function createFft(columns: number, rows = 1): Fft {
  const length = columns * rows;
  // exp(−jπk/half) is at index half + k, for half = 1, 2, 4, … Across rows, a whole row turns alike.
  const twiddles = zeroVector(length);
  for (let half = 1; half < length; half <<= 1) {
    const run = half < columns ? 1 : columns;
    for (let k = 0; k < half; k += run) {
      twiddles.re.fill(Math.cos((Math.PI * k) / half), half + k, half + k + run);
      twiddles.im.fill(-Math.sin((Math.PI * k) / half), half + k, half + k + run);
    }
  }
  const top = length / 2;
  return {
    length,
    forward(data) {
      for (let half = top; half >= 1; half >>= 1) splitStage(data, twiddles, half);
    },
    inverse(data) {
      for (let half = 1; half < length; half <<= 1) mergeStage(data, twiddles, half);
    },
  };
}

function splitStage({ re, im }: ComplexVector, { re: cos, im: sin }: ComplexVector, half: number): void {
  for (let start = 0; start < re.length; start += 2 * half) {
    for (let turn = half, low = start, high = start + half; turn < 2 * half; turn++, low++, high++) {
      const lowRe = re[low];
      const lowIm = im[low];
      const highRe = re[high];
      const highIm = im[high];
      const turnRe = cos[turn];
      const turnIm = sin[turn];
      re[low] = lowRe + highRe;
      im[low] = lowIm + highIm;
      re[high] = (lowRe - highRe) * turnRe - (lowIm - highIm) * turnIm;
      im[high] = (lowRe - highRe) * turnIm + (lowIm - highIm) * turnRe;
    }
  }
}

function mergeStage({ re, im }: ComplexVector, { re: cos, im: sin }: ComplexVector, half: number): void {
  for (let start = 0; start < re.length; start += 2 * half) {
    for (let turn = half, low = start, high = start + half; turn < 2 * half; turn++, low++, high++) {
      const turnedRe = re[high] * cos[turn] + im[high] * sin[turn];
      const turnedIm = im[high] * cos[turn] - re[high] * sin[turn];
      const lowRe = re[low];
      const lowIm = im[low];
      re[low] = lowRe + turnedRe;
      im[low] = lowIm + turnedIm;
      re[high] = lowRe - turnedRe;
      im[high] = lowIm - turnedIm;
    }
  }
}
