// Triangles between the ends of an outline's sides. No point is added inside, so a simple shape has few.
import { libraries } from './libraries.js';
import { crosses, distance, distanceToSegment, type Point, type Segment } from './points.js';
import { windingAround } from './ring.js';
import { endsOf, footOn, fromBehind, isCurved, type Side } from './sides.js';

/** Anticlockwise. Edge k runs from corner k to the next, and is a side of the outline, a cut, or neither. */
export interface Triangle {
  corners: Point[];
  edges: (Side | 'cut' | undefined)[];
}

export class TangledOutline extends Error {}

/** The curved sides whose chords would not bound the same shape as they do. */
export function tangledSides(sides: Side[], cuts: Segment[]): Side[] {
  const chords = [...sides.map(endsOf), ...cuts];
  return sides.filter((side, own) => {
    if (!isCurved(side)) return false;
    const chord = chords[own];
    const length = distance(...chord);
    const intrudes = (point: Point): boolean =>
      !chord.includes(point) &&
      distance(point, chord[0]) < 2 * length &&
      (distanceToSegment(chord, point) < 1e-6 * length || windingAround(side.points, point) !== 0);
    return chords.some(
      (other, index) =>
        index !== own &&
        (other.every((end) => chord.includes(end)) || crosses(chord, other) || intrudes(other[0])),
    );
  });
}

/** The constrained Delaunay triangles on the metal, which lies to the left of each side. */
export function trianglesOf(sides: Side[], cuts: Segment[]): Triangle[] {
  const { Delaunator, Constrainautor } = libraries();
  const points = [...new Set(sides.flatMap(endsOf))];
  const indices = new Map(points.map((point, index) => [point, index]));
  const indexed = ([from, to]: Segment): [number, number] => [
    indices.get(from) as number,
    indices.get(to) as number,
  ];
  const keyOf = (from: number, to: number): number => from * points.length + to;
  const fixed = new Map<number, Side | 'cut'>(
    [...sides, ...sides.filter(({ isSeam }) => isSeam).map(fromBehind)].map((side) => [
      keyOf(...indexed(endsOf(side))),
      side,
    ]),
  );
  for (const [from, to] of cuts.map(indexed)) fixed.set(keyOf(from, to), 'cut').set(keyOf(to, from), 'cut');

  // A frame keeps the outline off the hull, where rounding would leave flat triangles. Delaunator's tolerances suit a unit size.
  const size = points.reduce((most, point) => Math.max(most, distance(point, points[0])), 0);
  const scaled = points.flatMap(([x, y]) => [(x - points[0][0]) / size, (y - points[0][1]) / size]);
  const delaunay = new Delaunator(Float64Array.from([...scaled, -4, -3, 4, -3.1, 0.1, 5]));
  try {
    new Constrainautor(delaunay, [...sides.map(endsOf), ...cuts].map(indexed));
  } catch (cause) {
    throw new TangledOutline('Its edges cross after rounding.', { cause });
  }

  // Its triangles run clockwise, so a half-edge that runs against a side is on the metal.
  const { triangles: starts, halfedges: twins } = delaunay;
  const nextOf = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);
  const fixedAt = (edge: number): Side | 'cut' | undefined =>
    Math.max(starts[edge], starts[nextOf(edge)]) < points.length
      ? fixed.get(keyOf(starts[nextOf(edge)], starts[edge]))
      : undefined;
  const isSide = (edge: number): boolean => {
    const side = fixedAt(edge);
    return typeof side === 'object' && !side.isSeam;
  };
  const inside = new Set(
    Array.from(starts.keys()).flatMap((edge) => (isSide(edge) ? edge - (edge % 3) : [])),
  );
  for (const first of inside) {
    if (starts.subarray(first, first + 3).some((point) => point >= points.length))
      throw new TangledOutline('It is not closed after rounding.');
    for (const edge of [first, first + 1, first + 2])
      if (!isSide(edge)) inside.add(twins[edge] - (twins[edge] % 3));
  }
  return [...inside].map((first) => ({
    corners: [0, 2, 1].map((k) => points[starts[first + k]]),
    edges: [2, 1, 0].map((k) => fixedAt(first + k)),
  }));
}

/** Radians. A corner that sees a side under a wider angle lies close beside it. */
const WIDEST_VIEW = (115 * Math.PI) / 180;

/** The sides that should end opposite a corner, as the current changes there, each with that corner. */
export function crowdedSides(triangles: Triangle[]): Map<Side, Point> {
  const crowded = new Map<Side, Point>();
  for (const { corners, edges } of triangles) {
    edges.forEach((side, k) => {
      if (typeof side !== 'object') return;
      const corner = corners[(k + 2) % 3];
      const { foot } = footOn(side.points, corner);
      const view = endsOf(side).reduce(
        (sum, end) => sum + Math.atan2(distance(foot, end), distance(foot, corner)),
        0,
      );
      if (view > WIDEST_VIEW) crowded.set(side.front ?? side, corner);
    });
  }
  return crowded;
}
