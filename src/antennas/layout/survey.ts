// What placing ports and warning about them need to know of one level's metal, whichever way it is drawn.
import type { Point } from '../../geometry/outline/points.js';
import {
  contactsOf,
  distanceToEdge,
  isInside,
  isSquareTo,
  narrowestStripOf,
  partIn,
  sectionsOf,
} from '../../geometry/outline/queries.js';
import { edgesOf, type Ring } from '../../geometry/outline/ring.js';
import {
  AXES,
  eachAxis,
  oriented,
  otherAxis,
  type Axis,
  type Box,
  type Extent,
} from '../../geometry/planar/axes.js';
import type { Line } from '../../geometry/planar/line.js';
import {
  clearanceAt,
  cornerContact,
  distanceToMetal,
  hasMetalIn,
  isFilled,
  metalThrough,
  narrowestOn,
  runAround,
  tileAt,
  type Region,
} from '../../geometry/planar/region.js';

/** An edge along x or y, from which a line could leave. */
export type Edge = Omit<Line, 'level'>;

export interface Survey {
  /** Metres to the nearest place with no metal: 0 off the metal. */
  clearanceAt(point: Point): number;
  /** Metres to the nearest metal, or `most` if there is none nearer. */
  distanceToMetal(point: Point, most: number): number;
  /** Whether any metal reaches into a box by more than the snap. */
  hasMetalIn(box: Box): boolean;
  /** The unbroken metal through a point, along one axis. */
  metalThrough(point: Point, axis: Axis): Extent | undefined;
  /** Those through a point: one, or two at a corner. */
  edgesAt(point: Point): Edge[];
  /** The places of such edges as lie straight along x or y from a point. */
  edgesFacing(point: Point): { axis: Axis; at: number }[];
  /** Metres. */
  narrowestStrip(): number;
  /** A point at which metal touches metal and no more, if there is one. */
  cornerContact(): Point | undefined;
}

export const surveyOfRegion = (region: Region): Survey => ({
  clearanceAt: (point) => clearanceAt(region, point),
  distanceToMetal: (point, most) => distanceToMetal(region, point, most),
  hasMetalIn: (box) => hasMetalIn(region, box),
  metalThrough: (point, axis) => metalThrough(region, point, axis),
  edgesAt: (point) =>
    AXES.flatMap((axis) => {
      const across = otherAxis(axis);
      const line = region.lines[axis].findIndex((at) => Math.abs(at - point[axis]) <= region.snap);
      return ([1, -1] as const).flatMap((outward) => {
        const [inner, outer] = outward > 0 ? [line - 1, line] : [line, line - 1];
        const isEdge = (tile: number): boolean =>
          isFilled(region, ...oriented(axis, inner, tile)) &&
          !isFilled(region, ...oriented(axis, outer, tile));
        const [run] = [0, -1, 1].flatMap(
          (nudge) =>
            runAround(region, { axis: across, at: point[across] + nudge * region.snap }, isEdge) ?? [],
        );
        return line >= 0 && run ? { axis, outward, plane: region.lines[axis][line], across: run } : [];
      });
    }),
  edgesFacing: (point) =>
    AXES.flatMap((axis) => {
      const across = tileAt(region, otherAxis(axis), point[otherAxis(axis)]);
      const isMetal = (tile: number): boolean => isFilled(region, ...oriented(axis, tile, across));
      return region.lines[axis].flatMap((at, line) =>
        isMetal(line - 1) === isMetal(line) ? [] : { axis, at },
      );
    }),
  narrowestStrip: () => narrowestOn(region),
  cornerContact: () => cornerContact(region),
});

export function surveyOfOutline(rings: Ring[], snap: number): Survey {
  const squareEdges = rings.flatMap(edgesOf).flatMap(([from, to]) =>
    AXES.filter((axis) => isSquareTo(axis, [from, to], snap)).map((axis): Edge => {
      const [first, last] = [from, to].map((end) => end[otherAxis(axis)]);
      return {
        axis,
        // The metal lies to the left.
        outward: last > first === (axis === 0) ? 1 : -1,
        plane: (from[axis] + to[axis]) / 2,
        across: { start: Math.min(first, last), end: Math.max(first, last) },
      };
    }),
  );
  const holds = ({ start, end }: Extent, at: number): boolean => at >= start - snap && at <= end + snap;
  const facing = (point: Point): Edge[] =>
    squareEdges.filter(({ axis, across }) => holds(across, point[otherAxis(axis)]));
  return {
    clearanceAt: (point) => (isInside(rings, point) ? distanceToEdge(rings, point) : 0),
    distanceToMetal: (point, most) =>
      isInside(rings, point) ? 0 : Math.min(most, distanceToEdge(rings, point)),
    hasMetalIn: (box) =>
      partIn(
        rings,
        eachAxis((axis) => ({ start: box[axis].start + snap, end: box[axis].end - snap })),
        snap / 4,
      ).length > 0,
    metalThrough: (point, axis) =>
      sectionsOf(rings, axis, point[otherAxis(axis)]).find((section) => holds(section, point[axis])),
    edgesAt: (point) => facing(point).filter(({ axis, plane }) => Math.abs(plane - point[axis]) <= snap),
    edgesFacing: (point) => facing(point).map(({ axis, plane }) => ({ axis, at: plane })),
    narrowestStrip: () => narrowestStripOf(rings),
    cornerContact: () => contactsOf(rings)[0],
  };
}
