// All that the reactions on a mesh need of its geometry. None of it depends on frequency.
import { eachAxis, hullOf, lengthOf, type Axis, type Box, type Pair } from '../../geometry/planar/axes.js';
import type { PieceSpace } from '../../geometry/planar/pieces.js';
import { distanceGrid, type DistanceGrid, type GridScales } from './distance-grid.js';
import { pairWeights, reversed, type ShapeWeights } from './pair-weights.js';
import type { Side } from './point-moments.js';

export interface MeshWeights {
  space: PieceSpace;
  bounds: Box;
  scales: GridScales;
  /** For the distance along each axis. */
  grids: Pair<DistanceGrid>;
  /** By axis, then by two of its intervals. */
  pairs: Pair<ShapeWeights[][]>;
}

/** Of the detail, the distance down to which the outer integrals follow a potential beside an edge. */
const EDGE_LAYER = 0.03;

export const sideOf = ({ intervals, degrees }: PieceSpace, axis: Axis, index: number): Side => ({
  interval: intervals[axis][index],
  degree: degrees[axis][index],
});

export function meshWeights(space: PieceSpace, scales: GridScales): MeshWeights {
  const bounds = eachAxis((axis) => hullOf(space.intervals[axis]));
  const grids = eachAxis((axis) => distanceGrid(lengthOf(bounds[axis]), scales));
  const pairs = eachAxis((axis) => {
    const sides = space.intervals[axis].map((_, index) => sideOf(space, axis, index));
    const lower = sides.map((a, row) =>
      sides.slice(0, row + 1).map((b) => pairWeights(a, b, grids[axis], EDGE_LAYER * scales.detail)),
    );
    return lower.map((row, a) => [...row, ...lower.slice(a + 1).map((later) => reversed(later[a]))]);
  });
  return { space, bounds, scales, grids, pairs };
}
