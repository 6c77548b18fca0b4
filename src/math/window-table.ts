// A sum of waves in two variables, read anywhere from its samples through a Kaiser–Bessel window.
import { zeroVector, type ComplexVector } from './complex-array.js';
import { memoizeByOrder } from './memoize.js';

/** Samples under the window. With four or more on the shortest wave, the error is near 1e-11. */
export const WINDOW_WIDTH = 12;
/** Samples that a table needs before position 0. It needs `WINDOW_WIDTH − WINDOW_LEAD` from the last position on. */
export const WINDOW_LEAD = WINDOW_WIDTH / 2 - 1;
/** A cubic needs one sample before position 0. */
export const CUBIC_WIDTH = 4;
const SHAPE = 2.32 * WINDOW_WIDTH;
/** The window is itself tabulated, so many times between two samples. */
const SHIFTS = 256;

/** Sums whose waves were each divided by their `windowGain`. */
export interface WindowTable {
  columns: number;
  /** Whether its rows are so close that a cubic through four of them takes the place of the window. */
  isDense?: boolean;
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

/** Fills in the weights of the samples around a position, and returns the first of them. */
function placeCubic(position: number, weights: Float64Array): number {
  const t = position - (position | 0);
  const outer = (t * (t - 1)) / 6;
  const inner = ((t + 1) * (t - 2)) / 2;
  weights[0] = outer * (2 - t);
  weights[1] = inner * (t - 1);
  weights[2] = -inner * t;
  weights[3] = outer * (t + 1);
  return position | 0;
}

/** The same for the window, by a cubic through four of its shifts. */
function placeWindow(windows: Float64Array, position: number, weights: Float64Array): number {
  const shift = placeCubic((position - (position | 0)) * SHIFTS, weights);
  // prettier-ignore
  const a = weights[0], b = weights[1], c = weights[2], d = weights[3];
  for (let i = 0, at = shift * WINDOW_WIDTH; i < WINDOW_WIDTH; i++, at++) {
    weights[i] =
      a * windows[at] +
      b * windows[at + WINDOW_WIDTH] +
      c * windows[at + 2 * WINDOW_WIDTH] +
      d * windows[at + 3 * WINDOW_WIDTH];
  }
  return position | 0;
}

/** Each sum at some positions, which are counted in samples along a row and down a column. */
export function readWindowTable(
  { columns, isDense, planes }: WindowTable,
  along: Float64Array,
  down: Float64Array,
): ComplexVector[] {
  const sums = planes.map(() => zeroVector(along.length));
  const windows = shiftedWindows(WINDOW_WIDTH);
  const [ofColumns, ofRows] = [new Float64Array(WINDOW_WIDTH), new Float64Array(WINDOW_WIDTH)];
  const rows = isDense ? CUBIC_WIDTH : WINDOW_WIDTH;
  const stride = 2 * columns;
  for (let i = 0; i < along.length; i++) {
    const top = isDense ? placeCubic(down[i], ofRows) : placeWindow(windows, down[i], ofRows);
    const corner = top * stride + 2 * placeWindow(windows, along[i], ofColumns);
    for (let plane = 0; plane < planes.length; plane++) {
      const samples = planes[plane];
      // prettier-ignore
      let re = 0, im = 0;
      // Four rows at a time, so that their weights stay in registers.
      for (let row = 0; row < rows; row += 4) {
        // prettier-ignore
        const a = ofRows[row], b = ofRows[row + 1], c = ofRows[row + 2], d = ofRows[row + 3];
        for (let column = 0, at = corner + row * stride; column < WINDOW_WIDTH; column++, at += 2) {
          // prettier-ignore
          const second = at + stride, third = second + stride, fourth = third + stride;
          const weight = ofColumns[column];
          re += weight * (a * samples[at] + b * samples[second] + (c * samples[third] + d * samples[fourth]));
          im +=
            weight *
            (a * samples[at + 1] +
              b * samples[second + 1] +
              (c * samples[third + 1] + d * samples[fourth + 1]));
        }
      }
      sums[plane].re[i] = re;
      sums[plane].im[i] = im;
    }
  }
  return sums;
}
