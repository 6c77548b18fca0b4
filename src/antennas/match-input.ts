import { isRecord, readResistance } from '../input/read.js';
import { complex, type ComplexLike } from '../math/complex.js';
import { isCircuit, lumpedAt, type PortSetting } from '../network/lumped.js';
import { readLumped } from './lumped-input.js';

/** The impedance that a design must have, and the defaults that judge it against the same source. */
export function readMatch(value: unknown, frequency: number): Partial<PortSetting & { target: ComplexLike }> {
  if (value === undefined) return {};
  if (!isRecord(value)) {
    const resistance = readResistance('match', value);
    return { target: complex(resistance), referenceImpedance: resistance };
  }
  const sourceImpedance = readLumped('match', value);
  const { re, im } = lumpedAt(sourceImpedance, frequency);
  readResistance(isCircuit(sourceImpedance) ? 'match.resistance' : 'match.re', re);
  return { target: complex(re, 0 - im), sourceImpedance };
}
