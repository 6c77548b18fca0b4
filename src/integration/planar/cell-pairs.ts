// Equation (37): the reactions between the pieces of two cells, as two small matrix products.
import type { Pair } from '../../geometry/planar/axes.js';
import { DIVERGENCE, FIELDS, shapeOf, type Field } from '../../geometry/planar/pieces.js';
import { byPair, type ByPair } from '../../green/levels.js';
import type { SheetKernel } from '../../green/sheet-kernel.js';
import { CHANNELS } from '../../math/channels.js';
import type { ComplexMatrix } from '../../math/complex-array.js';
import { borrowedRowProducts, rowProducts, type Rows } from '../../solver/row-products.js';
import type { MeshWeights } from './mesh-weights.js';

/** For each field, its kernel at each distance along x (a row) and along y (a column). */
export type KernelSamples = ComplexMatrix[];

export function sampleKernel(kernel: SheetKernel, [xs, ys]: Pair<Float64Array>): KernelSamples {
  const values = kernel(distancesOn(xs, ys));
  const [vector, scalar] = [0, 2].map((channel) => ({
    rows: xs.length,
    columns: ys.length,
    re: channelOf(values, channel),
    im: channelOf(values, channel + 1),
  }));
  return FIELDS.map((field) => (field === DIVERGENCE ? scalar : vector));
}

function distancesOn(xs: Float64Array, ys: Float64Array): Float64Array {
  const distances = new Float64Array(xs.length * ys.length);
  for (let i = 0, at = 0; i < xs.length; i++)
    for (let j = 0; j < ys.length; j++) distances[at++] = Math.sqrt(xs[i] * xs[i] + ys[j] * ys[j]);
  return distances;
}

function channelOf(values: Float64Array, channel: number): Float64Array {
  const taken = new Float64Array(values.length / CHANNELS);
  for (let i = 0; i < taken.length; i++) taken[i] = values[i * CHANNELS + channel];
  return taken;
}

/**
 * The reaction of piece (i, j) of the first cell with piece (k, l) of the second is at `rowOf[0][i][k] * stride +
 * 2 * rowOf[1][j][l]` in `values`, and its imaginary part follows. The values are valid only during the visit.
 */
export interface CellPair {
  cells: Pair<number>;
  /** Of the first cell and of the second. On boxes only equal ones meet. */
  fields: Pair<Field>;
  values: Float64Array;
  stride: number;
  rowOf: Pair<Int32Array[]>;
}

/** Visits each two blocks of pieces that meet, once. */
export type CellPairs = (visit: (pair: CellPair) => void) => void;

/** Visits each field of each pair of cells once. `kernel` may hold more samples past the ends of the mesh's grids. */
export function forEachCellPair(
  { space, grids, pairs }: MeshWeights,
  kernel: ByPair<KernelSamples>,
  visit: (pair: CellPair) => void,
): void {
  const [height, width] = grids.map(({ nodes }) => nodes.length);
  const packedOn = byPair(([a, b]) => kernel(a, b).map((samples) => realRows(samples, height, width)));
  const cellsOn = space.intervals[1].map((_, index) =>
    space.cells.flatMap((cell, at) => (cell[1] === index ? at : [])),
  );

  function visitRows(first: number, second: number, field: Field, packed: Rows): void {
    const inY = pairs[1][first][second][shapeOf(field, 1)];
    // The sum over y serves every pair of cells on these two intervals.
    const summed = rowProducts(
      { values: inY.weights, rows: inY.rows, stride: inY.nodeCount },
      { ...packed, values: packed.values.subarray(inY.firstNode) },
      inY.nodeCount,
    );
    for (const a of cellsOn[first]) {
      for (const b of cellsOn[second].filter((cell) => first !== second || cell <= a)) {
        const inX = pairs[0][space.cells[a][0]][space.cells[b][0]][shapeOf(field, 0)];
        const values = borrowedRowProducts(
          { values: inX.weights, rows: inX.rows, stride: inX.nodeCount },
          { values: summed.subarray(inX.firstNode), rows: 2 * inY.rows, stride: height },
          inX.nodeCount,
        );
        visit({
          cells: [a, b],
          fields: [field, field],
          values,
          stride: 2 * inY.rows,
          rowOf: [inX.rowOf, inY.rowOf],
        });
      }
    }
  }
  for (let first = 0; first < cellsOn.length; first++) {
    for (let second = 0; second <= first; second++) {
      const packed = packedOn(space.levels[cellsOn[first][0]], space.levels[cellsOn[second][0]]);
      for (const field of FIELDS) visitRows(first, second, field, packed[field]);
    }
  }
}

/** The real parts of the first rows and columns, then their imaginary parts. */
function realRows({ re, im, columns }: ComplexMatrix, height: number, width: number): Rows {
  const values = new Float64Array(2 * height * width);
  for (let row = 0; row < height; row++) {
    values.set(re.subarray(row * columns, row * columns + width), row * width);
    values.set(im.subarray(row * columns, row * columns + width), (height + row) * width);
  }
  return { values, rows: 2 * height, stride: width };
}
