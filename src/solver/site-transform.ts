// Values on the sites of a rectangular lattice, row by row, and their spectra.
import { zeroMatrix, type ComplexMatrix, type ComplexVector } from '../math/complex-array.js';
import { rowOf, rowsOf } from '../math/blocks.js';
import { createFft, type Fft } from './fft.js';

export type Counts = Record<'columns' | 'rows', number>;

/** The sites lie in the corner of a larger lattice, which closes on itself. */
export interface SiteTransform {
  fft: Fft;
  /** The index of a whole number of steps from the corner, of either sign. */
  placeOf(column: number, row: number): number;
  /** For each place in a spectrum, that of the opposite wave. */
  opposites: Int32Array;
  /**
   * Transforms each row of `values`, has `mix` add to the spectra of the answer, and transforms those back.
   * The factor 1/length is left to `mix`.
   */
  filter(values: ComplexMatrix, mix: (from: ComplexVector[], to: ComplexVector[]) => void): ComplexMatrix;
}

/** In bit-reversed order, each octave of places holds its opposites backwards. */
const oppositeOf = (place: number): number =>
  place === 0 ? 0 : 3 * 2 ** (31 - Math.clz32(place)) - 1 - place;

/** @param count - Of the rows of the values that it will filter. */
export function siteTransform(sites: Counts, { columns, rows }: Counts, count: number): SiteTransform {
  const fft = createFft(columns, rows);
  const [from, to] = [0, 1].map(() => rowsOf(zeroMatrix(count, fft.length)));
  const forEachRun = (copy: (part: 're' | 'im', atSite: number, atPlace: number) => void): void => {
    for (const part of ['re', 'im'] as const)
      for (let row = 0; row < sites.rows; row++) copy(part, row * sites.columns, row * columns);
  };
  return {
    fft,
    placeOf: (column, row) => (row & (rows - 1)) * columns + (column & (columns - 1)),
    opposites: new Int32Array(fft.length).map(
      (_, place) => oppositeOf(Math.floor(place / columns)) * columns + oppositeOf(place % columns),
    ),
    filter(values, mix) {
      for (const { re, im } of [...from, ...to]) [re, im].forEach((part) => part.fill(0));
      from.forEach((spectrum, index) => {
        const own = rowOf(values, index);
        forEachRun((part, site, place) =>
          spectrum[part].set(own[part].subarray(site, site + sites.columns), place),
        );
        fft.forward(spectrum);
      });
      mix(from, to);
      const answer = zeroMatrix(count, values.columns);
      to.forEach((spectrum, index) => {
        const own = rowOf(answer, index);
        fft.inverse(spectrum);
        forEachRun((part, site, place) =>
          own[part].set(spectrum[part].subarray(place, place + sites.columns), site),
        );
      });
      return answer;
    },
  };
}
