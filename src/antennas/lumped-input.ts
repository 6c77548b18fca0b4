import { InputError } from '../input/input-error.js';
import {
  brief,
  isRecord,
  orDefault,
  readChoice,
  readComplex,
  readInRange,
  readObject,
  wrongType,
} from '../input/read.js';
import type { Warning } from '../input/warning.js';
import type { ComplexLike } from '../math/complex.js';
import { OPEN_CIRCUIT, PARTS, isCircuit, lumpedAt, type Circuit, type Lumped } from '../network/lumped.js';

const CIRCUIT_KEYS = [...PARTS, 'connection'] as const;
const UNITS = { resistance: 'ohms', inductance: 'henries', capacitance: 'farads' };
/** No part on an antenna is this large, but a number of nanohenries or picofarads is. */
const LEAST_SUSPECT_PART = 0.01;

/** A passive impedance, in the form in which it was given. */
export function readLumped(field: string, value: unknown): Lumped {
  if (typeof value === 'number') return readOhms(field, value).re;
  if (!isRecord(value))
    throw wrongType(field, value, 'ohms, { re, im } or { resistance, inductance, capacitance }');
  const hasParts = CIRCUIT_KEYS.some((key) => value[key] !== undefined);
  return !hasParts && ('re' in value || 'im' in value) ? readOhms(field, value) : readCircuit(field, value);
}

function readOhms(field: string, value: unknown): ComplexLike {
  const ohms = readComplex(field, value, 'ohms');
  const size = Math.hypot(ohms.re, ohms.im);
  if (ohms.re >= 0 && size <= OPEN_CIRCUIT) return ohms;
  const remedy = 'a load must have a real part of zero or more, and at most 1e30 ohms.';
  throw new InputError('out-of-range', field, ohms.re < 0 ? ohms.re : size, remedy);
}

function readCircuit(field: string, value: Record<string, unknown>): Circuit {
  const fields = readObject(
    field,
    value,
    CIRCUIT_KEYS,
    'atFrequency' in value ? ['re', 'im', 'atFrequency'] : [],
  );
  const connection = readChoice(`${field}.connection`, orDefault(fields.connection, 'series'), [
    'series',
    'parallel',
  ]);
  const circuit: Circuit = {};
  for (const part of PARTS.filter((name) => fields[name] !== undefined)) {
    const path = `${field}.${part}`;
    const size = readInRange(path, fields[part], { min: 0, max: OPEN_CIRCUIT, unit: UNITS[part] });
    if (size < 1 / OPEN_CIRCUIT && (part === 'capacitance') === (connection === 'series')) {
      const remedy = `in ${connection} that is ${connection === 'series' ? 'an open' : 'a short'} circuit. Leave out a part that is not there.`;
      throw new InputError('out-of-range', path, size, remedy);
    }
    circuit[part] = size;
  }
  if (isCircuit(circuit)) return { ...circuit, connection };
  throw new InputError(
    'missing-field',
    field,
    value,
    'it needs re and im, or a resistance, inductance or capacitance.',
  );
}

/**
 * For the fields of a result that promise a number or { re, im }. A circuit gains its ohms at one frequency, and keeps
 * its parts, so that it still follows frequency when the result's input is used again.
 */
export function withOhms(lumped: Lumped, frequency: number): number | ComplexLike {
  if (!isCircuit(lumped)) return lumped;
  const stated = { ...lumped, ...lumpedAt(lumped, frequency), atFrequency: frequency };
  return stated;
}

export function lumpedWarnings(field: string, lumped: Lumped = 0): Warning[] {
  if (!isCircuit(lumped)) return [];
  return (['inductance', 'capacitance'] as const).flatMap((part) => {
    const size = lumped[part] ?? 0;
    if (size < LEAST_SUSPECT_PART) return [];
    const message = `${field}.${part} is ${brief(size)} ${UNITS[part]}. If nanohenries or picofarads were meant, 10 nH is 10e-9 and 1 pF is 1e-12.`;
    return { code: 'suspect-unit', field: `${field}.${part}`, message };
  });
}
