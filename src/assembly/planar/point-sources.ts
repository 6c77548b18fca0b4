// Seen from outside its box, a function of a layout is a few point currents and charges on each level, and its posts.
import { eachAxis, lengthOf, type Box, type Pair } from '../../geometry/planar/axes.js';
import { levelsIn } from '../../geometry/planar/mesh.js';
import { DIVERGENCE, FIELDS, type PieceSpace } from '../../geometry/planar/pieces.js';
import { contracted } from '../../geometry/quads/samples.js';
import { pieceMoments } from '../../integration/planar/piece-moments.js';
import { gaussRule, momentsToWeights } from '../../math/legendre.js';
import type { Rows } from '../../solver/row-products.js';

/** A real function of a layout. */
export interface PlanarFunction {
  pieces: Float64Array;
  /** The amount of each function of each post in turn. */
  onPosts: number[];
}

/**
 * For Jx, Jy and the divergence, a row of weights for each function: at the points of each level in turn, where point
 * (i, j) is number `i * orders[1] + j`. The divergence's rows end with `onPosts`.
 */
export type PointSources = (orders: Pair<number>) => Rows[];

/** The Gauss points of a box, along each axis. */
export const pointsIn = (box: Box, orders: Pair<number>): Pair<Float64Array> =>
  eachAxis((axis) =>
    gaussRule(orders[axis]).nodes.map((node) => box[axis].start + node * lengthOf(box[axis])),
  );

/** @param highest - The most points that will be asked for along each axis. */
export function pointSources(
  space: PieceSpace,
  box: Box,
  highest: Pair<number>,
): (functions: PlanarFunction[]) => PointSources {
  const levels = levelsIn(space);
  const count = highest[0] * highest[1];
  const ofPieces = pieceMoments(space, box, highest);

  /** By level. */
  function momentsOf({ pieces }: PlanarFunction, part: number): Float64Array[] {
    const sums = levels.map(() => new Float64Array(count));
    const moments = ofPieces[part];
    space.blocks.forEach((blocks, cell) => {
      const sum = sums[levels.indexOf(space.levels[cell])];
      const { first, counts } = blocks[DIVERGENCE];
      const [start, end] =
        part === DIVERGENCE ? [first, first + counts[0] * counts[1]] : [blocks[0].first, first];
      for (let piece = start; piece < end; piece++) {
        const amount = pieces[piece];
        if (amount !== 0) for (let k = 0; k < count; k++) sum[k] += amount * moments[piece * count + k];
      }
    });
    return sums;
  }

  function weightsOf(moments: Float64Array, orders: Pair<number>): Float64Array {
    const kept = new Float64Array(orders[0] * orders[1]);
    for (let p = 0; p < orders[0]; p++)
      kept.set(moments.subarray(p * highest[1], p * highest[1] + orders[1]), p * orders[1]);
    const [x, y] = orders.map((order) => ({ values: momentsToWeights(order), rows: order, stride: order }));
    return contracted(x, contracted(y, kept));
  }

  return (functions) => {
    const moments = FIELDS.map((part) => functions.map((each) => momentsOf(each, part)));
    const known = new Map<string, Rows[]>();
    return (orders) => {
      const points = orders[0] * orders[1];
      const rowsOf = (part: number): Rows => {
        const stride = levels.length * points + (part === DIVERGENCE ? functions[0].onPosts.length : 0);
        const values = new Float64Array(functions.length * stride);
        functions.forEach(({ onPosts }, row) => {
          moments[part][row].forEach((own, level) =>
            values.set(weightsOf(own, orders), row * stride + level * points),
          );
          if (part === DIVERGENCE) values.set(onPosts, row * stride + levels.length * points);
        });
        return { values, rows: functions.length, stride };
      };
      const rows = known.get(orders.join()) ?? FIELDS.map(rowsOf);
      known.set(orders.join(), rows);
      return rows;
    };
  };
}
