import { matrixOf } from '../../math/blocks.js';
import { toComplex } from '../../math/complex.js';
import { lumpedAt } from '../../network/lumped.js';
import type { Sources } from '../port-drive.js';
import { isPort, type PrintedArray } from './array-input.js';

/** The sources that an array's input describes. */
export function ownSources({ elements, sourceImpedance, frequency }: PrintedArray): Sources {
  const ports = elements.filter(isPort);
  return {
    voltages: matrixOf(ports.length, 1, (port) => toComplex(ports[port].feed.voltage)),
    impedance: lumpedAt(sourceImpedance, frequency),
  };
}
