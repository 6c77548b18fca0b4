// The weights that integrate a function of the distance from a point against each piece of divergence on bent cells.
import type { Point } from '../../geometry/outline/points.js';
import { eachAxis, lengthOf } from '../../geometry/planar/axes.js';
import { nearestIn } from '../../geometry/quads/cell-map.js';
import type { Quad } from '../../geometry/quads/samples.js';
import { legendreValues } from '../../math/legendre.js';
import { momentsToNodes, partOf, type DistanceGrid, type GridPart } from '../planar/distance-grid.js';
import { nearLines } from './near-lines.js';

/** A post's potential has a kink at each of its sinks, which takes more points than a peak does. */
const DIGITS_FOR_KINKS = 1.5;

/** @param blur - Metres from the point within which the function hardly varies. */
export function radialWeightsOn(
  quad: Quad,
  grid: DistanceGrid,
  { point, blur, digits }: { point: Point; blur: number; digits: number },
): GridPart & { weights: Float64Array } {
  const { edges, firsts } = grid;
  const [height, width] = quad.degrees;
  const nearest = nearestIn(quad.map, point);
  const part = partOf(
    grid,
    nearest.distance / 2,
    nearest.distance + lengthOf(quad.sides[0]) + lengthOf(quad.sides[1]),
  );
  const { nodeCount } = part;
  const moments = new Float64Array(height * width * nodeCount);
  const onLine = new Float64Array(width * nodeCount);
  const [fluxes, radials] = [Math.max(height, width), nodeCount].map((length) => new Float64Array(length));

  const demands = eachAxis((axis) => ({
    terms: 2 * quad.degrees[axis] + 4,
    digits: DIGITS_FOR_KINKS * digits,
  }));
  nearLines(quad, demands)(
    { point, nearest, blur, finest: blur },
    ({ at, weight, count, nodes, weights, squares }) => {
      onLine.fill(0);
      for (let q = 0; q < count; q++) {
        const distance = Math.sqrt(squares[q]);
        let panel = part.firstPanel;
        while (panel + 1 < part.endPanel && distance > edges[panel + 1]) panel++;
        const terms = firsts[panel + 1] - firsts[panel];
        legendreValues(
          (2 * (distance - edges[panel])) / (edges[panel + 1] - edges[panel]) - 1,
          radials,
          terms,
        );
        legendreValues(nodes[q], fluxes, width);
        for (let j = 0, first = firsts[panel] - part.firstNode; j < width; j++, first += nodeCount)
          for (let n = 0; n < terms; n++) onLine[first + n] += weights[q] * fluxes[j] * radials[n];
      }
      legendreValues(at, fluxes, height);
      for (let i = 0, to = 0; i < height; i++)
        for (let n = 0; n < onLine.length; n++) moments[to++] += weight * fluxes[i] * onLine[n];
    },
  );
  return { ...part, weights: momentsToNodes(grid, part, moments) };
}
