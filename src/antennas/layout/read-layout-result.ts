// Checks the currents of a layout or a patch, perhaps back from JSON or another worker.
import { CURVE_DEGREE } from '../../geometry/outline/curve.js';
import { around, eachAxis, lengthOf, hullOf, otherAxis, type Pair } from '../../geometry/planar/axes.js';
import { countOf, type Interval } from '../../geometry/planar/interval.js';
import { shapeOf } from '../../geometry/planar/pieces.js';
import { postSize, widestSinkOf } from '../../geometry/planar/post.js';
import type { CellMap } from '../../geometry/quads/cell-map.js';
import { lowestFreeLevel, topLevel } from '../../green/levels.js';
import { dielectricWavelength, hasGround, slabOf, type Slab } from '../../green/slab.js';
import { InputError } from '../../input/input-error.js';
import { isRecord, wrongType } from '../../input/read.js';
import { absSquared, type ComplexLike } from '../../math/complex.js';
import type { Transmitter } from '../../radiation/far-field.js';
import {
  boundsOfCells,
  type Amounts,
  type CellCurrent,
  type PlanarCurrents,
  type PostCurrent,
  type TailCurrent,
} from '../../radiation/planar-currents.js';
import { layoutTransmitter, type Driven } from './drive.js';
import type { AnyLayout } from './layout.js';
import { readLayout } from './layout-input.js';
import { portRows } from './respond.js';
import { MAX_SIZE_IN_WAVELENGTHS } from './shape-input.js';

export const isLayoutResult = (result: unknown): result is Record<string, unknown> =>
  isRecord(result) && isRecord(result.input) && 'currents' in result && !('element' in result.input);

const MOST_FUNCTIONS = 100;
/** Far above what the largest voltage drives, and far enough below overflow to be squared. */
const LARGEST = 1e100;

export const isNumber = (value: number): boolean => Number.isFinite(value) && Math.abs(value) <= LARGEST;
const isPositive = (value: number): boolean => isNumber(value) && value > 0;
const isCount = (value: number): boolean => Number.isInteger(value) && value > 0 && value <= MOST_FUNCTIONS;
const isComplex = (value: ComplexLike): boolean => isNumber(value?.re) && isNumber(value.im);
export const isList = <Item>(list: Item[], isItem: (item: Item, index: number) => boolean): boolean =>
  Array.isArray(list) &&
  Array.from(list).every((item, index) => item !== null && item !== undefined && isItem(item, index));
const isPair = <Item>(pair: Pair<Item>, isItem: (item: Item, axis: 0 | 1) => boolean): boolean =>
  isList(pair, (item, axis) => isItem(item, axis as 0 | 1)) && pair.length === 2;
export const isAmounts = (amounts: Amounts, count: number): boolean =>
  [amounts?.re, amounts?.im].every((part) => isList(part, isNumber) && part.length === count);
const isInterval = (side: Interval): boolean =>
  Number.isFinite(side?.start) &&
  isNumber(side.end) &&
  isPositive(lengthOf(side)) &&
  typeof side.sharpStart === 'boolean' &&
  typeof side.sharpEnd === 'boolean';

const isTerms = <Term>(terms: Term[], isTerm: (term: Term) => boolean): boolean =>
  isList(terms, isTerm) && terms.length >= 2 && terms.length <= CURVE_DEGREE + 1;
const isMap = (map: CellMap): boolean =>
  isTerms(map, (row) => isTerms(row, (term) => isPair(term, isNumber)) && row.length === map[0].length);

const isCell = ({ sides, map, degrees, amounts }: CellCurrent): boolean =>
  (map === undefined || isMap(map)) &&
  isPair(sides, isInterval) &&
  isPair(degrees, isCount) &&
  isPair(amounts, (own, field) => isAmounts(own, (degrees[field] + 1) * degrees[otherAxis(field)]));

const isTail = ({ axis, outward, start, wavenumber, side, degree, amounts }: TailCurrent): boolean =>
  [0, 1].includes(axis) &&
  [1, -1].includes(outward) &&
  Number.isFinite(start) &&
  isComplex(wavenumber) &&
  wavenumber.re !== 0 &&
  isInterval(side) &&
  isCount(degree) &&
  isPair(amounts, (own, field) => isAmounts(own, countOf(shapeOf(field, otherAxis(axis)), degree)));

const isPost = (post: PostCurrent): boolean =>
  isPair(post.at, Number.isFinite) &&
  isPositive(post.radius) &&
  (post.holeRadius === undefined || (isNumber(post.holeRadius) && post.holeRadius > post.radius)) &&
  isList(
    post.stretches,
    ({ level, modes }, i) => isCount(modes) && !(level <= post.stretches[i - 1]?.level),
  ) &&
  isList(
    post.contacts,
    ({ level, sinks }) =>
      post.stretches.some((stretch) => stretch.level === level) &&
      isList(sinks, isPositive) &&
      isCount(sinks.length),
  ) &&
  isCount(post.contacts.length) &&
  isAmounts(post.amounts, postSize(post));

