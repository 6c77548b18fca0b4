// Any current on a mesh is a sum of pieces: in one cell, a function along x times a function along y. Its divergence
// is kept as pieces too, so a current with no charge has exactly none, however low the frequency.
import { AXES, eachAxis, oriented, type Axis, type Pair } from './axes.js';
import { countOf, derivativeOf, type Shape } from './interval.js';
import type { Degrees, PlanarMesh } from './mesh.js';

/** The current along x or along y, by its axis, or the divergence. */
export type Field = Axis | typeof DIVERGENCE;
export const DIVERGENCE = 2;
export const FIELDS: Field[] = [0, 1, DIVERGENCE];

export const shapeOf = (field: Field, axis: Axis): Shape => (field === axis ? 'ramp' : 'flux');

/** The pieces of one field in one cell. That of functions i along x and j along y is number `first + i * counts[1] + j`. */
export interface PieceBlock {
  first: number;
  counts: Pair<number>;
}

/** A mesh with a degree on each interval. */
export interface PieceSpace extends PlanarMesh {
  degrees: Degrees;
  /** By cell, then by field. */
  blocks: PieceBlock[][];
  pieceCount: number;
}

export interface Term {
  piece: number;
  weight: number;
}

export const degreesIn = ({ degrees, cells }: PieceSpace, cell: number): Pair<number> =>
  eachAxis((axis) => degrees[axis][cells[cell][axis]]);

export function pieceSpace({ intervals, cells, levels, quads }: PlanarMesh, degrees: Degrees): PieceSpace {
  let pieceCount = 0;
  const blocks = cells.map((cell) =>
    FIELDS.map((field) => {
      const counts = eachAxis((axis) => countOf(shapeOf(field, axis), degrees[axis][cell[axis]]));
      const first = pieceCount;
      pieceCount += counts[0] * counts[1];
      return { first, counts };
    }),
  );
  return { intervals, cells, levels, quads, degrees, blocks, pieceCount };
}

export const pieceAt = ({ first, counts }: PieceBlock, [i, j]: Pair<number>): number =>
  first + i * counts[1] + j;

/** A current along `axis`, a ramp times a flux, with its divergence. */
export function flowTerms(blocks: PieceBlock[], axis: Axis, { ramp, flux }: Record<Shape, number>): Term[] {
  const slope = derivativeOf(ramp);
  return [
    { piece: pieceAt(blocks[axis], oriented(axis, ramp, flux)), weight: 1 },
    { piece: pieceAt(blocks[DIVERGENCE], oriented(axis, slope.flux, flux)), weight: slope.sign },
  ];
}

/** A current inside a cell whose divergence is one pair of fluxes, other than the first. */
export function starTerms(blocks: PieceBlock[], [i, j]: Pair<number>): Term[] {
  return i >= j
    ? flowTerms(blocks, 0, { ramp: i + 1, flux: j })
    : flowTerms(blocks, 1, { ramp: j + 1, flux: i });
}

/** The current (∂ψ/∂y, −∂ψ/∂x), for ψ a product of two ramps. It has no divergence. */
export function loopTerms(blocks: PieceBlock[], ramps: Pair<number>): Term[] {
  return AXES.map((axis) => {
    const { flux, sign } = derivativeOf(ramps[1 - axis]);
    return {
      piece: pieceAt(blocks[axis], oriented(axis, ramps[axis], flux)),
      weight: axis === 0 ? sign : -sign,
    };
  });
}
