import type { LineMode } from '../../assembly/planar/line/mode.js';
import { isLossless, type Slab } from '../../green/slab.js';

/**
 * The wave on an endless microstrip.
 *
 * @group Layouts
 */
export interface LineConstants {
  /** Ohms: twice the power over the square of the current. */
  impedance: number;
  /** (β/k0)². The wavelength on the line is that in free space over its square root. */
  effectivePermittivity: number;
  /** By the dielectric and the metal together. */
  attenuationDbPerMetre: number;
}

const DB_PER_NEPER = 20 / Math.LN10;

export const lineConstants = ({ wavenumber, impedance }: LineMode, slab: Slab): LineConstants => ({
  impedance: impedance.re,
  effectivePermittivity: Math.max(1, (wavenumber.re / slab.wavenumber) ** 2),
  attenuationDbPerMetre: isLossless(slab) ? 0 : Math.max(0, -DB_PER_NEPER * wavenumber.im),
});
