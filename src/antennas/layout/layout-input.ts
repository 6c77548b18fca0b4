import { snapOf } from '../../geometry/planar/region.js';
import { dielectricWavelength, slabOf, type Slab } from '../../green/slab.js';
import { InputError } from '../../input/input-error.js';
import {
  brief,
  isRecord,
  orDefault,
  readAmplitude,
  readChoice,
  readFinite,
  readList,
  readObject,
  readPositive,
  wrongType,
  type Fields,
} from '../../input/read.js';
import { absSquared, toComplex } from '../../math/complex.js';
import { LIMIT_SLACK, UNIT_HINT, checkWavelengths, describeFrequency, readBoard } from '../board-input.js';
import { readLumped } from '../lumped-input.js';
import { readPortOptions } from '../port-input.js';
import { readInput } from '../sibling-input.js';
import type { Layout, PlanarSettings, Port, PortEnding, Position, Shape, Via } from './layout.js';
import { boxOf } from './place.js';

export const PLANAR_KEYS = [
  'frequency',
  'substrate',
  'conductor',
  'tolerance',
  'referenceImpedance',
  'sourceImpedance',
  'onProgress',
] as const;
export const LAYOUT_KEYS = [...PLANAR_KEYS, 'metal', 'slots', 'vias', 'ports'] as const;

const DEFAULT_TOLERANCE = 0.02;
const MOST = { shapes: 500, vias: 64, ports: 32 };
export const MAX_SIZE_IN_WAVELENGTHS = 20;
/** In free-space wavelengths. */
const LEAST_SIZE = 1e-6;
/** Of the layout's size. */
const THINNEST_SLAB = 1e-5;
/** In snaps: the least that a pin, a gap or a line may measure. */
const SMALLEST_FITTING = 4;
/** 50 Ω in PTFE. */
export const HOLE_OVER_PIN = 3.35;

export function readPlanarSettings(fields: Fields<(typeof PLANAR_KEYS)[number]>): PlanarSettings {
  return {
    ...readBoard(fields),
    ...readPortOptions(fields, DEFAULT_TOLERANCE),
    ...(fields.sourceImpedance === undefined
      ? {}
      : { sourceImpedance: readLumped('sourceImpedance', fields.sourceImpedance) }),
  };
}

export function readLayout(input: unknown): Layout {
  const fields = readInput('', input, LAYOUT_KEYS);
  const settings = readPlanarSettings(fields);
  const slab = slabOf(settings);
  const metal = readItems('metal', fields.metal, MOST.shapes, (field, value) =>
    readShape(field, value, slab),
  );
  checkSize(metal, slab);
  const smallest = SMALLEST_FITTING * snapOf(metal.map(boxOf));
  const readSize: SizeReader = (field, value) => {
    const size = readPositive(field, value, 'metres');
    if (size >= smallest) return size;
    throw new InputError(
      'limit-exceeded',
      field,
      size,
      `in a layout of this size the least is ${brief(smallest)} m. ${UNIT_HINT}`,
    );
  };
  const isNone = (list: unknown): boolean => list === undefined || (Array.isArray(list) && list.length === 0);
  return {
    ...settings,
    metal,
    slots: isNone(fields.slots)
      ? []
      : readItems('slots', fields.slots, MOST.shapes, (field, value) => readShape(field, value, slab)),
    vias: isNone(fields.vias)
      ? []
      : readItems('vias', fields.vias, MOST.vias, (field, value) => readVia(field, value, readSize)),
    ports: checkedSources(
      readItems('ports', fields.ports, MOST.ports, (field, value) =>
        readPort(field, value, { readSize, slab }),
      ),
    ),
  };
}

type SizeReader = (field: string, value: unknown) => number;

function readItems<Item>(
  field: string,
  value: unknown,
  most: number,
  read: (field: string, value: unknown) => Item,
): Item[] {
  return readList(field, value, most).map((item, i) => read(`${field}[${i}]`, item));
}

const PLACE_KEYS = ['x', 'y', 'level'] as const;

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

export function readKind<Kind extends string>(field: string, value: unknown, kinds: readonly Kind[]): Kind {
  if (!isRecord(value))
    throw wrongType(field, value, `an object whose kind is ${kinds.map((kind) => `'${kind}'`).join(' or ')}`);
  return readChoice(`${field}.kind`, value.kind, kinds);
}

function readShape(field: string, value: unknown, slab: Slab): Shape {
  const kind = readKind(field, value, ['rectangle']);
  const fields = readObject(field, value, ['kind', ...PLACE_KEYS, 'length', 'width']);
  const [length, width] = (['length', 'width'] as const).map((key) => {
    const size = readPositive(`${field}.${key}`, fields[key], 'metres');
    checkWavelengths(`${field}.${key}`, size, slab, MAX_SIZE_IN_WAVELENGTHS);
    return size;
  });
  return { kind, ...readPosition(field, fields), length, width };
}

