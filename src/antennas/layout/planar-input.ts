// What the readers of layouts and of patches share.
import type { Slab } from '../../green/slab.js';
import { InputError } from '../../input/input-error.js';
import { brief, readFinite, type Fields } from '../../input/read.js';
import { LIMIT_SLACK, UNIT_HINT, describeFrequency, readBoard } from '../board-input.js';
import { readLumped } from '../lumped-input.js';
import { readPortOptions } from '../port-input.js';
import type { PlanarSettings, Position } from './layout.js';

export const PLANAR_KEYS = [
  'frequency',
  'substrate',
  'conductor',
  'tolerance',
  'referenceImpedance',
  'sourceImpedance',
  'onProgress',
] as const;
export const POSITION_KEYS = ['x', 'y', 'level'] as const;

const DEFAULT_TOLERANCE = 0.02;
/** In free-space wavelengths. */
const LEAST_SIZE = 1e-6;
/** Of the layout's size. */
const THINNEST_SLAB = 1e-5;

export function readPlanarSettings(fields: Fields<(typeof PLANAR_KEYS)[number]>): PlanarSettings {
  return {
    ...readBoard(fields),
    ...readPortOptions(fields, DEFAULT_TOLERANCE),
    ...(fields.sourceImpedance === undefined
      ? {}
      : { sourceImpedance: readLumped('sourceImpedance', fields.sourceImpedance) }),
  };
}

export function readPosition(field: string, fields: Fields<keyof Position>): Position {
  const [x, y] = (['x', 'y'] as const).map((key) => readFinite(`${field}.${key}`, fields[key], 'metres'));
  if (fields.level === undefined) return { x, y };
  if (readFinite(`${field}.level`, fields.level) === 0) return { x, y, level: 0 };
  throw new InputError(
    'out-of-range',
    `${field}.level`,
    fields.level,
    "only the substrate's top face, level 0, carries metal.",
  );
}

/**
 * Refuses an antenna that is minute against the wavelength, or a slab that is minute against the antenna.
 *
 * @param blamed - The shapes that span `size`, or a number to which it is proportional.
 */
export function checkScale(size: number, slab: Slab, blamed: { field: string; value: unknown }): void {
  const { field, value } = blamed;
  const least = (2 * Math.PI * LEAST_SIZE) / slab.wavenumber;
  if (size < least) {
    const remedy =
      typeof value === 'number'
        ? `at ${describeFrequency(slab)} the least is ${brief((value * least) / size)} m.`
        : `it spans only ${brief(size)} m, and the least is ${LEAST_SIZE} wavelengths, ${brief(least)} m at ${describeFrequency(slab)}.`;
    throw new InputError('limit-exceeded', field, value, `${remedy} ${UNIT_HINT}`);
  }
  if (slab.thickness * LIMIT_SLACK >= THINNEST_SLAB * size) return;
  const remedy = `under metal that spans ${brief(size)} m the least is ${brief(THINNEST_SLAB * size)} m. ${UNIT_HINT}`;
  throw new InputError('limit-exceeded', 'substrate.thickness', slab.thickness, remedy);
}
