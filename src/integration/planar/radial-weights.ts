// The weights that integrate a function of the distance from a point against each piece of divergence.
import { distanceToBox, eachAxis, type Pair } from '../../geometry/planar/axes.js';
import { DIVERGENCE } from '../../geometry/planar/pieces.js';
import { zeroMatrix, type ComplexMatrix } from '../../math/complex-array.js';
import { borrowedRowProducts } from '../../solver/row-products.js';
import type { MeshIntegrals } from '../quads/mesh-integrals.js';
import { radialWeightsOn } from '../quads/radial-weights.js';
import { distanceGrid, momentsToNodes, partOf, type DistanceGrid, type GridPart } from './distance-grid.js';
import { sideOf } from './mesh-weights.js';
import { integrateOuter, sampleOuter } from './pair-weights.js';
import { gradedRule, pointMoments } from './point-moments.js';

export interface RadialWeights {
  grid: DistanceGrid;
  /** For each cell, a row of weights for each of its pieces of divergence. */
  cells: (GridPart & { level: number; firstPiece: number; weights: Float64Array })[];
  pieceCount: number;
}

/** @param kinks - Rising distances at which the function is less smooth. Inside the first it hardly varies. */
export function radialWeights(
  { space, bounds, scales, quads }: MeshIntegrals,
  point: Pair<number>,
  kinks: number[],
): RadialWeights {
  const farthestIn = (box: typeof bounds): number =>
    Math.hypot(...eachAxis((axis) => Math.max(box[axis].end - point[axis], point[axis] - box[axis].start)));
  const grid = distanceGrid(
    farthestIn(bounds),
    { ...scales, finest: kinks[0], detail: 10 * kinks[0] },
    kinks,
  );
  const onBox = (intervals: Pair<number>): GridPart & { weights: Float64Array } => {
    const [along, across] = eachAxis((axis) => sideOf(space, axis, intervals[axis]));
    const box: typeof bounds = [along.interval, across.interval];
    const nearest = distanceToBox(box, point);
    const part = partOf(grid, nearest, farthestIn(box));
    const from = pointMoments(across, grid, part);
    const rule = gradedRule(along, [point[0]], Math.max(nearest, kinks[0]), along.degree);
    const samples = sampleOuter(along, rule, (x) => from({ at: point[1], offset: Math.abs(x - point[0]) }));
    const weights = momentsToNodes(
      grid,
      part,
      integrateOuter(samples, 'flux', [along, across], part.nodeCount),
    );
    return { ...part, weights };
  };
  const cells = space.cells.map((intervals, cell) => ({
    ...(quads
      ? radialWeightsOn(quads.cells[cell], grid, { point, blur: kinks[0], digits: quads.precision.digits })
      : onBox(intervals)),
    level: space.levels[cell],
    firstPiece: space.blocks[cell][DIVERGENCE].first,
  }));
  return { grid, cells, pieceCount: space.pieceCount };
}

/** From a row of values at the grid's nodes for each function, on each of some levels, to a row of its integrals against the pieces. */
export function integrateRadially(
  { cells, pieceCount }: RadialWeights,
  levels: number[],
  onLevels: ComplexMatrix[],
): ComplexMatrix {
  const integrals = zeroMatrix(onLevels[0].rows, pieceCount);
  for (const { level, firstNode, nodeCount, firstPiece, weights } of cells) {
    const functions = onLevels[levels.indexOf(level)];
    const rows = weights.length / nodeCount;
    for (const part of ['re', 'im'] as const) {
      const products = borrowedRowProducts(
        { values: functions[part].subarray(firstNode), rows: functions.rows, stride: functions.columns },
        { values: weights, rows, stride: nodeCount },
        nodeCount,
      );
      for (let row = 0; row < functions.rows; row++)
        integrals[part].set(products.subarray(row * rows, (row + 1) * rows), row * pieceCount + firstPiece);
    }
  }
  return integrals;
}
