// Equation (36): the weights that integrate a kernel of |x − x′| against a function on each of two intervals.
import { gapBetween, hullOf, lengthOf } from '../../geometry/planar/axes.js';
import {
  countOf,
  densitiesAt,
  firstOf,
  functionCount,
  positionAt,
  type Shape,
} from '../../geometry/planar/interval.js';
import { rowProducts } from '../../solver/row-products.js';
import { momentsToNodes, partOf, type DistanceGrid, type GridPart } from './distance-grid.js';
import { gradedRule, pointMoments, type Side, type Viewpoint } from './point-moments.js';

export interface PairWeights extends GridPart {
  /** Rows of `nodeCount` weights. */
  weights: Float64Array;
  rows: number;
  /** For function i on the first interval and k on the second, the row is `rowOf[i][k]`. */
  rowOf: Int32Array[];
}

export type ShapeWeights = Record<Shape, PairWeights>;

/** The values of an outer integral's integrands at each of its nodes, one row to an integrand. */
export interface OuterSamples {
  /** The functions of the outer side, times the rule's weights. */
  densities: Float64Array;
  /** What `pointMoments` gives. */
  moments: Float64Array;
  count: number;
}

export function sampleOuter(
  outer: Side,
  { nodes, weights }: { nodes: Float64Array; weights: Float64Array },
  momentsAt: (position: number) => Float64Array,
): OuterSamples {
  const count = nodes.length;
  const values = new Float64Array(functionCount(outer.degree));
  const densities = new Float64Array(values.length * count);
  let moments = new Float64Array(0);
  for (let q = 0; q < count; q++) {
    densitiesAt(outer.interval, nodes[q], values);
    for (let i = 0; i < values.length; i++) densities[i * count + q] = weights[q] * values[i];
    const inner = momentsAt(positionAt(outer.interval, nodes[q]));
    if (q === 0) moments = new Float64Array(inner.length * count);
    setColumn(moments, q, inner);
  }
  return { densities, moments, count };
}

function setColumn(rows: Float64Array, column: number, values: Float64Array): void {
  const stride = rows.length / values.length;
  for (let k = 0, at = column; k < values.length; k++, at += stride) rows[at] = values[k];
}

/** The outer integral for one shape on both sides: a row of moments for each pair of their functions. */
export function integrateOuter(
  samples: OuterSamples,
  shape: Shape,
  [outer, inner]: Side[],
  nodeCount: number,
): Float64Array {
  const { densities, moments, count } = samples;
  return rowProducts(
    {
      values: densities.subarray(firstOf(shape, outer.degree) * count),
      rows: countOf(shape, outer.degree),
      stride: count,
    },
    {
      values: moments.subarray(firstOf(shape, inner.degree) * nodeCount * count),
      rows: countOf(shape, inner.degree) * nodeCount,
      stride: count,
    },
    count,
  );
}

/** @param finest - Metres over which the potential of one interval may change beside its ends. */
export function pairWeights(a: Side, b: Side, grid: DistanceGrid, finest: number): ShapeWeights {
  const part = partOf(grid, gapBetween(a.interval, b.interval), lengthOf(hullOf([a.interval, b.interval])));
  const from: (point: Viewpoint) => Float64Array = pointMoments(b, grid, part);
  const overlaps = gapBetween(a.interval, b.interval) < 0;
  const rule = gradedRule(a, [b.interval.start, b.interval.end], finest, overlaps ? b.degree : a.degree / 2);
  const samples = sampleOuter(a, rule, (at) => from({ at, offset: 0 }));
  const weightsOf = (shape: Shape): PairWeights => {
    const [height, width] = [a, b].map(({ degree }) => countOf(shape, degree));
    const weights = momentsToNodes(grid, part, integrateOuter(samples, shape, [a, b], part.nodeCount));
    const rowOf = Array.from({ length: height }, (_, i) =>
      new Int32Array(width).map((_, k) => i * width + k),
    );
    const full = { ...part, weights, rows: height * width, rowOf };
    return a.interval === b.interval ? symmetric(full) : full;
  };
  return { flux: weightsOf('flux'), ramp: weightsOf('ramp') };
}

/** An interval with itself needs a row for only half of its pairs. */
function symmetric(full: PairWeights): PairWeights {
  const { nodeCount } = full;
  const size = full.rowOf.length;
  const rows = (size * (size + 1)) / 2;
  const weights = new Float64Array(rows * nodeCount);
  const rowOf = full.rowOf.map((row) => row.slice());
  for (let i = 0, row = 0; i < size; i++) {
    for (let k = 0; k <= i; k++, row++) {
      rowOf[i][k] = rowOf[k][i] = row;
      const first = full.rowOf[i][k] * nodeCount;
      const second = full.rowOf[k][i] * nodeCount;
      for (let q = 0; q < nodeCount; q++)
        weights[row * nodeCount + q] = (full.weights[first + q] + full.weights[second + q]) / 2;
    }
  }
  return { ...full, weights, rows, rowOf };
}

/** The same weights for the two intervals in the other order. */
export function reversed(pair: ShapeWeights): ShapeWeights {
  const turn = (weights: PairWeights): PairWeights => ({
    ...weights,
    rowOf: Array.from(weights.rowOf[0], (_, k) => Int32Array.from(weights.rowOf, (row) => row[k])),
  });
  return { flux: turn(pair.flux), ramp: turn(pair.ramp) };
}
