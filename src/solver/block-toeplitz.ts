// The coupling of equal elements on a lattice. A block depends on the offset alone, so the product is a convolution,
// equation (55). Values have a row for each function of the element, and a column for each site.
import { zeroMatrix, zeroVector, type ComplexMatrix, type ComplexVector } from '../math/complex-array.js';
import { powerOfTwoFrom } from './fft.js';
import { luFactor, luSolveMany } from './lu.js';
import { multiply } from './multiply.js';
import { siteTransform, type Counts, type SiteTransform } from './site-transform.js';
import { addProducts } from './vector.js';

/** Columns and rows from the source's site to the tested one. */
export type Steps = [number, number];

export type SiteOperator = (values: ComplexMatrix) => ComplexMatrix;

export interface BlockToeplitz {
  times: SiteOperator;
  /** For a matrix R of one element, a rough inverse of 1 + R·`times`. */
  roughInverse(own: ComplexMatrix): SiteOperator;
}

/** Plane [m][n] holds entry (m, n) of every block, for n up to m. The opposite offset has the transposed block. */
type Planes = ComplexVector[][];

const planesOf = (count: number, length: number): Planes =>
  Array.from({ length: count }, (_, m) => Array.from({ length: m + 1 }, () => zeroVector(length)));

const grown = ({ columns, rows }: Counts, least: (count: number) => number): Counts => ({
  columns: powerOfTwoFrom(least(columns)),
  rows: powerOfTwoFrom(least(rows)),
});
const paddedOf = (sites: Counts): Counts => grown(sites, (count) => 2 * count - 1);
const closedOf = (sites: Counts): Counts => grown(sites, (count) => count);

/** What its spectra take, for an element of so many functions. */
export function blockToeplitzBytes(sites: Counts, count: number): number {
  const [padded, closed] = [paddedOf(sites), closedOf(sites)].map(({ columns, rows }) => columns * rows);
  return 8 * count * ((count + 5) * padded + 3 * count * closed);
}

const offsetsInRow = ({ columns }: Counts, row: number): Steps[] =>
  Array.from({ length: row === 0 ? columns - 1 : 2 * columns - 1 }, (_, i) => [columns - 1 - i, row]);

/** @param blockAt - Is asked for one of each two opposite offsets, row by row. */
export function blockToeplitz(
  sites: Counts,
  count: number,
  blockAt: (steps: Steps) => ComplexMatrix,
): BlockToeplitz {
  const [padded, closed] = [paddedOf(sites), closedOf(sites)].map((size) =>
    siteTransform(sites, size, count),
  );
  const [exact, smoothed] = [padded, closed].map(({ fft }) => planesOf(count, fft.length));
  for (let row = 0; row < sites.rows; row++) {
    const offsets = offsetsInRow(sites, row);
    const blocks = offsets.map(blockAt);
    addBlocks(exact, padded, { offsets, blocks, weightOf: () => 1 / padded.fft.length });
    // Equation (56).
    const weightOf = ([column]: Steps): number =>
      (1 - Math.abs(column) / sites.columns) * (1 - row / sites.rows);
    addBlocks(smoothed, closed, { offsets, blocks, weightOf });
  }
  for (const plane of exact.flat()) padded.fft.forward(plane);
  for (const plane of smoothed.flat()) closed.fft.forward(plane);

  return {
    times: (values) =>
      padded.filter(values, (from, to) =>
        exact.forEach((row, m) =>
          row.forEach((plane, n) => {
            addProducts(to[m], plane, from[n]);
            if (n < m) addOppositeProducts(to[n], plane, from[m], padded.opposites);
          }),
        ),
      ),
    roughInverse(own) {
      const inverses = invertEachWave(smoothed, closed, own);
      return (values) =>
        closed.filter(values, (from, to) =>
          inverses.forEach((plane, at) => addProducts(to[Math.floor(at / count)], plane, from[at % count])),
        );
    },
  };
}

function addBlocks(
  planes: Planes,
  { placeOf }: SiteTransform,
  {
    offsets,
    blocks,
    weightOf,
  }: { offsets: Steps[]; blocks: ComplexMatrix[]; weightOf(steps: Steps): number },
): void {
  const count = planes.length;
  const [ahead, behind] = [1, -1].map((sign) =>
    offsets.map(([column, row]) => placeOf(sign * column, sign * row)),
  );
  const weights = offsets.map(weightOf);
  planes.forEach((row, m) =>
    row.forEach(({ re, im }, n) => {
      for (let i = 0; i < blocks.length; i++) {
        re[ahead[i]] += weights[i] * blocks[i].re[m * count + n];
        im[ahead[i]] += weights[i] * blocks[i].im[m * count + n];
        re[behind[i]] += weights[i] * blocks[i].re[n * count + m];
        im[behind[i]] += weights[i] * blocks[i].im[n * count + m];
      }
    }),
  );
}

function addOppositeProducts(
  sum: ComplexVector,
  a: ComplexVector,
  b: ComplexVector,
  opposites: Int32Array,
): void {
  const [{ re, im }, { re: aRe, im: aIm }, { re: bRe, im: bIm }] = [sum, a, b];
  for (let k = 0; k < re.length; k++) {
    const opposite = opposites[k];
    re[k] += aRe[opposite] * bRe[k] - aIm[opposite] * bIm[k];
    im[k] += aRe[opposite] * bIm[k] + aIm[opposite] * bRe[k];
  }
}

/** A plane for each entry of (1 + R·C)⁻¹/length, where C is the block that one wave over the lattice meets. */
function invertEachWave(
  planes: Planes,
  { fft, opposites }: SiteTransform,
  own: ComplexMatrix,
): ComplexVector[] {
  const count = planes.length;
  const inverses = Array.from({ length: count * count }, () => zeroVector(fft.length));
  const [block, unit] = [zeroMatrix(count, count), zeroMatrix(count, count)];
  for (let m = 0; m < count; m++) unit.re[m * count + m] = 1 / fft.length;
  for (let wave = 0; wave < fft.length; wave++) {
    for (let m = 0; m < count; m++) {
      for (let n = 0; n < count; n++) {
        const { re, im } = n <= m ? planes[m][n] : planes[n][m];
        block.re[m * count + n] = re[n <= m ? wave : opposites[wave]];
        block.im[m * count + n] = im[n <= m ? wave : opposites[wave]];
      }
    }
    const matrix = multiply(own, block);
    for (let m = 0; m < count; m++) matrix.re[m * count + m] += 1;
    const { re, im } = luSolveMany(luFactor(matrix), unit);
    for (let at = 0; at < re.length; at++) {
      inverses[at].re[wave] = re[at];
      inverses[at].im[wave] = im[at];
    }
  }
  return inverses;
}
