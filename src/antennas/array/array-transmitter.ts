import { slabOf } from '../../green/slab.js';
import { absSquared, conj, mul } from '../../math/complex.js';
import { lumpedAt, matchedSource } from '../../network/lumped.js';
import { stripSheet, type StripCurrent } from '../../radiation/strip-sheet.js';
import type { SampledCurrent } from '../../radiation/current-spectrum.js';
import type { Transmitter } from '../../radiation/far-field.js';
import { portPowers, type GapState } from '../transmitter.js';
import { isPort, type PrintedArray } from './array-input.js';

export interface StripState extends GapState {
  along: SampledCurrent;
}

export function arrayTransmitter(array: PrintedArray, strips: StripState[]): Transmitter {
  const { elements, frequency } = array;
  const powers = portPowers(
    strips.filter((_, i) => isPort(elements[i])),
    matchedSource(array, frequency),
  );
  let [loadPower, reactivePower] = [0, powers.reactivePower];
  const currents = elements.map(({ x, y, width, load }, i): StripCurrent => {
    const { voltage, current, along } = strips[i];
    if (load !== undefined) {
      loadPower += (lumpedAt(load, frequency).re * absSquared(current)) / 2;
      reactivePower += mul(voltage, conj(current)).im / 2;
    }
    return { ...along, x, y, width, profile: 'edge-singular' };
  });
  return { ...powers, sheet: stripSheet(slabOf(array), currents), loadPower, reactivePower };
}
