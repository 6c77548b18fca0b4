// The union of rings less slots. Its own rings have the metal on their left, so they run clockwise round a hole.
import { middleOf } from '../planar/axes.js';
import { libraries } from './libraries.js';
import { pointsNear } from './neighbours.js';
import { boxAround, distance, distanceToSegment, nearestShare, type Point } from './points.js';
import { anticlockwise, areaOf, edgesOf, type Ring } from './ring.js';

/** In snaps: the most that the whole numbers of the boolean library may step. */
const GRID_STEP = 1 / 32;
/** In snaps: a point this near to the line between its neighbours is no corner. */
const STRAIGHT = 1 / 16;

/** @param snap - Metres within which two points, or a point and an edge, count as one. */
export function outlineOf({ metal, slots }: Record<'metal' | 'slots', Ring[]>, snap: number): Ring[] {
  const rings = welded([...metal, ...slots].map(anticlockwise), snap);
  return combine('Difference', [rings.slice(0, metal.length), rings.slice(metal.length)], snap);
}

/** An outline with more metal, which its holes do not cut. */
export function withMetal(outline: Ring[], added: Ring[], snap: number): Ring[] {
  const rings = welded([...outline, ...added], snap);
  return combine('Union', [rings.slice(0, outline.length), rings.slice(outline.length)], snap);
}

/** Both sets are filled wherever they wind round a point. Where the result's rings touch, each has a point. */
export function combine(
  operation: 'Union' | 'Difference' | 'Intersection',
  [first, second]: [Ring[], Ring[]],
  snap: number,
): Ring[] {
  if (first.length === 0) return [];
  const { Clipper64, ClipType, FillRule } = libraries();
  // A power of ten, so that round sizes stay round.
  const perMetre = 10 ** Math.ceil(-Math.log10(GRID_STEP * snap));
  const [left, bottom] = boxAround(first.flat()).map((extent) => Math.round(middleOf(extent) * perMetre));
  const toPath = (ring: Ring): Record<'x' | 'y', number>[] =>
    ring.map(([x, y]) => ({ x: Math.round(x * perMetre) - left, y: Math.round(y * perMetre) - bottom }));

  const clipper = new Clipper64();
  clipper.addSubject(first.map(toPath));
  clipper.addClip(second.map(toPath));
  const paths: ReturnType<typeof toPath>[] = [];
  clipper.execute(ClipType[operation], FillRule.NonZero, paths);
  const rings = paths.map((path) =>
    path.map(({ x, y }): Point => [(x + left) / perMetre, (y + bottom) / perMetre]),
  );
  return tidied(welded(rings, snap), snap);
}

/** Points that nearly meet become one, and an edge that nearly meets a point is bent through it. */
export function welded(rings: Ring[], snap: number): Ring[] {
  const all = rings.flat();
  const nearAny = pointsNear(all, snap);
  const moved = new Map<Point, Point>();
  for (const point of all) {
    if (moved.has(point)) continue;
    for (const index of nearAny([point, point])) if (!moved.has(all[index])) moved.set(all[index], point);
  }
  const kept = [...new Set(moved.values())];
  const near = pointsNear(kept, snap);
  return rings.map((ring) =>
    edgesOf(ring.map((point) => moved.get(point) as Point)).flatMap((edge) => {
      if (edge[0] === edge[1]) return [];
      const passed = near(edge)
        .map((index) => kept[index])
        .filter((point) => !edge.includes(point));
      return [edge[0], ...passed.sort((a, b) => nearestShare(edge, a) - nearestShare(edge, b))];
    }),
  );
}

/** With no slivers, and no points that change nothing. Equal points must be one object. */
function tidied(rings: Ring[], snap: number): Ring[] {
  // An edge that is passed both ways bounds nothing.
  const onward = new Map<Point, Point[]>(rings.flat().map((point) => [point, []]));
  const from = (point: Point): Point[] => onward.get(point) as Point[];
  for (const [start, end] of rings.flatMap(edgesOf)) {
    const back = from(end).indexOf(start);
    if (back >= 0) from(end).splice(back, 1);
    else from(start).push(end);
  }
  const contacts = new Set([...onward.keys()].filter((point) => from(point).length > 1));

  const loops: Ring[] = [];
  for (const start of onward.keys()) {
    for (const path = [start]; from(path[path.length - 1]).length > 0;) {
      const next = from(path[path.length - 1]).pop() as Point;
      const again = next === start || contacts.has(next) ? path.indexOf(next) : -1;
      if (again >= 0) loops.push(path.splice(again));
      path.push(next);
    }
  }
  return loops
    .map((loop) => straightened(loop, contacts, STRAIGHT * snap))
    .filter((loop) => loop.length > 2 && Math.abs(areaOf(loop)) > snap ** 2);
}

/** It starts at the point farthest along x, so the result does not depend on where the shapes started. */
function straightened(ring: Ring, kept: Set<Point>, margin: number): Ring {
  const first = ring.reduce(
    (best, [x, y], i) => ((x - ring[best][0] || y - ring[best][1]) > 0 ? i : best),
    0,
  );
  const closed = [...ring.slice(first), ...ring.slice(0, first + 1)];
  const corners = [closed[0]];
  for (let i = 1, last = 0; i < ring.length; i++) {
    const isIdle =
      !kept.has(closed[i]) &&
      distance(closed[last], closed[i + 1]) > 0 &&
      closed
        .slice(last + 1, i + 1)
        .every((point) => distanceToSegment([closed[last], closed[i + 1]], point) <= margin);
    if (!isIdle) corners.push(closed[(last = i)]);
  }
  return corners;
}
