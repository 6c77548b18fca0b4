// What an outline holds at a point, or along a line.
import { lengthOf, otherAxis, type Axis, type Box, type Extent } from '../planar/axes.js';
import { combine } from './outline.js';
import {
  along,
  between,
  boxAround,
  cross,
  distance,
  distanceToSegment,
  minus,
  type Point,
  type Segment,
} from './points.js';
import { areaOf, edgesOf, ringOfBox, windingAround, type Ring } from './ring.js';

export const isInside = (rings: Ring[], point: Point): boolean =>
  rings.reduce((turns, ring) => turns + windingAround(ring, point), 0) !== 0;

export const distanceToEdge = (rings: Ring[], point: Point): number =>
  rings.flatMap(edgesOf).reduce((least, edge) => Math.min(least, distanceToSegment(edge, point)), Infinity);

/** The stretches of metal along an axis, rising, where the other has a value. */
export function sectionsOf(rings: Ring[], axis: Axis, at: number): Extent[] {
  const other = otherAxis(axis);
  const crossings = rings
    .flatMap(edgesOf)
    .filter(([from, to]) => from[other] > at !== to[other] > at)
    .map(([from, to]) => ({
      position: between(from, to, (at - from[other]) / (to[other] - from[other]))[axis],
      turn: Math.sign(to[other] - from[other]),
    }))
    .sort((a, b) => a.position - b.position);
  const sections: Extent[] = [];
  let turns = 0;
  for (const { position, turn } of crossings) {
    if (turns === 0) sections.push({ start: position, end: position });
    turns += turn;
    sections[sections.length - 1].end = position;
  }
  return sections;
}

/** The part of an outline in a box, which may be endless. */
export function partIn(rings: Ring[], box: Box, snap: number): Ring[] {
  const [x, y] = boxAround(rings.flat()).map((extent, axis) => ({
    start: Math.max(box[axis].start, extent.start - lengthOf(extent)),
    end: Math.min(box[axis].end, extent.end + lengthOf(extent)),
  }));
  return lengthOf(x) > 0 && lengthOf(y) > 0
    ? combine('Intersection', [rings, [ringOfBox([x, y])]], snap)
    : [];
}

/** Of an edge's length, how far it may lean and still count as square. */
const LEANING = 1e-3;

/** Whether an edge stays at one value of an axis. */
export const isSquareTo = (axis: Axis, [from, to]: Segment, snap: number): boolean =>
  Math.abs(to[axis] - from[axis]) <= Math.min(snap, LEANING * distance(from, to));

/** Twice the area over the length of the edges: a strip's width, or a disc's radius. */
export const meanWidthOf = (rings: Ring[]): number =>
  (2 * rings.reduce((sum, ring) => sum + areaOf(ring), 0)) /
  rings.flatMap(edgesOf).reduce((sum, edge) => sum + distance(...edge), 0);

/** The least width between two edges that run side by side for at least as far. A tip does not count. */
export function narrowestStripOf(rings: Ring[]): number {
  const edges = rings.flatMap(edgesOf);
  let narrowest = 2 * meanWidthOf(rings);
  for (const [from, to] of edges) {
    const [step, length, middle] = [minus(to, from), distance(from, to), between(from, to, 0.5)];
    for (const other of edges) {
      if (along(step, minus(other[1], other[0])) > -0.99 * length * distance(...other)) continue;
      const width = distanceToSegment(other, middle);
      if (width < length && cross(step, minus(other[0], from)) > 0) narrowest = Math.min(narrowest, width);
    }
  }
  return narrowest;
}

/** The points that the rings pass more than once. */
export function contactsOf(rings: Ring[]): Point[] {
  const seen = new Set<Point>();
  return rings.flat().filter((point) => seen.has(point) || !seen.add(point));
}

/** Boxes that fill a ring whose edges all lie along x or y. */
export function boxesFilling(ring: Ring, snap: number): Box[] | undefined {
  if (!edgesOf(ring).every(([from, to]) => from.some((at, axis) => Math.abs(to[axis] - at) <= snap / 2)))
    return undefined;
  const xs = ring.map(([x]) => x).sort((a, b) => a - b);
  return xs
    .slice(1)
    .flatMap((end, i) =>
      end - xs[i] <= snap / 2
        ? []
        : sectionsOf([ring], 1, (xs[i] + end) / 2).map((section): Box => [{ start: xs[i], end }, section]),
    );
}
