// Finds where each port and via meets the metal, and refuses those that do not.
import {
  AXES,
  around,
  distanceToBox,
  eachAxis,
  gapBetween,
  hullOf,
  lengthOf,
  middleOf,
  oriented,
  otherAxis,
  type Axis,
  type Box,
  type Extent,
  type Pair,
} from '../../geometry/planar/axes.js';
import { lineBox, type Line } from '../../geometry/planar/line.js';
import {
  boundsOf,
  clearanceAt,
  hasMetalIn,
  isFilled,
  metalThrough,
  regionOf,
  runAround,
  snapOf,
  tileAt,
  type Region,
} from '../../geometry/planar/region.js';
import { InputError } from '../../input/input-error.js';
import { brief } from '../../input/read.js';
import { UNIT_HINT } from '../board-input.js';
import type { GapPort, Layout, LinePort, Position, ProbePort, Shape, Via } from './layout.js';
import type { Fitting, Structure } from './structure.js';

const pointOf = ({ x, y }: Position): Pair<number> => [x, y];
export const boxOf = ({ x, y, length, width }: Shape): Box => [around(x, length), around(y, width)];
const misplaced = (field: string, value: unknown, remedy: string): InputError =>
  new InputError('out-of-range', field, value, remedy);

/** A distance of many times the layout's size was probably given in another unit. */
const unitHint = (distance: number, bounds: Box): string =>
  distance > 5 * Math.max(...bounds.map(lengthOf)) ? ` ${UNIT_HINT}` : '';

/** For a point that is not where it should be. */
function describeBounds(bounds: Box, point: Pair<number>): string {
  const [x, y] = bounds.map(({ start, end }) => `from ${brief(start)} to ${brief(end)} m`);
  return `The metal spans x ${x} and y ${y}.${unitHint(distanceToBox(bounds, point), bounds)}`;
}

/** Blames the one shape that is at fault, if there is one. */
function noMetal({ metal, slots }: Pick<Layout, 'metal' | 'slots'>): InputError {
  const boxes = metal.map(boxOf);
  const snap = snapOf(boxes);
  if (boxes.every((box) => box.some((side) => lengthOf(side) <= snap))) {
    const key = metal[0].length < metal[0].width ? 'length' : 'width';
    const remedy = `edges within ${brief(snap)} m count as one in a layout of this size, so no metal is left. ${UNIT_HINT}`;
    return new InputError('limit-exceeded', `metal[0].${key}`, metal[0][key], remedy);
  }
  const hull = eachAxis((axis) => hullOf(boxes.map((box) => box[axis])));
  const whole = slots.findIndex((slot) => boxOf(slot).every((side, axis) => covers(side, hull[axis], snap)));
  const advice = 'A slot is cut out of the metal, and is placed by its centre.';
  if (whole < 0)
    return misplaced('slots', slots, `together they leave no metal. Shrink or move them. ${advice}`);
  const size = `${brief(slots[whole].length)} by ${brief(slots[whole].width)} m`;
  return misplaced(
    `slots[${whole}]`,
    slots[whole],
    `at ${size} it leaves no metal. Shrink or move it. ${advice}`,
  );
}

export function structureOf(layout: Pick<Layout, 'metal' | 'slots' | 'vias' | 'ports'>): Structure {
  const [metal, slots] = [layout.metal.map(boxOf), layout.slots.map(boxOf)];
  const region = regionOf(metal, slots);
  const bounds = boundsOf(region);
  if (!bounds) throw noMetal(layout);

  const named = [
    ...layout.ports.map((part, i) => ({ part, field: `ports[${i}]` })),
    ...layout.vias.map((part, i) => ({ part, field: `vias[${i}]` })),
  ];
  const fittings = named.map(({ part, field }): Fitting => {
    const site = { region, bounds, field };
    if (!('kind' in part) || part.kind === 'probe') return placePin(part, site);
    return part.kind === 'line' ? placeLine(part, site) : placeGap(part, site);
  });
  fittings.forEach((fitting, i) => {
    const other = fittings.slice(0, i).findIndex((earlier) => collide(fitting, earlier, region.snap));
    if (other >= 0)
      throw misplaced(
        named[i].field,
        named[i].part,
        `${describeClash(fitting, fittings[other], named[other].field)}. Move one of them.`,
      );
  });
  return { metal, slots, bounds, region, fittings };
}

