// The hills of a function on a lattice of one or two dimensions, and the islands that they stand on.

export interface Relief {
  columns: number;
  /** Whether the first column follows the last. */
  isClosed: boolean;
  /** Of each cell, row by row. A cell that is no part of the relief is below zero. */
  heights: Float64Array;
  /** Of equal summits, the one of the lowest rank comes first. */
  rankOf(cell: number): number;
}

/** A smaller gain is rounding: ignoring it keeps a broadside peak at exactly 0°, and picks the first of twin lobes. */
export const BETTER = 1 + 1e-9;

/** For a stable sort, highest first. */
export const byHeight = (a: number, b: number): number => (a > b * BETTER ? -1 : b > a * BETTER ? 1 : 0);

const MOST_NEIGHBOURS = 8;

/** Writes the cells that touch one to `found`, and returns how many they are. */
function findNeighbours({ columns, isClosed, heights }: Relief, cell: number, found: Int32Array): number {
  const column = cell % columns;
  const left = column > 0 ? -1 : isClosed ? columns - 1 : 0;
  const right = column < columns - 1 ? 1 : isClosed ? 1 - columns : 0;
  let count = 0;
  for (let middle = cell - columns; middle <= cell + columns; middle += columns) {
    if (middle < 0 || middle >= heights.length) continue;
    if (left !== 0) found[count++] = middle + left;
    if (middle !== cell) found[count++] = middle;
    if (right !== 0) found[count++] = middle + right;
  }
  return count;
}

function isSummit(relief: Relief, cell: number, around: Int32Array): boolean {
  const { heights, rankOf } = relief;
  for (let i = findNeighbours(relief, cell, around) - 1; i >= 0; i--) {
    const other = heights[around[i]];
    if (other > heights[cell] * BETTER || (other >= heights[cell] && rankOf(around[i]) < rankOf(cell)))
      return false;
  }
  return true;
}

/** The cells of at least some height that no neighbour beats, highest first. */
export function summitsOf(relief: Relief, lowest: number): number[] {
  const { columns, heights, rankOf } = relief;
  const around = new Int32Array(MOST_NEIGHBOURS);
  const summits: number[] = [];
  for (let first = 0; first < heights.length; first += columns) {
    for (let cell = first, last = first + columns - 1; cell <= last; cell++) {
      // Most cells are on a slope, which a look along the row or the column will show.
      const higher = heights[cell] * BETTER;
      if ((cell > first && heights[cell - 1] > higher) || (cell < last && heights[cell + 1] > higher))
        continue;
      if (first > 0 && heights[cell - columns] > higher) continue;
      if (cell + columns < heights.length && heights[cell + columns] > higher) continue;
      if (heights[cell] >= lowest && isSummit(relief, cell, around)) summits.push(cell);
    }
  }
  return summits.sort((a, b) => byHeight(heights[a], heights[b]) || rankOf(a) - rankOf(b));
}

/**
 * Returns a function to call for each summit in turn, with a water level that never rises. It gives the highest summit
 * of a hill that can be reached from there above the water, which is the same one if it has an island to itself.
 */
export function hillFinder(relief: Relief): (summit: number, level: number) => number {
  const { heights } = relief;
  /** For each cell that has been reached, the number of that walk, from 1. */
  const walks = new Int32Array(heights.length);
  const hills: number[] = [];
  const around = new Int32Array(MOST_NEIGHBOURS);
  return (summit, level) => {
    if (walks[summit] > 0) return hills[walks[summit] - 1];
    const walk = (walks[summit] = hills.length + 1);
    let earliest = walk;
    for (const waiting = [summit]; waiting.length > 0;) {
      for (let i = findNeighbours(relief, waiting.pop() ?? summit, around) - 1; i >= 0; i--) {
        const cell = around[i];
        if (walks[cell] > 0) earliest = Math.min(earliest, walks[cell]);
        else if (heights[cell] > level) {
          walks[cell] = walk;
          waiting.push(cell);
        }
      }
    }
    hills.push(earliest === walk ? summit : hills[earliest - 1]);
    return hills[walk - 1];
  };
}
