// A real sheet's own impedance on bent cells. It acts only within an edge depth, so it is taken as local: equation (53).
import { AXES, eachAxis, lengthOf, otherAxis, type Axis, type Pair } from '../../geometry/planar/axes.js';
import { positionAt, slopeAt, type Interval } from '../../geometry/planar/interval.js';
import type { PieceSpace } from '../../geometry/planar/pieces.js';
import {
  areaAt,
  contracted,
  quadsOf,
  rowsOf,
  sampleQuad,
  type QuadSamples,
} from '../../geometry/quads/samples.js';
import type { ComplexLike } from '../../math/complex.js';
import type { Rows } from '../../solver/row-products.js';
import type { CellPair } from '../planar/cell-pairs.js';
import { gradedRule } from '../planar/point-moments.js';
import { steppedRows } from './quad-pairs.js';

/** Of the edge depth. A 1/√d that stops this far short of its edge loses what it does when blurred. */
const STOPPING_SHARE = 0.25;

/** The products of the rows of two fields along an axis, over the weight and the slope that both hold. */
function productRows(samples: QuadSamples, fields: Pair<Axis>, axis: Axis): Rows {
  const [first, second] = fields.map((field) => rowsOf(samples, field, axis));
  const { nodes, weights } = samples.rules[axis];
  const measures = weights.map((weight, q) => weight * slopeAt(samples.sides[axis], nodes[q]));
  const values = new Float64Array(first.rows * second.rows * nodes.length);
  for (let i = 0, at = 0; i < first.rows; i++)
    for (let k = 0; k < second.rows; k++)
      for (let q = 0; q < nodes.length; q++)
        values[at++] =
          (first.values[i * nodes.length + q] * second.values[k * nodes.length + q]) / measures[q];
  return { values, rows: first.rows * second.rows, stride: nodes.length };
}

/** What is kept of the loss at a point of an interval, whose metres each lead `across` metres away from its ends. */
function keptAt(side: Interval, t: number, across: number, stop: number): number {
  const position = positionAt(side, t);
  const kept = (isSharp: boolean, room: number): number =>
    isSharp ? (room * across) / (room * across + stop) : 1;
  return kept(side.sharpStart, position - side.start) * kept(side.sharpEnd, side.end - position);
}

/** For one ohm a square. They do not depend on frequency. */
export function sheetPairs(space: PieceSpace, edgeDepth: number): CellPair[] {
  const stop = STOPPING_SHARE * edgeDepth;
  return quadsOf(space).flatMap((quad, cell) => {
    const samples = sampleQuad(
      quad,
      eachAxis((axis) => {
        const [interval, degree] = [quad.sides[axis], quad.degrees[axis]];
        return gradedRule(
          { interval, degree },
          [interval.start, interval.end],
          Math.min(stop, lengthOf(interval)),
          degree / 2,
        );
      }),
    );
    const { directions, counts, rules, sides } = samples;
    const densities = samples.places[0].map((_, at) => {
      const [area, indices] = [areaAt(samples, at), [Math.floor(at / counts[1]), at % counts[1]]];
      return (
        AXES.reduce((product, axis) => {
          const [x, y] = directions[otherAxis(axis)];
          return (
            product *
            keptAt(sides[axis], rules[axis].nodes[indices[axis]], area / Math.hypot(x[at], y[at]), stop)
          );
        }, 1 / area) || 0
      );
    });
    return (
      [
        [0, 0],
        [1, 0],
        [1, 1],
      ] as Pair<Axis>[]
    ).map((fields): CellPair => {
      const [[ax, ay], [bx, by]] = fields.map((field) => directions[field]);
      const weighted = densities.map((density, at) => density * (ax[at] * bx[at] + ay[at] * by[at]));
      const values = contracted(
        productRows(samples, fields, 0),
        contracted(productRows(samples, fields, 1), weighted),
      );
      const [inX, inY] = AXES.map((axis) => eachAxis((k) => rowsOf(samples, fields[k], axis).rows));
      return {
        cells: [cell, cell],
        fields,
        values,
        stride: 2 * inY[0] * inY[1],
        rowOf: [steppedRows(inX, [inX[1], 1]), steppedRows(inY, [inY[1], 1])],
      };
    });
  });
}

/** One of the `sheetPairs`, with its real values turned into complex ones. */
export function atImpedance(pair: CellPair, { re, im }: ComplexLike): CellPair {
  const values = new Float64Array(2 * pair.values.length);
  pair.values.forEach((value, at) => {
    values[2 * at] = re * value;
    values[2 * at + 1] = im * value;
  });
  return { ...pair, values };
}
