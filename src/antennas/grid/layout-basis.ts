// A few real currents that span whatever a layout carries in its grid: those that its ports drive, those that these
// induce on its neighbours, and so on. Each is kept if it holds enough energy that the earlier ones do not.
import type { Pair } from '../../geometry/planar/axes.js';
import { rowsOf, transpose } from '../../math/blocks.js';
import type { ComplexMatrix } from '../../math/complex-array.js';
import { luSolveMany, type LuFactors } from '../../solver/lu.js';
import type { LayoutCoupling } from './layout-coupling.js';
import { shiftOf, type Sites } from './sites.js';

export interface LayoutBasis {
  /** Orthonormal under `weights`. */
  functions: Float64Array[];
  roughCount: number;
}

export interface Inducing {
  coupling: LayoutCoupling;
  factors: LuFactors;
  /** For each unknown, what one unit of it adds to a reflection. */
  weights: Float64Array;
  /** So many unknowns come first that are the voltages across ports and loads. */
  voltages: number;
  /** A row of unknowns for each port. */
  driven: ComplexMatrix;
  sites: Sites;
}

/** Shares of the error that is allowed. Many neighbours act in step, so a function must go far under it to be left out. */
const LEAST_ENERGY = { inducing: 0.1, rough: 0.01, kept: 5e-4 };
/** Of the driven currents' energy, what rounding leaves. */
const ROUNDING = 1e-22;
/** In sites. Each ring stands for those beyond it too, so its field counts that many times. */
const RINGS = [1, 2, 4];
const MOST_GENERATIONS = 4;
/** At least so many come after the rough ones, to show their error. */
const SPARE = 4;

/** Each voltage, the two parts of each port's current, and the spare ones. */
export const fewestFunctions = (voltages: number, ports: number): number => voltages + 2 * ports + SPARE;

function neighboursOf(sites: Sites): { shift: Pair<number>; weight: number }[] {
  const found = new Map<string, { shift: Pair<number>; weight: number }>();
  for (const ring of RINGS) {
    const [across, up] = [sites.columns, sites.rows].map((count) => Math.min(ring, count - 1));
    for (const column of [-across, 0, across])
      for (const row of [-up, 0, up])
        found.set(`${column} ${row}`, {
          shift: shiftOf(sites, [column, row]),
          weight: Math.max(Math.abs(column), Math.abs(row)),
        });
  }
  return [...found.values()].filter(({ weight }) => weight > 0);
}

const partsOf = (matrix: ComplexMatrix, weight = 1): Float64Array[] =>
  rowsOf(matrix).flatMap(({ re, im }) => [re, im].map((part) => part.map((value) => weight * value)));

/**
 * @param allowed - The error in a reflection that the basis may cause.
 * @param most - Functions.
 */
export function layoutBasis(
  { coupling, factors, weights, voltages, driven, sites }: Inducing,
  allowed: number,
  most: number,
): LayoutBasis {
  const inner = (a: Float64Array, b: Float64Array): number => {
    let sum = 0;
    for (let k = 0; k < a.length; k++) sum += weights[k] * a[k] * b[k];
    return sum;
  };
  const takeOut = (vector: Float64Array, unit: Float64Array): void => {
    const share = inner(vector, unit);
    for (let k = 0; k < vector.length; k++) vector[k] -= share * unit[k];
  };
  // A voltage is out of phase with the currents, so mixed in with them it would spoil the balance of power.
  const functions: Float64Array[] = Array.from({ length: voltages }, (_, k) =>
    new Float64Array(weights.length).fill(weights[k] ** -0.5, k, k + 1),
  );
  let candidates = partsOf(driven).map((vector) => vector.fill(0, 0, voltages));

  /** Gram and Schmidt's method, on the strongest candidate first. Gives those that it kept, at their own strength. */
  function keepDownTo(least: number, limit = most): Float64Array[] {
    const kept: Float64Array[] = [];
    while (functions.length < limit && candidates.length > 0) {
      const energies = candidates.map((vector) => inner(vector, vector));
      const best = energies.reduce((index, energy, i) => (energy > energies[index] ? i : index), 0);
      if (!(energies[best] > least)) break;
      const [strongest] = candidates.splice(best, 1);
      for (const unit of functions) takeOut(strongest, unit);
      const size = Math.sqrt(inner(strongest, strongest));
      const unit = strongest.map((value) => value / size);
      for (const vector of candidates) takeOut(vector, unit);
      functions.push(unit);
      kept.push(strongest);
    }
    return kept;
  }

  const [unknowns, neighbours] = [coupling.functionsOf(), neighboursOf(sites)];
  const rounding = ROUNDING * Math.max(...candidates.map((vector) => inner(vector, vector)));
  keepDownTo(rounding);
  let sources = partsOf(driven);
  candidates = [];
  for (let generation = 0; generation < MOST_GENERATIONS && sources.length > 0; generation++) {
    const inducing = coupling.functionsOf(sources);
    for (const { shift, weight } of neighbours) {
      const induced = partsOf(
        transpose(luSolveMany(factors, coupling.blockAt(shift, unknowns, inducing))),
        weight,
      );
      for (const vector of induced) for (const unit of functions) takeOut(vector, unit);
      candidates.push(...induced);
    }
    sources = keepDownTo(LEAST_ENERGY.inducing * allowed);
  }
  keepDownTo(LEAST_ENERGY.rough * allowed);
  const roughCount = Math.min(functions.length, most - SPARE);
  keepDownTo(LEAST_ENERGY.kept * allowed);
  keepDownTo(rounding, roughCount + SPARE);
  return { functions, roughCount };
}
