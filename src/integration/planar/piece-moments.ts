// What a smooth field sees of the pieces of a mesh: their moments against Legendre polynomials over a box around it.
import { AXES, eachAxis, lengthOf, middleOf, type Box, type Pair } from '../../geometry/planar/axes.js';
import { sidesOf } from '../../geometry/planar/mesh.js';
import { DIVERGENCE, degreesIn, type PieceSpace } from '../../geometry/planar/pieces.js';
import { boundsOfMaps, mapOfBox } from '../../geometry/quads/cell-map.js';
import { gaussSamples, tested, type QuadSamples } from '../../geometry/quads/samples.js';
import { legendreValues } from '../../math/legendre.js';

/** For each part, Jx, Jy and the divergence, a row for each piece. Moment (p, q) is at `p * orders[1] + q` in it. */
export function pieceMoments(space: PieceSpace, box: Box, orders: Pair<number>): Float64Array[] {
  const count = orders[0] * orders[1];
  const moments = [0, 1, 2].map(() => new Float64Array(space.pieceCount * count));
  space.blocks.forEach((blocks, cell) => {
    const [sides, degrees] = [sidesOf(space, cell), degreesIn(space, cell)];
    const map = space.quads?.maps[cell] ?? mapOfBox(sides);
    const spans = boundsOfMaps([map]).map(
      (span, axis) => orders[axis] * Math.sqrt(lengthOf(span) / lengthOf(box[axis])),
    );
    const samples = gaussSamples({ map, sides, degrees }, (axis) =>
      space.quads ? degrees[axis] / 2 + 6 + spans[0] + spans[1] : degrees[axis] / 2 + 3 + 1.5 * spans[axis],
    );
    const polynomials = polynomialsAt(samples, box, orders);
    const points = samples.places[0].length;
    moments[DIVERGENCE].set(tested(samples, DIVERGENCE, polynomials), blocks[DIVERGENCE].first * count);
    for (const flow of AXES) {
      for (const part of space.quads ? AXES : [flow]) {
        const directions = samples.directions[flow][part];
        const along = polynomials.map((value, at) => value * directions[at % points]);
        moments[part].set(tested(samples, flow, along), blocks[flow].first * count);
      }
    }
  });
  return moments;
}

/** A row for each product of two polynomials. */
function polynomialsAt({ places }: QuadSamples, box: Box, orders: Pair<number>): Float64Array {
  const points = places[0].length;
  const products = new Float64Array(orders[0] * orders[1] * points);
  const [ofX, ofY] = eachAxis((axis) => new Float64Array(orders[axis]));
  for (let point = 0; point < points; point++) {
    [ofX, ofY].forEach((values, axis) =>
      legendreValues((2 * (places[axis][point] - middleOf(box[axis]))) / lengthOf(box[axis]), values),
    );
    for (let p = 0, at = point; p < ofX.length; p++)
      for (let q = 0; q < ofY.length; q++, at += points) products[at] = ofX[p] * ofY[q];
  }
  return products;
}
