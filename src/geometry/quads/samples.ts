// Gauss points on a bent cell, with all that an integral over its pieces needs there.
import { gaussRule, type Rule } from '../../math/legendre.js';
import { rowProducts, type Rows } from '../../solver/row-products.js';
import { AXES, eachAxis, lengthOf, type Axis, type Pair } from '../planar/axes.js';
import {
  countOf,
  densitiesAt,
  firstOf,
  functionCount,
  positionAt,
  type Interval,
} from '../planar/interval.js';
import { sidesOf } from '../planar/mesh.js';
import { degreesIn, shapeOf, type Field, type PieceSpace } from '../planar/pieces.js';
import { frameAt, type CellMap } from './cell-map.js';

export interface Quad {
  map: CellMap;
  sides: Pair<Interval>;
  degrees: Pair<number>;
}

export const quadsOf = (space: PieceSpace): Quad[] =>
  (space.quads?.maps ?? []).map((map, cell) => ({
    map,
    sides: sidesOf(space, cell),
    degrees: degreesIn(space, cell),
  }));

/** The a or b of a map at an interval's t. */
export const shareAt = (side: Interval, t: number): number =>
  (2 * (positionAt(side, t) - side.start)) / lengthOf(side) - 1;
export const positionOfShare = (side: Interval, share: number): number =>
  side.start + (lengthOf(side) * (1 + share)) / 2;

/** Point i of axis 0 and j of axis 1 is number `i * counts[1] + j`. */
export interface QuadSamples extends Quad {
  counts: Pair<number>;
  /** For each axis, in t. */
  rules: Pair<Rule>;
  /** For each axis, a row for each function of its interval: the density times the weight. */
  rows: Pair<Float64Array>;
  /** The x and the y of each point. */
  places: Pair<Float64Array>;
  /** By axis, then x and y: where a metre of its interval leads. A piece of current flows that way, equation (50). */
  directions: Pair<Pair<Float64Array>>;
}

export function gaussInT(count: number): Rule {
  const { nodes, weights } = gaussRule(count);
  return { nodes: nodes.map((node) => 2 * node - 1), weights: weights.map((weight) => 2 * weight) };
}

export function sampleQuad(quad: Quad, rules: Pair<Rule>): QuadSamples {
  const { map, sides, degrees } = quad;
  const counts = eachAxis((axis) => rules[axis].nodes.length);
  const rows = eachAxis((axis) => {
    const densities = new Float64Array(functionCount(degrees[axis]));
    const table = new Float64Array(densities.length * counts[axis]);
    rules[axis].nodes.forEach((t, q) =>
      densitiesAt(sides[axis], t, densities).forEach(
        (density, n) => (table[n * counts[axis] + q] = density * rules[axis].weights[q]),
      ),
    );
    return table;
  });
  const planes = (): Pair<Float64Array> => eachAxis(() => new Float64Array(counts[0] * counts[1]));
  const [places, directions] = [planes(), eachAxis(planes)];
  const shares = eachAxis((axis) => rules[axis].nodes.map((t) => shareAt(sides[axis], t)));
  for (let i = 0, at = 0; i < counts[0]; i++) {
    for (let j = 0; j < counts[1]; j++, at++) {
      const { point, slopes } = frameAt(map, [shares[0][i], shares[1][j]]);
      for (const part of AXES) {
        places[part][at] = point[part];
        for (const axis of AXES)
          directions[axis][part][at] = (2 * slopes[axis][part]) / lengthOf(sides[axis]);
      }
    }
  }
  return { map, sides, degrees, counts, rules, rows, places, directions };
}

export const gaussSamples = (quad: Quad, countOn: (axis: Axis) => number): QuadSamples =>
  sampleQuad(
    quad,
    eachAxis((axis) => gaussInT(Math.ceil(countOn(axis)))),
  );

/** Square metres of the board for each of the two intervals' own, at a point. */
export const areaAt = ({ directions: [first, second] }: QuadSamples, at: number): number =>
  Math.abs(first[0][at] * second[1][at] - first[1][at] * second[0][at]);

/** The rows of the functions that a field has along an axis. */
export function rowsOf({ rows, counts, degrees }: QuadSamples, field: Field, axis: Axis): Rows {
  const shape = shapeOf(field, axis);
  return {
    values: rows[axis].subarray(firstOf(shape, degrees[axis]) * counts[axis]),
    rows: countOf(shape, degrees[axis]),
    stride: counts[axis],
  };
}

/** Sums the last index of an array against rows, whose own index then comes first. */
export const contracted = (rows: Rows, values: Float64Array): Float64Array =>
  rowProducts(rows, { values, rows: values.length / rows.stride, stride: rows.stride }, rows.stride);

/** The integral of each piece of a field against values at the points. For a current, they are already taken along its direction. */
export const tested = (samples: QuadSamples, field: Field, values: Float64Array): Float64Array =>
  contracted(rowsOf(samples, field, 0), contracted(rowsOf(samples, field, 1), values));
