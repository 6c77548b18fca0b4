// What the gaps of any antenna take in, from their voltages and currents.
import { absSquared, add, conj, mul, type ComplexLike } from '../math/complex.js';
import type { Transmitter } from '../radiation/far-field.js';

/** Peak volts across a gap, and peak amperes through it. */
export interface GapState {
  voltage: ComplexLike;
  current: ComplexLike;
}

/** @param source - From `matchedSource`. */
export function portPowers(ports: GapState[], source: ComplexLike): Omit<Transmitter, 'sheet' | 'loadPower'> {
  let [inputPower, reactivePower, available] = [0, 0, 0];
  for (const { voltage, current } of ports) {
    const power = mul(voltage, conj(current));
    inputPower += power.re / 2;
    reactivePower += power.im / 2;
    // Equation (31).
    available += absSquared(add(voltage, mul(source, current))) / (8 * source.re);
  }
  return { inputPower, reactivePower, acceptedShare: inputPower / available };
}
