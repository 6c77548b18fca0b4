// Solves an array for all its ports, and models the strips more finely where the error estimate asks for it.
import { mutualIntegrator, type MutualIntegrator } from '../../assembly/strip/mutual-block.js';
import { FINEST_LEVEL } from '../../geometry/strip/graded-mesh.js';
import { unknownCount } from '../../geometry/strip/mesh.js';
import { extentOf } from '../../geometry/strip/placement.js';
import { BEST_ACCURACY, greenTable, type GreenTable } from '../../green/green-functions.js';
import { slabOf, type Board, type Slab } from '../../green/slab.js';
import { InputError } from '../../input/input-error.js';
import type { ProgressListener } from '../../input/progress.js';
import { entryAt, matrixOf } from '../../math/blocks.js';
import { ZERO, add, scale, type ComplexLike } from '../../math/complex.js';
import { zeroMatrix, type ComplexMatrix } from '../../math/complex-array.js';
import { inverse } from '../../network/ports.js';
import { MAX_DENSE_UNKNOWNS } from '../../solver/limits.js';
import { luFactor, luSolveMany } from '../../solver/lu.js';
import { multiply } from '../../solver/multiply.js';
import { meshAtLevel } from '../strip/converge.js';
import { estimateErrors, type PortErrors, type StripErrors } from './array-error.js';
import { isPort, type PrintedArray } from './array-input.js';
import { fillSystem, membersOf, type ArraySystem, type Member } from './array-system.js';
import { modelLibrary, type Detail } from './element-model.js';
import { firstDetails, shareAlone } from './first-details.js';

export interface ArraySolution {
  members: Member[];
  impedance: ComplexMatrix;
  /** Column p holds the unknowns for one ampere in port p, with the other ports open. */
  currents: ComplexMatrix;
  errors: StripErrors[];
  portErrors: PortErrors[];
  /** Ohms: the largest over the ports. */
  errorEstimate: number;
  /** The largest share of max(|Z|, 50 Ω) over the ports. */
  reached: number;
}

/** Strips whose error is at least this share of the worst one's are refined. */
const WORTH_REFINING = 0.1;
/** What a round gains on tables that are not good enough. */
export const TABLE_GAIN = 100;
const MOST_ROUNDS = 10;

export function solveArray(array: PrintedArray, onProgress: ProgressListener): ArraySolution {
  let green: GreenTable | undefined;
  let round = 0;
  return refineUntil(array, { goal: array.tolerance }, (members, accuracy) => {
    const needed = couplingAccuracy(array, accuracy);
    if (!green || needed < green.accuracy)
      green = greenTable(slabOf(array), extentOf(array.elements), needed);
    // Most arrays take one round, so it gets most of the bar.
    const left = 0.2 ** round++;
    return solveMembers(members, mutualIntegrator(green), (share) =>
      onProgress(1 - left * (1 - 0.8 * share)),
    );
  });
}

/**
 * Models the strips for the array's frequency, and then more finely until a solution reaches `goal`.
 *
 * @param lowest - As for `modelLibrary`.
 * @param solve - Is told the accuracy that the tables need.
 */
