import { complex, div, scale, tanh, type ComplexLike } from '../math/complex.js';
import { VACUUM_IMPEDANCE } from '../math/constants.js';

/**
 * The metal of both the strip and the ground plane. It is smooth and not magnetic.
 *
 * @group Describing an antenna
 */
export interface Conductor {
  /** Siemens per metre. */
  conductivity: number;
  /** Metres, up to 1. It may be less than a skin depth. Default 35e-6. */
  thickness?: number;
}

/** Metres, at the free-space wavenumber k0. */
export function skinDepth(conductivity: number, wavenumber: number): number {
  return Math.sqrt(2 / (wavenumber * VACUUM_IMPEDANCE * conductivity));
}

/** Equation (18): ohms per square of a sheet with a field on one side only. */
export function surfaceImpedance(
  { conductivity, thickness }: Required<Conductor>,
  wavenumber: number,
): ComplexLike {
  const propagation = scale(complex(1, 1), 1 / skinDepth(conductivity, wavenumber));
  return div(scale(propagation, 1 / conductivity), tanh(scale(propagation, thickness)));
}
