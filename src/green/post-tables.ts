// The fields of posts outside themselves, tabulated over the distance.
import { postSize, type Post } from '../geometry/planar/post.js';
import { addToEntry, entryAt, transpose } from '../math/blocks.js';
import { chebyshevPoints, samplePoints, termsPerOctave } from '../math/chebyshev-table.js';
import { zeroMatrix, type ComplexMatrix } from '../math/complex-array.js';
import { growingPanels, phaseForTerms } from '../math/panels.js';
import { closedReactions } from './parallel-plates.js';
import { openReactionsApart, postPotentials, sizeOf } from './post-integrals.js';
import type { Slab } from './slab.js';

/** Gives a row of ohms at each distance. */
export type RadialTable = (distances: ArrayLike<number>) => ComplexMatrix;

export interface TableRange {
  /** Metres: the least from the rim of a post to what it meets, and the most from its centre. */
  gap: number;
  reach: number;
  /** Of the fastest turning wave out there. */
  wavenumber: number;
  accuracy: number;
}

/** Over many wavelengths, long panels of a high degree need fewer samples. */
const SPARE_TERMS = 8;

/** @param sample - For some functions, each a row of values at the distances. */
function radialTables(
  nearest: number,
  { reach, wavenumber, accuracy }: TableRange,
  sample: (distances: Float64Array) => ComplexMatrix[],
): RadialTable[] {
  const terms = termsPerOctave(accuracy) + SPARE_TERMS;
  const edges = growingPanels(
    nearest,
    Math.max(reach, 2 * nearest),
    2,
    phaseForTerms(terms, accuracy) / wavenumber,
  );
  const points = samplePoints(edges, terms);
  const barycentric = chebyshevPoints(terms).map((x, q) => (-1) ** q * Math.sqrt(1 - x * x));
  const shares = new Float64Array(terms);
  return sample(points)
    .map(transpose)
    .map(({ columns, re, im }) => (distances) => {
      const values = zeroMatrix(distances.length, columns);
      for (let i = 0, panel = 0; i < distances.length; i++) {
        while (panel + 2 < edges.length && distances[i] > edges[panel + 1]) panel++;
        while (panel > 0 && distances[i] < edges[panel]) panel--;
        let total = 0;
        for (let q = 0; q < terms; q++)
          total += shares[q] = barycentric[q] / (distances[i] - points[panel * terms + q] || 1e-100);
        for (let q = 0, from = panel * terms * columns; q < terms; q++) {
          const share = shares[q] / total;
          for (let to = i * columns; to < (i + 1) * columns; to++, from++) {
            values.re[to] += share * re[from];
            values.im[to] += share * im[from];
          }
        }
      }
      return values;
    });
}

/** For each level, the `postPotentials` of each function. */
export const potentialTables = (slab: Slab, post: Post, levels: number[], range: TableRange): RadialTable[] =>
  radialTables(range.gap + sizeOf(post), range, (distances) =>
    postPotentials(slab, post, levels, distances)(slab),
  );

/** The whole reaction of each function of one post with each of another's. */
export function reactionTable(slab: Slab, [a, b]: Post[], range: TableRange): RadialTable {
  const [table] = radialTables(range.gap + sizeOf(a) + sizeOf(b), range, (distances) => {
    const reactions = openReactionsApart(slab, [a, b], distances)(slab);
    distances.forEach((distance, column) => {
      const closed = closedReactions(slab, { ...a, at: [distance, 0] }, { ...b, at: [0, 0] });
      for (let pair = 0; pair < postSize(a) * postSize(b); pair++)
        addToEntry(reactions, pair, column, entryAt(closed, 0, pair));
    });
    return [reactions];
  });
  return table;
}