export function refineUntil(
  array: PrintedArray,
  { goal, lowest }: { goal: number; lowest?: Slab },
  solve: (members: Member[], accuracy: number) => ArraySolution,
): ArraySolution {
  const { elements, tolerance } = array;
  const slab = slabOf(array);
  let details = firstDetails(array, slab);
  checkSize(array, fewestUnknowns(array, slab, details));
  const modelOf = modelLibrary(slab, shareAlone(array) * tolerance, lowest);
  const membersFor = (wanted: Detail[]): Member[] =>
    membersOf(
      array,
      elements.map((element, i) => modelOf(element, wanted[i])),
    );
  let members = membersFor(details);
  checkSize(array, unknownsOf(members));

  for (let round = 0; ; round++) {
    const solution = solve(members, Math.min(...details.map(({ accuracy }) => accuracy)));
    const { errors, reached } = solution;
    if (reached <= goal || round === MOST_ROUNDS) return solution;

    const threshold = WORTH_REFINING * Math.max(...errors.flatMap((strip) => Object.values(strip)));
    const finer = details.map(({ extraLevels, fields, spots, accuracy }, i) => {
      const { mesh, basis, tables } = errors[i];
      const { functions } = members[i];
      return {
        spots,
        extraLevels: extraLevels + Number(mesh >= threshold && functions.level < FINEST_LEVEL),
        fields: basis >= threshold ? 2 * fields : fields,
        accuracy: tables >= threshold ? Math.max(BEST_ACCURACY, functions.accuracy / TABLE_GAIN) : accuracy,
      };
    });
    const next = membersFor(finer);
    const changes = next.some(({ functions }, i) => functions !== members[i].functions);
    if (!changes || unknownsOf(next) > MAX_DENSE_UNKNOWNS) return solution;
    [details, members] = [finer, next];
  }
}

export function solveMembers(
  members: Member[],
  integrate: MutualIntegrator,
  report: ProgressListener,
): ArraySolution {
  const system = fillSystem(members, integrate, (share) => report(share / 2));
  const ports = solvePorts(system, members, report);
  return { members, ...ports, ...estimateErrors(system, members, ports) };
}

const unknownsOf = (members: Member[]): number =>
  members.reduce((sum, { functions }) => sum + functions.solvedCount, 0);

/** A lower bound that needs no strip solved, so that an array far too large is refused at once. */
function fewestUnknowns({ elements }: PrintedArray, slab: Slab, details: Detail[]): number {
  return details.reduce((sum, { fields }, i) => {
    if (fields < Infinity) return sum + fields + 2;
    return sum > MAX_DENSE_UNKNOWNS ? sum : sum + unknownCount(meshAtLevel({ ...elements[i], slab }, 0));
  }, 0);
}

function checkSize({ elements, basis }: PrintedArray, unknowns: number): void {
  if (unknowns <= MAX_DENSE_UNKNOWNS) return;
  const remedy =
    basis === 'full'
      ? "Use fewer, or basis: 'reduced'."
      : 'Use fewer, or shorter ones, or space them farther apart.';
  throw new InputError(
    'limit-exceeded',
    'elements',
    elements,
    `they need at least ${unknowns} unknowns and the limit is ${MAX_DENSE_UNKNOWNS}. ${remedy}`,
  );
}

/** The radiating part of the coupling between short strips is (k0·L)² of the kernel, and needs its own digits. */
export function couplingAccuracy(
  array: Board & Pick<PrintedArray, 'elements' | 'tolerance'>,
  ofStrips: number,
): number {
  const { elements, tolerance } = array;
  const shortest = Math.min(...elements.map(({ length }) => length));
  const forWaves = Math.min(1e-6, tolerance / 1000) * Math.min(1, (slabOf(array).wavenumber * shortest) ** 2);
  return Math.max(BEST_ACCURACY, Math.min(forWaves, ofStrips));
}

/** Equation (28). */
function solvePorts(
  { matrix }: ArraySystem,
  members: Member[],
  report: ProgressListener,
): Pick<ArraySolution, 'impedance' | 'currents'> {
  const ports = members.filter(({ outline }) => isPort(outline));
  const voltages = zeroMatrix(matrix.rows, ports.length);
  ports.forEach(({ functions, firstUnknown }, port) => {
    functions.gapWeights.forEach(
      (weight, i) => (voltages.re[(firstUnknown + i) * ports.length + port] = weight),
    );
  });
  const factors = luFactor(matrix);
  report(0.75);
  const shorted = luSolveMany(factors, voltages);
  const admittance = matrixOf(ports.length, ports.length, (row, port) =>
    ports[row].functions.gapWeights.reduce(
      (sum, weight, i) => add(sum, scale(entryAt(shorted, ports[row].firstUnknown + i, port), weight)),
      ZERO as ComplexLike,
    ),
  );
  const impedance = inverse(admittance);
  return { impedance, currents: multiply(shorted, impedance) };
}
