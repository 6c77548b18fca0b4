import type { GridResult } from '../antennas/grid/analyze-grid.js';
import type { AnyShape } from '../antennas/layout/layout.js';
import { readDirection, readDirectionFields } from '../antennas/direction-input.js';
import { farFieldOf, radiationOf, type FarField } from '../radiation/far-field.js';
import type { Direction } from '../radiation/space-wave.js';
import { readTransmitter, type AntennaResult } from './kinds.js';

/**
 * The complex field, directivity, gain and polarization in one direction. Each call integrates the whole pattern,
 * so for many directions use {@link radiationPattern}.
 *
 * @param result - Of a dipole, an array, a grid, a patch or a layout, or a copy of one.
 * @param direction - Degrees. With no ground, θ runs to ±180°, and a dielectric board has a null at ±90°.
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
export function farField(result: AntennaResult<AnyShape> | GridResult, direction: Direction): FarField {
  const fields = readDirectionFields('direction', direction);
  const transmitter = readTransmitter(result);
  const checked = readDirection('', fields, transmitter.sheet.slab);
  return farFieldOf(checked, radiationOf(transmitter)([checked])[0], transmitter.acceptedShare);
}
