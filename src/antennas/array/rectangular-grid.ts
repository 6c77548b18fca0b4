import { InputError } from '../../input/input-error.js';
import { isRecord, readCount, readObject, readPositive } from '../../input/read.js';
import type { ComplexLike } from '../../math/complex.js';
import type { Circuit, Lumped } from '../../network/lumped.js';
import { MAX_ELEMENTS, readStripFields, type ArrayElement } from './array-input.js';

/**
 * Equal strips on a rectangular lattice.
 *
 * @typeParam Load - Write `Grid<Lumped>` where the load may be a {@link Circuit}.
 * @group Arrays
 */
export interface Grid<Load extends Lumped = number | ComplexLike> {
  /** Strips along x, end to end. */
  columns: number;
  /** Strips along y, side by side. */
  rows: number;
  /** Metres from centre to centre along x. Not needed for one column. */
  spacingX?: number;
  /** Metres from centre to centre along y. Not needed for one row. */
  spacingY?: number;
  /** The strip at every site. The `input` of a dipole's result serves. */
  element: Omit<ArrayElement<Load>, 'x' | 'y'>;
}

/**
 * The `elements` of a grid centred on the origin, row by row: index = row × columns + column, from −x and −y.
 *
 * @param grid - Up to 1,000 sites. Metres.
 * @example
 * ```ts
 * import { rectangularGrid } from 'microstrip-mom';
 *
 * const element = { length: 0.48, width: 0.002 };
 * const elements = rectangularGrid({ columns: 2, rows: 2, spacingX: 0.6, spacingY: 0.5, element });
 * console.log(elements.map(({ x, y }) => `${x},${y}`).join(' ')); // -0.3,-0.25 0.3,-0.25 -0.3,0.25 0.3,0.25
 * ```
 * @group Arrays
 */
export function rectangularGrid<Load extends Lumped = never>(
  grid: Grid<Load>,
): ArrayElement<number | ComplexLike | Extract<Load, Circuit>>[] {
  const fields = readObject('', grid, ['columns', 'rows', 'spacingX', 'spacingY', 'element']);
  const columns = readCount('columns', fields.columns, { min: 1, max: MAX_ELEMENTS });
  const rows = readCount('rows', fields.rows, { min: 1, max: MAX_ELEMENTS });
  if (rows * columns > MAX_ELEMENTS) {
    const remedy = `with ${columns} columns that makes ${rows * columns} elements, and the limit is ${MAX_ELEMENTS}.`;
    throw new InputError('limit-exceeded', 'rows', rows, remedy);
  }
  const positions = (field: 'spacingX' | 'spacingY', count: number): number[] => {
    const spacing =
      count === 1 && fields[field] === undefined ? 0 : readPositive(field, fields[field], 'metres');
    return Array.from({ length: count }, (_, i) => (i - (count - 1) / 2) * spacing);
  };
  const element = readStripFields('element', fields.element);
  const length = readPositive('element.length', element.length, 'metres');
  const width = readPositive('element.width', element.width, 'metres');
  const xs = positions('spacingX', columns);
  const { feed, load } = element as Partial<ArrayElement<Extract<Load, Circuit>>>;
  return positions('spacingY', rows).flatMap((y) =>
    xs.map((x) => ({
      x,
      y,
      length,
      width,
      // Each site gets its own feed object, so that setting one voltage does not set them all.
      ...(feed !== undefined && { feed: isRecord(feed) ? { ...feed } : feed }),
      ...(load !== undefined && { load }),
    })),
  );
}
