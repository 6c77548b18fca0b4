// Turns a result of any kind, perhaps back from JSON or another worker, into the currents that radiate.
import type { ArrayResult } from '../antennas/array/analyze-array.js';
import { isArrayResult, readArrayTransmitter } from '../antennas/array/read-array-result.js';
import type { DipoleResult } from '../antennas/dipole/analyze-dipole.js';
import { isDipoleResult, readDipoleTransmitter } from '../antennas/dipole/read-dipole-result.js';
import { isGridResult, readGridTransmitter } from '../antennas/grid/read-grid-result.js';
import type { LayoutResult } from '../antennas/layout/analyze-layout.js';
import type { AnyShape, Shape } from '../antennas/layout/layout.js';
import { isLayoutResult, readLayoutTransmitter } from '../antennas/layout/read-layout-result.js';
import type { PatchResult } from '../antennas/patch/analyze-patch.js';
import { wrongType } from '../input/read.js';
import type { Transmitter } from '../radiation/far-field.js';

/**
 * What an analysis or a design at one frequency returns, or {@link driveArray}. Later releases may add kinds.
 *
 * @group Radiation
 */
export type AntennaResult<Kind extends AnyShape = Shape> =
  DipoleResult | ArrayResult | LayoutResult<Kind> | PatchResult;

/** A new kind of antenna adds a row. */
const KINDS = [
  { madeBy: 'analyzeDipole, designDipole', isKind: isDipoleResult, read: readDipoleTransmitter },
  { madeBy: 'analyzeLayout, analyzePatch, designPatch', isKind: isLayoutResult, read: readLayoutTransmitter },
  { madeBy: 'analyzeGrid', isKind: isGridResult, read: readGridTransmitter },
  { madeBy: 'analyzeArray or driveArray', isKind: isArrayResult, read: readArrayTransmitter },
];

export function readTransmitter(result: unknown): Transmitter {
  for (const { isKind, read } of KINDS) if (isKind(result)) return read(result);
  throw wrongType(
    'result',
    result,
    `what ${KINDS.map(({ madeBy }) => madeBy).join(', ')} returned, or a copy of it`,
  );
}
