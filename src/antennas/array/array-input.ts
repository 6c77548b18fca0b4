import type { Conductor } from '../../green/metal.js';
import { slabOf, type Board, type StackSettings, type StackUp, type Substrate } from '../../green/slab.js';
import { InputError } from '../../input/input-error.js';
import type { ProgressListener } from '../../input/progress.js';
import {
  isRecord,
  orDefault,
  readChoice,
  readFinite,
  readList,
  readPositive,
  type Fields,
} from '../../input/read.js';
import { absSquared, toComplex, type ComplexLike } from '../../math/complex.js';
import type { Lumped } from '../../network/lumped.js';
import { BOARD_KEYS, readBoard } from '../board-input.js';
import type { DipoleInput } from '../dipole/dipole.js';
import { readLumped, withOhms } from '../lumped-input.js';
import { readPortOptions } from '../port-input.js';
import { isResultInput, readInput } from '../sibling-input.js';
import { checkStripSize, defaultGap, readFeed, type Feed } from '../strip/strip-input.js';
import { checkLayout } from './check-layout.js';

/**
 * One strip of an array. All lie along x.
 *
 * @typeParam Load - Write `ArrayElement<Lumped>` for a strip whose load may be a {@link Circuit}.
 * @group Arrays
 */
export interface ArrayElement<Load extends Lumped = number | ComplexLike> {
  /** Of the strip's centre, in metres. */
  x: number;
  /** Of the strip's centre, in metres. */
  y: number;
  /** Metres. */
  length: number;
  /** Metres. */
  width: number;
  /** The gap, and for a port its source. The voltage may be 0. Default: 1 V at the centre. */
  feed?: Feed;
  /** An impedance across the gap, which is then not a port and has no voltage. 0 is an unbroken strip. Default: a port. */
  load?: Load;
}

/**
 * Parallel strips on one board.
 *
 * @typeParam Load - Write `ArrayInput<Lumped>` where a load may be a {@link Circuit}.
 * @group Arrays
 */
export interface ArrayInput<Load extends Lumped = number | ComplexLike> extends Pick<
  DipoleInput,
  'frequency' | 'substrate' | keyof StackUp | 'conductor' | 'tolerance' | 'referenceImpedance'
> {
  /** Up to 1,000 strips that do not touch, at least one of them a port. Ports are numbered from 0 in this order. */
  elements: readonly ArrayElement<Load>[];
  /** Arrays are solved by this method alone. */
  method?: 'galerkin';
  /**
   * In series with each port's source. If it has a resistance, realized gain and a sweep's `ports` refer to it.
   * Default 0, so that `feed.voltage` is the voltage across the gap.
   */
  sourceImpedance?: Lumped;
  /**
   * `reduced` (the default) gives each strip a few currents, and more where the tolerance needs them. `full` keeps every
   * function of every mesh: a slow check, for up to about 80 strips.
   */
  basis?: 'reduced' | 'full';
  /** Told how far the analysis has got. */
  onProgress?: ProgressListener;
}

/**
 * An {@link ArrayInput} with its defaults filled in. It is a valid input itself. A {@link Circuit} in it keeps its
 * parts, and also has its ohms as `re` and `im` at `atFrequency`: the frequency of the analysis, or the top of a sweep.
 *
 * @group Arrays
 */
export interface PrintedArray
  extends Required<Omit<ArrayInput, 'conductor' | 'onProgress' | keyof StackUp>>, StackSettings {
  /** The layer under the strips. */
  substrate: Required<Substrate>;
  /** The metal. Absent when it is perfect. */
  conductor?: Required<Conductor>;
  /** In series with each port's source. */
  sourceImpedance: number | ComplexLike;
  /** The strips. One with a load has a voltage of 0. */
  elements: (ArrayElement & Record<'feed', Required<Feed>>)[];
}

export type PrintedElement = PrintedArray['elements'][number];

export const ARRAY_KEYS = [
  ...BOARD_KEYS,
  'elements',
  'method',
  'tolerance',
  'referenceImpedance',
  'sourceImpedance',
  'basis',
  'onProgress',
] as const;
export const MAX_ELEMENTS = 1000;
export const isPort = ({ load }: ArrayElement): boolean => load === undefined;

export function readArray(input: unknown): PrintedArray {
  const fields = readInput('', input, ARRAY_KEYS);
  const board = readBoard(fields);
  const elements = readList('elements', fields.elements, MAX_ELEMENTS).map((element, i) =>
    readElement(`elements[${i}]`, element, board),
  );
  if (!elements.some(isPort)) {
    throw new InputError(
      'out-of-range',
      'elements',
      fields.elements,
      'every one has a load, so there is no port. Leave load out on at least one.',
    );
  }
  if (elements.every(({ feed }) => absSquared(toComplex(feed.voltage)) === 0)) {
    const field = `elements[${elements.findIndex(isPort)}].feed.voltage`;
    throw new InputError('out-of-range', field, 0, 'so is that of every port. Give at least one a voltage.');
  }
  checkLayout(elements, slabOf(board));
  return {
    ...board,
    elements,
    method: readChoice('method', orDefault(fields.method, 'galerkin'), ['galerkin']),
    ...readPortOptions(fields),
    sourceImpedance: withOhms(
      readLumped('sourceImpedance', orDefault(fields.sourceImpedance, 0)),
      board.frequency,
    ),
    basis: readChoice('basis', orDefault(fields.basis, 'reduced'), ['reduced', 'full']),
  };
}

/** A dipole's `input` serves as a strip. Given a load, it loses the voltage that was filled in for it. */
export function readStripFields<Key extends string = never>(
  field: string,
  value: unknown,
  more: readonly Key[] = [],
): Fields<Key | 'length' | 'width' | 'feed' | 'load'> {
  const fields = readInput(field, value, [...more, 'length', 'width', 'feed', 'load']);
  if (!isResultInput(value)) return fields;
  // The load of a reception belongs to that analysis, and not to the strip.
  if (value.wave !== undefined) return { ...fields, load: undefined };
  return fields.load === undefined || !isRecord(fields.feed)
    ? fields
    : { ...fields, feed: { ...fields.feed, voltage: 0 } };
}

export function readElement(field: string, value: unknown, board: Board): PrintedElement {
  const fields = readStripFields(field, value, ['x', 'y']);
  const outline = {
    x: readFinite(`${field}.x`, fields.x, 'metres'),
    y: readFinite(`${field}.y`, fields.y, 'metres'),
    length: readPositive(`${field}.length`, fields.length, 'metres'),
    width: readPositive(`${field}.width`, fields.width, 'metres'),
  };
  checkStripSize(`${field}.`, outline, slabOf(board));
  const feed = readFeed(`${field}.feed`, fields.feed, {
    length: outline.length,
    defaultGap: defaultGap(outline),
    mayBeIdle: true,
  });
  if (fields.load === undefined) return { ...outline, feed };
  if (isRecord(fields.feed) && fields.feed.voltage !== undefined && absSquared(toComplex(feed.voltage)) > 0) {
    const remedy =
      'an element with a load is not a port, and has no source. Leave out the voltage or the load.';
    throw new InputError('out-of-range', `${field}.feed.voltage`, feed.voltage, remedy);
  }
  return {
    ...outline,
    feed: { ...feed, voltage: 0 },
    load: withOhms(readLumped(`${field}.load`, fields.load), board.frequency),
  };
}
