// One strip on its own, reduced to the few currents that it needs in an array. Equal strips share a model.
import { functionCount } from '../../assembly/strip/mutual-block.js';
import { realDot, reducedBasis } from '../../assembly/strip/reduced-basis.js';
import { firstUnknown, forEachTerm } from '../../geometry/strip/basis.js';
import { elementCount, unknownCount } from '../../geometry/strip/mesh.js';
import { refineNear, type Spot } from '../../geometry/strip/refine-near.js';
import type { GreenTable } from '../../green/green-functions.js';
import type { Slab } from '../../green/slab.js';
import type { StripFunctions } from '../../integration/strip/panel-weights.js';
import { stripKernel } from '../../integration/strip/strip-kernel.js';
import { entryAt, fromRealRows, subMatrix, transpose } from '../../math/blocks.js';
import { abs, sub } from '../../math/complex.js';
import { zeroMatrix, type ComplexMatrix } from '../../math/complex-array.js';
import { errorScale } from '../../network/reflection.js';
import { luFactor, luSolveMany } from '../../solver/lu.js';
import { multiply } from '../../solver/multiply.js';
import { converge, meshAtLevel, storedPerMetre, type ConvergedSolution } from '../strip/converge.js';
import { kernelOf, solveGalerkin, type GalerkinSolution, type PrintedStrip } from '../strip/solve-strip.js';
import type { PrintedElement } from './array-input.js';

/** How finely a strip is modelled. */
export interface Detail {
  /** Levels above the mesh that the strip needs on its own. */
  extraLevels: number;
  /** Polynomial fields that its reduced basis answers. Past a third of the unknowns, the full basis is used. */
  fields: number;
  /** The ends and gaps of close neighbours, whose charges the mesh must follow. */
  spots: Spot[];
  /** Of its tables, where that must be better than the strip needs on its own. */
  accuracy: number;
}

/** The functions that are solved for come first, and any others are probes. */
export interface ElementModel extends StripFunctions {
  id: number;
  level: number;
  /** As in `Detail`. */
  fields: number;
  solvedCount: number;
  /** Ohms, between all its functions. */
  selfBlock: ComplexMatrix;
  /** The mean of each solved function over the gap. */
  gapWeights: Float64Array;
  /** Ohms that each probe presents once the solved functions have answered it. */
  probeImpedances: number[];
  /** For equation (17): each function of the highest degree, as its weight and its share in each solved function. */
  topFunctions: { weight: number; shares: { index: number; share: number }[] }[];
  /** Of the tables behind `selfBlock`. */
  accuracy: number;
  /** The real matrix X between the solved functions for which Iᴴ·X·I is the stored reactance of equation (17). */
  storedReactance: Float64Array;
}

/** Returns a function that builds each model once. */
export function modelLibrary(
  slab: Slab,
  tolerance: number,
): (element: PrintedElement, detail: Detail) => ElementModel {
  const alone = new Map<string, ConvergedSolution>();
  const models = new Map<string, ElementModel>();
  return ({ length, width, feed }, { extraLevels, fields, spots, accuracy }) => {
    const strip = { slab, length, width, feed };
    const shape = `${length} ${width} ${feed.gap} ${feed.offset}`;
    const places = spots.flatMap(({ x, distance }) => [
      Math.round((1e9 * x) / length),
      distance.toPrecision(6),
    ]);
    const key = `${shape} ${extraLevels} ${fields} ${accuracy} ${places.join()}`;
    const known = models.get(key);
    if (known) return known;

    const converged = alone.get(shape) ?? converge(strip, (impedance) => tolerance * errorScale(impedance));
    alone.set(shape, converged);
    const level = converged.level + extraLevels;
    const mesh = refineNear(meshAtLevel(strip, level), spots);
    const kernel =
      accuracy < converged.kernel.accuracy ? kernelOf(strip, 'edge-singular', accuracy) : converged.kernel;
    const isSolved = kernel === converged.kernel && unknownCount(mesh) === unknownCount(converged.mesh);
    const solution = isSolved ? converged : solveGalerkin(strip, mesh, kernel);
    const model = modelOf(strip, solution, { id: models.size, level, fields, accuracy: kernel.accuracy });
    models.set(key, model);
    return model;
  };
}