interface Site {
  region: Region;
  bounds: Box;
  field: string;
}

function placePin(pin: Via | ProbePort, { region, bounds, field }: Site): Fitting {
  const [at, radius] = [pointOf(pin), pin.diameter / 2];
  const clearance = clearanceAt(region, at);
  if (clearance === 0)
    throw misplaced(
      field,
      pin,
      `there is no metal over it. Move it under the metal. ${describeBounds(bounds, at)}`,
    );
  if (clearance < radius - region.snap) {
    const remedy = `its pin, ${brief(pin.diameter)} m thick, reaches over an edge of the metal ${brief(clearance)} m from its centre. Move it in, or use a thinner pin.`;
    throw misplaced(field, pin, `${remedy}${unitHint(pin.diameter, bounds)}`);
  }
  const hole = 'outerDiameter' in pin ? pin.outerDiameter : undefined;
  return { kind: 'post', at, radius, clearance, ...(hole && { holeRadius: hole / 2 }) };
}

/** The edges through a point: one, or two at a corner. */
function edgesAt(region: Region, point: Pair<number>): Line[] {
  return AXES.flatMap((axis) => {
    const across = otherAxis(axis);
    const line = region.lines[axis].findIndex((at) => Math.abs(at - point[axis]) <= region.snap);
    return ([1, -1] as const).flatMap((outward) => {
      const [inner, outer] = outward > 0 ? [line - 1, line] : [line, line - 1];
      const isEdge = (tile: number): boolean =>
        isFilled(region, ...oriented(axis, inner, tile)) && !isFilled(region, ...oriented(axis, outer, tile));
      const [run] = [0, -1, 1].flatMap(
        (nudge) => runAround(region, { axis: across, at: point[across] + nudge * region.snap }, isEdge) ?? [],
      );
      return line >= 0 && run ? { axis, outward, plane: region.lines[axis][line], across: run } : [];
    });
  });
}

/** Of the edges straight along x or y from a point. It is given in full, as a rounded one would miss again. */
function describeNearestEdge(region: Region, point: Pair<number>): string | undefined {
  const edges = AXES.flatMap((axis) => {
    const across = tileAt(region, otherAxis(axis), point[otherAxis(axis)]);
    const isMetal = (tile: number): boolean => isFilled(region, ...oriented(axis, tile, across));
    return region.lines[axis].flatMap((at, line) =>
      isMetal(line - 1) === isMetal(line) ? [] : { axis, at, distance: Math.abs(at - point[axis]) },
    );
  });
  const [nearest] = edges.sort((a, b) => a.distance - b.distance);
  const size = Math.max(...region.lines.map((lines) => lines[lines.length - 1] - lines[0]));
  if (!nearest || nearest.distance > size) return undefined;
  return `The nearest edge is at ${'xy'[nearest.axis]} = ${Number(nearest.at.toPrecision(10))}.`;
}

function placeLine(port: LinePort, { region, bounds, field }: Site): Fitting {
  const point = pointOf(port);
  const edges = edgesAt(region, point);
  if (edges.length === 0)
    throw misplaced(
      field,
      port,
      `it lies on no edge of the metal. Put it on the end of the feed line. ${describeNearestEdge(region, point) ?? describeBounds(bounds, point)}`,
    );
  if (edges.length > 1)
    throw misplaced(
      field,
      port,
      'it lies on a corner. Put it in the middle of the edge from which the line runs on.',
    );
  const [line] = edges;
  if (port.width !== undefined) {
    const across = around(point[otherAxis(line.axis)], port.width);
    if (!covers(line.across, across, region.snap)) {
      const remedy = `the edge runs only from ${brief(line.across.start)} to ${brief(line.across.end)} m, so the line would overhang it. Make it narrower, or move it.${unitHint(port.width, bounds)}`;
      throw misplaced(`${field}.width`, port.width, remedy);
    }
    line.across = across;
  }
  // Metal that only touches its side would join it too.
  const swept = { ...line, across: around(middleOf(line.across), lengthOf(line.across) + 4 * region.snap) };
  if (hasMetalIn(region, lineBox(swept, line.outward * Infinity)))
    throw misplaced(
      field,
      port,
      'the endless line that runs on from that edge would run into metal. Give it a clear way out.',
    );
  return { kind: 'line', ...line };
}

