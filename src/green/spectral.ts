import {
  ONE,
  absSquared,
  add,
  complex,
  div,
  mul,
  scale,
  sqrt,
  sub,
  tanh,
  type ComplexLike,
} from '../math/complex.js';
import { groundDepth, type Slab } from './slab.js';

/**
 * A value for each of the two potentials.
 *
 * @group Green functions
 */
export interface Potentials<Value> {
  /** For the vector potential of a current: G_A/μ0. */
  vector: Value;
  /** For the scalar potential of a charge: ε0·G_V. */
  scalar: Value;
}

/** What a wave of one radial wavenumber sees looking down from the top face, and the denominators of (4). */
interface SlabResponse {
  /** u·tanh uh over a perfect ground. */
  shortedLine: ComplexLike;
  denominatorTE: ComplexLike;
  denominatorTM: ComplexLike;
  /** The share of u0 in the numerator of (6): 1 over a perfect ground. */
  airShare: ComplexLike;
}

function slabResponse(slab: Slab, airDecay: ComplexLike): SlabResponse {
  const { wavenumber, thickness, permittivity } = slab;
  const decaySquared = add(mul(airDecay, airDecay), scale(sub(ONE, permittivity), wavenumber ** 2));
  const decay = sqrt(decaySquared);
  const depth = absSquared(decay) === 0 ? complex(thickness) : div(tanh(scale(decay, thickness)), decay);
  let shortedLine = mul(decaySquared, depth);
  let admittanceTE = div(ONE, depth);
  let airShare = ONE;
  if (slab.conductor) {
    // Equation (19): the lines end in the metal's impedance instead of a short.
    const extra = groundDepth(slab);
    const load = scale(mul(permittivity, extra), -(wavenumber ** 2));
    const dividerTM = add(ONE, mul(load, depth));
    const dividerTE = add(depth, extra);
    airShare = sub(ONE, div(mul(extra, sub(ONE, mul(shortedLine, depth))), mul(dividerTM, dividerTE)));
    admittanceTE = div(add(ONE, mul(extra, shortedLine)), dividerTE);
    shortedLine = div(add(load, shortedLine), dividerTM);
  }
  const denominatorTM = add(mul(permittivity, airDecay), shortedLine);
  return { shortedLine, denominatorTE: add(airDecay, admittanceTE), denominatorTM, airShare };
}

/** The Green functions of a current sheet of radial wavenumber λ: the integrands of (5) and (6) over λ·J0. */
export function spectralPotentials(slab: Slab, radial: ComplexLike): Potentials<ComplexLike> {
  const airDecay = sqrt(sub(mul(radial, radial), complex(slab.wavenumber ** 2)));
  const { shortedLine, denominatorTE, denominatorTM, airShare } = slabResponse(slab, airDecay);
  const vector = div(ONE, denominatorTE);
  return { vector, scalar: mul(vector, div(add(mul(airDecay, airShare), shortedLine), denominatorTM)) };
}

/**
 * The factors T of equation (21): the tangential field on the top face under a plane wave of unit amplitude, over 2.
 * By reciprocity they also shape the far field of a current there.
 */
export function planeWaveFactors(slab: Slab, cosTheta: number): { theta: ComplexLike; phi: ComplexLike } {
  const airDecay = complex(0, slab.wavenumber * cosTheta);
  const { shortedLine, denominatorTE, denominatorTM } = slabResponse(slab, airDecay);
  return { theta: scale(div(shortedLine, denominatorTM), cosTheta), phi: div(airDecay, denominatorTE) };
}
