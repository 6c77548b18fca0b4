// Turns a result of any kind, perhaps back from JSON or another worker, into the currents that radiate.
import { isArrayResult, readArrayTransmitter } from '../antennas/array/read-array-result.js';
import { isDipoleResult, readDipoleTransmitter } from '../antennas/dipole/read-dipole-result.js';
import { wrongType } from '../input/read.js';
import type { Transmitter } from '../radiation/far-field.js';

/** A new kind of antenna adds a row. */
const KINDS = [
  { madeBy: 'analyzeDipole, designDipole', isKind: isDipoleResult, read: readDipoleTransmitter },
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
