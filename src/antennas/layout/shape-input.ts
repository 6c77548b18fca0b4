// Reads a layout's metal and slots, and holds them to the limits on its size.
import { cross, distance, minus, type Point } from '../../geometry/outline/points.js';
import { selfCrossing } from '../../geometry/outline/self-crossing.js';
import { AXES, eachAxis, hullOf, lengthOf, type Box } from '../../geometry/planar/axes.js';
import { dielectricWavelength, type Slab } from '../../green/slab.js';
import { InputError } from '../../input/input-error.js';
import {
  brief,
  readFinite,
  readItems,
  readKind,
  readList,
  readObject,
  readOptionalItems,
  readPositive,
  wrongType,
  type Fields,
} from '../../input/read.js';
import { distinctRising } from '../../math/sorted.js';
import { LIMIT_SLACK, UNIT_HINT, checkWavelengths, describeFrequency } from '../board-input.js';
import type { AnyLayout, AnyShape, Polygon } from './layout.js';
import { POSITION_KEYS, checkScale, readLevel, readPosition } from './planar-input.js';
import { boxOf, largestAmong, placesOf } from './shapes.js';
import { levelOf } from './site.js';

export const MAX_SIZE_IN_WAVELENGTHS = 20;
const MOST_SHAPES = 500;
const MOST_POINTS = { each: 2000, inAll: 10_000 };
/** In sizes of the layout. Farther from the origin, a position has too few digits left for its details. */
const FARTHEST = 1e4;
const SHAPE_KEYS = {
  rectangle: ['kind', ...POSITION_KEYS, 'length', 'width'],
  disc: ['kind', ...POSITION_KEYS, 'radius'],
  polygon: ['kind', 'points', 'level'],
} as const;
/** Of a polygon's length, the width at which its points lie on one line. */
const FLAT = 1e-12;

export function readShapes(
  fields: Fields<'metal' | 'slots'>,
  slab: Slab,
): Pick<AnyLayout, 'metal' | 'slots'> {
  let points = 0;
  const read = (field: string, value: unknown): AnyShape => {
    const shape = readShape(field, value, slab);
    if (shape.kind !== 'polygon' || (points += shape.points.length) <= MOST_POINTS.inAll) return shape;
    const remedy = `the polygons may have ${MOST_POINTS.inAll} points in all. Draw them with fewer, or use discs.`;
    throw new InputError('limit-exceeded', `${field}.points`, shape.points, remedy);
  };
  const metal = readItems('metal', fields.metal, MOST_SHAPES, read);
  const boxes = metal.map(boxOf);
  const hull = eachAxis((axis) => hullOf(boxes.map((box) => box[axis])));
  checkSpan(metal, hull, slab);
  checkScale(
    Math.max(...hull.map(lengthOf)),
    slab,
    { field: 'metal', value: metal },
    distinctRising(metal.map(levelOf)),
  );
  const slots = readOptionalItems('slots', fields.slots, MOST_SHAPES, read);
  checkNearMetal(slots, hull, slab);
  return { metal, slots };
}

function readShape(field: string, value: unknown, slab: Slab): AnyShape {
  const kind = readKind(field, value, ['rectangle', 'disc', 'polygon']);
  const fields = readObject(field, value, SHAPE_KEYS[kind]);
  if (kind === 'polygon') return readPolygon(field, fields, slab);
  const readSize = (key: 'length' | 'width' | 'radius', wavelengths = MAX_SIZE_IN_WAVELENGTHS): number => {
    const size = readPositive(`${field}.${key}`, fields[key], 'metres');
    checkWavelengths(`${field}.${key}`, size, slab, wavelengths);
    return size;
  };
  const position = readPosition(field, fields, slab);
  return kind === 'disc'
    ? { kind, ...position, radius: readSize('radius', MAX_SIZE_IN_WAVELENGTHS / 2) }
    : { kind, ...position, length: readSize('length'), width: readSize('width') };
}

function readPoint(field: string, value: unknown): Point {
  if (!Array.isArray(value) || value.length !== 2) throw wrongType(field, value, 'a pair [x, y], in metres');
  return eachAxis((axis) => readFinite(`${field}[${axis}]`, value[axis], 'metres') + 0);
}

function readPolygon(shape: string, fields: Fields<'points' | 'level'>, slab: Slab): Polygon {
  const field = `${shape}.points`;
  if (Array.isArray(fields.points) && fields.points.length < 3)
    throw new InputError('out-of-range', field, fields.points, 'a polygon needs at least 3 points.');
  const points = readList(field, fields.points, MOST_POINTS.each).map((point, i) =>
    readPoint(`${field}[${i}]`, point),
  );
  const [first] = points;
  const farthest = points.reduce((a, b) => (distance(b, first) > distance(a, first) ? b : a));
  const length = distance(farthest, first);
  if (!(length <= 2 * largestOn(slab)))
    throw new InputError(
      'limit-exceeded',
      field,
      points,
      `they lie ${brief(length)} m apart, and ${describeLimit(slab)} ${UNIT_HINT}`,
    );
  if (
    points.every(
      (point) => Math.abs(cross(minus(point, first), minus(farthest, first))) <= FLAT * length ** 2,
    )
  )
    throw new InputError(
      'out-of-range',
      field,
      points,
      'they lie on one line, and enclose nothing. Give the corners of an area.',
    );
  const crossing = selfCrossing(points);
  if (crossing) {
    const [one, other] = crossing.map((ends) =>
      ends.map((i) => `points[${i}] (${points[i].map(brief).join(', ')})`).join(' to '),
    );
    const remedy = `the polygon crosses itself: its edge from ${one} crosses that from ${other}. List the points in their order round the outline, or draw two polygons.`;
    throw new InputError('out-of-range', field, points, remedy);
  }
  return {
    kind: 'polygon',
    points,
    ...(fields.level !== undefined && { level: readLevel(`${shape}.level`, fields.level, slab) }),
  };
}

const largestOn = (slab: Slab): number => MAX_SIZE_IN_WAVELENGTHS * dielectricWavelength(slab);
const describeLimit = (slab: Slab): string =>
  `the limit is ${MAX_SIZE_IN_WAVELENGTHS} wavelengths in the dielectric, ${brief(largestOn(slab))} m at ${describeFrequency(slab)}.`;

function checkSpan(metal: AnyShape[], hull: Box, slab: Slab): void {
  for (const axis of AXES) {
    const size = lengthOf(hull[axis]);
    const { key, value } = largestAmong(metal, (shape) => placesOf(shape, axis));
    const fits = size <= largestOn(slab) * LIMIT_SLACK;
    if (fits && Math.abs(value) <= FARTHEST * size) continue;
    const remedy = fits
      ? 'that is over 10,000 times the size of the layout. Move it nearer to the origin.'
      : `the layout is then ${brief(size)} m across, and ${describeLimit(slab)}`;
    throw new InputError('limit-exceeded', `metal${key}`, value, `${remedy} ${UNIT_HINT}`);
  }
}

/** A slot that misses by less gets a warning, as it may be one step of a study. */
function checkNearMetal(slots: AnyShape[], hull: Box, slab: Slab): void {
  for (const axis of AXES) {
    slots.forEach((slot, index) => {
      for (const { key, value } of placesOf(slot, axis)) {
        const miss = Math.max(hull[axis].start - value, value - hull[axis].end);
        if (miss <= largestOn(slab)) continue;
        const remedy = `it then lies ${brief(miss)} m from the metal, and ${describeLimit(slab)}`;
        throw new InputError('limit-exceeded', `slots[${index}].${key}`, value, `${remedy} ${UNIT_HINT}`);
      }
    });
  }
}
