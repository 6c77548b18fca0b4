// The cells that a sink lies on, in a mesh of either kind.
import { norm } from '../outline/points.js';
import { eachAxis, lengthOf, type Pair } from '../planar/axes.js';
import { cellsIn, sidesOf, type PlanarMesh } from '../planar/mesh.js';
import { sinkArea, type Sink } from '../planar/post.js';
import { nearestIn } from './cell-map.js';

export interface CellUnder {
  cell: number;
  /** Metres: what each of its sides would measure, were the whole cell as it is under the sink. */
  spans: Pair<number>;
}

/** Those that reach into it by more than `margin`. */
export function cellsUnder(mesh: PlanarMesh, sink: Sink, margin = 0): CellUnder[] {
  if (!mesh.quads)
    return cellsIn(mesh, sinkArea(sink), margin).map((cell) => ({
      cell,
      spans: eachAxis((axis) => lengthOf(sidesOf(mesh, cell)[axis])),
    }));
  return mesh.quads.maps.flatMap((map, cell) => {
    if (mesh.levels[cell] !== sink.level) return [];
    const { distance, slopes } = nearestIn(map, sink.at);
    return distance < sink.radius - margin ? { cell, spans: eachAxis((axis) => 2 * norm(slopes[axis])) } : [];
  });
}
