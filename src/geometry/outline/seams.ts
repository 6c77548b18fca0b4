// Where the edge of other metal runs over an outline. Cells end there, as the current has a step.
import { pointsNear } from './neighbours.js';
import { combine, welded } from './outline.js';
import { between, crosses, distance, type Point, type Segment } from './points.js';
import { contactsOf } from './queries.js';
import { edgesOf, type Ring } from './ring.js';

export interface Seam {
  points: Point[];
  /** For its first point and its last, whether that lies on the outline. */
  endsOnEdge: boolean[];
}

export const edgesAlong = (points: Point[]): Segment[] => edgesOf(points).slice(0, -1);
const middleOf = ([from, to]: Segment): Point => between(from, to, 0.5);

/** The indices of the points that lie on any of some edges. */
const lyingOn = (edges: Segment[], points: Point[], snap: number): Set<number> =>
  new Set(edges.flatMap(pointsNear(points, 2 * snap)));

/** The runs of `other`'s edge that lie inside `own`. */
export function seamsOf(own: Ring[], other: Ring[], snap: number): Seam[] {
  const boundary = own.flatMap(edgesOf);
  // Welding puts back the corners of `own` that lie on a straight stretch of the part that they share.
  const shared = welded([...own, ...combine('Intersection', [own, other], snap)], 2 * snap).slice(own.length);
  const contacts = new Set(contactsOf(shared));
  return shared.flatMap((ring) => {
    const [pointsOnEdge, edgesOnEdge] = [ring, edgesOf(ring).map(middleOf)].map((points) =>
      lyingOn(boundary, points, snap),
    );
    const breaks = ring.flatMap((point, i) => (pointsOnEdge.has(i) || contacts.has(point) ? i : []));
    if (breaks.length === 0) return { points: [...ring, ring[0]], endsOnEdge: [false, false] };
    return breaks.flatMap((first, k) => {
      const last = breaks[k + 1] ?? breaks[0] + ring.length;
      const points = [...ring, ...ring].slice(first, last + 1);
      return edgesOnEdge.has(first) && last === first + 1
        ? []
        : { points, endsOnEdge: [first, last].map((i) => pointsOnEdge.has(i % ring.length)) };
    });
  });
}

/** Whether two runs cross or touch, other than at their ends. */
export function meet(one: Point[], other: Point[], snap: number): boolean {
  const touches = (a: Point[], b: Point[]): boolean =>
    lyingOn(edgesAlong(a), [...b.slice(1, -1), ...edgesAlong(b).map(middleOf)], snap).size > 0;
  const edges = edgesAlong(other);
  return (
    touches(one, other) ||
    touches(other, one) ||
    edgesAlong(one).some((a) => edges.some((b) => crosses(a, b)))
  );
}

const POINTS_ON_A_RUN = 64;

/** Evenly spaced. */
export function pointsAlong(run: Point[]): Point[] {
  const edges = edgesAlong(run);
  const step = edges.reduce((sum, edge) => sum + distance(...edge), 0) / POINTS_ON_A_RUN;
  const points: Point[] = [];
  let ahead = step / 2;
  for (const edge of edges) {
    const length = distance(...edge);
    for (; ahead < length; ahead += step) points.push(between(...edge, ahead / length));
    ahead -= length;
  }
  return points;
}
