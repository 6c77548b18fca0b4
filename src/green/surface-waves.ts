import { findZero } from '../math/roots.js';
import type { Slab } from './slab.js';

/**
 * A wave that the slab guides along itself: a pole of the Green functions.
 *
 * @group Green functions
 */
export interface SurfaceWave {
  /** TM0, TE1, TM1, TE2, …, in the order in which they appear as the slab thickens. */
  name: string;
  /** Which of the two denominators vanishes. */
  kind: 'TM' | 'TE';
  /** β/k0, between 1 and √εr. */
  effectiveIndex: number;
  /** The rate at which its field dies away above the slab, √(β² − k0²), in nepers per metre. */
  airDecay: number;
}

/** Every surface wave of the slab, taken without its losses. */
export function surfaceWaves(slab: Slab): SurfaceWave[] {
  const { wavenumber, thickness } = slab;
  const permittivity = slab.permittivity.re;
  // The phase across the slab and the decay above it lie on a circle: radius·(cos angle, sin angle).
  const radius = wavenumber * thickness * Math.sqrt(permittivity - 1);
  const waves: SurfaceWave[] = [];
  for (let order = 0; (order * Math.PI) / 2 < radius; order++) {
    const kind = order % 2 === 0 ? 'TM' : 'TE';
    const contrast = kind === 'TM' ? permittivity : 1;
    // Equation (10). It falls steadily with the angle, so each order has exactly one root.
    const mismatch = (angle: number): number =>
      radius * Math.cos(angle) -
      (order * Math.PI) / 2 -
      Math.atan2(contrast * Math.sin(angle), Math.cos(angle));
    const angle = findZero(mismatch, [
      { at: Math.PI / 2, value: mismatch(Math.PI / 2) },
      { at: 0, value: mismatch(0) },
    ]);
    const airDecay = (radius * Math.sin(angle)) / thickness;
    const effectiveIndex = Math.hypot(1, airDecay / wavenumber);
    waves.push({ name: `${kind}${Math.ceil(order / 2)}`, kind, effectiveIndex, airDecay });
  }
  return waves;
}
