// One strip on its own, reduced to the few currents that it needs in an array. Equal strips share a model.
import { functionCount } from '../../assembly/strip/mutual-block.js';
import { blockBetween, realDot, reducedBasis } from '../../assembly/strip/reduced-basis.js';
import { firstUnknown, forEachTerm } from '../../geometry/strip/basis.js';
import { elementCount, unknownCount } from '../../geometry/strip/mesh.js';
import { refineNear, type Spot } from '../../geometry/strip/refine-near.js';
import type { Slab } from '../../green/slab.js';
import { InputError } from '../../input/input-error.js';
import type { StripFunctions } from '../../integration/strip/panel-weights.js';
import { entryAt, fromRealRows, subMatrix, transpose } from '../../math/blocks.js';
import { abs, sub } from '../../math/complex.js';
import { zeroMatrix, type ComplexMatrix } from '../../math/complex-array.js';
import { errorScale } from '../../network/reflection.js';
import { MAX_DENSE_UNKNOWNS } from '../../solver/limits.js';
import { luFactor, luSolveMany } from '../../solver/lu.js';
import { multiply } from '../../solver/multiply.js';
import {
  FIRST_ACCURACY,
  converge,
  meshAtLevel,
  storedPerMetre,
  type ConvergedSolution,
} from '../strip/converge.js';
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

/**
 * Returns a function that builds each model once.
 *
 * @param lowest - For a sweep: the slab at the lowest frequency that the models must serve as well.
 */
export function modelLibrary(
  slab: Slab,
  tolerance: number,
  lowest?: Slab,
): (element: PrintedElement, detail: Detail) => ElementModel {
  const alone = new Map<string, ConvergedSolution>();
  const models = new Map<string, ElementModel>();
  return (element, { extraLevels, fields, spots, accuracy }) => {
    const { length, width, feed } = element;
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
    if (unknownCount(mesh) > MAX_DENSE_UNKNOWNS) {
      const remedy = `beside its close neighbours it needs ${unknownCount(mesh)} unknowns, and the limit is ${MAX_DENSE_UNKNOWNS}. Move them farther off, or use fewer.`;
      throw new InputError('limit-exceeded', 'elements', element, remedy);
    }
    const kernel =
      accuracy < converged.kernel.accuracy ? kernelOf(strip, 'edge-singular', accuracy) : converged.kernel;
    const isSolved = kernel === converged.kernel && unknownCount(mesh) === unknownCount(converged.mesh);
    const solution = isSolved ? converged : solveGalerkin(strip, mesh, kernel);
    const functions = reduce(solution, fields, lowest && { ...strip, slab: lowest });
    const perMetre = storedPerMetre(strip);
    const storedReactance = overlapsOf(functions).map((overlap) => perMetre * overlap);
    const model = { id: models.size, level, accuracy: kernel.accuracy, storedReactance, ...functions };
    models.set(key, model);
    return model;
  };
}

type ReducedStrip = Omit<ElementModel, 'id' | 'level' | 'accuracy' | 'storedReactance'>;

/** ∫ f·g dx for each pair of the solved functions. */
export function overlapsOf({ mesh, combinations, solvedCount }: ReducedStrip): Float64Array {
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

/** @param below - The same strip at the lowest frequency of a sweep, whose driven current the functions must span too. */
function reduce(solution: GalerkinSolution, fields: number, below?: PrintedStrip): ReducedStrip {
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

  const driven = [solution.coefficients.im, solution.coefficients.re];
  if (below)
    driven.push(solveGalerkin(below, mesh, kernelOf(below, 'edge-singular', FIRST_ACCURACY)).coefficients.im);
  const { solved, probes } = reducedBasis(solution, driven, fields);
  const combinations = [...solved, ...probes];
  const selfBlock = blockBetween(combinations, matrix);
  return {
    mesh,
    combinations,
    solvedCount: solved.length,
    selfBlock,
    gapWeights: Float64Array.from(solved, (vector) => realDot(vector, excitation.re)),
    probeImpedances: probeImpedancesOf(selfBlock, solved.length),
    topFunctions: tops.map((top) => ({
      weight: weightOf(top),
      shares: solved.map((vector, index) => ({ index, share: vector[top] })),
    })),
  };
}

function probeImpedancesOf(selfBlock: ComplexMatrix, solvedCount: number): number[] {
  if (selfBlock.rows === solvedCount) return [];
  const kept = { start: 0, end: solvedCount };
  const factors = luFactor(subMatrix(selfBlock, kept, kept));
  return Array.from({ length: selfBlock.rows - solvedCount }, (_, probe) => {
    const index = solvedCount + probe;
    const coupling = subMatrix(selfBlock, kept, { start: index, end: index + 1 });
    const answered = multiply(transpose(coupling), luSolveMany(factors, coupling));
    return abs(sub(entryAt(selfBlock, index, index), entryAt(answered, 0, 0)));
  });
}

/** The same functions at `ratio` times the frequency, which is at most 1, where they have this block. */
export function movedInFrequency(
  model: ElementModel,
  selfBlock: ComplexMatrix,
  { ratio, accuracy }: { ratio: number; accuracy: number },
): ElementModel {
  return {
    ...model,
    selfBlock,
    accuracy,
    probeImpedances: probeImpedancesOf(selfBlock, model.solvedCount),
    // The functions of the highest degree are short, so they act as capacitors.
    topFunctions: model.topFunctions.map(({ weight, shares }) => ({ weight: weight / ratio, shares })),
  };
}

export const probeCount = (model: ElementModel): number => functionCount(model) - model.solvedCount;
