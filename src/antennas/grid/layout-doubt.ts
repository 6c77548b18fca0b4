// The terms of equation (48) as a matrix, so that they follow a layout's currents when its neighbours change them.
import { entryAt } from '../../math/blocks.js';
import { absSquared } from '../../math/complex.js';
import type { ComplexMatrix } from '../../math/complex-array.js';
import { sizesOf } from '../../solver/vector.js';
import { sinkStrains, sumOf } from '../layout/error-estimate.js';
import type { Solved } from '../layout/respond.js';

/** The fields of close neighbours converge more slowly than its own. */
const MARGIN = 1.4;

/**
 * For each unknown, what one unit of it may leave wrong in a reflection.
 *
 * @param driven - A row of unknowns for a wave of one volt into each port.
 * @param energies - For each unknown, what one unit of it adds to a reflection.
 */
export function doubtsOf(
  { solution, ending, errors, errorEstimate }: Solved,
  driven: ComplexMatrix,
  energies: Float64Array,
): Float64Array {
  const { model, attached, pivots } = solution;
  const mostOf = (weights: Float64Array): number =>
    Math.max(
      ...Array.from({ length: driven.rows }, (_, port) =>
        weights.reduce((sum, weight, k) => sum + weight * absSquared(entryAt(driven, port, k)), 0),
      ),
    );
  const ofSinks = new Float64Array(driven.columns);
  for (const { place, ohms } of sinkStrains(solution)) ofSinks[place] += (ending / 2) * ohms;
  const onFrontier = sizesOf(pivots).map((ohms, k) =>
    model.basis.functions[k - attached.functions.length]?.frontier.length ? ohms : 0,
  );

  // The other two are scaled to what they are on the layout alone.
  const ofMesh = sumOf(errors.ofIntervals.flat());
  const perFrontier = Math.max(0, ofMesh - mostOf(ofSinks)) / mostOf(onFrontier) || 0;
  const perEnergy = (errorEstimate - ofMesh) / mostOf(energies);
  return ofSinks.map((doubt, k) => MARGIN * (doubt + perFrontier * onFrontier[k]) + perEnergy * energies[k]);
}
