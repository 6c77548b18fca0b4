// Equation (51): the kernel between the Gauss points of two bent cells, corrected wherever the points are too few for it.
import { distance, type Point } from '../../geometry/outline/points.js';
import { AXES, eachAxis, lengthOf } from '../../geometry/planar/axes.js';
import { frameAt, nearestIn, type Nearest, type Shares } from '../../geometry/quads/cell-map.js';
import { shareAt, type QuadSamples } from '../../geometry/quads/samples.js';
import { CHANNELS, addWeightedSums } from '../../math/channels.js';
import { fillLegendreRows, gaussRule, legendreValues } from '../../math/legendre.js';
import { memoizeByOrder } from '../../math/memoize.js';
import { readKernel, type KernelTable } from './kernel-table.js';
import { nearLines, peaksOf, type Viewpoint } from './near-lines.js';
import { MOST_POINTS, clearanceOf } from './peaked-rule.js';

export interface Precision {
  /** Minus the logarithm of the accuracy. */
  digits: number;
  /** Metres: the kernel's finest. */
  detail: number;
}

const T = (globalThis as unknown as { T: Record<string, number> }).T ?? {};

/** Turns Legendre moments into the values of their series at the Gauss points. */
const seriesAtNodes = memoizeByOrder((count) => {
  const table = new Float64Array(count * count);
  gaussRule(count).nodes.forEach((node, q) =>
    table.set(
      legendreValues(2 * node - 1, new Float64Array(count)).map((value, n) => (2 * n + 1) * value),
      q * count,
    ),
  );
  return table;
});

/** Writes, at a cell's points, the polynomial that has the kernel's own moments over it. */
function projector(
  source: QuadSamples,
  table: KernelTable,
  { digits, detail }: Precision,
): (from: Viewpoint, row: Float64Array) => void {
  const [height, width] = source.counts;
  const finest = (T.floor ?? 1) * Math.exp(-digits / 2) * Math.min(detail, ...source.sides.map(lengthOf));
  const forEachLine = nearLines(
    source,
    eachAxis((axis) => ({ terms: source.counts[axis], digits })),
    finest,
  );
  const values = new Float64Array(MOST_POINTS * CHANNELS);
  const polynomials = new Float64Array(MOST_POINTS * Math.max(height, width));
  const onLine = new Float64Array(width * CHANNELS);
  const [moments, halfway] = [0, 1].map(() => new Float64Array(height * width * CHANNELS));
  const sizes = { rows: width, points: 0, batches: 1 };
  return (from, row) => {
    moments.fill(0);
    forEachLine(from, ({ at, weight, count, nodes, weights, squares }) => {
      readKernel(table, squares, count, values);
      for (let q = 0; q < count; q++) polynomials[q] = weight * weights[q];
      fillLegendreRows(polynomials, nodes, count, width);
      sizes.points = count;
      addWeightedSums(onLine.fill(0), polynomials, values, sizes);
      legendreValues(at, polynomials, height);
      for (let m = 0, to = 0; m < height; m++) {
        const factor = polynomials[m];
        for (let n = 0; n < onLine.length; n++) moments[to++] += factor * onLine[n];
      }
    });
    addWeightedSums(halfway.fill(0), seriesAtNodes(width), moments, {
      rows: width,
      points: width,
      batches: height,
    });
    addWeightedSums(row.fill(0), seriesAtNodes(height), halfway, {
      rows: height,
      points: height,
      batches: width,
    });
  };
}

const sharesOfPoint = ({ sides, rules, counts }: QuadSamples, index: number): Shares => [
  shareAt(sides[0], rules[0].nodes[Math.floor(index / counts[1])]),
  shareAt(sides[1], rules[1].nodes[index % counts[1]]),
];

/** The channels for target point m and source point n start at `(m * sourcePoints + n) * CHANNELS`. */
export function pointKernel(
  target: QuadSamples,
  source: QuadSamples,
  table: KernelTable,
  precision: Precision,
): Float64Array {
  const [xs, ys] = source.places;
  const size = xs.length;
  const kernel = new Float64Array(target.places[0].length * size * CHANNELS);
  const squares = new Float64Array(size);
  // A peak leaves less error where the ground's image has weakened the kernel.
  const isClear = (nearest: Nearest): boolean => {
    const apart = Math.hypot(nearest.distance, table.offset);
    const digits = (T.near ?? 1) * precision.digits - Math.log1p(apart / precision.detail / 2);
    const peaks = peaksOf(source, nearest, apart);
    return AXES.every((axis) => clearanceOf(peaks[axis]) * 1.5 * source.counts[axis] > digits);
  };
  const reach = Math.max(
    ...AXES.map(
      (axis) =>
        lengthOf(source.sides[axis]) * (0.15 + Math.sinh(precision.digits / (1.5 * source.counts[axis]))),
    ),
  );
  let project: ReturnType<typeof projector> | undefined;

  for (let m = 0; m < target.places[0].length; m++) {
    const point: Point = [target.places[0][m], target.places[1][m]];
    const row = kernel.subarray(m * size * CHANNELS, (m + 1) * size * CHANNELS);
    let closest = m;
    if (target !== source) {
      closest = 0;
      for (let n = 0; n < size; n++) {
        squares[n] = (xs[n] - point[0]) ** 2 + (ys[n] - point[1]) ** 2;
        if (squares[n] < squares[closest]) closest = n;
      }
    }
    const shares = sharesOfPoint(source, closest);
    const nearest =
      target === source
        ? { ...frameAt(source.map, shares), shares, distance: 0 }
        : distance(point, [xs[closest], ys[closest]]) < reach && nearestIn(source.map, point, shares);
    if (!nearest || (target !== source && isClear(nearest))) readKernel(table, squares, size, row);
    else (project ??= projector(source, table, precision))({ point, nearest, blur: table.offset }, row);
  }
  return kernel;
}
