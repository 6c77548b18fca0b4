// Closed forms for a microstrip, good to a few percent. They are first guesses, and never an answer.
import { VACUUM_IMPEDANCE } from '../math/constants.js';
import type { Slab } from './slab.js';

/** Ohms with air for the dielectric, by Wheeler's formula of 1977. */
export function impedanceInAir(width: number, height: number): number {
  const x = (4 * height) / width;
  return (VACUUM_IMPEDANCE * Math.log1p(x * (2 * x + Math.hypot(2 * x, Math.PI)))) / (4 * Math.PI);
}

/** Schneider's static value, with Getsinger's dispersion. */
export function roughPermittivity({ permittivity, thickness, wavenumber }: Slab, width: number): number {
  const full = permittivity.re;
  const atRest = (full + 1) / 2 + (full - 1) / (2 * Math.sqrt(1 + (10 * thickness) / width));
  const impedance = impedanceInAir(width, thickness) / Math.sqrt(atRest);
  const ratio = (wavenumber * thickness * VACUUM_IMPEDANCE) / (Math.PI * impedance);
  return full - (full - atRest) / (1 + (0.6 + 0.009 * impedance) * ratio ** 2);
}