const covers = (outer: Extent, inner: Extent, margin: number): boolean =>
  outer.start <= inner.start + margin && outer.end >= inner.end - margin;

const axisOf = ({ along }: GapPort): Axis => (along === 'y' ? 1 : 0);

function placeGap(port: GapPort, { region, bounds, field }: Site): Fitting {
  const [given, axis, { snap, lines }] = [pointOf(port), axisOf(port), region];
  const across = otherAxis(axis);
  // A point on either side of the strip counts as on it.
  const point =
    [0, -snap, snap]
      .map((nudge) => oriented(axis, given[axis], given[across] + nudge))
      .find((nudged) => metalThrough(region, nudged, across)) ?? given;
  const section = metalThrough(region, point, across);
  if (!section)
    throw misplaced(
      field,
      port,
      `there is no metal there, so it cuts nothing. Draw the strip unbroken through the gap. ${describeBounds(bounds, point)}`,
    );
  const along = around(point[axis], port.gap);
  const sectionAt = (at: number): Extent | undefined =>
    metalThrough(region, oriented(axis, at, point[across]), across);
  const metalAt = (at: number): boolean => hasMetalIn(region, oriented(axis, around(at, 2 * snap), section));
  if (!metalAt(along.start - 2 * snap) || !metalAt(along.end + 2 * snap)) {
    const remedy = `its gap of ${brief(port.gap)} m along ${port.along} reaches the end of the metal, so it cuts nothing in two. Shorten it, move it, or set along to the strip's direction.${unitHint(port.gap, bounds)}`;
    throw misplaced(field, port, remedy);
  }
  const steps = lines[axis].filter((at) => at > along.start + snap && at < along.end - snap);
  const isEven = steps.every((at) =>
    [at - snap / 2, at + snap / 2]
      .map(sectionAt)
      .every((other) => other?.start === section.start && other.end === section.end),
  );
  if (!isEven)
    throw misplaced(
      field,
      port,
      'the strip changes its width inside the gap. Move the gap to an even stretch, or shorten it.',
    );
  return { kind: 'gap', axis, box: oriented(axis, along, section) };
}

function describeClash(own: Fitting, other: Fitting, name: string): string {
  if (own.kind === 'line') return `it has an endless line that meets that of ${name}`;
  const hasHole = own.kind === 'post' && other.kind === 'post' && (own.holeRadius ?? other.holeRadius);
  return `it overlaps ${name}${hasHole ? ", counting a probe's hole in the ground plane" : ''}`;
}

function collide(a: Fitting, b: Fitting, snap: number): boolean {
  if (a.kind === 'post' && b.kind === 'post')
    return (
      Math.hypot(a.at[0] - b.at[0], a.at[1] - b.at[1]) <
      (a.holeRadius ?? a.radius) + (b.holeRadius ?? b.radius) + snap
    );
  if ((a.kind === 'line') !== (b.kind === 'line')) return false;
  const [first, second] = [a, b].map((part): Box => {
    if (part.kind === 'post') return eachAxis((axis) => around(part.at[axis], 2 * part.radius));
    return part.kind === 'line' ? lineBox(part, part.outward * Infinity) : part.box;
  });
  return AXES.every((axis) => gapBetween(first[axis], second[axis]) < (a.kind === 'line' ? snap : -snap));
}
