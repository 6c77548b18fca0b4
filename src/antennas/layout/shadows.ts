// An edge of the metal leaves a step in the current on another level, or across a narrow gap, as wide as the two are apart.
import { AXES, gapBetween, lengthOf, otherAxis, type Axis, type Extent } from '../../geometry/planar/axes.js';
import {
  cutMesh,
  followersOf,
  levelsIn,
  sidesOf,
  type Cut,
  type PlanarMesh,
} from '../../geometry/planar/mesh.js';
import { clearanceOf, distanceBetween } from '../../green/levels.js';
import type { Slab } from '../../green/slab.js';

/** In distances between the two levels: a longer interval is cut at the step, and a shorter one follows it by its degree. */
const LONGEST_OVER_STEP = 8;
/** Likewise: on an interval this long the step is as good as an edge. */
const SHARP_FROM = 30;
/** Likewise: a step that is nearer to an end or to another cut is left to that. */
const NEAREST_CUT = 0.5;

/** In widths of a gap on one level: a longer side is cut where the metal across the gap ends. */
export const LONGEST_BESIDE_GAP = 50;

interface Edge {
  level: number;
  at: number;
  across: Extent;
}

/** The sides of cells at which the metal ends along an axis. */
function edgesOf(mesh: PlanarMesh, axis: Axis): Edge[] {
  const followers = followersOf(mesh, axis);
  const followed = new Set(followers);
  return mesh.levels.flatMap((level, cell) => {
    const sides = sidesOf(mesh, cell);
    const ends = [
      ...(followed.has(cell) ? [] : [sides[axis].start]),
      ...(followers[cell] === undefined ? [sides[axis].end] : []),
    ];
    return ends.map((at) => ({ level, at, across: sides[otherAxis(axis)] }));
  });
}

export function cutAlongShadows(mesh: PlanarMesh, slab: Slab): PlanarMesh {
  const edges = AXES.map((axis) => edgesOf(mesh, axis).sort((a, b) => a.at - b.at));
  const levels = levelsIn(mesh);
  return AXES.reduce(
    (before, axis) =>
      cutMesh(before, axis, (interval, index) => {
        const cells = before.cells.flatMap((cell, at) => (cell[axis] === index ? at : []));
        const own = before.levels[cells[0]];
        const cuts: Cut[] = [];
        for (const { level, at, across } of edges[axis]) {
          if (at <= interval.start || at >= interval.end) continue;
          const aside = Math.min(
            ...cells.map((cell) => gapBetween(sidesOf(before, cell)[otherAxis(axis)], across)),
          );
          const apart = level === own ? aside : distanceBetween(slab, [own, level]);
          const isFelt = level === own ? apart > 0 && apart < clearanceOf(slab, own, levels) : aside < apart;
          const longest = level === own ? LONGEST_BESIDE_GAP : LONGEST_OVER_STEP;
          const room = Math.min(at - (cuts[cuts.length - 1]?.at ?? interval.start), interval.end - at);
          if (!isFelt || lengthOf(interval) <= longest * apart || room < NEAREST_CUT * apart) continue;
          const isSharp = lengthOf(interval) > SHARP_FROM * apart;
          cuts.push({ at, sharpBefore: isSharp, sharpAfter: isSharp });
        }
        return cuts;
      }),
    mesh,
  );
}