/** The same mesh and the same number of currents, at the frequency of `green`. */
export function remodel(
  { id, level, fields, mesh }: ElementModel,
  { length, width, feed }: PrintedElement,
  green: GreenTable,
): ElementModel {
  const strip = { slab: green.slab, length, width, feed };
  const solution = solveGalerkin(
    strip,
    mesh,
    stripKernel(green, { length, width, profile: 'edge-singular' }),
  );
  return modelOf(strip, solution, { id, level, fields, accuracy: green.accuracy });
}

function modelOf(
  strip: PrintedStrip,
  solution: GalerkinSolution,
  labels: Pick<ElementModel, 'id' | 'level' | 'fields' | 'accuracy'>,
): ElementModel {
  const functions = reduce(solution, labels.fields);
  const perMetre = storedPerMetre(strip);
  return {
    ...labels,
    ...functions,
    storedReactance: overlapsOf(functions).map((overlap) => perMetre * overlap),
  };
}

type ReducedStrip = Omit<ElementModel, 'id' | 'level' | 'fields' | 'accuracy' | 'storedReactance'>;

/** ∫ f·g dx for each pair of the solved functions. */
function overlapsOf({ mesh, combinations, solvedCount }: ReducedStrip): Float64Array {
  const { nodes, degree } = mesh;
  // Scaled like this, the Legendre terms on the elements are orthonormal.
  const own = zeroMatrix(unknownCount(mesh), elementCount(mesh) * (degree + 1));
  forEachTerm(mesh, (unknown, term, weight) => {
    const element = Math.floor(term / (degree + 1));
    const squaredNorm = (nodes[element + 1] - nodes[element]) / (2 * (term % (degree + 1)) + 1);
    own.re[unknown * own.columns + term] += weight * Math.sqrt(squaredNorm);
  });
  const terms = combinations ? multiply(fromRealRows(combinations.slice(0, solvedCount)), own) : own;
  return multiply(terms, transpose(terms)).re;
}

function reduce(solution: GalerkinSolution, fields: number): ReducedStrip {
  const { mesh, matrix, excitation } = solution;
  const tops = Array.from(
    { length: elementCount(mesh) },
    (_, element) => firstUnknown(mesh, element) + mesh.degree - 1,
  );
  const weightOf = (top: number): number => (mesh.degree / 2) * abs(entryAt(matrix, top, top));
  if (fields > unknownCount(mesh) / 3) {
    const topFunctions = tops.map((index) => ({ weight: weightOf(index), shares: [{ index, share: 1 }] }));
    return {
      mesh,
      solvedCount: matrix.rows,
      selfBlock: matrix,
      gapWeights: excitation.re,
      probeImpedances: [],
      topFunctions,
    };
  }

  const { solved, probes } = reducedBasis(solution, fields);
  const combinations = [...solved, ...probes];
  const rows = fromRealRows(combinations);
  const selfBlock = multiply(multiply(rows, matrix), transpose(rows));
  const kept = { start: 0, end: solved.length };
  const factors = luFactor(subMatrix(selfBlock, kept, kept));
  const probeImpedances = probes.map((_, probe) => {
    const index = solved.length + probe;
    const coupling = subMatrix(selfBlock, kept, { start: index, end: index + 1 });
    const answered = multiply(transpose(coupling), luSolveMany(factors, coupling));
    return abs(sub(entryAt(selfBlock, index, index), entryAt(answered, 0, 0)));
  });
  return {
    mesh,
    combinations,
    solvedCount: solved.length,
    selfBlock,
    gapWeights: Float64Array.from(solved, (vector) => realDot(vector, excitation.re)),
    probeImpedances,
    topFunctions: tops.map((top) => ({
      weight: weightOf(top),
      shares: solved.map((vector, index) => ({ index, share: vector[top] })),
    })),
  };
}

export const probeCount = (model: ElementModel): number => functionCount(model) - model.solvedCount;
