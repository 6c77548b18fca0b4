// Cuts the bent cells that are too long for a wave, or for a sink under them.
import { cross, minus, norm } from '../../geometry/outline/points.js';
import { AXES, lengthOf, otherAxis, type Axis } from '../../geometry/planar/axes.js';
import type { Cut } from '../../geometry/planar/mesh.js';
import { sinksOf, type Sink } from '../../geometry/planar/post.js';
import { nearestIn, sharesOfStep } from '../../geometry/quads/cell-map.js';
import { cutThrough, type QuadCell } from '../../geometry/quads/quad-mesh.js';
import { largestWavenumber } from '../../green/slab.js';
import { LONGEST_OVER_SINK, LONGEST_PHASE, MOST_CELLS, type Meshing } from './meshing.js';
import { ofKind } from './structure.js';

/** The cuts that a cell needs along an axis, at shares of it. The first is made, and its parts are asked again. */
type Need = (cell: QuadCell, axis: Axis) => Cut[];

const MOST_CUTS_FOR_A_SINK = 12;

export function cutQuads(tiles: QuadCell[], { parts, slab }: Meshing): QuadCell[] {
  let cells = tiles;
  function meet(need: Need, mostCuts: number): void {
    const sound = new Set<QuadCell>();
    for (let cuts = 0; cuts < mostCuts && cells.length <= MOST_CELLS;) {
      const cell = cells.find((each) => !sound.has(each));
      if (!cell) return;
      const [needed] = AXES.flatMap((axis) => need(cell, axis).map((cut) => ({ axis, cut })));
      if (needed) {
        cells = cutThrough(cells, cell, needed.axis, needed.cut);
        cuts++;
      } else sound.add(cell);
    }
  }
  for (const sink of ofKind(parts, 'post').flatMap(sinksOf)) meet(besideSink(sink), MOST_CUTS_FOR_A_SINK);
  meet(everyFewWaves(largestWavenumber(slab)), Infinity);
  return cells;
}

const everyFewWaves =
  (wavenumber: number): Need =>
  ({ sides }, axis) => {
    const pieces = Math.ceil((wavenumber * lengthOf(sides[axis])) / LONGEST_PHASE);
    return pieces > 1
      ? [{ at: (2 * Math.floor(pieces / 2)) / pieces - 1, sharpBefore: false, sharpAfter: false }]
      : [];
  };

/** Outside the sink the current falls as 1/r, which sharp ends follow well. */
const besideSink =
  ({ at: centre, level, radius }: Sink): Need =>
  (cell, axis) => {
    if (cell.level !== level || lengthOf(cell.sides[axis]) <= LONGEST_OVER_SINK * radius) return [];
    const nearest = nearestIn(cell.map, centre);
    const { slopes, shares, point, distance } = nearest;
    if (distance > 0.9 * radius || 2 * norm(slopes[axis]) <= LONGEST_OVER_SINK * radius) return [];
    const middle = shares[axis] + sharesOfStep(nearest, minus(centre, point))[axis];
    // Where the lines of the map are skew, the sink spans more of them than its radius would.
    const reach = Math.min(
      (1.5 * radius) / norm(slopes[axis]),
      (radius * norm(slopes[otherAxis(axis)])) / Math.abs(cross(...slopes)),
    );
    return [-1, 1]
      .map((side) => ({ at: middle + side * reach, sharpBefore: side < 0, sharpAfter: side > 0 }))
      .filter(({ at }) => Math.abs(at) < 1 - 0.9 * reach);
  };
