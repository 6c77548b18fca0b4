// Replaces a kernel that peaks on a cell by the polynomial with the same moments, which the cell's Gauss points integrate exactly.
import { eachAxis } from '../../geometry/planar/axes.js';
import type { QuadSamples } from '../../geometry/quads/samples.js';
import { CHANNELS } from '../../math/channels.js';
import { fillLegendreRows, gaussRule, legendreValues } from '../../math/legendre.js';
import { memoizeByOrder } from '../../math/memoize.js';
import { borrowedRowProducts, type Rows } from '../../solver/row-products.js';
import { readKernel, type KernelTable } from './kernel-table.js';
import { nearLines, type NearLine, type Viewpoint } from './near-lines.js';
import { MOST_POINTS } from './peaked-rule.js';

/** Turns Legendre moments into the values of their series at the Gauss points. */
const seriesAtNodes = memoizeByOrder((count): Rows => {
  const values = new Float64Array(count * count);
  gaussRule(count).nodes.forEach((node, q) => {
    const row = legendreValues(2 * node - 1, values.subarray(q * count), count);
    for (let n = 0; n < count; n++) row[n] *= 2 * n + 1;
  });
  return { values, rows: count, stride: count };
});

/** Writes the channels at the cell's points. */
export type Projection = (from: Viewpoint, row: Float64Array) => void;

export function projectionOn(source: QuadSamples, table: KernelTable, digits: number): Projection {
  const [height, width] = source.counts;
  const forEachLine = nearLines(
    source,
    eachAxis((axis) => ({ terms: source.counts[axis], digits })),
  );
  const values = new Float64Array(MOST_POINTS * CHANNELS);
  const polynomials = new Float64Array(MOST_POINTS * width);
  // By line: its weight times each polynomial across the lines, and its moments by channel and order.
  const across = new Float64Array(MOST_POINTS * height);
  const moments = new Float64Array(MOST_POINTS * CHANNELS * width);
  const [atNodes, summed] = [height * MOST_POINTS, height * CHANNELS * width].map(
    (size) => new Float64Array(size),
  );
  const [channels, stride] = [CHANNELS, MOST_POINTS];
  let lines = 0;

  function addLine({ at, weight, count, nodes, weights, squares }: NearLine): void {
    readKernel(table, squares, count, values);
    for (let q = 0; q < count; q++) polynomials[q] = weight * weights[q];
    fillLegendreRows(polynomials, nodes, count, width);
    const step = width * stride;
    for (let n = 0, from = 0, to = lines; n < width; n++, to += stride) {
      // prettier-ignore
      let a = 0, b = 0, c = 0, d = 0;
      for (let q = 0; q < count * channels; q += channels) {
        const factor = polynomials[from++];
        a += factor * values[q];
        b += factor * values[q + 1];
        c += factor * values[q + 2];
        d += factor * values[q + 3];
      }
      moments[to] = a;
      moments[to + step] = b;
      moments[to + 2 * step] = c;
      moments[to + 3 * step] = d;
    }
    legendreValues(at, polynomials, height);
    for (let m = 0; m < height; m++) across[lines * height + m] = polynomials[m];
    lines++;
  }

  return (from, row) => {
    lines = 0;
    forEachLine(from, addLine);
    atNodes.set(
      borrowedRowProducts(seriesAtNodes(height), { values: across, rows: lines, stride: height }, height),
    );
    summed.set(
      borrowedRowProducts(
        { values: atNodes, rows: height, stride: lines },
        { values: moments, rows: channels * width, stride },
        lines,
      ),
    );
    const projected = borrowedRowProducts(
      { values: summed, rows: height * channels, stride: width },
      seriesAtNodes(width),
      width,
    );
    for (let i = 0, at = 0; i < height; i++)
      for (let c = 0; c < channels; c++)
        for (let j = 0; j < width; j++) row[(i * width + j) * channels + c] = projected[at++];
  };
}
