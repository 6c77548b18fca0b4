// Where the edges of several levels cross over a cell, it is cut under one at most, and converges slowly under the others.
import { distance, distanceToSegment } from '../../geometry/outline/points.js';
import { edgesOf } from '../../geometry/outline/ring.js';
import { edgesAlong, pointsAlong } from '../../geometry/outline/seams.js';
import { lengthOf } from '../../geometry/planar/axes.js';
import { sidesOf, type PlanarMesh } from '../../geometry/planar/mesh.js';
import { nearestIn } from '../../geometry/quads/cell-map.js';
import { distanceBetween } from '../../green/levels.js';
import type { Slab } from '../../green/slab.js';
import { NEAREST_STEP, RESOLVED_LENGTH, type Tracing } from './tracing.js';

const MOST_SHADING = 5;

/** For each cell, how many times larger its error is than its highest orders show. */
export function shadingOf(mesh: PlanarMesh, outlines: Tracing[], slab: Slab): number[] {
  const steps = outlines.flatMap((own) =>
    outlines
      .filter((other) => other !== own)
      .map((other) => {
        const apart = distanceBetween(slab, [own.level, other.level]);
        const edges = [...own.rings.flatMap(edgesOf), ...own.seams.flatMap(edgesAlong)];
        const points = other.rings
          .flatMap((ring) => pointsAlong([...ring, ring[0]]))
          .filter((point) => edges.every((edge) => distanceToSegment(edge, point) > NEAREST_STEP * apart));
        return { level: own.level, apart, points };
      }),
  );
  return (mesh.quads?.maps ?? []).map((map, cell) => {
    const length = Math.max(...sidesOf(mesh, cell).map(lengthOf));
    const over = steps.filter(
      ({ level, apart, points }) =>
        level === mesh.levels[cell] &&
        length > RESOLVED_LENGTH * apart &&
        points.some(
          (point) =>
            distance(point, map[0][0]) < 2 * length && nearestIn(map, point).distance < NEAREST_STEP * apart,
        ),
    );
    return Math.min(
      MOST_SHADING,
      Math.max(1, ...over.map(({ apart }) => length / (RESOLVED_LENGTH * apart))),
    );
  });
}
