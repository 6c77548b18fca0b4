// A sum of waves in two variables, read anywhere from its samples through a Kaiser–Bessel window.
import { zeroVector, type ComplexVector } from './complex-array.js';
import { memoizeByOrder } from './memoize.js';

/** Samples under the window. With four or more on the shortest wave, the error is near 1e-11. */
export const WINDOW_WIDTH = 12;
/** Samples that a table needs before position 0. It needs `WINDOW_WIDTH − WINDOW_LEAD` from the last position on. */
export const WINDOW_LEAD = WINDOW_WIDTH / 2 - 1;
const SHAPE = 2.32 * WINDOW_WIDTH;
/** The window is itself tabulated, so many times between two samples. */
const SHIFTS = 256;

/** Sums whose waves were each divided by their `windowGain`. */
export interface WindowTable {
  columns: number;
  /** For each sum, its samples row by row, as re, im, re, im. */
  planes: Float64Array[];
}

/** What the window multiplies a wave by, if that turns by `phase` from sample to sample. */
export function windowGain(phase: number): number {
  const root = Math.sqrt(SHAPE ** 2 - ((phase * WINDOW_WIDTH) / 2) ** 2);
  return (WINDOW_WIDTH * Math.sinh(root)) / root;
}

/** I0(SHAPE·√(1 − x²)), by a series that runs on smoothly past the window's ends. */
function kaiserBessel(x: number): number {
  const step = (SHAPE ** 2 * (1 - x * x)) / 4;
  let sum = 1;
  for (let n = 50; n > 0; n--) sum = 1 + (sum * step) / (n * n);
  return sum;
}

/** A row of weights for each shift, from −1 on. */
const shiftedWindows = memoizeByOrder((width) =>
  new Float64Array((SHIFTS + 3) * width).map((_, at) => {
    const shift = (Math.floor(at / width) - 1) / SHIFTS;
    return kaiserBessel((2 * ((at % width) - WINDOW_LEAD - shift)) / width);
  }),
);

/** Fills in the weights for a position, by a cubic through four shifts. Returns the first sample under the window. */
function placeWindow(windows: Float64Array, position: number, weights: Float64Array): number {
  const first = position | 0;
  const shifts = (position - first) * SHIFTS;
  const t = shifts - (shifts | 0);
  const [outer, inner] = [(t * (t - 1)) / 6, ((t + 1) * (t - 2)) / 2];
  // prettier-ignore
  const a = outer * (2 - t), b = inner * (t - 1), c = -inner * t, d = outer * (t + 1);
  for (let i = 0, at = (shifts | 0) * WINDOW_WIDTH; i < WINDOW_WIDTH; i++, at++) {
    weights[i] =
      a * windows[at] +
      b * windows[at + WINDOW_WIDTH] +
      c * windows[at + 2 * WINDOW_WIDTH] +
      d * windows[at + 3 * WINDOW_WIDTH];
  }
  return first;
}

/** Each sum at some positions, which are counted in samples along a row and down a column. */
export function readWindowTable(
  { columns, planes }: WindowTable,
  along: Float64Array,
  down: Float64Array,
): ComplexVector[] {
  const sums = planes.map(() => zeroVector(along.length));
  const windows = shiftedWindows(WINDOW_WIDTH);
  const [ofColumns, ofRows] = [new Float64Array(WINDOW_WIDTH), new Float64Array(WINDOW_WIDTH)];
  for (let i = 0; i < along.length; i++) {
    const corner =
      placeWindow(windows, down[i], ofRows) * columns + placeWindow(windows, along[i], ofColumns);
    for (let plane = 0; plane < planes.length; plane++) {
      const samples = planes[plane];
      // prettier-ignore
      let re = 0, im = 0;
      for (let row = 0; row < WINDOW_WIDTH; row++) {
        // prettier-ignore
        let rowRe = 0, rowIm = 0;
        for (let column = 0, at = 2 * (corner + row * columns); column < WINDOW_WIDTH; column++, at += 2) {
          rowRe += ofColumns[column] * samples[at];
          rowIm += ofColumns[column] * samples[at + 1];
        }
        re += ofRows[row] * rowRe;
        im += ofRows[row] * rowIm;
      }
      sums[plane].re[i] = re;
      sums[plane].im[i] = im;
    }
  }
  return sums;
}
