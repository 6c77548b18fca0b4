// The cells of a layout that has slanted or curved edges.
import { lineBetween } from '../../geometry/outline/curve.js';
import { partedWhereFaced } from '../../geometry/outline/facing.js';
import { distance } from '../../geometry/outline/points.js';
import { meanWidthOf } from '../../geometry/outline/queries.js';
import { areaOf, ringOfBox } from '../../geometry/outline/ring.js';
import { endsOf, sidesAlong, sidesOfOutline } from '../../geometry/outline/sides.js';
import { TangledOutline } from '../../geometry/outline/triangles.js';
import { eachAxis } from '../../geometry/planar/axes.js';
import { mapWithin } from '../../geometry/quads/cell-map.js';
import { cellOf, meshOfQuads, type QuadCell } from '../../geometry/quads/quad-mesh.js';
import { tilingOf, type Tile } from '../../geometry/quads/tiles.js';
import { clearanceOf } from '../../green/levels.js';
import { InputError } from '../../input/input-error.js';
import { brief } from '../../input/read.js';
import { MOST_CELLS, type Attempt, type Meshing } from './meshing.js';
import { cutQuads } from './outline-cuts.js';
import { shadingOf } from './outline-shadows.js';
import { LONGEST_BESIDE_GAP } from './shadows.js';
import { tracingOf, type Tracing } from './tracing.js';

/** Of the metal's mean width: the shift that a side may have for each unit of tolerance, and the most that is ever tried. */
const SHIFT = { perTolerance: 1e-3, least: 1e-6, usual: 2e-5, most: 2e-2, step: 4 };

/** Each has smoother sides than the last, for an outline with more corners than can be solved. */
export function* outlineMeshes(meshing: Meshing, tolerance: number): Generator<Attempt> {
  const { faces, slab } = meshing;
  const levels = faces.map(({ level }) => level);
  const tracings = faces.map((face) => tracingOf(face, meshing));
  const area = tracings.flatMap(({ rings }) => rings).reduce((sum, ring) => sum + areaOf(ring), 0);
  for (
    let share = Math.max(SHIFT.least, Math.min(SHIFT.usual, SHIFT.perTolerance * tolerance));
    share <= SHIFT.most;
    share *= SHIFT.step
  ) {
    const tilings = tracings.map(({ level, rings, stops, cuts, seams }) => {
      const shift = share * meanWidthOf(rings);
      const fewest = sidesOfOutline(rings, stops, shift);
      const facing = { widest: clearanceOf(slab, level, levels), longest: LONGEST_BESIDE_GAP, shift };
      const sides = [
        ...(fewest.length > MOST_CELLS ? fewest : partedWhereFaced(fewest, facing)),
        ...seams.flatMap((seam) => sidesAlong(seam, shift, true)),
      ];
      return (
        tiled(meshing, () => tilingOf(sides, cuts, { shift, mostSides: MOST_CELLS })) ?? { tiles: [], sides }
      );
    });
    const sides = tilings.flatMap((tiling) => tiling.sides);
    if (tilings.some(({ tiles }) => tiles.length === 0)) {
      yield { cells: Math.ceil(Math.max(sides.length, MOST_CELLS) / 2) };
      continue;
    }
    const cells = cutQuads(
      tracings.flatMap((tracing, i) => tilings[i].tiles.map((tile) => cellIn(tracing, tile))),
      meshing,
    );
    const smoothing =
      sides
        .filter(({ isSeam }) => !isSeam)
        .reduce((sum, side) => sum + side.shift * distance(...endsOf(side)), 0) / area;
    if (cells.length > MOST_CELLS) yield { cells: cells.length };
    else {
      const mesh = meshOfQuads(cells);
      yield { mesh, doubts: { smoothing, shading: shadingOf(mesh, tracings, slab) } };
    }
  }
}

function tiled<Value>({ shapes, snap }: Meshing, tile: () => Value): Value {
  try {
    return tile();
  } catch (error) {
    if (!(error instanceof TangledOutline)) throw error;
    const remedy = `some of its edges nearly meet, within about ${brief(snap)} m, and cannot be told apart. Overlap those shapes by more, or part them.`;
    throw new InputError('out-of-range', 'metal', shapes, remedy);
  }
}

function cellIn({ level, leads }: Tracing, tile: Tile): QuadCell {
  const lead = leads.find(({ corners }) => corners.every((corner) => tile.corners.includes(corner)));
  if (!lead) return cellOf(tile, level);
  const { line, box, corners } = lead;
  const exact = ringOfBox(box);
  return {
    level,
    corners,
    map: mapWithin(exact.map((corner, k) => lineBetween(corner, exact[(k + 1) % 4]))),
    sides: eachAxis((axis) => ({
      ...box[axis],
      sharpStart: axis !== line.axis || line.outward > 0,
      sharpEnd: axis !== line.axis || line.outward < 0,
    })),
    isBox: true,
  };
}
