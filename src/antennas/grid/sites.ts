// Where the elements of a grid stand.
import type { Pair } from '../../geometry/planar/axes.js';
import type { Sites } from '../../radiation/array-factors.js';
import type { Steps } from '../../solver/block-toeplitz.js';
import type { PrintedGrid } from './grid.js';

export type { Sites };

/** The names of the count and the spacing along each axis. */
export const SIDES = [
  { count: 'columns', spacing: 'spacingX' },
  { count: 'rows', spacing: 'spacingY' },
] as const;

/** A spacing is 0 where there is one element along it. */
export const sitesOf = ({
  columns,
  rows,
  spacingX = 0,
  spacingY = 0,
}: Pick<PrintedGrid, keyof Sites>): Sites => ({
  columns,
  rows,
  spacingX: columns > 1 ? spacingX : 0,
  spacingY: rows > 1 ? spacingY : 0,
});

/** Metres. */
export const shiftOf = ({ spacingX, spacingY }: Sites, [column, row]: Steps): Pair<number> => [
  column * spacingX,
  row * spacingY,
];

/** From one corner to the other. */
export const spanOf = (sites: Sites): Pair<number> => shiftOf(sites, [sites.columns - 1, sites.rows - 1]);

/** Row by row. */
export function placesOf(sites: Sites): Record<'x' | 'y', number>[] {
  const { columns, rows } = sites;
  return Array.from({ length: columns * rows }, (_, site) => {
    const [x, y] = shiftOf(sites, [
      (site % columns) - (columns - 1) / 2,
      Math.floor(site / columns) - (rows - 1) / 2,
    ]);
    return { x, y };
  });
}

/** One of each two opposite offsets that are shorter than `reach` along both axes, nearest first. */
export function offsetsWithin({ columns, rows, spacingX, spacingY }: Sites, reach: Pair<number>): Steps[] {
  const across = Math.min(columns - 1, Math.floor(reach[0] / spacingX));
  const up = Math.min(rows - 1, Math.floor(reach[1] / spacingY));
  const offsets: Steps[] = [];
  for (let row = 0; row <= up; row++)
    for (let column = 0; column <= across; column++) {
      if (row + column > 0) offsets.push([column, row]);
      if (row * column > 0) offsets.push([-column, row]);
    }
  return offsets;
}
