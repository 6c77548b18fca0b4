// The hills of a function on a lattice of one or two dimensions, found by lowering a water level.

/** Whole numbers of steps along each axis. */
export type Cell = readonly [number, number];

export interface Summit {
  /** Its index among the cells. */
  cell: number;
  /** The level at which it joins a higher summit, and that summit's place in the list. The highest has none. */
  joins?: { level: number; summit: number };
}

/** A smaller gain is rounding: ignoring it keeps a broadside peak at exactly 0°, and picks the first of twin lobes. */
export const BETTER = 1 + 1e-9;

/** For a stable sort, highest first. */
export const byHeight = (a: number, b: number): number => (a > b * BETTER ? -1 : b > a * BETTER ? 1 : 0);

const ROW = 2 ** 15;

/**
 * @param period - Steps after which the first axis closes on itself, if it does.
 * @returns Highest first. Of equal ones, the earlier cell comes first.
 */
export function summitsOf(cells: Cell[], values: number[], period?: number): Summit[] {
  const keyOf = (a: number, b: number): number => (period ? (a + period) % period : a) * ROW + b;
  const summits: Summit[] = [];
  const islandOfCell = new Map<number, number>();
  const highestOf = (summit: number): number => {
    const { joins } = summits[summit];
    return joins ? highestOf(joins.summit) : summit;
  };

  for (const cell of cells.map((_, i) => i).sort((i, j) => byHeight(values[i], values[j]))) {
    const [a, b] = cells[cell];
    let island: number | undefined;
    for (let around = 0; around < 9; around++) {
      const neighbour = islandOfCell.get(keyOf(a + (around % 3) - 1, b + Math.floor(around / 3) - 1));
      if (neighbour === undefined) continue;
      const other = highestOf(neighbour);
      island ??= other;
      if (other !== island)
        summits[Math.max(other, island)].joins = { level: values[cell], summit: Math.min(other, island) };
      island = Math.min(other, island);
    }
    islandOfCell.set(keyOf(a, b), island ?? summits.push({ cell }) - 1);
  }
  return summits;
}
