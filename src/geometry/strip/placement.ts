/** A strip's outline on the slab: its centre and sizes, in metres. */
export interface Outline {
  x: number;
  y: number;
  length: number;
  width: number;
}

/** The space between two outlines along each axis. It is negative where their shadows overlap. */
export function spaceBetween(a: Outline, b: Outline): { along: number; across: number } {
  return {
    along: Math.abs(a.x - b.x) - (a.length + b.length) / 2,
    across: Math.abs(a.y - b.y) - (a.width + b.width) / 2,
  };
}

/** The shortest distance between two outlines: zero when they touch or overlap. */
export function clearance(a: Outline, b: Outline): number {
  const { along, across } = spaceBetween(a, b);
  return Math.sqrt(Math.max(0, along) ** 2 + Math.max(0, across) ** 2);
}

/** For each outline, the index of its nearest neighbour and their clearance. */
export function nearestNeighbours(outlines: readonly Outline[]): { index: number; distance: number }[] {
  const nearest = outlines.map(() => ({ index: -1, distance: Infinity }));
  forNearbyOutlines(
    outlines,
    (i) => nearest[i].distance,
    (i, index) => {
      const distance = clearance(outlines[i], outlines[index]);
      if (distance < nearest[i].distance) nearest[i] = { index, distance };
    },
  );
  return nearest;
}

/**
 * Calls `visit(i, j)` for every other outline j within `reach(i)` of outline i, and for some beyond. The reach may
 * shrink meanwhile. Sorting along the axis on which they are most spread out spares most of the pairs.
 */
export function forNearbyOutlines(
  outlines: readonly Outline[],
  reach: (i: number) => number,
  visit: (i: number, j: number) => void,
): void {
  const axisOf = (centre: 'x' | 'y', size: 'length' | 'width'): { centres: number[]; largest: number } => ({
    centres: outlines.map((outline) => outline[centre]),
    largest: Math.max(...outlines.map((outline) => outline[size])),
  });
  const [along, across] = [axisOf('x', 'length'), axisOf('y', 'width')];
  const { centres, largest } = span(along.centres) > span(across.centres) ? along : across;
  const order = outlines.map((_, i) => i).sort((i, j) => centres[i] - centres[j]);
  order.forEach((i, rank) => {
    for (const step of [-1, 1]) {
      for (let at = rank + step; at >= 0 && at < order.length; at += step) {
        if (Math.abs(centres[order[at]] - centres[i]) - largest > reach(i)) break;
        visit(i, order[at]);
      }
    }
  });
}

const span = (values: number[]): number => Math.max(...values) - Math.min(...values);

/** The diagonal of the box around them all. */
export function extentOf(outlines: readonly Outline[]): number {
  return Math.hypot(
    span(outlines.flatMap(({ x, length }) => [x - length / 2, x + length / 2])),
    span(outlines.flatMap(({ y, width }) => [y - width / 2, y + width / 2])),
  );
}
