// The stages of one solve of a layout, in order.
import { galerkinMatrix } from '../../assembly/planar/galerkin.js';
import type { Slab } from '../../green/slab.js';
import type { ProgressListener } from '../../input/progress.js';
import { addToEntry } from '../../math/blocks.js';
import { scale, type ComplexLike } from '../../math/complex.js';
import type { ComplexMatrix } from '../../math/complex-array.js';
import { leadingInverse, type LeadingInverse } from '../../solver/symmetric.js';
import { attach, groupOf, type Attached, type Group } from './attached.js';
import { kernelsOf } from './kernels.js';
import type { Model } from './model.js';

interface System {
  model: Model;
  slab: Slab;
  groups: Group[];
  attached: Attached;
}

/** The first unknowns are the ports' voltages. Row p of `solutions` is for one ampere drawn from port p and its ending. */
export type Solution = System & LeadingInverse;

/** @param endings - Siemens across each port, or its load. */
export function fillLayout(
  model: Model,
  slab: Slab,
  endings: ComplexLike[],
): System & Record<'matrix', ComplexMatrix> {
  const kernels = kernelsOf(model, slab);
  const setting = { model, slab, kernels };
  const groups = model.joints.map((joint) => groupOf(joint, setting));
  const attached = attach(groups, endings.length, setting);
  const matrix = galerkinMatrix(model, kernels.pairs, attached);
  // Equation (38).
  endings.forEach((admittance, port) => addToEntry(matrix, port, port, scale(admittance, -1)));
  return { model, slab, groups, attached, matrix };
}

export function solveLayout(
  model: Model,
  slab: Slab,
  endings: ComplexLike[],
  onProgress?: ProgressListener,
): Solution {
  const { matrix, ...system } = fillLayout(model, slab, endings);
  return { ...system, ...leadingInverse(matrix, endings.length, onProgress) };
}
