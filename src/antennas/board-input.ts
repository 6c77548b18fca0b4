import { surfaceImpedance, type Conductor } from '../green/metal.js';
import { dielectricWavelength, slabOf, type Board, type Slab, type Substrate } from '../green/slab.js';
import { readFrequency } from '../input/frequency.js';
import { InputError } from '../input/input-error.js';
import { brief, orDefault, readInRange, readObject, readPositive, type Fields } from '../input/read.js';
import { abs } from '../math/complex.js';
import { SPEED_OF_LIGHT, VACUUM_IMPEDANCE } from '../math/constants.js';

const MAX_PERMITTIVITY = 1000;
const MAX_THICKNESS_IN_WAVELENGTHS = 10;
/** Lets a size typed as exactly the limit pass, whatever the rounding. */
export const LIMIT_SLACK = 1 + 1e-9;
export const UNIT_HINT =
  'Sizes are in metres (1.6 mm is 1.6e-3) and frequencies in hertz (2.4 GHz is 2.4e9).';
/** Fields of a preset that say where its figures come from. They may stay on it when it is used as input. */
const PRESET_NOTES = ['source', 'sourceFrequency'] as const;
const DEFAULT_THICKNESS = 35e-6;
/** Past this share of the dielectric's wave impedance a sheet is a resistor, and no longer a ground plane. */
const LARGEST_RELATIVE_IMPEDANCE = 0.2;

export function readBoard(fields: Fields<keyof Board>): Board {
  const board = {
    frequency: readFrequency('frequency', fields.frequency),
    substrate: readSubstrate(fields.substrate),
    ...(fields.conductor === undefined ? {} : { conductor: readConductor(fields.conductor) }),
  };
  const slab = slabOf(board);
  checkWavelengths('substrate.thickness', slab.thickness, slab, MAX_THICKNESS_IN_WAVELENGTHS);
  if (board.conductor) checkConducts(board.conductor, slab.wavenumber, slab.permittivity.re);
  return board;
}

function readSubstrate(value: unknown): Required<Substrate> {
  const fields = readObject('substrate', value, ['thickness', 'permittivity', 'lossTangent'], PRESET_NOTES);
  return {
    thickness: readPositive('substrate.thickness', fields.thickness, 'metres'),
    permittivity: readUpTo('substrate.permittivity', fields.permittivity, 1, MAX_PERMITTIVITY),
    lossTangent: readUpTo('substrate.lossTangent', orDefault(fields.lossTangent, 0), 0, 1),
  };
}

function readUpTo(field: string, value: unknown, min: number, limit: number): number {
  const number = readInRange(field, value, { min, max: Infinity });
  if (number <= limit) return number;
  throw new InputError(
    'limit-exceeded',
    field,
    value,
    `the limit is ${limit}. It is a pure ratio, with no unit.`,
  );
}

function readConductor(value: unknown): Required<Conductor> {
  const fields = readObject('conductor', value, ['conductivity', 'thickness'], PRESET_NOTES);
  const read = (name: keyof Conductor, number: unknown, max: number, unit: string): number =>
    readInRange(`conductor.${name}`, readPositive(`conductor.${name}`, number, unit), {
      min: 1e-12,
      max,
      unit,
    });
  return {
    conductivity: read('conductivity', fields.conductivity, 1e40, 'siemens per metre'),
    thickness: read(
      'thickness',
      orDefault(fields.thickness, DEFAULT_THICKNESS),
      1,
      'metres (35 µm is 35e-6)',
    ),
  };
}

function checkConducts(conductor: Required<Conductor>, wavenumber: number, permittivity: number): void {
  const impedance = abs(surfaceImpedance(conductor, wavenumber));
  const limit = (LARGEST_RELATIVE_IMPEDANCE * VACUUM_IMPEDANCE) / Math.sqrt(permittivity);
  if (impedance <= limit) return;
  const remedy =
    `with conductor.thickness ${brief(conductor.thickness)} m that is ${brief(impedance)} ohms per square, and the limit ` +
    `on this substrate is ${brief(limit)}. Conductivity is in siemens per metre (copper is 5.8e7).`;
  throw new InputError('limit-exceeded', 'conductor.conductivity', conductor.conductivity, remedy);
}

/** Refuses a size of more than `limit` wavelengths in the dielectric. */
export function checkWavelengths(field: string, size: number, slab: Slab, limit: number): void {
  const largest = limit * dielectricWavelength(slab);
  if (size <= largest * LIMIT_SLACK) return;
  const remedy = `the limit is ${limit} wavelengths in the dielectric, ${brief(largest)} m at ${describeFrequency(slab)}.`;
  throw new InputError('limit-exceeded', field, size, `${remedy} ${UNIT_HINT}`);
}

export function describeFrequency(slab: Slab): string {
  return `a frequency of ${brief((slab.wavenumber * SPEED_OF_LIGHT) / (2 * Math.PI))} Hz`;
}
