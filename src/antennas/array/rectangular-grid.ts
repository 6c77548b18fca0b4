import { InputError } from '../../input/input-error.js';
import { readCount, readObject, readPositive } from '../../input/read.js';
import { MAX_ELEMENTS, type ArrayElement } from './array-input.js';

/**
 * Equal strips on a rectangular lattice.
 *
 * @group Arrays
 */
export interface Grid {
  /** Strips along x, end to end. */
  columns: number;
  /** Strips along y, side by side. */
  rows: number;
  /** Metres from centre to centre along x. Not needed for one column. */
  spacingX?: number;
  /** Metres from centre to centre along y. Not needed for one row. */
  spacingY?: number;
  /** The strip at every site. */
  element: Omit<ArrayElement, 'x' | 'y'>;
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
export function rectangularGrid(grid: Grid): ArrayElement[] {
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
  const element = readObject('element', fields.element, ['length', 'width', 'feed', 'load']);
  readPositive('element.length', element.length, 'metres');
  readPositive('element.width', element.width, 'metres');
  const xs = positions('spacingX', columns);
  // Each site gets its own feed object, so that setting one voltage does not set them all.
  const { feed } = grid.element;
  return positions('spacingY', rows).flatMap((y) =>
    xs.map((x) => ({
      x,
      y,
      ...grid.element,
      ...(feed && typeof feed === 'object' && { feed: { ...feed } }),
    })),
  );
}
