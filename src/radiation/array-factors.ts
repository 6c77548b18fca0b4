// Σ amount·exp(j(kx·x + ky·y)) over the sites of a grid, at any wave vectors, from an oversampled FFT.
import { rowOf } from '../math/blocks.js';
import { zeroVector, type ComplexMatrix, type ComplexVector } from '../math/complex-array.js';
import { WINDOW_LEAD, WINDOW_WIDTH, readWindowTable, windowGain } from '../math/window-table.js';
import { createFft, powerOfTwoFrom } from '../solver/fft.js';
import { moveBy, type WaveVectors } from './current-sheet.js';

/** A grid centred on the origin, in metres. Its sites are counted row by row, from −x and −y. */
export interface Sites {
  columns: number;
  rows: number;
  spacingX: number;
  spacingY: number;
}

interface GridAxis {
  /** Samples in a period of the array factor. */
  period: number;
  /** For each site, where the FFT takes it, and what undoes the window's gain. */
  slots: Int32Array;
  boosts: Float64Array;
  /** Of the site that the FFT takes as its origin, in metres. */
  offset: number;
  /** In samples, within the first period. */
  positionsOf(waves: Float64Array): Float64Array;
}

function bitReversed(index: number, length: number): number {
  let reversed = 0;
  for (let bit = 1; bit < length; bit <<= 1) reversed = (reversed << 1) | (index & bit ? 1 : 0);
  return reversed;
}

function gridAxis(count: number, spacing: number): GridAxis {
  const period = powerOfTwoFrom(2 * count);
  const middle = count >> 1;
  return {
    period,
    slots: new Int32Array(count).map((_, site) => bitReversed(site - middle, period)),
    boosts: new Float64Array(count).map(
      (_, site) => 1 / windowGain((2 * Math.PI * (site - middle)) / period),
    ),
    offset: (middle - (count - 1) / 2) * spacing,
    positionsOf: (waves) =>
      waves.map((k) => {
        const turns = (k * spacing) / (2 * Math.PI);
        return period * (turns - Math.floor(turns));
      }),
  };
}

/** One period, and as much of its neighbours as the window reaches. */
function withMargins({ re, im }: ComplexVector, x: GridAxis, y: GridAxis): Float64Array {
  const [columns, rows] = [x.period + WINDOW_WIDTH, y.period + WINDOW_WIDTH];
  const plane = new Float64Array(2 * columns * rows);
  for (let row = 0, to = 0; row < rows; row++) {
    const first = ((row - WINDOW_LEAD) & (y.period - 1)) * x.period;
    for (let column = 0; column < columns; column++) {
      const from = first + ((column - WINDOW_LEAD) & (x.period - 1));
      plane[to++] = re[from];
      plane[to++] = im[from];
    }
  }
  return plane;
}

/** @param amounts - A row for each array factor, and a column for each site. */
export function arrayFactors(amounts: ComplexMatrix, sites: Sites): (waves: WaveVectors) => ComplexVector[] {
  const [x, y] = [gridAxis(sites.columns, sites.spacingX), gridAxis(sites.rows, sites.spacingY)];
  const fft = createFft(x.period, y.period);
  const planes = Array.from({ length: amounts.rows }, (_, index) => {
    const { re, im } = rowOf(amounts, index);
    const samples = zeroVector(fft.length);
    for (let row = 0, site = 0; row < sites.rows; row++) {
      for (let column = 0; column < sites.columns; column++, site++) {
        const slot = y.slots[row] * x.period + x.slots[column];
        samples.re[slot] = re[site] * x.boosts[column] * y.boosts[row];
        samples.im[slot] = im[site] * x.boosts[column] * y.boosts[row];
      }
    }
    fft.inverse(samples);
    return withMargins(samples, x, y);
  });
  const table = { columns: x.period + WINDOW_WIDTH, planes };

  return ({ kx, ky }) => {
    const factors = readWindowTable(table, x.positionsOf(kx), y.positionsOf(ky));
    moveBy(factors, { kx, ky }, [x.offset, y.offset]);
    return factors;
  };
}
