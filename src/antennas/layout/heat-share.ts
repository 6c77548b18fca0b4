// The solve gives the heat in all. This weighs the dielectric's part of it against the metal's, both taken as static.
import { meshFields } from '../../assembly/planar/galerkin.js';
import { DIVERGENCE } from '../../geometry/planar/pieces.js';
import { greenSampler } from '../../green/green-sampler.js';
import { depthOf } from '../../green/levels.js';
import { metalHeatKernel, sheetImpedance, sheetKernel } from '../../green/sheet-kernel.js';
import { largestOfLayers, lossTangentOf } from '../../green/slab.js';
import { CHANNELS } from '../../math/channels.js';
import { complex } from '../../math/complex.js';
import type { ComplexVector } from '../../math/complex-array.js';
import { innerProduct } from '../../solver/vector.js';
import { pairsOf, reachOf, type KernelOf } from './kernels.js';
import type { Solution } from './solve-layout.js';

/** Radians across the layout at which its charges are as good as static. */
const STATIC_PHASE = 1e-3;

/** The heat is the sum of what each of `currents` makes with its partner. Both are amounts of the pieces. */
export function dielectricShareOf(
  { model, slab }: Solution,
  currents: ComplexVector[],
  partners = currents,
): number {
  const { conductor, wavenumber } = slab;
  if (largestOfLayers(slab, lossTangentOf) === 0) return 0;
  if (!conductor) return 1;
  const reach = reachOf(model);
  const atRest = { ...slab, conductor: undefined, wavenumber: STATIC_PHASE / (reach + depthOf(slab)) };
  const kernelOf: KernelOf = (levels, edgeDepth) => (distances) => {
    const values = metalHeatKernel({ ...slab, conductor }, edgeDepth, levels)(distances);
    const ofCharges = sheetKernel(
      atRest,
      greenSampler(atRest, reach, 1e-5, levels),
      edgeDepth,
      levels,
    )(distances);
    for (let at = 2; at < values.length; at += CHANNELS)
      values[at] = (ofCharges[at] * atRest.wavenumber) / wavenumber;
    return values;
  };
  const fields = meshFields(
    model.space,
    pairsOf(model, slab, kernelOf, complex(sheetImpedance(slab).re)),
    partners,
  );

  const heat = { metal: 0, dielectric: 0 };
  currents.forEach((pieces, index) => {
    for (const blocks of model.space.blocks) {
      blocks.forEach(({ first, counts }, kind) => {
        const [own, met] = [pieces, fields[index]].map(({ re, im }) => ({
          re: re.subarray(first, first + counts[0] * counts[1]),
          im: im.subarray(first),
        }));
        heat[kind === DIVERGENCE ? 'dielectric' : 'metal'] += innerProduct(own, met).re;
      });
    }
  });
  return Math.max(0, Math.min(1, heat.dielectric / (heat.dielectric + heat.metal)));
}
