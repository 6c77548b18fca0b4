// The part of an array's result that lets it be driven again without another solve.
import { gapExcitation } from '../../assembly/strip/excitation.js';
import { sampleCurrent, type CurrentSample } from '../../geometry/strip/current-samples.js';
import { unknownCount, type Mesh } from '../../geometry/strip/mesh.js';
import { isRecord, wrongType } from '../../input/read.js';
import { fromRealRows, subMatrix, transpose } from '../../math/blocks.js';
import type { ComplexLike } from '../../math/complex.js';
import { dot, type ComplexMatrix } from '../../math/complex-array.js';
import { multiply } from '../../solver/multiply.js';
import { checkGapOnMesh, checkMesh } from '../strip/check-mesh.js';
import type { PrintedArray } from './array-input.js';
import type { ElementModel } from './element-model.js';
import type { ArraySolution } from './solve-array.js';

/**
 * The current on every strip for one ampere in each port, as plain lists. {@link driveArray} reads it; keep it with
 * the result when you store one.
 *
 * @group Arrays
 */
export interface PortCurrents {
  /** The version of this layout. Later releases keep reading it. */
  format: 1;
  /** Each distinct mesh, with the combinations of its functions that were solved for, or none if all of them were. */
  bases: (Record<'nodes', number[]> &
    Record<'degree', number> &
    Partial<Record<'combinations', number[][]>>)[];
  /** For each element, its index in `bases`. */
  basisOf: number[];
  /** Real parts: one row for each function of each element in turn, one column for each port. */
  re: number[];
  /** Imaginary parts, likewise. */
  im: number[];
}

export type StoredBasis = PortCurrents['bases'][number];

export const storeBasis = ({ mesh, combinations, solvedCount }: ElementModel): StoredBasis => ({
  nodes: Array.from(mesh.nodes),
  degree: mesh.degree,
  ...(combinations && {
    combinations: combinations.slice(0, solvedCount).map((vector) => Array.from(vector)),
  }),
});

export function storePortCurrents({ members, currents }: ArraySolution): PortCurrents {
  const models = [...new Set(members.map(({ functions }) => functions))];
  return {
    format: 1,
    bases: models.map(storeBasis),
    basisOf: members.map(({ functions }) => models.indexOf(functions)),
    re: Array.from(currents.re),
    im: Array.from(currents.im),
  };
}

export interface StripCurrents {
  basisDegree: number;
  current: CurrentSample[];
  gapCurrent: ComplexLike;
}

const isNumbers = (list: unknown, length: number): boolean =>
  Array.isArray(list) && list.length === length && list.every(Number.isFinite);

interface Basis {
  mesh: Mesh;
  /** One row for each function that was solved for. Absent if those were the mesh's own. */
  combinations?: ComplexMatrix;
  count: number;
}

/** Gives nothing for a damaged one. */
export function readBasis(stored: StoredBasis): Basis | undefined {
  if (!Array.isArray(stored?.nodes)) return undefined;
  const mesh: Mesh = { nodes: Float64Array.from(stored.nodes), degree: stored.degree };
  checkMesh(mesh);
  const { combinations } = stored;
  if (combinations === undefined) return { mesh, count: unknownCount(mesh) };
  const isWhole =
    Array.isArray(combinations) &&
    combinations.length > 0 &&
    combinations.every((vector) => isNumbers(vector, unknownCount(mesh)));
  return isWhole ? { mesh, combinations: fromRealRows(combinations), count: combinations.length } : undefined;
}

/** @param amperes - One row for each port. */
export function stripCurrents(
  { elements }: PrintedArray,
  stored: PortCurrents,
  amperes: ComplexMatrix,
): StripCurrents[] {
  const damaged = (): Error =>
    wrongType('result.portCurrents', stored, 'as analyzeArray left it, in format 1');
  if (!isRecord(stored) || stored.format !== 1 || !isNumbers(stored.basisOf, elements.length))
    throw damaged();
  const unpacked = new Map(
    [...new Set(stored.basisOf)].map((index) => [index, readBasis(stored.bases?.[index])]),
  );
  const bases = stored.basisOf.map((index) => unpacked.get(index));
  if (!bases.every((basis) => basis !== undefined)) throw damaged();
  const rows = bases.reduce((sum, { count }) => sum + count, 0);
  if (![stored.re, stored.im].every((part) => isNumbers(part, rows * amperes.rows))) throw damaged();
  const unknowns = multiply(
    { rows, columns: amperes.rows, re: Float64Array.from(stored.re), im: Float64Array.from(stored.im) },
    amperes,
  );

  let start = 0;
  return bases.map(({ mesh, combinations, count }, i) => {
    const own = subMatrix(unknowns, { start, end: (start += count) }, { start: 0, end: 1 });
    const coefficients = combinations ? multiply(transpose(own), combinations) : own;
    const current = sampleCurrent(mesh, coefficients);
    return {
      basisDegree: mesh.degree,
      current,
      gapCurrent: dot(gapExcitation(mesh, checkGapOnMesh(mesh, elements[i].feed)), coefficients),
    };
  });
}
