// The reactions between the pieces of two bent cells: the kernel between their points, summed along each of four axes in turn.
import { AXES, eachAxis, lengthOf, type Axis, type Pair } from '../../geometry/planar/axes.js';
import { DIVERGENCE, type Field, type PieceSpace } from '../../geometry/planar/pieces.js';
import { contracted, gaussSamples, quadsOf, rowsOf, type QuadSamples } from '../../geometry/quads/samples.js';
import type { ByPair } from '../../green/levels.js';
import { CHANNELS } from '../../math/channels.js';
import type { CellPair } from '../planar/cell-pairs.js';
import type { GridScales } from '../planar/distance-grid.js';
import type { KernelTable } from './kernel-table.js';
import { pointKernel, type Precision } from './point-pairs.js';

export interface QuadPoints {
  space: PieceSpace;
  cells: QuadSamples[];
  precision: Precision;
}

const T = (globalThis as unknown as { T: Record<string, number> }).T ?? {};

export function quadPoints(space: PieceSpace, { accuracy }: GridScales, detail: number): QuadPoints {
  const digits = T.digits ?? -Math.log(accuracy);
  const spare = T.spare ?? 3;
  const cells = quadsOf(space).map((quad) => gaussSamples(quad, (axis) => quad.degrees[axis] + spare));
  return { space, cells, precision: { digits, detail } };
}

const FIELD_PAIRS: Pair<Field>[] = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
  [DIVERGENCE, DIVERGENCE],
];

/** The real parts and then the imaginary ones, with the product of two currents' directions. */
function planesOf(
  kernel: Float64Array,
  [a, b]: Pair<QuadSamples>,
  [first, second]: Pair<Field>,
): Float64Array {
  const size = kernel.length / CHANNELS;
  const planes = new Float64Array(2 * size);
  if (first === DIVERGENCE) {
    for (let at = 0; at < size; at++) {
      planes[at] = kernel[at * CHANNELS + 2];
      planes[size + at] = kernel[at * CHANNELS + 3];
    }
    return planes;
  }
  const [[ax, ay], [bx, by]] = [a.directions[first], b.directions[second as Axis]];
  for (let m = 0, at = 0; m < ax.length; m++) {
    for (let n = 0; n < bx.length; n++, at++) {
      const cosine = ax[m] * bx[n] + ay[m] * by[n];
      planes[at] = cosine * kernel[at * CHANNELS];
      planes[size + at] = cosine * kernel[at * CHANNELS + 1];
    }
  }
  return planes;
}

/** `rowOf` for values in which the index of each of two functions has its own step. */
export const steppedRows = ([height, width]: Pair<number>, [down, across]: Pair<number>): Int32Array[] =>
  Array.from({ length: height }, (_, i) => new Int32Array(width).map((_, k) => i * down + k * across));

function averageWithTranspose(kernel: Float64Array, other: Float64Array, rows: number): void {
  const columns = kernel.length / CHANNELS / rows;
  for (let m = 0; m < rows; m++) {
    for (let n = 0; n < (kernel === other ? m : columns); n++) {
      const [here, there] = [(m * columns + n) * CHANNELS, (n * rows + m) * CHANNELS];
      for (let c = 0; c < CHANNELS; c++)
        kernel[here + c] = other[there + c] = (kernel[here + c] + other[there + c]) / 2;
    }
  }
}

/** Visits each two fields that meet, of each pair of cells, once. */
export function forEachQuadPair(
  { space, cells, precision }: QuadPoints,
  tables: ByPair<KernelTable>,
  visit: (pair: CellPair) => void,
): void {
  const sizes = cells.map(({ sides }) => Math.hypot(...sides.map(lengthOf)));
  for (let one = 0; one < cells.length; one++) {
    for (let other = 0; other <= one; other++) {
      // The smaller cell's points follow the larger one's field better than the other way round.
      const pair: Pair<number> = sizes[one] <= sizes[other] ? [one, other] : [other, one];
      const samples = eachAxis((k) => cells[pair[k]]);
      const table = tables(space.levels[one], space.levels[other]);
      const kernel = pointKernel(...samples, table, precision);
      if (one === other) averageWithTranspose(kernel, kernel, samples[0].places[0].length);
      else if (sizes[pair[1]] < (T.both ?? 0) * sizes[pair[0]])
        averageWithTranspose(
          kernel,
          pointKernel(samples[1], samples[0], table, precision),
          samples[0].places[0].length,
        );
      for (const fields of FIELD_PAIRS) {
        if (one === other && fields[0] < fields[1]) continue;
        const rows = [0, 1].flatMap((k) => AXES.map((axis) => rowsOf(samples[k], fields[k], axis)));
        const values = rows.reduceRight(
          (sum, each) => contracted(each, sum),
          planesOf(kernel, samples, fields),
        );
        const [i, j, k, l] = rows.map((each) => each.rows);
        visit({
          cells: pair,
          fields,
          values,
          stride: 2,
          rowOf: [steppedRows([i, k], [j * k * l, l]), steppedRows([j, l], [k * l, 1])],
        });
      }
    }
  }
}
