// From a structure to its cells and their first degrees. One plan serves all frequencies up to the one it is made for.
import { AXES, lengthOf, type Axis } from '../../geometry/planar/axes.js';
import { cellsOf } from '../../geometry/planar/cells.js';
import type { Interval } from '../../geometry/planar/interval.js';
import { lineBox, outerEnd, type Line } from '../../geometry/planar/line.js';
import {
  cellsIn,
  cutMesh,
  meshOf,
  type Cut,
  type Degrees,
  type PlanarMesh,
} from '../../geometry/planar/mesh.js';
import { planPost, type Post } from '../../geometry/planar/post.js';
import { regionOf } from '../../geometry/planar/region.js';
import { largestWavenumber, type Slab } from '../../green/slab.js';
import { InputError } from '../../input/input-error.js';
import { brief } from '../../input/read.js';
import { LOWEST_DEGREE, MAX_UNKNOWNS, firstDegrees, intervalsUnder } from './first-degrees.js';
import { ofKind, type Fitting, type Structure } from './structure.js';

export type Part = Exclude<Fitting, { kind: 'post' }> | ({ kind: 'post' } & Post);

export interface Meshed {
  mesh: PlanarMesh;
  /** As the structure's fittings. */
  parts: Part[];
  snap: number;
  /** At the highest frequency. */
  slab: Slab;
}

export interface Plan extends Meshed {
  /** To start with. */
  degrees: Degrees;
}

/** Radians in the dielectric. */
const LONGEST_PHASE = 13;
/** In radii of a sink: a longer interval is cut on either side of it. */
const LONGEST_OVER_SINK = 7;

export function planOf({ metal, slots, bounds, region: drawn, fittings }: Structure, slab: Slab): Plan {
  const { snap, corners } = drawn;
  // Each corner of the outline is one of a cell.
  checkCells(metal, Math.ceil(corners / 4));
  const wavenumber = largestWavenumber(slab);
  const parts = fittings.map((part): Part =>
    part.kind === 'post'
      ? {
          kind: 'post',
          ...planPost(part, { clearance: part.clearance, thickness: slab.thickness, wavenumber }),
        }
      : part,
  );

  // The mesh follows each line until the fields of the layout's own corners have died away along it.
  const lines = ofKind(parts, 'line');
  const lead = Math.max(0, ...lines.map(({ across }) => 2 * slab.thickness + lengthOf(across) / 2));
  const leadEnd = (line: Line): number => outerEnd(line, bounds) + line.outward * lead;
  const region =
    lines.length === 0
      ? drawn
      : regionOf(
          metal,
          slots,
          lines.map((line) => lineBox(line, leadEnd(line))),
        );
  const cells = cellsOf(region, MAX_UNKNOWNS);
  checkCells(metal, cells.length);
  let mesh = meshOf(cells, (axis, at) => !lines.some((line) => line.axis === axis && leadEnd(line) === at));

  for (const { axis, box } of ofKind(parts, 'gap')) {
    const crossed = new Set(cellsIn(mesh, box, snap).map((cell) => mesh.cells[cell][axis]));
    const cuts = [box[axis].start, box[axis].end].map((at) => ({ at, sharpBefore: true, sharpAfter: true }));
    mesh = cutMesh(mesh, axis, (interval, index) => (crossed.has(index) ? inside(interval, cuts, snap) : []));
  }
  for (const axis of AXES) {
    for (const post of ofKind(parts, 'post')) mesh = cutBeside(mesh, axis, post);
    mesh = cutMesh(mesh, axis, (interval) =>
      evenCuts(interval, Math.ceil((wavenumber * lengthOf(interval)) / LONGEST_PHASE)),
    );
  }
  const cut = { mesh, parts, snap, slab };
  const { degrees, unknowns } = firstDegrees(cut);
  if (unknowns > MAX_UNKNOWNS) throw tooLarge(metal, mesh.cells.length, unknowns);
  return { ...cut, degrees };
}

/** Counting cells is quick, where planning so many is not. */
function checkCells(metal: unknown, cells: number): void {
  if (cells * LOWEST_DEGREE ** 2 > MAX_UNKNOWNS) throw tooLarge(metal, cells, 2 * cells * LOWEST_DEGREE ** 2);
}

function tooLarge(metal: unknown, cells: number, unknowns: number): InputError {
  const remedy =
    `it would need at least ${cells} cells, ${unknowns} unknowns and ${brief(Math.round(24e-8 * unknowns ** 2) / 10)} GB, and the limit is ${MAX_UNKNOWNS} unknowns. ` +
    'Solve it in parts, line up edges that nearly meet, or leave out small details and vias.';
  return new InputError('limit-exceeded', 'metal', metal, remedy);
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
function cutBeside(mesh: PlanarMesh, axis: Axis, post: Post): PlanarMesh {
  const [sink] = post.sinks;
  const under = intervalsUnder(mesh, axis, post);
  const cuts = [-1, 1].map((side) => ({
    at: post.at[axis] + side * sink,
    sharpBefore: side < 0,
    sharpAfter: side > 0,
  }));
  return cutMesh(mesh, axis, (interval, index) =>
    under.has(index) && lengthOf(interval) > LONGEST_OVER_SINK * sink ? inside(interval, cuts, sink) : [],
  );
}
