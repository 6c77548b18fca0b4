import type { Conductor } from '../../green/metal.js';
import { slabOf, type Slab, type Substrate } from '../../green/slab.js';
import { InputError } from '../../input/input-error.js';
import type { ProgressListener } from '../../input/progress.js';
import {
  isRecord,
  orDefault,
  readChoice,
  readComplex,
  readFinite,
  readList,
  readObject,
  readPositive,
} from '../../input/read.js';
import { absSquared, type ComplexLike } from '../../math/complex.js';
import { readBoard } from '../board-input.js';
import type { DipoleInput } from '../dipole/dipole.js';
import { readLoad, readPortOptions } from '../port-input.js';
import { checkStripSize, defaultGap, readFeed, type Feed } from '../strip/strip-input.js';
import { checkLayout } from './check-layout.js';

/**
 * One strip of an array. All lie along x.
 *
 * @group Arrays
 */
export interface ArrayElement {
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
  /** Ohms across the gap, which is then not a port and has no voltage. 0 is an unbroken strip. Default: a port. */
  load?: number | ComplexLike;
}

/**
 * Parallel strips on one slab.
 *
 * @group Arrays
 */
export interface ArrayInput extends Pick<
  DipoleInput,
  'frequency' | 'substrate' | 'conductor' | 'tolerance' | 'referenceImpedance'
> {
  /** Up to 1,000 strips that do not touch, at least one of them a port. Ports are numbered from 0 in this order. */
  elements: readonly ArrayElement[];
  /** Arrays are solved by this method alone. */
  method?: 'galerkin';
  /** Ohms in series with each port's source. Default 0, so that `feed.voltage` is the voltage across the gap. */
  sourceImpedance?: number | ComplexLike;
  /**
   * `reduced` (the default) gives each strip a few currents, and more where the tolerance needs them. `full` keeps every
   * function of every mesh: a slow check, for up to about 80 strips.
   */
  basis?: 'reduced' | 'full';
  /** Told how far the analysis has got. */
  onProgress?: ProgressListener;
}

/**
 * An {@link ArrayInput} with its defaults filled in. It is a valid input itself.
 *
 * @group Arrays
 */
export interface PrintedArray extends Required<Omit<ArrayInput, 'conductor' | 'onProgress'>> {
  /** The slab. */
  substrate: Required<Substrate>;
  /** The metal. Absent when it is perfect. */
  conductor?: Required<Conductor>;
  /** The strips. One with a load has a voltage of 0. */
  elements: (ArrayElement & Record<'feed', Required<Feed>>)[];
}

export type PrintedElement = PrintedArray['elements'][number];

export const ARRAY_KEYS = [
  'frequency',
  'substrate',
  'elements',
  'conductor',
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
  const fields = readObject('', input, ARRAY_KEYS);
  const board = readBoard(fields);
  const slab = slabOf(board);
  const elements = readList('elements', fields.elements, MAX_ELEMENTS).map((element, i) =>
    readElement(`elements[${i}]`, element, slab),
  );
  if (!elements.some(isPort)) {
    throw new InputError(
      'out-of-range',
      'elements',
      fields.elements,
      'every one has a load, so there is no port. Leave load out on at least one.',
    );
  }
  if (elements.every(({ feed }) => absSquared(readComplex('feed.voltage', feed.voltage)) === 0)) {
    const field = `elements[${elements.findIndex(isPort)}].feed.voltage`;
    throw new InputError('out-of-range', field, 0, 'so is that of every port. Give at least one a voltage.');
  }
  checkLayout(elements, slab);
  return {
    ...board,
    elements,
    method: readChoice('method', orDefault(fields.method, 'galerkin'), ['galerkin']),
    ...readPortOptions(fields),
    sourceImpedance: readLoad('sourceImpedance', orDefault(fields.sourceImpedance, 0)),
    basis: readChoice('basis', orDefault(fields.basis, 'reduced'), ['reduced', 'full']),
  };
}

function readElement(field: string, value: unknown, slab: Slab): PrintedElement {
  const fields = readObject(field, value, ['x', 'y', 'length', 'width', 'feed', 'load']);
  const outline = {
    x: readFinite(`${field}.x`, fields.x, 'metres'),
    y: readFinite(`${field}.y`, fields.y, 'metres'),
    length: readPositive(`${field}.length`, fields.length, 'metres'),
    width: readPositive(`${field}.width`, fields.width, 'metres'),
  };
  checkStripSize(`${field}.`, outline, slab);
  const feed = readFeed(`${field}.feed`, fields.feed, {
    length: outline.length,
    defaultGap: defaultGap(outline),
    mayBeIdle: true,
  });
  if (fields.load === undefined) return { ...outline, feed };
  if (
    isRecord(fields.feed) &&
    fields.feed.voltage !== undefined &&
    absSquared(readComplex('voltage', feed.voltage)) > 0
  ) {
    const remedy =
      'an element with a load is not a port, and has no source. Leave out the voltage or the load.';
    throw new InputError('out-of-range', `${field}.feed.voltage`, feed.voltage, remedy);
  }
  return { ...outline, feed: { ...feed, voltage: 0 }, load: readLoad(`${field}.load`, fields.load) };
}