export const isHeat = ({
  loadPower,
  dielectricShare,
}: Pick<Driven, 'loadPower' | 'dielectricShare'>): boolean =>
  isNumber(loadPower) &&
  loadPower >= 0 &&
  isNumber(dielectricShare) &&
  dielectricShare >= 0 &&
  dielectricShare <= 1;

function isWhole(driven: Driven, layout: AnyLayout): boolean {
  const { cells, ports } = driven;
  return (
    areCurrents(driven, slabOf(layout)) &&
    cells.every(({ map }) => (map === undefined) === (driven.format === 2)) &&
    cells.some(({ amounts }) => amounts.some(({ re, im }) => re.some(Boolean) || im.some(Boolean))) &&
    isList(ports, ({ voltage, current }) => isComplex(voltage) && isComplex(current)) &&
    ports.length === portRows(layout).length &&
    ports.some(({ voltage, current }) => absSquared(voltage) + absSquared(current) > 0) &&
    isHeat(driven)
  );
}

export function areCurrents({ cells, tails, posts }: PlanarCurrents, slab: Slab): boolean {
  if (!isList(cells, isCell) || cells.length === 0 || !isList(tails, isTail) || !isList(posts, isPost))
    return false;
  const isOnBoard = ({ level }: { level: number }): boolean =>
    Number.isInteger(level) && level >= lowestFreeLevel(slab) && level <= topLevel(slab);
  if (![...cells, ...tails, ...posts.flatMap(({ stretches }) => stretches)].every(isOnBoard)) return false;
  if (!hasGround(slab) && tails.length + posts.length > 0) return false;
  // The leads of line ports reach past the layout's own limit.
  const largest = 5 * MAX_SIZE_IN_WAVELENGTHS * dielectricWavelength(slab);
  const bounds = boundsOfCells(cells);
  const spans = eachAxis((axis) =>
    hullOf([
      bounds[axis],
      ...tails.map((tail) => (tail.axis === axis ? around(tail.start, 0) : tail.side)),
      ...posts.map(({ at, radius, holeRadius = radius }) => around(at[axis], 2 * holeRadius)),
    ]),
  );
  return (
    spans.every((span) => lengthOf(span) <= largest) &&
    cells.every(({ sides }) =>
      sides.every((side) => lengthOf(side) <= 4 * Math.hypot(...bounds.map(lengthOf))),
    ) &&
    bounds.every((side) => lengthOf(side) > 0) &&
    posts.every((post) => widestSinkOf(post) <= largest / 50)
  );
}

/** Format 1 had one level, and posts through one layer. What is damaged stays so, to be found afterwards. */
function fromFormatOne(stored: Record<string, unknown>): unknown {
  const each = (list: unknown, added: (item: Record<string, unknown>) => object): unknown =>
    Array.isArray(list)
      ? list.map((item: unknown) => (isRecord(item) ? { ...item, ...added(item) } : item))
      : list;
  const level = 0;
  return {
    ...stored,
    format: 2,
    cells: each(stored.cells, () => ({ level })),
    tails: each(stored.tails, () => ({ level })),
    posts: each(stored.posts, ({ sinks, modes }) => ({
      contacts: [{ level, sinks }],
      stretches: [{ level, modes }],
    })),
  };
}

export const damaged = (field: string, value: unknown): InputError =>
  wrongType(field, value, 'as the analysis left it. Solve result.input again');

export function readLayoutResult(result: unknown): { layout: AnyLayout; driven: Driven } {
  if (!isLayoutResult(result))
    throw wrongType(
      'result',
      result,
      'what analyzeLayout, analyzePatch or designPatch returned, or a copy of it',
    );
  const isPatch = isRecord(result.input) && 'feed' in result.input;
  if (isPatch && !isRecord(result.layout)) throw damaged('result.layout', result.layout);
  const layout = readLayout(isPatch ? result.layout : result.input);
  const { currents } = result;
  if (isRecord(currents) && typeof currents.format === 'number' && ![1, 2, 3].includes(currents.format))
    throw new InputError(
      'out-of-range',
      'result.currents.format',
      currents.format,
      'this release reads formats 1 to 3. Use a later release, or solve the input again.',
    );
  const driven = (isRecord(currents) && currents.format === 1 ? fromFormatOne(currents) : currents) as Driven;
  if (isRecord(driven) && [2, 3].includes(driven.format) && isWhole(driven, layout))
    return { layout, driven };
  throw damaged('result.currents', currents);
}

export function readLayoutTransmitter(result: Record<string, unknown>): Transmitter {
  const { layout, driven } = readLayoutResult(result);
  return layoutTransmitter(layout, driven);
}
