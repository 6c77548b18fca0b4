import { slabOf, type Slab } from '../../green/slab.js';
import { InputError } from '../../input/input-error.js';
import { brief, orDefault, readFinite, readInRange, readObject, readPositive } from '../../input/read.js';
import { UNIT_HINT, checkWavelengths } from '../board-input.js';
import { PLANAR_KEYS, checkScale, readHole, readKind, readPlanarSettings } from '../layout/layout-input.js';
import { lineOfImpedance } from '../layout/microstrip-line.js';
import { readInput } from '../sibling-input.js';
import type { LineFeed, Patch, ProbeFeed } from './patch.js';

export const PATCH_KEYS = [...PLANAR_KEYS, 'length', 'width', 'feed'] as const;
export const FEED_KEYS = {
  probe: ['kind', 'x', 'y', 'diameter', 'outerDiameter'],
  line: ['kind', 'y', 'width', 'inset', 'notch'],
} as const;

const MOST_WAVELENGTHS = 4;
const SMA_PIN = 1.27e-3;
/** Of the patch's longer side. */
const SMALLEST_DETAIL = 1e-4;
export const LINE_IMPEDANCE = 50;

type Size = Pick<Patch, 'length' | 'width'>;

export function readSide(field: string, value: unknown, slab: Slab): number {
  const size = readPositive(field, value, 'metres');
  checkWavelengths(field, size, slab, MOST_WAVELENGTHS);
  return size;
}

export function readPatch(input: unknown): Patch {
  const fields = readInput('', input, PATCH_KEYS);
  const settings = readPlanarSettings(fields);
  const slab = slabOf(settings);
  const size = {
    length: readSide('length', fields.length, slab),
    width: readSide('width', fields.width, slab),
  };
  checkScale(Math.max(size.length, size.width), slab, { field: 'length', value: size.length });
  for (const side of ['length', 'width'] as const) readDetail(side, size[side], size);
  const kind = readKind('feed', fields.feed, ['probe', 'line']);
  return {
    ...settings,
    ...size,
    feed: kind === 'probe' ? readProbe(fields.feed, size, slab) : readLine(fields.feed, size, slab),
  };
}

function readDetail(field: string, value: unknown, { length, width }: Size): number {
  const [size, least] = [readPositive(field, value, 'metres'), SMALLEST_DETAIL * Math.max(length, width)];
  if (size >= least) return size;
  throw new InputError(
    'limit-exceeded',
    field,
    size,
    `on a patch of this size the least is ${brief(least)} m. ${UNIT_HINT}`,
  );
}

/** The middle of something that reaches `reach` to either side, and must stay on a side of the patch. */
function readOffset(
  field: string,
  value: unknown,
  { side, reach, what }: { side: number; reach: number; what: string },
): number {
  const [offset, most] = [readFinite(field, value, 'metres'), side / 2 - reach];
  if (Math.abs(offset) <= most + 1e-9 * side) return offset;
  throw new InputError(
    'out-of-range',
    field,
    offset,
    `the patch is centred on the origin, so ${what} stays on it only within ±${brief(most)} m.`,
  );
}

export const defaultPin = ({ length, width }: Size): number => Math.min(SMA_PIN, Math.min(length, width) / 8);

function readProbe(value: unknown, size: Size, slab: Slab): Required<ProbeFeed> {
  const fields = readObject('feed', value, FEED_KEYS.probe);
  const diameter = readDetail('feed.diameter', orDefault(fields.diameter, defaultPin(size)), size);
  const room = Math.min(size.length, size.width);
  if (diameter > room)
    throw new InputError(
      'out-of-range',
      'feed.diameter',
      diameter,
      `the patch's shorter side is ${brief(room)} m. ${UNIT_HINT}`,
    );
  checkWavelengths('feed.diameter', diameter, slab, 0.5);
  const pin = { reach: diameter / 2, what: `a pin ${brief(diameter)} m thick` };
  return {
    kind: 'probe',
    x: readOffset('feed.x', fields.x, { side: size.length, ...pin }),
    y: readOffset('feed.y', orDefault(fields.y, 0), { side: size.width, ...pin }),
    diameter,
    outerDiameter: readHole('feed.outerDiameter', fields.outerDiameter, diameter, slab),
  };
}

/** Taken at the patch's own resonance, so that the same input is the same patch at every frequency. */
function defaultLineWidth({ length }: Size, slab: Slab): number {
  const wavenumber = Math.PI / (Math.sqrt(slab.permittivity.re) * (length + slab.thickness));
  const { thickness, permittivity } = slab;
  return lineOfImpedance({ wavenumber, thickness, permittivity }, LINE_IMPEDANCE, 'feed.width').width;
}

function readLine(value: unknown, size: Size, slab: Slab): Required<LineFeed> {
  const fields = readObject('feed', value, FEED_KEYS.line);
  const inset = readInRange('feed.inset', orDefault(fields.inset, 0), {
    min: 0,
    max: (1 - SMALLEST_DETAIL) * size.length,
    unit: 'metres',
  });
  const given = fields.notch === undefined ? undefined : readDetail('feed.notch', fields.notch, size);
  // What is wrong whatever the line's width is refused before that is solved for.
  readOffset('feed.y', orDefault(fields.y, 0), { side: size.width, reach: 0, what: 'a line' });
  const width =
    fields.width === undefined ? defaultLineWidth(size, slab) : readDetail('feed.width', fields.width, size);
  if (width > size.width) {
    const remedy = `${fields.width === undefined ? `a ${LINE_IMPEDANCE} Ω line, ${brief(width)} m wide,` : 'the line'} is wider than the patch, ${brief(size.width)} m. Give a narrower one.`;
    throw new InputError('out-of-range', 'feed.width', fields.width, remedy);
  }
  const y = readOffset('feed.y', orDefault(fields.y, 0), {
    side: size.width,
    reach: width / 2,
    what: `a line ${brief(width)} m wide`,
  });
  const notch =
    given ??
    Math.max(SMALLEST_DETAIL * Math.max(size.length, size.width), Math.min(width / 2, slab.thickness));
  if (inset > 0 && width + 2 * notch >= size.width) {
    const remedy = `with the line it spans ${brief(width + 2 * notch)} m, which leaves nothing of the patch's width beside the inset. Use a narrower notch or line.`;
    throw new InputError('out-of-range', 'feed.notch', notch, remedy);
  }
  return { kind: 'line', y, width, inset, notch };
}
