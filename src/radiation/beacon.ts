// What all the directions of a sheet share, so that its space wave is integrated only once.
import { bearingsOf, inBatches, type Bearings } from './bearings.js';
import { factorsOf, tabulatedFactors } from './board-factors.js';
import type { CurrentSheet } from './current-sheet.js';
import { lengthwise } from './footprint.js';
import { wavesForPower } from './ring-table.js';
import { fieldsAt, intensityAt, spaceWavePower } from './space-wave.js';
import { tabulatedSheet } from './tabulated-sheet.js';
import { narrowestLobeOf, type Surface } from './tracks.js';

export interface Beacon {
  /** Only for the far field: it may be a table that ends at k0. */
  sheet: CurrentSheet;
  /** Watts. */
  spaceWave: number;
  /** About how many directions it will be asked for. */
  expected: number;
}

export function beaconOf(exact: CurrentSheet, expected = 0): Beacon {
  const sheet = tabulatedSheet(exact, wavesForPower(exact) + expected);
  return { sheet, spaceWave: spaceWavePower(sheet), expected };
}

/** In one of some `fieldsAt`. */
export const directivityAt = ({ spaceWave }: Beacon, fields: Float64Array, index: number): number =>
  (4 * Math.PI * intensityAt(fields, index)) / spaceWave;

function directivitiesIn(beacon: Beacon, fields: Float64Array, count: number): Float64Array {
  const directivities = new Float64Array(count);
  for (let i = 0; i < count; i++) directivities[i] = directivityAt(beacon, fields, i);
  return directivities;
}

/** A search of fewer directions takes the board's factors as they are. */
const LONG_SEARCH = 20_000;

export function surfaceOf(beacon: Beacon): Surface {
  const { sheet, expected } = beacon;
  const factors = expected > LONG_SEARCH ? tabulatedFactors(sheet) : factorsOf(sheet);
  const directivitiesAt = (bearings: Bearings): Float64Array =>
    directivitiesIn(beacon, fieldsAt(sheet, bearings, factors), bearings.cones.length);
  const { heading, halves } = lengthwise(sheet.footprint);
  return {
    narrowestLobe: narrowestLobeOf(sheet),
    heading,
    narrowestAcross: narrowestLobeOf({ slab: sheet.slab, extent: 2 * halves[1] }),
    directivities: (directions) => inBatches(directions, (batch) => directivitiesAt(bearingsOf(batch))),
    directivitiesAt,
  };
}
