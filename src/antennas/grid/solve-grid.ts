// Solves a grid for one set of sources, and refines its element where the error estimate asks for it.
import type { ProgressListener } from '../../input/progress.js';
import { ONE, complex, type ComplexLike } from '../../math/complex.js';
import { scaleVector, type ComplexMatrix, type ComplexVector } from '../../math/complex-array.js';
import { blockToeplitz, type SiteOperator } from '../../solver/block-toeplitz.js';
import { conjugateResiduals, type Effort, type Iterated } from '../../solver/conjugate-residual.js';
import { multiply } from '../../solver/multiply.js';
import { addScaled, copyOf, euclideanNorm } from '../../solver/vector.js';
import type { GapState } from '../transmitter.js';
import { behindSources, statesOf, type Doubts, type DrivenElement, type Element } from './element.js';
import { estimateErrors, weakestShare } from './grid-error.js';
import { shiftOf, type Sites } from './sites.js';

export interface GridProblem {
  sites: Sites;
  /** A row for each port of the element, and a column for each site. */
  voltages: ComplexMatrix;
  /** Ohms behind each. */
  source: ComplexLike;
  tolerance: number;
  maxIterations: number;
}

/** Equation (55). All values have a column for each site. */
export interface GridSystem {
  element: Element;
  driven: DrivenElement;
  /** From the amounts of the functions to the fields that the other elements set up. */
  fieldsOf: SiteOperator;
  /** From the amounts that the elements would have on their own to those that they have together. */
  solve(alone: ComplexMatrix, effort: Effort): Iterated & Record<'solution' | 'residual', ComplexMatrix>;
}

/** Volts at each port: from its source, into it, and out of it. */
export type Waves = Record<'sent' | 'incoming' | 'outgoing', ComplexMatrix>;

export interface GridSolution {
  element: Element;
  amounts: ComplexMatrix;
  /** By site, then by port. */
  ports: GapState[][];
  steps: number;
  isConverged: boolean;
  errors: Doubts<number>;
  errorEstimate: number;
}

/** Of the tolerance, what the iteration may leave. Behind sources with no resistance, a wave along the grid can magnify it. */
const ITERATION_SHARE = 1e-3;
/** Each further round cuts that to this share, in case such a wave was the cause. */
const STRICTER = 0.03;
/** Of the power that an element takes in, what it may leave. */
const POWER_SHARE = 1e-5;
/** Rounding leaves about this. */
const LEAST_REDUCTION = 1e-11;
/** For the directions that the iteration has tried. */
const MOST_KEPT_BYTES = 320e6;
const PERCENT = 100;
const MOST_ROUNDS = 6;
/** Of the tolerance, what a round aims at for each kind of error. */
const AIM = 0.3;

function systemOf(element: Element, { sites, source }: GridProblem, report: ProgressListener): GridSystem {
  const count = element.matrix.rows;
  const driven = behindSources(element, source);
  const blockAt = element.couple();
  const offsets = 2 * sites.columns * sites.rows - sites.columns - sites.rows;
  let done = 0;
  const coupling = blockToeplitz(sites, count, (steps) => {
    report(Math.floor((PERCENT * done++) / offsets) / PERCENT);
    return blockAt(shiftOf(sites, steps));
  });
  const roughInverse = coupling.roughInverse(driven.response);
  const shaped = ({ re, im }: ComplexVector): ComplexMatrix => ({
    rows: count,
    columns: re.length / count,
    re,
    im,
  });
  const operators = {
    matrix: (amounts: ComplexVector) =>
      addScaled(multiply(driven.response, coupling.times(shaped(amounts))), ONE, amounts),
    roughInverse: (amounts: ComplexVector) => roughInverse(shaped(amounts)),
  };
  return {
    element,
    driven,
    fieldsOf: coupling.times,
    solve(alone, effort) {
      const mostKept = Math.floor(MOST_KEPT_BYTES / (32 * alone.re.length));
      const iterated = conjugateResiduals(operators, alone, { ...effort, mostKept });
      return { ...iterated, solution: shaped(iterated.solution), residual: shaped(iterated.residual) };
    },
  };
}

/** A weakly driven element needs more digits, and so does the power of one that takes in little. */
function reductionFor(
  { reflected, mismatch }: DrivenElement,
  sent: ComplexMatrix,
  tolerance: number,
): number {
  const outgoing = multiply(reflected, sent);
  const taken =
    1 - (euclideanNorm(outgoing) / euclideanNorm(addScaled(copyOf(sent), mismatch, outgoing))) ** 2;
  return Math.max(
    LEAST_REDUCTION,
    Math.min(ITERATION_SHARE * tolerance * weakestShare(sent), POWER_SHARE * taken),
  );
}

function solveOnce(element: Element, problem: GridProblem, report: ProgressListener): GridSolution {
  const { voltages, tolerance, maxIterations } = problem;
  const system = systemOf(element, problem, (share) => report(0.45 * share));
  const { waveOfVolt, mismatch, launched, response, reflected, received } = system.driven;
  const sent = { ...voltages, ...scaleVector(voltages, waveOfVolt) };
  const reduction = reductionFor(system.driven, sent, tolerance);
  const amounts = multiply(launched, sent);
  const iterated = system.solve(amounts, {
    reduction,
    mostSteps: maxIterations,
    onStep: (left) => report(0.5 + 0.35 * Math.min(1, Math.log(left) / Math.log(reduction))),
  });

  // One more step, by each element alone, makes its amounts and its waves agree to the last digit.
  const fields = system.fieldsOf(iterated.solution);
  addScaled(amounts, complex(-1), multiply(response, fields));
  const outgoing = multiply(reflected, sent);
  addScaled(outgoing, ONE, multiply(received, fields));
  const incoming = { ...sent, ...addScaled(copyOf(sent), mismatch, outgoing) };
  const waves = { sent, incoming, outgoing };
  const { steps, isConverged } = iterated;
  return {
    element,
    amounts,
    ports: statesOf(element, incoming, amounts),
    steps,
    isConverged,
    ...estimateErrors(system, waves, iterated, maxIterations),
  };
}

export function solveGrid(first: Element, problem: GridProblem, onProgress: ProgressListener): GridSolution {
  const { tolerance } = problem;
  for (let round = 0, element = first; ; round++) {
    const stricter = { ...problem, tolerance: tolerance * STRICTER ** round };
    // Most grids take one round, so it gets most of the bar.
    const solution = solveOnce(element, stricter, (share) =>
      onProgress(1 - 0.2 ** round * (1 - 0.8 * share)),
    );
    const { errors, errorEstimate, isConverged } = solution;
    if (errorEstimate <= tolerance || !isConverged || round === MOST_ROUNDS) return solution;
    const [mesh, basis] = [errors.mesh, errors.basis].map((error) =>
      error < errorEstimate / 4 ? 1 : Math.max(1, error / (AIM * tolerance)),
    );
    const finer = element.finer({ mesh, basis });
    if (!finer) return solution;
    element = finer;
  }
}
