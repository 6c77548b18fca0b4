import { windingAround, type Ring } from '../../geometry/outline/ring.js';
import { AXES, lengthOf, oriented, type Axis } from '../../geometry/planar/axes.js';
import { densitiesAt, firstOf, functionCount } from '../../geometry/planar/interval.js';
import { cellsIn, sidesOf, type Area } from '../../geometry/planar/mesh.js';
import { degreesIn, pieceAt, type PieceSpace } from '../../geometry/planar/pieces.js';
import { frameAt } from '../../geometry/quads/cell-map.js';
import { gaussSamples, quadsOf, tested } from '../../geometry/quads/samples.js';
import { zeroVector } from '../../math/complex-array.js';
import { gaussRule } from '../../math/legendre.js';
import type { Attachment } from './galerkin.js';

/** A box of metal with a uniform field along one axis. The mesh is cut at both its ends. */
export interface Gap extends Area {
  axis: Axis;
  /** On an outline, the metal in the box that it takes in. */
  ring?: Ring;
}

const SPARE_POINTS = 8;

/** One volt across a gap, as in equation (16). A reaction is minus the field that a piece tests. */
export function gapAttachment(space: PieceSpace, gap: Gap, snap: number): Attachment {
  const { level, axis, box, ring } = gap;
  const field = zeroVector(space.pieceCount);
  quadsOf(space).forEach((quad, cell) => {
    if (!ring || space.levels[cell] !== level || windingAround(ring, frameAt(quad.map, [0, 0]).point) === 0)
      return;
    const samples = gaussSamples(quad, (each) => quad.degrees[each] + SPARE_POINTS);
    for (const flow of AXES) {
      const strengths = samples.directions[flow][axis].map((share) => -share / lengthOf(box[axis]));
      field.re.set(tested(samples, flow, strengths), space.blocks[cell][flow].first);
    }
  });
  for (const cell of ring ? [] : cellsIn(space, gap, snap)) {
    const degree = degreesIn(space, cell)[axis];
    const densities = new Float64Array(functionCount(degree));
    const { nodes, weights } = gaussRule(degree + 2);
    nodes.forEach((node, q) => {
      densitiesAt(sidesOf(space, cell)[axis], 2 * node - 1, densities);
      for (let ramp = 0; ramp <= degree; ramp++) {
        const piece = pieceAt(space.blocks[cell][axis], oriented(axis, ramp, 0));
        field.re[piece] -= (2 * weights[q] * densities[firstOf('ramp', degree) + ramp]) / lengthOf(box[axis]);
      }
    });
  }
  return { pieces: zeroVector(space.pieceCount), field };
}
