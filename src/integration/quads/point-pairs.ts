// Equation (51): the kernel between the Gauss points of two bent cells, corrected wherever the points are too few for it.
import { norm, type Point } from '../../geometry/outline/points.js';
import { AXES, lengthOf } from '../../geometry/planar/axes.js';
import { frameAt, nearestIn, type Nearest, type Shares } from '../../geometry/quads/cell-map.js';
import { shareAt, type QuadSamples } from '../../geometry/quads/samples.js';
import { CHANNELS } from '../../math/channels.js';
import { readKernel, type KernelTable } from './kernel-table.js';
import { peaksOf } from './near-lines.js';
import { clearanceOf } from './peaked-rule.js';
import { projectionOn, type Projection } from './projection.js';

export interface Precision {
  /** Minus the logarithm of the accuracy. */
  digits: number;
  /** Metres: the kernel's finest. */
  detail: number;
  /** For a kernel with no peak: the share of that, or of a smaller cell, within which it is taken as smooth. */
  blur?: number;
}

/** For each Gauss point, the digits gained in clearances. It is over 2 because the currents are smooth, whatever their degree. */
const GAIN_PER_POINT = 2.4;
/** Of the root of the accuracy: the share of a cell down to which a logarithm is followed. */
const FINEST = 0.05;
/** Of a side, how much nearer the cell may be than its nearest Gauss point. */
const BETWEEN_POINTS = 0.15;

const sharesOfPoint = ({ sides, rules, counts }: QuadSamples, index: number): Shares => [
  shareAt(sides[0], rules[0].nodes[Math.floor(index / counts[1])]),
  shareAt(sides[1], rules[1].nodes[index % counts[1]]),
];

/** Gives the index of the least. */
function fillSquares({ places }: QuadSamples, x: number, y: number, squares: Float64Array): number {
  const xs = places[0];
  const ys = places[1];
  let least = 0;
  for (let n = 0; n < squares.length; n++) {
    squares[n] = (xs[n] - x) * (xs[n] - x) + (ys[n] - y) * (ys[n] - y);
    if (squares[n] < squares[least]) least = n;
  }
  return least;
}

/** Fills `kernel`: the channels for target point m and source point n start at `(m * sourcePoints + n) * CHANNELS`. */
export function fillPointKernel(
  [target, source]: QuadSamples[],
  table: KernelTable,
  { digits, detail, blur = 0 }: Precision,
  kernel: Float64Array,
): void {
  const { map, sides, counts } = source;
  const squares = new Float64Array(counts[0] * counts[1]);
  const gains = counts.map((count) => GAIN_PER_POINT * count);
  const reach = Math.max(
    ...AXES.map((axis) => lengthOf(sides[axis]) * (BETWEEN_POINTS + Math.sinh(digits / gains[axis]))),
  );

  /** The cell's nearest place to a point of another, unless its Gauss points are enough. */
  function nearestTo(point: Point): Nearest | undefined {
    const closest = fillSquares(source, point[0], point[1], squares);
    if (squares[closest] + table.offset ** 2 > reach ** 2) return undefined;
    const nearest = nearestIn(map, point, sharesOfPoint(source, closest));
    const apart = Math.hypot(nearest.distance, table.offset);
    // Farther off, the ground's image has weakened the kernel.
    const needed = digits - Math.log1p(apart / detail / 2);
    return peaksOf(source, nearest, apart).every((peak, axis) => clearanceOf(peak) * gains[axis] > needed)
      ? undefined
      : nearest;
  }

  function ownPlace(index: number): Nearest {
    const shares = sharesOfPoint(source, index);
    const { point, slopes } = frameAt(map, shares);
    return { shares, point, slopes, distance: 0 };
  }

  let project: Projection | undefined;
  const [xs, ys] = target.places;
  for (let m = 0, length = squares.length * CHANNELS; m < xs.length; m++) {
    const point: Point = [xs[m], ys[m]];
    const row = kernel.subarray(m * length, (m + 1) * length);
    const nearest = target === source ? ownPlace(m) : nearestTo(point);
    if (!nearest) {
      readKernel(table, squares, squares.length, row);
      continue;
    }
    const size = Math.min(detail, 2 * norm(nearest.slopes[0]), 2 * norm(nearest.slopes[1]));
    const from = {
      point,
      nearest,
      blur: Math.max(table.offset, blur * size),
      finest: FINEST * Math.exp(-digits / 2) * size,
    };
    (project ??= projectionOn(source, table, digits))(from, row);
  }
}
