// The metal on which a port or a via is to be placed, and the words for one that does not fit.
import { distanceToBox, lengthOf, type Box, type Extent, type Pair } from '../../geometry/planar/axes.js';
import { InputError } from '../../input/input-error.js';
import { brief } from '../../input/read.js';
import { UNIT_HINT } from '../board-input.js';
import type { Position } from './layout.js';
import type { Face } from './structure.js';

export interface Site extends Face {
  snap: number;
  /** Of the port or the via. */
  field: string;
  /** The other levels that carry metal. */
  others: number[];
}

export const pointOf = ({ x, y }: Position): Pair<number> => [x, y];
export const levelOf = ({ level = 0 }: Pick<Position, 'level'>): number => level;
export const misplaced = (field: string, value: unknown, remedy: string): InputError =>
  new InputError('out-of-range', field, value, remedy);

export const covers = (outer: Extent, inner: Extent, margin: number): boolean =>
  outer.start <= inner.start + margin && outer.end >= inner.end - margin;

/** A distance of many times the layout's size was probably given in another unit. */
export const unitHint = (distance: number, bounds: Box): string =>
  distance > 5 * Math.max(...bounds.map(lengthOf)) ? ` ${UNIT_HINT}` : '';

/** With metal on one level only, the level goes without saying. */
export const onLevel = ({ level, others }: Site): string => (others.length > 0 ? ` on level ${level}` : '');

export const levelHint = ({ field, others }: Site): string =>
  others.length > 0 ? ` If it belongs to the metal on level ${others.join(' or ')}, set ${field}.level.` : '';

/** For a point that is not where it should be. */
export function describeBounds(site: Site, point: Pair<number>): string {
  const { bounds } = site;
  const [x, y] = bounds.map(({ start, end }) => `from ${brief(start)} to ${brief(end)} m`);
  return `The metal${onLevel(site)} spans x ${x} and y ${y}.${unitHint(distanceToBox(bounds, point), bounds)}`;
}
