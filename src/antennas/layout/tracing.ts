// One level's outline with its lines drawn on, and the places at which its cells must end.
import { withMetal } from '../../geometry/outline/outline.js';
import { boxAround, distance, type Point, type Segment } from '../../geometry/outline/points.js';
import { contactsOf, distanceToEdge } from '../../geometry/outline/queries.js';
import { ringOfBox, type Ring } from '../../geometry/outline/ring.js';
import { meet, pointsAlong, seamsOf } from '../../geometry/outline/seams.js';
import { footOn } from '../../geometry/outline/sides.js';
import { lengthOf, oriented, type Box } from '../../geometry/planar/axes.js';
import { lineArea, outerEnd, type Line } from '../../geometry/planar/line.js';
import { distanceBetween } from '../../green/levels.js';
import type { Meshing } from './meshing.js';
import { ofKind, type Face } from './structure.js';

/** In distances between two levels: a shorter cell follows the step under the other's edge by its degree. */
export const RESOLVED_LENGTH = 12;
/** Likewise: a step that is nearer to an edge is left to that. */
export const NEAREST_STEP = 0.5;

const outlineIn = ({ form }: Face): Ring[] => ('outline' in form ? form.outline : []);

/** The last stretch of the mesh along an endless line. */
interface Lead {
  line: Line;
  box: Box;
  /** On the outline, in the order of a tile's. */
  corners: Point[];
}

export interface Tracing {
  level: number;
  rings: Ring[];
  stops: Set<Point>;
  cuts: Segment[];
  /** Runs under the edges of other levels. */
  seams: Point[][];
  leads: Lead[];
}

export function tracingOf(face: Face, { faces, parts, bounds, snap, slab, leadEnd }: Meshing): Tracing {
  const { level } = face;
  const own = outlineIn(face);
  const lines = ofKind(parts, 'line').filter((line) => line.level === level);
  const added = lines.map((line) => ringOfBox(lineArea(line, leadEnd(line)).box));
  const rings = added.length === 0 ? own.map((ring) => [...ring]) : withMetal(own, added, snap);
  const stops = new Set(contactsOf(rings));

  function stopAt(point: Point): Point {
    const feet = rings.map((ring) => ({ ring, ...footOn([...ring, ring[0]], point) }));
    const { ring, edge, foot } = feet.reduce((a, b) =>
      distance(b.foot, point) < distance(a.foot, point) ? b : a,
    );
    const ends = [ring[edge], ring[(edge + 1) % ring.length]];
    const stop =
      ends
        .sort((a, b) => distance(a, foot) - distance(b, foot))
        .find((end) => distance(end, foot) <= 2 * snap) ?? foot;
    if (stop === foot) ring.splice(edge + 1, 0, foot);
    stops.add(stop);
    return stop;
  }

  const leads = lines.map((line): Lead => {
    const { box } = lineArea({ ...line, plane: outerEnd(line, bounds) }, leadEnd(line));
    return { line, box, corners: ringOfBox(box).map(stopAt) };
  });
  const mouths = leads.map(({ line }) =>
    [line.across.start, line.across.end].map((at) => oriented(line.axis, outerEnd(line, bounds), at)),
  );
  const gaps = ofKind(parts, 'gap').flatMap((gap) => (gap.level === level ? (gap.cuts ?? []) : []));
  const cuts = [...mouths, ...gaps]
    .map(([from, to]): Segment => [stopAt(from), stopAt(to)])
    .filter(([from, to]) => from !== to);

  const seams: Point[][] = [];
  const others = faces
    .filter((other) => other !== face)
    .map((other) => ({ other, apart: distanceBetween(slab, [level, other.level]) }));
  const size = Math.max(...boxAround(rings.flat()).map(lengthOf));
  for (const { other, apart } of others
    .filter(({ apart }) => size > RESOLVED_LENGTH * apart)
    .sort((a, b) => a.apart - b.apart)) {
    const earlier = [...cuts, ...seams];
    for (const { points, endsOnEdge } of seamsOf(rings, outlineIn(other), snap)) {
      const isDeep = pointsAlong(points).some((point) => distanceToEdge(rings, point) > NEAREST_STEP * apart);
      if (!isDeep || earlier.some((run) => meet(run, points, snap))) continue;
      const [first, last] = [points[0], points[points.length - 1]].map((end, k) =>
        endsOnEdge[k] ? stopAt(end) : end,
      );
      seams.push([first, ...points.slice(1, -1), last]);
    }
  }
  return { level, rings, stops, cuts, seams, leads };
}
