// From a structure to its cells and their first degrees. One plan serves all frequencies up to the one it is made for.
import { lengthOf } from '../../geometry/planar/axes.js';
import { outerEnd, type Line } from '../../geometry/planar/line.js';
import type { Degrees, PlanarMesh } from '../../geometry/planar/mesh.js';
import { planPost, type Post, type PostRoom } from '../../geometry/planar/post.js';
import { bottomLevel, distanceBetween, heightOf, levelsFrom, reflects } from '../../green/levels.js';
import { largestWavenumber, type Slab } from '../../green/slab.js';
import { boxMesh } from './box-mesh.js';
import { MAX_UNKNOWNS, firstDegrees } from './first-degrees.js';
import { outlineMeshes } from './outline-mesh.js';
import { tooLarge, type Meshing } from './meshing.js';
import { DEFAULT_TOLERANCE } from './planar-input.js';
import { ofKind, type Fitting, type Structure } from './structure.js';

export type Part = Exclude<Fitting, { kind: 'post' }> | ({ kind: 'post' } & Post);

/** What the highest orders of a mesh of bent cells do not show of its error. */
export interface OutlineDoubts {
  /** The share of its area that the metal seems to lose, where curves stand for runs of straight edges. */
  smoothing: number;
  /** From `shadingOf`. */
  shading: number[];
}

export interface Meshed {
  mesh: PlanarMesh;
  doubts?: OutlineDoubts;
  /** As the structure's fittings. */
  parts: Part[];
  snap: number;
  /** At the highest frequency. */
  slab: Slab;
}

export interface Plan extends Meshed {
  /** To start with. */
  degrees: Degrees;
  /** To refine up to. */
  mostUnknowns: number;
}

export function planOf(structure: Structure, slab: Slab, tolerance = DEFAULT_TOLERANCE): Plan {
  const { faces, bounds, snap, fittings, shapes } = structure;
  const levels = faces.map(({ level }) => level);
  const wavenumber = largestWavenumber(slab);
  const parts = fittings.map((part): Part =>
    part.kind === 'post'
      ? {
          kind: 'post',
          ...planPost(part, { covers: part.covers, spans: spansUpTo(part.level, levels, slab), wavenumber }),
        }
      : part,
  );
  // The mesh follows each line until the fields of the layout's own corners have died away along it.
  const lead = Math.max(
    0,
    ...ofKind(parts, 'line').map(
      ({ across }) => 2 * heightOf(slab, Math.max(...levels)) + lengthOf(across) / 2,
    ),
  );
  const meshing: Meshing = {
    ...structure,
    parts,
    slab,
    leadEnd: (line: Line) => outerEnd(line, bounds) + line.outward * lead,
  };

  let needed: { cells: number; unknowns?: number } | undefined;
  for (const attempt of 'region' in faces[0].form ? [boxMesh(meshing)] : outlineMeshes(meshing, tolerance)) {
    if (!('mesh' in attempt)) needed ??= attempt;
    else {
      const meshed = { ...attempt, parts, snap, slab };
      const { degrees, unknowns } = firstDegrees(meshed);
      if (unknowns <= MAX_UNKNOWNS) return { ...meshed, degrees, mostUnknowns: MAX_UNKNOWNS };
      needed ??= { cells: attempt.mesh.cells.length, unknowns };
    }
  }
  throw tooLarge(shapes, needed ?? { cells: 0 });
}

/** A pin's stretches end wherever the material changes, and on every level that has metal anywhere. */
function spansUpTo(top: number, levels: number[], slab: Slab): PostRoom['spans'] {
  const ground = bottomLevel(slab);
  const stops = levelsFrom(ground + 1, top).filter(
    (level) => levels.includes(level) || reflects(slab, level),
  );
  return stops.map((level, i) => ({ level, length: distanceBetween(slab, [stops[i - 1] ?? ground, level]) }));
}
