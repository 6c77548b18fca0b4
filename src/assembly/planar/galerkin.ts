// The Galerkin matrix of a layout: the mesh's basis functions, and before them those of its ports and posts.
import type { BasisFunction } from '../../geometry/planar/basis.js';
import type { PieceBlock, PieceSpace } from '../../geometry/planar/pieces.js';
import type { CellPair, CellPairs } from '../../integration/planar/cell-pairs.js';
import { addToEntry, entryAt } from '../../math/blocks.js';
import { ONE, add } from '../../math/complex.js';
import {
  dot,
  zeroMatrix,
  zeroVector,
  type ComplexMatrix,
  type ComplexVector,
} from '../../math/complex-array.js';
import { addScaled } from '../../solver/vector.js';

/** A function that has a part off the mesh: on a post or an endless line, or the field in a port. */
export interface Attachment {
  /** Its part on the mesh, as an amount of each piece. */
  pieces: ComplexVector;
  /** The reaction of its other part with each piece. */
  field: ComplexVector;
}

/** The terms that lie in one block of pieces: for each, its function, its piece's place along x and y, and its weight. */
interface BlockTerms {
  owners: Int32Array;
  xs: Int32Array;
  ys: Int32Array;
  weights: Float64Array;
}

/** A basis, sorted for the fill: by cell, then by field. */
export interface IndexedBasis {
  functions: BasisFunction[];
  terms: BlockTerms[][];
}

export function indexBasis({ blocks, pieceCount }: PieceSpace, functions: BasisFunction[]): IndexedBasis {
  const users = Array.from({ length: pieceCount }, (): { owner: number; weight: number }[] => []);
  functions.forEach(({ terms }, owner) =>
    terms.forEach(({ piece, weight }) => users[piece].push({ owner, weight })),
  );
  const termsIn = ({ first, counts }: PieceBlock): BlockTerms => {
    const found = users
      .slice(first, first + counts[0] * counts[1])
      .flatMap((list, place) => list.map((user) => ({ ...user, place })))
      .sort((a, b) => a.owner - b.owner);
    return {
      owners: Int32Array.from(found, ({ owner }) => owner),
      xs: Int32Array.from(found, ({ place }) => Math.floor(place / counts[1])),
      ys: Int32Array.from(found, ({ place }) => place % counts[1]),
      weights: Float64Array.from(found, ({ weight }) => weight),
    };
  };
  return { functions, terms: blocks.map((fields) => fields.map(termsIn)) };
}

/**
 * Equation (35), on and below the diagonal.
 *
 * @param attached - The first unknowns, and the reactions among their parts off the mesh.
 */
export function galerkinMatrix(
  { space, basis }: { space: PieceSpace; basis: IndexedBasis },
  pairs: CellPairs,
  attached: { functions: Attachment[]; reactions: ComplexMatrix },
): ComplexMatrix {
  const lead = attached.functions.length;
  const size = lead + basis.functions.length;
  const matrix = zeroMatrix(size, size);
  const fields = meshFields(
    space,
    pairs,
    attached.functions.map(({ pieces }) => pieces),
    (pair) => addPair(matrix, lead, basis, pair),
  );

  attached.functions.forEach((own, column) => {
    const field = addScaled(fields[column], ONE, own.field);
    for (let row = column; row < lead; row++) {
      const other = attached.functions[row];
      addToEntry(
        matrix,
        row,
        column,
        add(
          add(dot(other.pieces, field), dot(other.field, own.pieces)),
          entryAt(attached.reactions, row, column),
        ),
      );
    }
    basis.functions.forEach(({ terms }, index) => {
      for (const { piece, weight } of terms) {
        matrix.re[(lead + index) * size + column] += weight * field.re[piece];
        matrix.im[(lead + index) * size + column] += weight * field.im[piece];
      }
    });
  });
  return matrix;
}

/** The reaction of each of some currents with every piece. `onPair` shares the integrals. */
export function meshFields(
  { blocks, pieceCount }: PieceSpace,
  pairs: CellPairs,
  currents: ComplexVector[],
  onPair?: (pair: CellPair) => void,
): ComplexVector[] {
  const fields = currents.map(() => zeroVector(pieceCount));
  const isIn = ({ re, im }: ComplexVector, { first, counts }: PieceBlock): boolean =>
    [re, im].some((part) => part.subarray(first, first + counts[0] * counts[1]).some((value) => value !== 0));
  const present = blocks.map((cell) =>
    cell.map((block) => currents.flatMap((current, i) => (isIn(current, block) ? i : []))),
  );
  pairs((pair) => {
    onPair?.(pair);
    const {
      cells: [a, b],
      fields: [ofA, ofB],
    } = pair;
    const [first, second] = [blocks[a][ofA], blocks[b][ofB]];
    for (const i of present[b][ofB])
      addField(pair, [first, second], { from: currents[i], to: fields[i], isBackward: false });
    if (first !== second)
      for (const i of present[a][ofA])
        addField(pair, [first, second], { from: currents[i], to: fields[i], isBackward: true });
  });
  return fields;
}

function addField(
  { values, stride, rowOf }: CellPair,
  [a, b]: PieceBlock[],
  { from, to, isBackward }: { from: ComplexVector; to: ComplexVector; isBackward: boolean },
): void {
  const { re: fromRe, im: fromIm } = from;
  const { re: toRe, im: toIm } = to;
  const [height, width] = b.counts;
  for (let i = 0, inA = a.first; i < a.counts[0]; i++) {
    for (let j = 0; j < a.counts[1]; j++, inA++) {
      const inX = rowOf[0][i];
      const inY = rowOf[1][j];
      for (let k = 0, inB = b.first; k < height; k++) {
        for (let l = 0; l < width; l++, inB++) {
          const at = inX[k] * stride + 2 * inY[l];
          const source = isBackward ? inA : inB;
          const target = isBackward ? inB : inA;
          toRe[target] += values[at] * fromRe[source] - values[at + 1] * fromIm[source];
          toIm[target] += values[at] * fromIm[source] + values[at + 1] * fromRe[source];
        }
      }
    }
  }
}

function addPair(
  { re, im, columns }: ComplexMatrix,
  lead: number,
  { terms }: IndexedBasis,
  pair: CellPair,
): void {
  const { cells, fields, values, stride, rowOf } = pair;
  const a = terms[cells[0]][fields[0]];
  const { owners, xs, ys, weights } = terms[cells[1]][fields[1]];
  const isOneBlock = cells[0] === cells[1] && fields[0] === fields[1];
  const corner = lead * columns + lead;
  for (let m = 0; m < a.owners.length; m++) {
    const owner = a.owners[m];
    const inX = rowOf[0][a.xs[m]];
    const inY = rowOf[1][a.ys[m]];
    const own = a.weights[m];
    for (let n = 0; n < owners.length; n++) {
      const other = owners[n];
      if (isOneBlock && other > owner) break;
      // A function that lies in both blocks meets itself twice.
      const weight = own * weights[n] * (other === owner && !isOneBlock ? 2 : 1);
      const from = inX[xs[n]] * stride + 2 * inY[ys[n]];
      const to = corner + (other < owner ? owner * columns + other : other * columns + owner);
      re[to] += weight * values[from];
      im[to] += weight * values[from + 1];
    }
  }
}
