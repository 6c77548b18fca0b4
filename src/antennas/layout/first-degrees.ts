// Degrees that follow the waves, the edges and the sinks well enough for the error estimate to be trusted.
import { WAVE_KINDS } from '../../assembly/planar/line/waves.js';
import { AXES, eachAxis, lengthOf, otherAxis, type Axis } from '../../geometry/planar/axes.js';
import { basisSize } from '../../geometry/planar/basis.js';
import { lineArea } from '../../geometry/planar/line.js';
import { cellsIn, levelOfInterval, levelsIn, type Degrees } from '../../geometry/planar/mesh.js';
import { pieceSpace } from '../../geometry/planar/pieces.js';
import { postSize, sinksOf } from '../../geometry/planar/post.js';
import type { CellMap } from '../../geometry/quads/cell-map.js';
import { boxesOf } from '../../geometry/quads/quad-mesh.js';
import { cellsUnder } from '../../geometry/quads/under.js';
import { clearanceOf } from '../../green/levels.js';
import { largestWavenumber } from '../../green/slab.js';
import type { Meshed } from './plan.js';
import { ofKind } from './structure.js';

export const LOWEST_DEGREE = 3;
export const HIGHEST_DEGREE = 26;
/** The matrix and its factors then take 600 MB, and the whole process 800 MB. */
export const MAX_UNKNOWNS = 5000;

const ORDERS_PER_RADIAN = 0.7;
/** For each radius of a sink in the length of an interval under it. */
const ORDERS_PER_SINK = 1.8;
/** Across a line that is one interval wide, and on each of several. */
const ACROSS_A_LINE = { whole: 5, parted: 7 };
/** A larger layout starts up to two orders lower, and leaves the rest of the unknowns to where its error turns out to be. */
const ROOMY_UNKNOWNS = { oneLevel: 3000, several: 400 };
const MOST_SAVED_ORDERS = 2;
/** As a last resort for an outline of hundreds of corners, on a side that is short against the depth under it. */
const ON_A_TOOTH = { degree: 2, belowOrders: 3.7 };

/** An edge's field is as deep as the next metal is near, and a sharp end resolves the fourth power of the degree. */
const edgeOrders = (thicknesses: number): number =>
  Math.max(Math.log1p(thicknesses), 2.5 * (thicknesses ** 0.25 - 1));

/** The lines of a map meet a curved edge askew, so it takes this share more orders, where there is room. */
const ON_A_CURVE = 0.6;
const isCurved = (map?: CellMap): boolean => map !== undefined && map.length + map[0].length > 4;

/** What the posts and the lines ask of each interval. */
function leastDegrees({ mesh, parts, snap }: Meshed): Degrees {
  const least = eachAxis((axis) => mesh.intervals[axis].map(() => 0));
  const raise = (axis: Axis, index: number, degree: number): void =>
    void (least[axis][index] = Math.max(least[axis][index], degree));
  for (const sink of ofKind(parts, 'post').flatMap(sinksOf))
    for (const { cell, spans } of cellsUnder(mesh, sink, 0.1 * sink.radius))
      for (const axis of AXES)
        raise(axis, mesh.cells[cell][axis], 2 + (ORDERS_PER_SINK * spans[axis]) / sink.radius);
  // A line's mode is found on the functions across it, and the frontier does not see what it misses.
  for (const line of ofKind(parts, 'line')) {
    const across = otherAxis(line.axis);
    const cells = cellsIn(boxesOf(mesh), lineArea(line, line.outward * Infinity), snap);
    const strips = new Set(cells.map((cell) => mesh.cells[cell][across]));
    for (const strip of strips)
      raise(across, strip, strips.size === 1 ? ACROSS_A_LINE.whole : ACROSS_A_LINE.parted);
  }
  return least;
}

export function unknownCount({ mesh, parts }: Meshed, degrees: Degrees): number {
  const attached = parts.map((part) =>
    part.kind === 'post' ? postSize(part) : part.kind === 'line' ? WAVE_KINDS.length : 1,
  );
  return attached.reduce((sum, count) => sum + count, basisSize(pieceSpace(mesh, degrees)));
}

export function firstDegrees(meshed: Meshed): { degrees: Degrees; unknowns: number } {
  const { mesh, slab } = meshed;
  const least = leastDegrees(meshed);
  const [levels, wavenumber] = [levelsIn(mesh), largestWavenumber(slab)];
  const wanted = eachAxis((axis) =>
    mesh.intervals[axis].map(lengthOf).map((length, index) => {
      const forEdges = edgeOrders(length / clearanceOf(slab, levelOfInterval(mesh, axis, index), levels));
      return {
        orders: LOWEST_DEGREE + ORDERS_PER_RADIAN * wavenumber * length + forEdges,
        forCurve: isCurved(mesh.quads?.maps[index]) ? ON_A_CURVE * forEdges : 0,
      };
    }),
  );
  // The cuts under other levels' edges make more and smaller cells than those edges need.
  const roomy = ROOMY_UNKNOWNS[levels.length > 1 ? 'several' : 'oneLevel'];
  const withSaved = (
    saved: number,
    lowestFor: (orders: number) => number = () => LOWEST_DEGREE,
  ): { degrees: Degrees; unknowns: number } => {
    const degrees = eachAxis((axis) =>
      wanted[axis].map(({ orders, forCurve }, index) =>
        Math.min(
          HIGHEST_DEGREE,
          Math.round(
            Math.max(least[axis][index], lowestFor(orders), saved === 0 ? orders + forCurve : orders - saved),
          ),
        ),
      ),
    );
    return { degrees, unknowns: unknownCount(meshed, degrees) };
  };
  for (let saved = 0; saved <= MOST_SAVED_ORDERS; saved++) {
    const start = withSaved(saved);
    if (start.unknowns <= (saved === 0 ? roomy : MAX_UNKNOWNS)) return start;
  }
  return withSaved(MOST_SAVED_ORDERS, (orders) =>
    mesh.quads && orders < ON_A_TOOTH.belowOrders ? ON_A_TOOTH.degree : LOWEST_DEGREE,
  );
}
