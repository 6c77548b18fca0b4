// From the values of functions at the Chebyshev points of a square to a table that is quick to read anywhere on it.
// With x = cos α a Chebyshev series is a sum of waves in α, which is what the window needs.
import { multiply } from '../solver/multiply.js';
import { transpose } from '../math/blocks.js';
import { chebyshevFitWeights } from '../math/chebyshev-table.js';
import { zeroMatrix, type ComplexMatrix } from '../math/complex-array.js';
import { CUBIC_WIDTH, WINDOW_LEAD, WINDOW_WIDTH, windowGain } from '../math/window-table.js';

/** The samples of a table along one side of the square. */
export interface TableAxis {
  length: number;
  /** Turns the values at the Chebyshev points, down each column, into the samples. */
  resample(values: ComplexMatrix): ComplexMatrix;
  /** Turns places on [−1, 1] into positions in samples, in place. */
  locate(places: Float64Array): Float64Array;
}

/** @param boosts - For each term of the series. */
function resampler(places: Float64Array, boosts: Float64Array): TableAxis['resample'] {
  const terms = boosts.length;
  const fit = { ...zeroMatrix(terms, terms), re: chebyshevFitWeights(terms) };
  const series = zeroMatrix(places.length, terms);
  places.forEach((x, row) => {
    for (let n = 0, value = 1, previous = x; n < terms; n++) {
      series.re[row * terms + n] = value * boosts[n];
      const next = 2 * x * value - previous;
      previous = value;
      value = next;
    }
  });
  return (values) => multiply(series, multiply(fit, values));
}

function locateByAngle(places: Float64Array, step: number): Float64Array {
  for (let i = 0; i < places.length; i++) places[i] = Math.acos(Math.max(-1, Math.min(1, places[i]))) / step;
  return places;
}

function locateEvenly(places: Float64Array, steps: number): Float64Array {
  for (let i = 0; i < places.length; i++) places[i] = (steps * (places[i] + 1)) / 2;
  return places;
}

/** To be read through the window. */
export function windowedAxis(terms: number): TableAxis {
  const step = Math.PI / (2 * terms);
  const places = new Float64Array(2 * terms + WINDOW_WIDTH).map((_, i) => Math.cos((i - WINDOW_LEAD) * step));
  const boosts = new Float64Array(terms).map((_, n) => 1 / windowGain(n * step));
  return {
    length: places.length,
    resample: resampler(places, boosts),
    locate: (wanted) => locateByAngle(wanted, step),
  };
}

/** To be read by a cubic, in so many equal steps. */
export function denseAxis(terms: number, steps: number): TableAxis {
  const places = new Float64Array(steps + CUBIC_WIDTH).map((_, i) => (2 * (i - 1)) / steps - 1);
  return {
    length: places.length,
    resample: resampler(places, new Float64Array(terms).fill(1)),
    locate: (wanted) => locateEvenly(wanted, steps),
  };
}

/** A plane of a `WindowTable`. */
export function resampledPlane(values: ComplexMatrix, along: TableAxis, down: TableAxis): Float64Array {
  const { re, im } = down.resample(transpose(along.resample(transpose(values))));
  const plane = new Float64Array(2 * re.length);
  for (let i = 0; i < re.length; i++) {
    plane[2 * i] = re[i];
    plane[2 * i + 1] = im[i];
  }
  return plane;
}
