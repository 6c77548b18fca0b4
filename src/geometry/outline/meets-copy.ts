import { pointsNear } from './neighbours.js';
import { crosses, plus, type Point, type Segment } from './points.js';
import { isInside } from './queries.js';
import { edgesOf, type Ring } from './ring.js';

const spanOf = ([from, to]: Segment, axis: number): number[] => [
  Math.min(from[axis], to[axis]),
  Math.max(from[axis], to[axis]),
];

/** Whether an outline comes within `margin` of a shifted copy of itself. */
export function meetsCopy(rings: Ring[], shift: Point, margin: number): boolean {
  const copy = rings.map((ring) => ring.map((point) => plus(point, shift)));
  const both = [
    [rings, copy],
    [copy, rings],
  ];
  const hasCornerOnOther = both.some(([own, other]) => {
    if (own.some(([corner]) => isInside(other, corner))) return true;
    const near = pointsNear(own.flat(), margin);
    return other.flatMap(edgesOf).some((edge) => near(edge).length > 0);
  });
  if (hasCornerOnOther) return true;

  // A sweep along x tries only the edges whose shadows overlap.
  const edges = [rings, copy]
    .flatMap((own, side) => own.flatMap(edgesOf).map((edge) => ({ edge, side, span: spanOf(edge, 0) })))
    .sort((a, b) => a.span[0] - b.span[0]);
  return edges.some(({ edge, side, span }, index) => {
    for (let next = index + 1; next < edges.length && edges[next].span[0] <= span[1]; next++)
      if (edges[next].side !== side && crosses(edge, edges[next].edge)) return true;
    return false;
  });
}
