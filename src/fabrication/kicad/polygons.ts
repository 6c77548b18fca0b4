// What KiCad needs of an island: one line round it, and a point inside it.
import { distanceToEdge } from '../../geometry/outline/queries.js';
import { boxAround, type Point, type Segment } from '../../geometry/outline/points.js';
import { edgesOf, type Ring } from '../../geometry/outline/ring.js';
import { lengthOf } from '../../geometry/planar/axes.js';
import { SNAP, type Island } from '../board/islands.js';

const xAt = ([from, to]: Segment, y: number): number =>
  from[0] + ((y - from[1]) * (to[0] - from[0])) / (to[1] - from[1]);

function fromRightmost(ring: Ring): Ring {
  const first = ring.reduce((best, [x], i) => (x > ring[best][0] ? i : best), 0);
  return [...ring.slice(first), ...ring.slice(0, first)];
}

/** Runs along +x from the hole's first point to the nearest edge, and back the same way. */
function withHole(ring: Ring, hole: Ring): Ring {
  const [x, y] = hole[0];
  let nearest = { index: 0, x: Infinity };
  edgesOf(ring).forEach((edge, index) => {
    const [[, low], [, high]] = edge;
    // The metal lies on an edge's left, so the way out of it is through a rising one.
    if (low >= high || y < low || y > high) return;
    const hit = xAt(edge, y);
    if (hit >= x - SNAP && hit < nearest.x) nearest = { index, x: hit };
  });
  const foot: Point = [nearest.x, y];
  return [
    ...ring.slice(0, nearest.index + 1),
    foot,
    ...hole,
    hole[0],
    foot,
    ...ring.slice(nearest.index + 1),
  ];
}

/** A polygon of KiCad's has no holes, so a cut of no width joins each to the outside. */
export function keyholed([outer, ...holes]: Island): Ring {
  return holes
    .map(fromRightmost)
    .sort((a, b) => b[0][0] - a[0][0])
    .reduce(withHole, outer);
}

const SCANS = [4, 3, 5, 2, 6, 1, 7].map((eighths) => eighths / 8);

/** A disc inside the island, in the middle of its longest run along one of a few lines. */
export function discInside(island: Island): { centre: Point; radius: number } {
  const [, heights] = boxAround(island[0]);
  const edges = island.flatMap(edgesOf);
  return SCANS.map((share) => {
    const y = heights.start + share * lengthOf(heights);
    const crossings = edges
      .filter(([from, to]) => from[1] > y !== to[1] > y)
      .map((edge) => xAt(edge, y))
      .sort((a, b) => a - b);
    const runFrom = (i: number): number => crossings[i + 1] - crossings[i];
    const longest = crossings.reduce(
      (best, _, i) => (i % 2 === 0 && runFrom(i) > runFrom(best) ? i : best),
      0,
    );
    const centre: Point = [crossings[longest] + runFrom(longest) / 2, y];
    return { centre, radius: distanceToEdge(island, centre) };
  }).reduce((best, disc) => (disc.radius > best.radius + SNAP ? disc : best));
}
