// What the reactions on a mesh of either kind need of its geometry. None of it depends on frequency.
import { eachAxis, type Box } from '../../geometry/planar/axes.js';
import { pieceSpace, type PieceSpace } from '../../geometry/planar/pieces.js';
import { boundsOfMaps } from '../../geometry/quads/cell-map.js';
import { boxesOf } from '../../geometry/quads/quad-mesh.js';
import type { GridScales } from '../planar/distance-grid.js';
import { meshWeights, type MeshWeights } from '../planar/mesh-weights.js';
import { quadPoints, type QuadPoints } from './quad-pairs.js';

export interface MeshIntegrals {
  space: PieceSpace;
  bounds: Box;
  scales: GridScales;
  /** For the cells that lie along x and y: all of them, or on a mesh of bent cells those at the ends of lines. */
  boxes?: MeshWeights;
  quads?: QuadPoints;
}

/** @param clearance - Metres: the least between two levels of metal, or to the ground. */
export function meshIntegrals(space: PieceSpace, scales: GridScales, clearance: number): MeshIntegrals {
  if (!space.quads) {
    const boxes = meshWeights(space, scales);
    return { space, bounds: boxes.bounds, scales, boxes };
  }
  const { maps, boxCount } = space.quads;
  return {
    space,
    bounds: boundsOfMaps(maps),
    scales,
    boxes:
      boxCount > 0
        ? meshWeights(
            pieceSpace(
              boxesOf(space),
              eachAxis((axis) => space.degrees[axis].slice(0, boxCount)),
            ),
            scales,
          )
        : undefined,
    quads: quadPoints(space, scales, clearance),
  };
}
