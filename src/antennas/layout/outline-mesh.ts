// The cells of a layout that has slanted or curved edges.
import { lineBetween } from '../../geometry/outline/curve.js';
import { withMetal } from '../../geometry/outline/outline.js';
import { distance, type Point, type Segment } from '../../geometry/outline/points.js';
import { contactsOf, meanWidthOf } from '../../geometry/outline/queries.js';
import { areaOf, ringOfBox, type Ring } from '../../geometry/outline/ring.js';
import { endsOf, footOn, sidesOfOutline } from '../../geometry/outline/sides.js';
import { eachAxis, oriented, type Box } from '../../geometry/planar/axes.js';
import { lineArea, outerEnd, type Line } from '../../geometry/planar/line.js';
import { mapWithin } from '../../geometry/quads/cell-map.js';
import { cellOf, meshOfQuads, type QuadCell } from '../../geometry/quads/quad-mesh.js';
import { tilingOf, type Tile } from '../../geometry/quads/tiles.js';
import { MOST_CELLS, type Attempt, type Meshing } from './meshing.js';
import { cutQuads } from './outline-cuts.js';
import { ofKind, type Face } from './structure.js';

/** Of the metal's mean width: the shift that a side may have for each unit of tolerance, and the most that is ever tried. */
const SHIFT = { perTolerance: 1e-3, least: 1e-6, usual: 2e-5, most: 2e-2, step: 4 };

/** Each has smoother sides than the last, for an outline with more corners than can be solved. */
export function* outlineMeshes(meshing: Meshing, tolerance: number): Generator<Attempt> {
  const drawings = meshing.faces.map((face) => drawingOf(face, meshing));
  const area = drawings.flatMap(({ rings }) => rings).reduce((sum, ring) => sum + areaOf(ring), 0);
  for (
    let share = Math.max(SHIFT.least, Math.min(SHIFT.usual, SHIFT.perTolerance * tolerance));
    share <= SHIFT.most;
    share *= SHIFT.step
  ) {
    const tilings = drawings.map(({ rings, stops, cuts }) => {
      const shift = share * meanWidthOf(rings);
      const sides = sidesOfOutline(rings, stops, shift);
      return tilingOf(sides, cuts, { shift, mostSides: MOST_CELLS }) ?? { tiles: [], sides };
    });
    const sides = tilings.flatMap((tiling) => tiling.sides);
    if (tilings.some(({ tiles }) => tiles.length === 0)) {
      yield { cells: Math.ceil(Math.max(sides.length, MOST_CELLS) / 2) };
      continue;
    }
    const cells = cutQuads(
      drawings.flatMap((drawing, i) => tilings[i].tiles.map((tile) => cellIn(drawing, tile))),
      meshing,
    );
    const smoothing = sides.reduce((sum, side) => sum + side.shift * distance(...endsOf(side)), 0) / area;
    yield cells.length > MOST_CELLS ? { cells: cells.length } : { mesh: meshOfQuads(cells), smoothing };
  }
}

/** The last stretch of the mesh along an endless line. */
interface Lead {
  line: Line;
  box: Box;
  /** On the outline, in the order of a tile's. */
  corners: Point[];
}

/** One level's outline, with the places at which its cells must end. */
interface Drawing {
  level: number;
  rings: Ring[];
  stops: Set<Point>;
  cuts: Segment[];
  leads: Lead[];
}

function drawingOf({ level, form }: Face, { parts, bounds, snap, leadEnd }: Meshing): Drawing {
  const own = 'outline' in form ? form.outline : [];
  const lines = ofKind(parts, 'line').filter((line) => line.level === level);
  const added = lines.map((line) => ringOfBox(lineArea(line, leadEnd(line)).box));
  const rings = added.length === 0 ? own.map((ring) => [...ring]) : withMetal(own, added, snap);
  const stops = new Set(contactsOf(rings));

  function stopAt(point: Point): Point {
    const feet = rings.map((ring) => ({ ring, ...footOn([...ring, ring[0]], point) }));
    const { ring, edge, foot } = feet.reduce((a, b) =>
      distance(b.foot, point) < distance(a.foot, point) ? b : a,
    );
    const ends = [ring[edge], ring[(edge + 1) % ring.length]];
    const stop =
      ends
        .sort((a, b) => distance(a, foot) - distance(b, foot))
        .find((end) => distance(end, foot) <= 2 * snap) ?? foot;
    if (stop === foot) ring.splice(edge + 1, 0, foot);
    stops.add(stop);
    return stop;
  }

  const leads = lines.map((line): Lead => {
    const { box } = lineArea({ ...line, plane: outerEnd(line, bounds) }, leadEnd(line));
    return { line, box, corners: ringOfBox(box).map(stopAt) };
  });
  const mouths = leads.map(({ line }) =>
    [line.across.start, line.across.end].map((at) => oriented(line.axis, outerEnd(line, bounds), at)),
  );
  const gaps = ofKind(parts, 'gap').flatMap((gap) => (gap.level === level ? (gap.cuts ?? []) : []));
  const cuts = [...mouths, ...gaps]
    .map(([from, to]): Segment => [stopAt(from), stopAt(to)])
    .filter(([from, to]) => from !== to);
  return { level, rings, stops, cuts, leads };
}

function cellIn({ level, leads }: Drawing, tile: Tile): QuadCell {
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
