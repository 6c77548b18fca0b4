import { Complex } from 'complex.js';
import type { ArrayResult } from '../antennas/array/analyze-array.js';
import type { DipoleResult } from '../antennas/dipole/analyze-dipole.js';
import { readDirection } from '../antennas/direction-input.js';
import { readObject } from '../input/read.js';
import { decibels } from '../network/reflection.js';
import { radiatedFields, spaceWavePower, type Direction } from '../radiation/space-wave.js';
import { readTransmitter, type Transmitter } from './read-result.js';

/**
 * The field far from the antenna in one direction. A null reads −300 dBi, so that it survives JSON.
 *
 * @group Radiation
 */
export interface FarField extends Direction {
  /** r·Eθ·exp(jk0r), in peak volts. The phase refers to the origin, on the slab's top face. */
  eTheta: Complex;
  /** r·Eφ·exp(jk0r), likewise. */
  ePhi: Complex;
  /** Against the power in the space wave. */
  directivityDbi: number;
  /** Against the input power, so that surface waves and heat count as lost. */
  gainDbi: number;
  /** Against the power available from a source of `referenceImpedance`, so that mismatch counts too. */
  realizedGainDbi: number;
}

/** Rounding, or point matching's own error, must not make a lossless antenna more than perfect. */
export function efficiencyOf(spaceWave: number, inputPower: number): number {
  return spaceWave / Math.max(spaceWave, inputPower);
}

export function farFieldsOf(
  { sheet, inputPower, acceptedShare }: Transmitter,
  directions: Direction[],
): FarField[] {
  const spaceWave = spaceWavePower(sheet);
  const efficiency = efficiencyOf(spaceWave, inputPower);
  return radiatedFields(sheet, directions).map(({ eTheta, ePhi, intensity }, i) => {
    const directivity = (4 * Math.PI * intensity) / spaceWave;
    return {
      ...directions[i],
      eTheta: new Complex(eTheta),
      ePhi: new Complex(ePhi),
      directivityDbi: decibels(directivity),
      gainDbi: decibels(directivity * efficiency),
      realizedGainDbi: decibels(directivity * efficiency * acceptedShare),
    };
  });
}

/**
 * The complex field, directivity and gain in one direction. Each call integrates over the hemisphere, so for many
 * directions use {@link radiationPattern}.
 *
 * @param result - From {@link analyzeDipole}, {@link designDipole}, {@link analyzeArray} or {@link driveArray}, or a copy.
 * @param direction - Degrees.
 * @example
 * ```ts
 * import { analyzeDipole, farField } from 'microstrip-mom';
 *
 * const substrate = { thickness: 3.175e-3, permittivity: 2.55 };
 * const result = analyzeDipole({ frequency: 9e9, length: 10.5e-3, width: 0.5e-3, substrate });
 * const { directivityDbi, gainDbi } = farField(result, { thetaDeg: 0, phiDeg: 0 });
 * console.log(directivityDbi.toFixed(1), gainDbi.toFixed(1)); // 7.6 6.1
 * ```
 * @group Radiation
 */
export function farField(result: DipoleResult | ArrayResult, direction: Direction): FarField {
  const fields = readObject('direction', direction, ['thetaDeg', 'phiDeg'], FAR_FIELD_KEYS);
  const checked = readDirection('', fields);
  return farFieldsOf(readTransmitter(result), [checked])[0];
}

/** A point of a pattern is a direction too. */
const FAR_FIELD_KEYS = ['eTheta', 'ePhi', 'directivityDbi', 'gainDbi', 'realizedGainDbi'];
