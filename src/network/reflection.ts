import { Complex } from 'complex.js';
import { abs, absSquared, add, conj, div, sub, toComplex, type ComplexLike } from '../math/complex.js';
import { SMALLEST_POWER_RATIO, decibels } from '../math/decibels.js';

/**
 * How well a port is matched: to `sourceImpedance` if that has a resistance, and otherwise to `referenceImpedance`.
 *
 * @group Shared types
 */
export interface Match {
  /** The reflection coefficient Γ = (Z − Zs*)/(Z + Zs). Against the reference impedance it is S11. */
  reflection: Complex;
  /** −20·log10|Γ|: positive for a passive port, and at most 300 dB. */
  returnLossDb: number;
  /** (1 + |Γ|)/(1 − |Γ|), and at most 1e30, so that it survives JSON. */
  vswr: number;
}

/** 1 − |Γ|², in a form that keeps its digits when almost everything is reflected. */
export function acceptedShare(impedance: ComplexLike, source: ComplexLike): number {
  return (4 * impedance.re * source.re) / absSquared(add(impedance, source));
}

/** Equation (31): the reflection of power waves, which is zero at a conjugate match. */
export function reflectionOf(impedance: ComplexLike, source: number | ComplexLike): ComplexLike {
  const ohms = toComplex(source);
  return div(sub(impedance, conj(ohms)), add(impedance, ohms));
}

export function matchTo(source: number | ComplexLike, impedance: ComplexLike): Match {
  const reflection = reflectionOf(impedance, source);
  const accepted = acceptedShare(impedance, toComplex(source));
  const vswr = (1 + abs(reflection)) ** 2 / Math.max(accepted, 0);
  return {
    reflection: new Complex(reflection),
    returnLossDb:
      accepted < 0.5 ? (-10 * Math.log1p(-accepted)) / Math.LN10 : -decibels(absSquared(reflection)),
    vswr: Math.max(1, Math.min(vswr, 1 / SMALLEST_POWER_RATIO)),
  };
}

/** What a tolerance is a share of, in ohms. */
export const errorScale = (impedance: ComplexLike): number => Math.max(abs(impedance), 50);

/**
 * One port, while any others are terminated.
 *
 * @group Shared types
 */
export interface PortMatch extends Match {
  /** Ohms. */
  impedance: Complex;
}

export function portMatch(source: ComplexLike, impedance: ComplexLike): PortMatch {
  const { reflection, returnLossDb, vswr } = matchTo(source, impedance);
  return { impedance: new Complex(impedance), reflection, returnLossDb, vswr };
}
