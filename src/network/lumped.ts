import { ONE, complex, div, type ComplexLike } from '../math/complex.js';

/**
 * A resistor, an inductor and a capacitor, or any of them. A part that is left out is not there.
 *
 * @group Shared types
 */
export interface Circuit {
  /** Ohms. */
  resistance?: number;
  /** Henries: 10 nH is 10e-9. */
  inductance?: number;
  /** Farads: 1 pF is 1e-12. */
  capacitance?: number;
  /** How the parts are joined. Default `series`. */
  connection?: 'series' | 'parallel';
}

/**
 * The impedance of a source or a load: ohms with a real part of zero or more, or a {@link Circuit}, which follows
 * frequency.
 *
 * @example
 * ```ts
 * import { designDipole, type Lumped } from 'microstrip-mom';
 *
 * const chip: Lumped = { resistance: 1500, capacitance: 0.9e-12, connection: 'parallel' };
 * const substrate = { thickness: 1.6e-3, permittivity: 4.4 };
 * const { impedance } = designDipole({ frequency: 2.45e9, width: 1e-3, substrate, match: chip });
 * console.log(impedance.re.toFixed(1), impedance.im.toFixed(0)); // 3.5 72
 * ```
 * @group Shared types
 */
export type Lumped = number | ComplexLike | Circuit;

export const PARTS = ['resistance', 'inductance', 'capacitance'] as const;
/** Stands for an open circuit, so that the value survives JSON. */
export const OPEN_CIRCUIT = 1e30;

export const isCircuit = (lumped: Lumped): lumped is Circuit =>
  typeof lumped === 'object' && PARTS.some((part) => part in lumped);

/** Equation (30). */
export function lumpedAt(lumped: Lumped, frequency: number): ComplexLike {
  if (typeof lumped === 'number') return complex(lumped);
  if (!isCircuit(lumped)) return complex(lumped.re, lumped.im);
  const { resistance, inductance, capacitance, connection } = lumped;
  const omega = 2 * Math.PI * frequency;
  if (connection !== 'parallel')
    return finite(
      complex(resistance ?? 0, omega * (inductance ?? 0) - 1 / (omega * (capacitance ?? Infinity))),
    );
  const susceptance = omega * (capacitance ?? 0) - 1 / (omega * (inductance ?? Infinity));
  return finite(div(ONE, complex(1 / (resistance ?? Infinity), susceptance)));
}

const finite = (ohms: ComplexLike): ComplexLike =>
  Math.hypot(ohms.re, ohms.im) < OPEN_CIRCUIT ? ohms : complex(0, OPEN_CIRCUIT);

/** What stands behind the ports of an antenna. */
export interface PortSetting {
  referenceImpedance: number;
  sourceImpedance?: Lumped;
}

/** What a port's match is judged against. A source with no resistance has no limit to its power, so the reference stands in. */
export function matchedPart(
  { referenceImpedance, sourceImpedance = 0 }: PortSetting,
  frequency: number,
): Lumped {
  return lumpedAt(sourceImpedance, frequency).re > 0 ? sourceImpedance : referenceImpedance;
}

/** The same in ohms. */
export const matchedSource = (setting: PortSetting, frequency: number): ComplexLike =>
  lumpedAt(matchedPart(setting, frequency), frequency);

/** The frequency at which the reactances of a circuit cancel, if it has both. */
export function selfResonances(lumped: Lumped = 0): number[] {
  const product = isCircuit(lumped) ? (lumped.inductance ?? 0) * (lumped.capacitance ?? 0) : 0;
  return product > 0 ? [1 / (2 * Math.PI * Math.sqrt(product))] : [];
}
