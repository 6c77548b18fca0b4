// A mesh of tiles. Each has two intervals of its own, as long as it is, which its map bends into place.
import type { Point } from '../outline/points.js';
import { eachAxis, lengthOf, type Axis, type Pair } from '../planar/axes.js';
import type { Interval } from '../planar/interval.js';
import type { Cut, Join, PlanarMesh } from '../planar/mesh.js';
import { frameAt, lengthsOf, partOfMap } from './cell-map.js';
import type { Tile } from './tiles.js';

export interface QuadCell extends Tile {
  level: number;
  sides: Pair<Interval>;
  /** Whether it is a rectangle at the end of a line, whose intervals lie along x and y where it does. */
  isBox?: boolean;
}

/** Every side is sharp, as each ends on the outline. */
export function cellOf(tile: Tile, level: number): QuadCell {
  const lengths = lengthsOf(tile.map);
  return {
    ...tile,
    level,
    sides: eachAxis((axis) => ({ start: 0, end: lengths[axis], sharpStart: true, sharpEnd: true })),
  };
}

/** Edge k runs from corner k to the next: along this axis, and at this end of the other. */
const axisOfEdge = (edge: number): Axis => (edge % 2) as Axis;
const endOfEdge = (edge: number): 0 | 1 => (edge === 1 || edge === 2 ? 1 : 0);
const runsBackward = (edge: number): boolean => edge >= 2;

const edgeIn = ({ corners }: Tile, from: Point, to: Point): number =>
  corners.findIndex((corner, k) => corner === from && corners[(k + 1) % 4] === to);

/** A cut that has reached an edge, and must go on into the cell that has it. `at` runs from −1 at `from` to 1 at `to`. */
interface Opening extends Cut {
  from: Point;
  to: Point;
  point: Point;
}

const mirrored = ({ at, sharpBefore, sharpAfter }: Cut): Cut => ({
  at: -at,
  sharpBefore: sharpAfter,
  sharpAfter: sharpBefore,
});

function halvesOf(
  cell: QuadCell,
  axis: Axis,
  { at, sharpBefore, sharpAfter }: Cut,
  [near, far]: Point[],
): QuadCell[] {
  const [first, second, third, fourth] = cell.corners;
  const corners =
    axis === 0
      ? [
          [first, near, far, fourth],
          [near, second, third, far],
        ]
      : [
          [first, second, near, far],
          [far, near, third, fourth],
        ];
  const whole = cell.sides[axis];
  const middle = whole.start + (lengthOf(whole) * (1 + at)) / 2;
  const halves = [
    { ...whole, end: middle, sharpEnd: sharpBefore },
    { ...whole, start: middle, sharpStart: sharpAfter },
  ];
  return halves.map((half, index) => {
    const map = index === 0 ? partOfMap(cell.map, axis, -1, at) : partOfMap(cell.map, axis, at, 1);
    const lengths = lengthsOf(map);
    const sides = eachAxis((each): Interval => {
      const side = each === axis ? half : cell.sides[each];
      return cell.isBox ? side : { ...side, start: 0, end: lengths[each] };
    });
    return { ...cell, corners: corners[index], map, sides };
  });
}

/** Parts a cell at a share of one axis. The cut runs on through its neighbours to the outline, so cells still meet side to side. */
export function cutThrough(mesh: QuadCell[], first: QuadCell, firstAxis: Axis, firstCut: Cut): QuadCell[] {
  const cells = [...mesh];
  const openings: Opening[] = [];
  function split(cell: QuadCell, axis: Axis, cut: Cut): void {
    const points = [axis, axis + 2].map((edge) => {
      const [from, to] = [cell.corners[edge], cell.corners[(edge + 1) % 4]];
      if (from === to) return from;
      const open = openings.findIndex((opening) => opening.from === from && opening.to === to);
      if (open >= 0) return openings.splice(open, 1)[0].point;
      const across = 2 * endOfEdge(edge) - 1;
      const { point } = frameAt(cell.map, axis === 0 ? [cut.at, across] : [across, cut.at]);
      openings.push({ ...(runsBackward(edge) ? cut : mirrored(cut)), from: to, to: from, point });
      return point;
    });
    cells.splice(cells.indexOf(cell), 1, ...halvesOf(cell, axis, cut, points));
  }

  split(first, firstAxis, firstCut);
  while (openings.length > 0) {
    const opening = openings[openings.length - 1];
    const next = cells.find((cell) => edgeIn(cell, opening.from, opening.to) >= 0);
    const edge = next ? edgeIn(next, opening.from, opening.to) : -1;
    if (next) split(next, axisOfEdge(edge), runsBackward(edge) ? mirrored(opening) : opening);
    else openings.pop();
  }
  return cells;
}

/** The boxes come first. */
export function meshOfQuads(unordered: QuadCell[]): PlanarMesh {
  const boxes = unordered.filter(({ isBox }) => isBox);
  const cells = [...boxes, ...unordered.filter(({ isBox }) => !isBox)];
  const joins = cells.flatMap(({ corners }, own) =>
    corners.flatMap((from, edge): Join | [] => {
      const to = corners[(edge + 1) % 4];
      const other =
        from === to ? -1 : cells.findIndex((cell, index) => index > own && edgeIn(cell, to, from) >= 0);
      if (other < 0) return [];
      const edges: Pair<number> = [edge, edgeIn(cells[other], to, from)];
      return {
        cells: [own, other],
        axes: eachAxis((k) => axisOfEdge(edges[k] + 1)),
        ends: eachAxis((k) => endOfEdge(edges[k])),
        isReversed: runsBackward(edges[0]) === runsBackward(edges[1]),
      };
    }),
  );
  return {
    intervals: eachAxis((axis) => cells.map(({ sides }) => sides[axis])),
    cells: cells.map((_, index) => [index, index]),
    levels: cells.map(({ level }) => level),
    quads: { maps: cells.map(({ map }) => map), joins, boxCount: boxes.length },
  };
}

/** The boxes of a mesh. Their pieces have the same numbers as in the whole. */
export function boxesOf(mesh: PlanarMesh): PlanarMesh {
  if (!mesh.quads) return mesh;
  const { boxCount } = mesh.quads;
  return {
    intervals: eachAxis((axis) => mesh.intervals[axis].slice(0, boxCount)),
    cells: mesh.cells.slice(0, boxCount),
    levels: mesh.levels.slice(0, boxCount),
  };
}
