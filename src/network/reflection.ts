import { Complex } from 'complex.js';
import { abs, absSquared, complex, div, type ComplexLike } from '../math/complex.js';

/**
 * How well a port is matched to the reference impedance.
 *
 * @group Shared types
 */
export interface Match {
  /** The reflection coefficient Γ = (Z − Z0)/(Z + Z0), which is S11. */
  reflection: Complex;
  /** −20·log10|Γ|: positive for a passive port, and at most 300 dB. */
  returnLossDb: number;
  /** (1 + |Γ|)/(1 − |Γ|), and at most 1e30, so that it survives JSON. */
  vswr: number;
}

const SMALLEST_POWER_RATIO = 1e-30;

/** 10·log10, with a floor of −300 dB in place of −∞. */
export function decibels(powerRatio: number): number {
  return 10 * Math.log10(Math.max(powerRatio, SMALLEST_POWER_RATIO));
}

/** 1 − |Γ|², in a form that keeps its digits when almost everything is reflected. */
export function acceptedShare(impedance: ComplexLike, reference: number): number {
  return (4 * impedance.re * reference) / absSquared(complex(impedance.re + reference, impedance.im));
}

export function reflectionOf({ re, im }: ComplexLike, reference: number): ComplexLike {
  return div(complex(re - reference, im), complex(re + reference, im));
}

export function matchTo(reference: number, impedance: ComplexLike): Match {
  const reflection = reflectionOf(impedance, reference);
  const accepted = acceptedShare(impedance, reference);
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
