// The solve gives the heat in all. This weighs the dielectric's part of it against the metal's, both taken as static.
import { meshFields } from '../../assembly/planar/galerkin.js';
import { eachAxis, lengthOf } from '../../geometry/planar/axes.js';
import { DIVERGENCE } from '../../geometry/planar/pieces.js';
import { greenSampler } from '../../green/green-sampler.js';
import { metalHeatKernel, sheetKernel } from '../../green/sheet-kernel.js';
import { sampleKernel } from '../../integration/planar/cell-pairs.js';
import { zeroMatrix, type ComplexVector } from '../../math/complex-array.js';
import { innerProduct } from '../../solver/vector.js';
import type { Solution } from './solve-layout.js';

/** Radians across the layout at which its charges are as good as static. */
const STATIC_PHASE = 1e-3;

export function dielectricShareOf(
  { model: { weights, edgeDepth }, slab }: Solution,
  pieces: ComplexVector,
): number {
  const { conductor, thickness, permittivity, wavenumber } = slab;
  if (permittivity.im === 0) return 0;
  if (!conductor) return 1;
  const reach = Math.hypot(...weights.bounds.map(lengthOf));
  const atRest = { thickness, permittivity, wavenumber: STATIC_PHASE / (reach + thickness) };
  const nodes = eachAxis((axis) => weights.grids[axis].nodes);
  const [ofCurrents] = sampleKernel(metalHeatKernel({ ...slab, conductor }, edgeDepth), nodes);
  const ofCharges = sampleKernel(sheetKernel(atRest, greenSampler(atRest, reach, 1e-5), edgeDepth), nodes)[
    DIVERGENCE
  ];
  const resistive = {
    ...zeroMatrix(ofCharges.rows, ofCharges.columns),
    re: ofCharges.re.map((ohms) => (ohms * atRest.wavenumber) / wavenumber),
  };
  const [field] = meshFields(weights, [ofCurrents, ofCurrents, resistive], [pieces]);

  const heat = { metal: 0, dielectric: 0 };
  for (const blocks of weights.space.blocks) {
    blocks.forEach(({ first, counts }, kind) => {
      const [own, met] = [pieces, field].map(({ re, im }) => ({
        re: re.subarray(first, first + counts[0] * counts[1]),
        im: im.subarray(first),
      }));
      heat[kind === DIVERGENCE ? 'dielectric' : 'metal'] += innerProduct(own, met).re;
    });
  }
  return Math.max(0, Math.min(1, heat.dielectric / (heat.dielectric + heat.metal)));
}
