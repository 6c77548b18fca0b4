// The cells of a layout whose edges all lie along x or y.
import { AXES, lengthOf, type Axis } from '../../geometry/planar/axes.js';
import { cellsOf } from '../../geometry/planar/cells.js';
import type { Interval } from '../../geometry/planar/interval.js';
import { lineArea } from '../../geometry/planar/line.js';
import { cellsIn, cutMesh, meshOf, type Cut, type PlanarMesh } from '../../geometry/planar/mesh.js';
import { sinksOf, type Sink } from '../../geometry/planar/post.js';
import { regionOf } from '../../geometry/planar/region.js';
import { cellsUnder } from '../../geometry/quads/under.js';
import { largestWavenumber } from '../../green/slab.js';
import { MAX_UNKNOWNS } from './first-degrees.js';
import { LONGEST_OVER_SINK, LONGEST_PHASE, MOST_CELLS, type Attempt, type Meshing } from './meshing.js';
import { cutAlongShadows } from './shadows.js';
import { ofKind } from './structure.js';

export function boxMesh({ faces, parts, snap, slab, leadEnd }: Meshing): Attempt {
  const drawn = faces.flatMap(({ level, form }) => ('region' in form ? { level, ...form } : []));
  // Each corner of an outline is one of a cell.
  const fewest = Math.ceil(drawn.reduce((sum, { region }) => sum + region.corners, 0) / 4);
  if (fewest > MOST_CELLS) return { cells: fewest };
  const lines = ofKind(parts, 'line');
  const areas = drawn.flatMap(({ level, drawing, region }) => {
    const added = lines
      .filter((line) => line.level === level)
      .map((line) => lineArea(line, leadEnd(line)).box);
    const cells = cellsOf(added.length === 0 ? region : regionOf({ ...drawing, added }, snap), MAX_UNKNOWNS);
    return cells.map((box) => ({ level, box }));
  });
  if (areas.length > MOST_CELLS) return { cells: areas.length };
  let mesh = meshOf(areas, (axis, at) => !lines.some((line) => line.axis === axis && leadEnd(line) === at));
  mesh = cutAlongShadows(mesh, slab);

  for (const gap of ofKind(parts, 'gap')) {
    const { axis, box } = gap;
    const crossed = new Set(cellsIn(mesh, gap, snap).map((cell) => mesh.cells[cell][axis]));
    const cuts = [box[axis].start, box[axis].end].map((at) => ({ at, sharpBefore: true, sharpAfter: true }));
    mesh = cutMesh(mesh, axis, (interval, index) => (crossed.has(index) ? inside(interval, cuts, snap) : []));
  }
  for (const axis of AXES) {
    for (const sink of ofKind(parts, 'post').flatMap(sinksOf)) mesh = cutBeside(mesh, axis, sink);
    mesh = cutMesh(mesh, axis, (interval) =>
      evenCuts(interval, Math.ceil((largestWavenumber(slab) * lengthOf(interval)) / LONGEST_PHASE)),
    );
  }
  return { mesh };
}

const inside = ({ start, end }: Interval, cuts: Cut[], margin: number): Cut[] =>
  cuts.filter(({ at }) => at > start + margin && at < end - margin);

const evenCuts = (interval: Interval, pieces: number): Cut[] =>
  Array.from({ length: pieces - 1 }, (_, i) => ({
    at: interval.start + (lengthOf(interval) * (i + 1)) / pieces,
    sharpBefore: false,
    sharpAfter: false,
  }));

/** Outside the sink the current falls as 1/r, which sharp ends follow well. */
function cutBeside(mesh: PlanarMesh, axis: Axis, sink: Sink): PlanarMesh {
  const { at, radius } = sink;
  const under = new Set(cellsUnder(mesh, sink, 0.1 * radius).map(({ cell }) => mesh.cells[cell][axis]));
  const cuts = [-1, 1].map((side) => ({
    at: at[axis] + side * radius,
    sharpBefore: side < 0,
    sharpAfter: side > 0,
  }));
  return cutMesh(mesh, axis, (interval, index) =>
    under.has(index) && lengthOf(interval) > LONGEST_OVER_SINK * radius ? inside(interval, cuts, radius) : [],
  );
}
