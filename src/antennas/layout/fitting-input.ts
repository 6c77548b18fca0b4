// Reads a layout's ports, loads and vias. Where they meet the metal is checked in place.ts.
import type { Slab } from '../../green/slab.js';
import { InputError } from '../../input/input-error.js';
import {
  brief,
  orDefault,
  readAmplitude,
  readChoice,
  readItems,
  readKind,
  readObject,
  readOptionalItems,
  readPositive,
  type Fields,
} from '../../input/read.js';
import { absSquared, toComplex } from '../../math/complex.js';
import { UNIT_HINT, checkGround, checkWavelengths } from '../board-input.js';
import { readLumped } from '../lumped-input.js';
import type { AnyLayout, Port, PortEnding, Via } from './layout.js';
import { POSITION_KEYS, readPosition } from './planar-input.js';

const MOST = { vias: 64, ports: 32 };
/** In snaps: the least that a pin, a gap or a line may measure. */
const SMALLEST_FITTING = 4;
/** 50 Ω in PTFE. */
const HOLE_OVER_PIN = 3.35;

type SizeReader = (field: string, value: unknown) => number;

interface Readers {
  readSize: SizeReader;
  slab: Slab;
}

/** @param snap - Metres within which the layout's edges count as one. */
export function readFittings(
  fields: Fields<'vias' | 'ports'>,
  slab: Slab,
  snap: number,
): Pick<AnyLayout, 'vias' | 'ports'> {
  const smallest = SMALLEST_FITTING * snap;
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
  const vias = readOptionalItems('vias', fields.vias, MOST.vias, (field, value) =>
    readVia(field, value, { readSize, slab }),
  );
  const ports = readItems('ports', fields.ports, MOST.ports, (field, value) =>
    readPort(field, value, { readSize, slab }),
  );
  return { vias, ports: checkedSources(ports) };
}

function readVia(field: string, value: unknown, { readSize, slab }: Readers): Via {
  checkGround(slab, `${field} is a via, which stands on the ground plane. Leave out one of the two.`);
  const fields = readObject(field, value, [...POSITION_KEYS, 'diameter']);
  return { ...readPosition(field, fields, slab), diameter: readSize(`${field}.diameter`, fields.diameter) };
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

function readPort(field: string, value: unknown, { readSize, slab }: Readers): Port {
  const kind = readKind(field, value, ['probe', 'line', 'gap']);
  if (kind !== 'gap')
    checkGround(
      slab,
      `${field} is a ${kind}, which needs a ground plane. Use a port of kind 'gap', or leave ground out.`,
    );
  const fields = readObject(field, value, ['kind', ...POSITION_KEYS, ...PORT_KEYS[kind], 'voltage', 'load']);
  const common = { ...readPosition(field, fields, slab), ...readEnding(field, fields) };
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
