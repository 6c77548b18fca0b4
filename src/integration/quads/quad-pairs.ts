// The reactions between the pieces of two bent cells: the kernel between their points, summed along each of four axes in turn.
import { AXES, eachAxis, lengthOf, type Axis, type Pair } from '../../geometry/planar/axes.js';
import type { Interval } from '../../geometry/planar/interval.js';
import { DIVERGENCE, type Field, type PieceSpace } from '../../geometry/planar/pieces.js';
import { gaussSamples, quadsOf, rowsOf, type QuadSamples } from '../../geometry/quads/samples.js';
import type { ByPair } from '../../green/levels.js';
import { CHANNELS } from '../../math/channels.js';
import { borrowedRowProducts, type Rows } from '../../solver/row-products.js';
import type { CellPair } from '../planar/cell-pairs.js';
import type { GridScales } from '../planar/distance-grid.js';
import type { KernelTable } from './kernel-table.js';
import { fillPointKernel, type Precision } from './point-pairs.js';

export interface QuadPoints {
  space: PieceSpace;
  cells: QuadSamples[];
  precision: Precision;
}

/** Points beyond a side's degree. Beside an edge the potential changes within the kernel's detail, which is its root in t. */
const SPARE = { forEdges: 1.9, perDigit: 1, fromDigits: 10 };

export function quadPoints(space: PieceSpace, { accuracy }: GridScales, detail: number): QuadPoints {
  const digits = -Math.log(accuracy);
  const spareOn = (side: Interval): number =>
    SPARE.perDigit * (digits - SPARE.fromDigits) +
    SPARE.forEdges * Math.max(1, lengthOf(side) / detail) ** 0.25;
  const cells = quadsOf(space).map((quad) =>
    gaussSamples(quad, (axis) => quad.degrees[axis] + spareOn(quad.sides[axis])),
  );
  return { space, cells, precision: { digits, detail } };
}

const FIELD_PAIRS: Pair<Field>[] = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
  [DIVERGENCE, DIVERGENCE],
];

/** Fills `room` with the real parts and then the imaginary ones, times the product of two currents' directions. */
function planesOf(
  kernel: Float64Array,
  [a, b]: Pair<QuadSamples>,
  [first, second]: Pair<Field>,
  room: Float64Array,
): Float64Array {
  const size = a.places[0].length * b.places[0].length;
  const step = CHANNELS;
  const planes = room.subarray(0, 2 * size);
  if (first === DIVERGENCE) {
    for (let at = 0; at < size; at++) {
      planes[at] = kernel[at * step + 2];
      planes[size + at] = kernel[at * step + 3];
    }
    return planes;
  }
  const [[ax, ay], [bx, by]] = [a.directions[first], b.directions[second as Axis]];
  for (let m = 0, at = 0; m < ax.length; m++) {
    for (let n = 0; n < bx.length; n++, at++) {
      const cosine = ax[m] * bx[n] + ay[m] * by[n];
      planes[at] = cosine * kernel[at * step];
      planes[size + at] = cosine * kernel[at * step + 1];
    }
  }
  return planes;
}

/** `rowOf` for values in which the index of each of two functions has its own step. */
export const steppedRows = ([height, width]: Pair<number>, [down, across]: Pair<number>): Int32Array[] =>
  Array.from({ length: height }, (_, i) => new Int32Array(width).map((_, k) => i * down + k * across));

/** As `contracted`, but the answer overwrites the start of `room`. */
function contractedIn(room: Float64Array, rows: Rows, values: Float64Array): Float64Array {
  const products = borrowedRowProducts(
    rows,
    { values, rows: values.length / rows.stride, stride: rows.stride },
    rows.stride,
  );
  room.set(products);
  return room.subarray(0, products.length);
}

function symmetrize(kernel: Float64Array, points: number): void {
  const step = CHANNELS;
  for (let m = 0; m < points; m++) {
    for (let n = 0; n < m; n++) {
      const here = (m * points + n) * step;
      const there = (n * points + m) * step;
      for (let c = 0; c < step; c++)
        kernel[here + c] = kernel[there + c] = (kernel[here + c] + kernel[there + c]) / 2;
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
  const most = Math.max(...cells.map(({ places }) => places[0].length)) ** 2;
  const [kernel, room] = [new Float64Array(most * CHANNELS), new Float64Array(most * 2)];
  for (let one = 0; one < cells.length; one++) {
    for (let other = 0; other <= one; other++) {
      // The smaller cell's points follow the larger one's field better than the other way round.
      const pair: Pair<number> = sizes[one] <= sizes[other] ? [one, other] : [other, one];
      const samples = eachAxis((k) => cells[pair[k]]);
      const table = tables(space.levels[one], space.levels[other]);
      fillPointKernel(samples, table, precision, kernel);
      if (one === other) symmetrize(kernel, samples[0].places[0].length);
      for (const fields of FIELD_PAIRS) {
        if (one === other && fields[0] < fields[1]) continue;
        const rows = [0, 1].flatMap((k) => AXES.map((axis) => rowsOf(samples[k], fields[k], axis)));
        const values = rows.reduceRight(
          (sum, each) => contractedIn(room, each, sum),
          planesOf(kernel, samples, fields, room),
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
