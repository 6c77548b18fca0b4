import { ZERO, abs, absSquared, complex, div, type ComplexLike } from '../math/complex.js';
import { SPEED_OF_LIGHT, VACUUM_IMPEDANCE } from '../math/constants.js';
import { surfaceImpedance, type Conductor } from './metal.js';

/**
 * A dielectric slab on a ground plane, both infinite, with vacuum above.
 *
 * @group Describing an antenna
 */
export interface Substrate {
  /** Metres, up to 10 wavelengths in the dielectric. */
  thickness: number;
  /** Relative permittivity εr, from 1 to 1000. */
  permittivity: number;
  /** tan δ, from 0 to 1: the complex permittivity is εr(1 − j tan δ). Default 0. */
  lossTangent?: number;
}

/**
 * A substrate at one frequency: all that the Green functions depend on. Made by {@link groundedSlab}.
 *
 * @group Green functions
 */
export interface Slab {
  /** k0, in radians per metre. */
  wavenumber: number;
  /** h, in metres. */
  thickness: number;
  /** The complex relative permittivity ε. */
  permittivity: ComplexLike;
  /** The metal of the ground plane and the strips. Absent when it is perfect. */
  conductor?: Required<Conductor>;
}

/** A checked board, and the frequency in hertz at which it is used. */
export interface Board {
  frequency: number;
  substrate: Required<Substrate>;
  conductor?: Required<Conductor>;
}

export function slabOf({ frequency, substrate, conductor }: Board): Slab {
  const { thickness, permittivity, lossTangent } = substrate;
  return {
    wavenumber: (2 * Math.PI * frequency) / SPEED_OF_LIGHT,
    thickness,
    permittivity: complex(permittivity, 0 - permittivity * lossTangent),
    ...(conductor && { conductor }),
  };
}

export function dielectricWavelength(slab: Slab): number {
  return (2 * Math.PI) / (slab.wavenumber * Math.sqrt(slab.permittivity.re));
}

/** d = Zs/jωμ0: how much deeper real metal makes the ground plane seem, in complex metres. */
export function groundDepth({ conductor, wavenumber }: Slab): ComplexLike {
  return conductor
    ? div(surfaceImpedance(conductor, wavenumber), complex(0, wavenumber * VACUUM_IMPEDANCE))
    : ZERO;
}

/** No wave on the slab varies faster than this, in radians per metre, so no pole lies beyond it. */
export function largestWavenumber(slab: Slab): number {
  const inDielectric = slab.wavenumber * Math.sqrt(abs(slab.permittivity));
  return inDielectric * (1 + inDielectric ** 2 * absSquared(groundDepth(slab)));
}

export function isLossless(slab: Slab): boolean {
  return slab.permittivity.im === 0 && !slab.conductor;
}

/** Vacuum over a perfect ground. */
export function isAir(slab: Slab): boolean {
  return slab.permittivity.re === 1 && isLossless(slab);
}
