// A plan with its degrees chosen, and every integral that does not depend on frequency.
import { indexBasis, type Attachment, type IndexedBasis } from '../../assembly/planar/galerkin.js';
import { gapAttachment } from '../../assembly/planar/gaps.js';
import { lineJoint, type LineJoint } from '../../assembly/planar/line/joint.js';
import { postJoint, type PostJoint } from '../../assembly/planar/posts.js';
import { lengthOf } from '../../geometry/planar/axes.js';
import { basisOf } from '../../geometry/planar/basis.js';
import { levelsIn, type Degrees } from '../../geometry/planar/mesh.js';
import { pieceSpace } from '../../geometry/planar/pieces.js';
import { leastClearance } from '../../green/levels.js';
import { byOctave, openReactions, postPotentials, type PostIntegral } from '../../green/post-integrals.js';
import { edgeDepthOf } from '../../green/sheet-kernel.js';
import { largestWavenumber, type Slab } from '../../green/slab.js';
import type { CellPair, CellPairs } from '../../integration/planar/cell-pairs.js';
import type { MeshWeights } from '../../integration/planar/mesh-weights.js';
import { anchoredPairs, type AtFrequency } from '../../integration/quads/anchored-pairs.js';
import { meshIntegrals, type MeshIntegrals } from '../../integration/quads/mesh-integrals.js';
import { sheetPairs } from '../../integration/quads/sheet-pairs.js';
import type { ComplexMatrix } from '../../math/complex-array.js';
import type { Meshed } from './plan.js';

/** A post's `postPotentials` at the nodes of its joint's grid, and its `openReactions` with itself. */
interface OwnIntegrals {
  potentials: PostIntegral<ComplexMatrix[]>;
  reactions: PostIntegral<ComplexMatrix>;
}

export type Joint =
  | ({ kind: 'post' } & PostJoint & OwnIntegrals)
  | ({ kind: 'line' } & LineJoint)
  | ({ kind: 'gap' } & Attachment);

export interface Resolution {
  degrees: Degrees;
  /** The error of the integrals, as a share of the one that suits the default tolerance. */
  roughness: number;
  /** Whether endless lines are followed farther than usual. */
  isFarReaching?: boolean;
}

export interface Model extends MeshIntegrals, Pick<Meshed, 'doubts'> {
  resolution: Resolution;
  basis: IndexedBasis;
  /** As the plan's parts. */
  joints: Joint[];
  /** Metres over which real metal blurs the current. */
  edgeDepth: number;
  /** For bent cells of real metal, the reactions of a sheet of one ohm a square. */
  sheet: CellPair[];
  /** The reactions of bent cells. The first frequency of each octave makes the others quicker. */
  bentPairs?: (at: AtFrequency) => CellPairs;
}

/** Of the smallest size in the layout, the distance under which the kernel's singularity is smoothed over. */
const FINEST_SHARE = 3e-4;
const GRID_ACCURACY = 3e-5;

export function modelOf({ mesh, doubts, parts, snap, slab }: Meshed, resolution: Resolution): Model {
  const { degrees, roughness } = resolution;
  const space = pieceSpace(mesh, degrees);
  const levels = levelsIn(mesh);
  const clearance = leastClearance(slab, levels);
  const detail = Math.min(clearance, ...mesh.intervals.flat().map(lengthOf));
  const edgeDepth = Math.max(
    slab.conductor ? edgeDepthOf(slab.conductor) : Infinity,
    (FINEST_SHARE * detail) / 3,
  );
  const integrals = meshIntegrals(
    space,
    {
      finest: Math.min(roughness * FINEST_SHARE * detail, edgeDepth / 2),
      detail,
      // A line's wave and the kernel's are integrated as one.
      wavenumber: largestWavenumber(slab) * (parts.some(({ kind }) => kind === 'line') ? 2 : 1),
      accuracy: roughness * GRID_ACCURACY,
    },
    clearance,
  );
  const joints = parts.map((part): Joint => {
    if (part.kind === 'post') return withIntegrals(postJoint(integrals, part), slab, levels);
    if (part.kind === 'line') return { kind: 'line', ...lineJoint(boxesIn(integrals), part, snap) };
    return { kind: 'gap', ...gapAttachment(space, part, snap) };
  });
  const sheet = slab.conductor ? sheetPairs(space, edgeDepth) : [];
  return {
    ...integrals,
    basis: indexBasis(space, basisOf(space)),
    joints,
    edgeDepth,
    sheet,
    bentPairs: integrals.quads && anchoredPairs(integrals.quads),
    doubts,
    resolution,
  };
}

/** A mesh with no bent cells has boxes, and so has one with a line. */
export const boxesIn = ({ boxes }: MeshIntegrals): MeshWeights => boxes as MeshWeights;

function withIntegrals(joint: PostJoint, slab: Slab, levels: number[]): Joint {
  const { post, radial } = joint;
  return {
    kind: 'post',
    ...joint,
    potentials: byOctave(slab, (top) => postPotentials(top, post, levels, radial.grid.nodes)),
    reactions: byOctave(slab, (top) => openReactions(top, post, post)),
  };
}