function checkSize(metal: Shape[], slab: Slab): void {
  const largest = MAX_SIZE_IN_WAVELENGTHS * dielectricWavelength(slab);
  const boxes = metal.map(boxOf);
  const sizes = (['x', 'y'] as const).map((key, axis) => {
    const size =
      Math.max(...boxes.map((box) => box[axis].end)) - Math.min(...boxes.map((box) => box[axis].start));
    const farthest = metal.reduce(
      (found, shape, i) => (Math.abs(shape[key]) > Math.abs(metal[found][key]) ? i : found),
      0,
    );
    const at = metal[farthest][key];
    // So far out, a position has too few digits left for the layout's details.
    if (size <= largest * LIMIT_SLACK && Math.abs(at) <= 1e4 * size) return size;
    const remedy =
      size > largest
        ? `the layout is then ${brief(size)} m across, and the limit is ${MAX_SIZE_IN_WAVELENGTHS} wavelengths in the dielectric, ${brief(largest)} m at ${describeFrequency(slab)}.`
        : 'that is over 10,000 times the size of the layout. Move it nearer to the origin.';
    throw new InputError('limit-exceeded', `metal[${farthest}].${key}`, at, `${remedy} ${UNIT_HINT}`);
  });
  checkScale(Math.max(...sizes), slab, { field: 'metal', value: metal });
}

/** Refuses an antenna that is minute against the wavelength, or a slab that is minute against the antenna. */
export function checkScale(
  size: number,
  slab: Slab,
  { field, value }: { field: string; value: unknown },
): void {
  const least = (2 * Math.PI * LEAST_SIZE) / slab.wavenumber;
  if (size < least) {
    const remedy = `the metal spans only ${brief(size)} m, and the least is ${LEAST_SIZE} wavelengths, ${brief(least)} m at ${describeFrequency(slab)}.`;
    throw new InputError('limit-exceeded', field, value, `${remedy} ${UNIT_HINT}`);
  }
  if (slab.thickness * LIMIT_SLACK >= THINNEST_SLAB * size) return;
  const remedy = `under metal that spans ${brief(size)} m the least is ${brief(THINNEST_SLAB * size)} m. ${UNIT_HINT}`;
  throw new InputError('limit-exceeded', 'substrate.thickness', slab.thickness, remedy);
}

function readVia(field: string, value: unknown, readSize: SizeReader): Via {
  const fields = readObject(field, value, [...PLACE_KEYS, 'diameter']);
  return { ...readPosition(field, fields), diameter: readSize(`${field}.diameter`, fields.diameter) };
}

export function readHole(field: string, value: unknown, diameter: number, slab: Slab): number {
  const hole = readPositive(field, orDefault(value, HOLE_OVER_PIN * diameter), 'metres');
  if (hole < 1.01 * diameter)
    throw new InputError(
      'out-of-range',
      field,
      hole,
      `the hole must be at least 1% wider than the pin, ${brief(diameter)} m.`,
    );
  if (value !== undefined) checkWavelengths(field, hole, slab, 2);
  return hole;
}

const PORT_KEYS = { probe: ['diameter', 'outerDiameter'], line: ['width'], gap: ['gap', 'along'] } as const;

function readPort(
  field: string,
  value: unknown,
  { readSize, slab }: { readSize: SizeReader; slab: Slab },
): Port {
  const kind = readKind(field, value, ['probe', 'line', 'gap']);
  const fields = readObject(field, value, ['kind', ...PLACE_KEYS, ...PORT_KEYS[kind], 'voltage', 'load']);
  const common = { ...readPosition(field, fields), ...readEnding(field, fields) };
  if (kind === 'line')
    return {
      kind,
      ...common,
      ...(fields.width === undefined ? {} : { width: readSize(`${field}.width`, fields.width) }),
    };
  if (kind === 'gap')
    return {
      kind,
      ...common,
      gap: readSize(`${field}.gap`, fields.gap),
      along: readChoice(`${field}.along`, orDefault(fields.along, 'x'), ['x', 'y'] as const),
    };
  const diameter = readSize(`${field}.diameter`, fields.diameter);
  checkWavelengths(`${field}.diameter`, diameter, slab, 0.5);
  return {
    kind,
    ...common,
    diameter,
    outerDiameter: readHole(`${field}.outerDiameter`, fields.outerDiameter, diameter, slab),
  };
}

function readEnding(field: string, { voltage, load }: Fields<keyof PortEnding>): PortEnding {
  if (load === undefined)
    return voltage === undefined ? {} : { voltage: readAmplitude(`${field}.voltage`, voltage, 'volts', 0) };
  if (voltage === undefined) return { load: readLumped(`${field}.load`, load) };
  throw new InputError(
    'out-of-range',
    `${field}.voltage`,
    voltage,
    'a port with a load is a lumped part, and has no source. Leave out one of the two.',
  );
}

export const isPort = ({ load }: PortEnding): boolean => load === undefined;

/** The default voltage stays unwritten, so that giving another port one in a result's input moves the source. */
function checkedSources(all: Port[]): Port[] {
  const ports = all.filter(isPort);
  if (ports.length === 0)
    throw new InputError(
      'out-of-range',
      'ports',
      all,
      'each has a load, so none is a port. Leave the load off one.',
    );
  const given = ports.flatMap(({ voltage }) => voltage ?? []);
  if (given.length === 0 || given.some((voltage) => absSquared(toComplex(voltage)) > 0)) return all;
  throw new InputError(
    'out-of-range',
    `ports[${all.findIndex(({ voltage }) => voltage !== undefined)}].voltage`,
    0,
    'no port has a voltage other than zero. Give one of them one, or leave them all out.',
  );
}
