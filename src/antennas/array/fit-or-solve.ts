// A fit of a large array can cost far more than the few points that were asked for, and is then left out.
import { InputError } from '../../input/input-error.js';
import { distinctRising } from '../../math/sorted.js';
import type { Direction } from '../../radiation/space-wave.js';
import { MAX_DENSE_UNKNOWNS } from '../../solver/limits.js';
import { FEW_POINTS } from '../../sweep/fit-band.js';
import { solveEach, sweepAntenna, type SweepPlan, type Swept } from '../../sweep/sweep-antenna.js';
import { isPort, type PrintedArray } from './array-input.js';
import { sweptArray } from './swept-array.js';

/** A fit takes about this many solves in each of its spans. */
const SOLVES_PER_SPAN = 20;
/** Up to this many spans times the square of the strips, a fit takes seconds at most, and is made however few the points. */
const QUICK_FIT = 10_000;
/** A fit keeps every entry of Z at every sample, at about 10 kB an entry. */
const MOST_FITTED_PORTS = 256;
/** A strip with its full basis has as many unknowns as this many reduced ones. */
const FULL_BASIS_WEIGHT = 12;

export function fitOrSolve(
  layout: Omit<PrintedArray, 'frequency'>,
  toward: Direction | undefined,
  plan: SweepPlan,
): Swept {
  const antenna = sweptArray(layout, toward);
  const wanted = distinctRising(plan.frequencies);
  const spans = antenna.spansOf({ start: wanted[0], stop: wanted[wanted.length - 1] }).length;
  const strips = layout.elements.length * (layout.basis === 'full' ? FULL_BASIS_WEIGHT : 1);
  const unfitted = (remedy: string): Swept => {
    const swept = solveEach(antenna, plan);
    const message = `frequencies were solved one by one, and resonances and bands were not looked for. ${remedy}`;
    return { ...swept, warnings: [...swept.warnings, { code: 'not-fitted', field: 'frequencies', message }] };
  };

  if (spans === 0) return solveEach(antenna, plan);
  if (layout.elements.filter(isPort).length > MOST_FITTED_PORTS)
    return unfitted(`They need ${MOST_FITTED_PORTS} ports or fewer: give the others a load.`);
  if (spans * strips ** 2 > QUICK_FIT && wanted.length < SOLVES_PER_SPAN * spans)
    return unfitted(`On so large an array, ask for ${SOLVES_PER_SPAN * spans} points or more to get them.`);
  try {
    return sweepAntenna(antenna, { ...plan, interpolate: plan.interpolate && wanted.length > FEW_POINTS });
  } catch (error) {
    // One set of currents for a whole span takes more unknowns than a single frequency does.
    if (!(error instanceof InputError && error.code === 'limit-exceeded' && error.field === 'elements'))
      throw error;
    return unfitted(`A fit would need over ${MAX_DENSE_UNKNOWNS} unknowns: use fewer strips.`);
  }
}
