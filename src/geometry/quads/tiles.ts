// Covers an outline with four-sided cells, by joining its triangles in pairs, and with the triangles that are left.
import { curveAt, lineBetween, type Curve } from '../outline/curve.js';
import { cross, distance, norm, turnFrom, type Point, type Segment } from '../outline/points.js';
import { isCurved, parted, type Side } from '../outline/sides.js';
import { crowdedSides, tangledSides, trianglesOf, type Triangle } from '../outline/triangles.js';
import { frameAt, mapWithin, type CellMap } from './cell-map.js';

export interface Tile {
  /** Anticlockwise from a = b = −1. A triangle's last two are one. Tiles that meet have the same objects. */
  corners: Point[];
  map: CellMap;
}

/** Three or four corners, as in a triangle. */
type Polygon = Triangle;

const curvesOf = ({ corners, edges }: Polygon): Curve[] =>
  edges.map((edge, k) =>
    typeof edge === 'object' ? edge.curve : lineBetween(corners[k], corners[(k + 1) % corners.length]),
  );

const curvedSidesOf = ({ edges }: Polygon): Side[] =>
  edges.filter((edge): edge is Side => typeof edge === 'object' && isCurved(edge));

/** Radians inside each corner, between the tangents. */
function anglesOf(polygon: Polygon): number[] {
  const curves = curvesOf(polygon);
  return curves.map(
    (curve, k) =>
      Math.PI -
      turnFrom(curveAt(curves[(k + curves.length - 1) % curves.length], 1).slope, curveAt(curve, -1).slope),
  );
}

/** The lines along b are integrated first. They should be straight and short, and in a triangle meet at its sharpest corner. */
function tileOf(polygon: Polygon): Tile {
  const curves = curvesOf(polygon);
  const from = <Item>(items: Item[], first: number): Item[] => [
    ...items.slice(first),
    ...items.slice(0, first),
  ];
  if (curves.length === 3) {
    const angles = anglesOf(polygon);
    const first = (angles.indexOf(Math.min(...angles)) + 1) % 3;
    const [[bottom, right, left], corners] = [from(curves, first), from(polygon.corners, first)];
    return {
      corners: [...corners, corners[2]],
      map: mapWithin([bottom, right, lineBetween(corners[2], corners[2]), left]),
    };
  }
  const [even, odd] = [0, 1].map((k) => ({
    terms: Math.max(curves[k].length, curves[k + 2].length),
    length:
      distance(polygon.corners[k], polygon.corners[k + 1]) +
      distance(polygon.corners[k + 2], polygon.corners[(k + 3) % 4]),
  }));
  const first = (odd.terms - even.terms || odd.length - even.length) > 0 ? 1 : 0;
  return { corners: from(polygon.corners, first), map: mapWithin(from(curves, first)) };
}

const CHECKED = [-0.97, -0.8, -0.5, -0.17, 0.17, 0.5, 0.8, 0.97];
/** Of the angle between the lines along a and along b. */
const LEAST_SINE = 0.03;
/** Radians. Between two curves a corner may be flat, as the four of a disc are. */
const WIDEST_CORNER = { straight: 0.985 * Math.PI, curved: 1.02 * Math.PI };

/** Whether its map keeps clear of folding over. */
function isSound(polygon: Polygon): boolean {
  if (curvedSidesOf(polygon).length === 0) return true;
  const { map } = tileOf(polygon);
  return CHECKED.every((a) =>
    CHECKED.every((b) => {
      const [byA, byB] = frameAt(map, [a, b]).slopes;
      return cross(byA, byB) > LEAST_SINE * norm(byA) * norm(byB);
    }),
  );
}

/** The pairs that are most like rectangles go first. */
function paired(triangles: Triangle[]): Polygon[] {
  const candidates = triangles.flatMap((one, index) =>
    one.edges.flatMap((edge, k) => {
      if (edge) return [];
      const [from, to, apex] = [0, 1, 2].map((step) => one.corners[(k + step) % 3]);
      const other = triangles
        .slice(0, index)
        .find(({ corners }) => corners.includes(from) && corners.includes(to));
      if (!other) return [];
      const j = other.corners.indexOf(from);
      const quad = {
        corners: [from, other.corners[(j + 1) % 3], to, apex],
        edges: [other.edges[j], other.edges[(j + 1) % 3], one.edges[(k + 1) % 3], one.edges[(k + 2) % 3]],
      };
      const angles = anglesOf(quad);
      const widest = WIDEST_CORNER[curvedSidesOf(quad).length > 0 ? 'curved' : 'straight'];
      if (Math.max(...angles) > widest || !isSound(quad)) return [];
      return {
        pair: [one, other],
        quad,
        fault: angles.reduce((sum, angle) => sum + (angle - Math.PI / 2) ** 2, 0),
      };
    }),
  );
  const single = new Set(triangles);
  const quads: Polygon[] = [];
  for (const { pair, quad } of candidates.sort((a, b) => a.fault - b.fault)) {
    if (!pair.every((triangle) => single.has(triangle))) continue;
    pair.forEach((triangle) => single.delete(triangle));
    quads.push(quad);
  }
  return [...quads, ...single];
}

const CROWDING_ROUNDS = 5;

export interface Tiling {
  tiles: Tile[];
  /** As they ended up. */
  sides: Side[];
}

/**
 * Sides are parted until every tile is sound. That ends, since straight ones always are.
 *
 * @param cuts - Between ends of sides. No tile reaches across one.
 * @returns Nothing if it takes more than `mostSides`.
 */
export function tilingOf(
  sides: Side[],
  cuts: Segment[],
  { shift, mostSides }: Record<'shift' | 'mostSides', number>,
): Tiling | undefined {
  const part = (faulty: Side[], near?: Map<Side, Point>): boolean => {
    sides = sides.flatMap((side) => (faulty.includes(side) ? parted(side, shift, near?.get(side)) : side));
    return faulty.length > 0;
  };
  for (let rounds = 0; sides.length <= mostSides;) {
    if (part(tangledSides(sides, cuts))) continue;
    const triangles = trianglesOf(sides, cuts);
    const crowded = rounds < CROWDING_ROUNDS ? crowdedSides(triangles) : new Map<Side, Point>();
    if (part([...crowded.keys()], crowded)) {
      rounds++;
      continue;
    }
    const polygons = paired(triangles);
    if (
      !part(
        polygons
          .filter((polygon) => !isSound(polygon))
          .flatMap(curvedSidesOf)
          .map((side) => side.front ?? side),
      )
    )
      return { tiles: polygons.map(tileOf), sides };
  }
  return undefined;
}
