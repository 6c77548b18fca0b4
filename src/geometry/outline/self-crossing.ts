// Where a polygon crosses itself. One that only touches itself, as a keyhole does, is sound.
import { lengthOf } from '../planar/axes.js';
import { pointsNear } from './neighbours.js';
import { boxAround, crosses, distance, type Point, type Segment } from './points.js';
import { edgesOf, windingAround, type Ring } from './ring.js';

/** Of the polygon's size. */
const ROUNDING = 1e-9;
const AROUND_A_TOUCH = { directions: 90, radius: 1e-6 };

/** Two edges that cross, each by the indices of its ends. */
export function selfCrossing(ring: Ring): [number, number][] | undefined {
  const size = Math.max(...boxAround(ring).map(lengthOf));
  const margin = ROUNDING * size;
  const kept = ring.flatMap((point, i) => (distance(point, ring[(i + 1) % ring.length]) > margin ? i : []));
  const points = kept.map((index) => ring[index]);
  const edges = edgesOf(points);
  const endsOf = (edge: number): [number, number] => [kept[edge], (kept[edge] + 1) % ring.length];

  const boxes = edges.map(boxAround);
  for (let later = 1; later < edges.length; later++) {
    const [x, y] = boxes[later];
    for (let earlier = 0; earlier < later; earlier++) {
      const other = boxes[earlier];
      if (
        other[0].start > x.end ||
        other[0].end < x.start ||
        other[1].start > y.end ||
        other[1].end < y.start
      )
        continue;
      if (crosses(edges[earlier], edges[later], margin)) return [endsOf(earlier), endsOf(later)];
    }
  }
  return crossingAtPoint(points, edges, size)?.map(endsOf);
}

/** Through one of its own points, a ring crosses itself if it then winds twice, or both ways. */
function crossingAtPoint(points: Point[], edges: Segment[], size: number): number[] | undefined {
  const near = pointsNear(points, ROUNDING * size);
  const windings = new Set([0]);
  const tried = new Set<number>();
  for (let edge = 0; edge < edges.length; edge++) {
    for (const index of near(edges[edge])) {
      if (index === edge || index === (edge + 1) % edges.length || tried.has(index)) continue;
      tried.add(index);
      const [x, y] = points[index];
      const { directions, radius } = AROUND_A_TOUCH;
      for (let i = 0; i < directions; i++) {
        // The offset keeps the probes off any edge that runs at a round angle.
        const angle = (2 * Math.PI * (i + 0.37)) / directions;
        windings.add(
          windingAround(points, [x + radius * size * Math.cos(angle), y + radius * size * Math.sin(angle)]),
        );
      }
      if (windings.size > 2 || windings.has(2) || windings.has(-2))
        return [Math.min(edge, index), Math.max(edge, index)];
    }
  }
  return undefined;
}
