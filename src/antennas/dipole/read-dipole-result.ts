import { InputError } from '../../input/input-error.js';
import { isRecord, readComplex } from '../../input/read.js';
import { absSquared } from '../../math/complex.js';
import type { Transmitter } from '../../radiation/far-field.js';
import { readCurrent } from '../strip/read-current.js';
import { readDipole } from './dipole-input.js';
import { dipoleTransmitter } from './dipole-transmitter.js';

export function isDipoleResult(result: unknown): result is Record<string, unknown> {
  return isRecord(result) && isRecord(result.input) && !('wave' in result.input) && 'current' in result;
}

export function readDipoleTransmitter(result: Record<string, unknown>): Transmitter {
  const dipole = readDipole(result.input);
  const impedance = readComplex('result.impedance', result.impedance, 'ohms');
  const current = readCurrent('result', result, dipole.length);
  if (current.samples.every(({ value }) => absSquared(value) === 0) || absSquared(impedance) === 0) {
    throw new InputError(
      'out-of-range',
      'result.current',
      result.current,
      'neither it nor the impedance may be zero.',
    );
  }
  return dipoleTransmitter(dipole, impedance, current);
}
