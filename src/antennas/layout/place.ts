// Draws the metal of each level, places the ports and vias on it, and refuses those that run into each other.
import { outlineOf } from '../../geometry/outline/outline.js';
import { boxAround } from '../../geometry/outline/points.js';
import { boxesFilling } from '../../geometry/outline/queries.js';
import {
  AXES,
  around,
  eachAxis,
  gapBetween,
  hullOf,
  lengthOf,
  type Box,
} from '../../geometry/planar/axes.js';
import { lineArea } from '../../geometry/planar/line.js';
import { boundsOf, regionOf, snapOf } from '../../geometry/planar/region.js';
import { InputError } from '../../input/input-error.js';
import { brief } from '../../input/read.js';
import { distinctRising } from '../../math/sorted.js';
import { UNIT_HINT } from '../board-input.js';
import type { AnyLayout, Position, AnyShape } from './layout.js';
import { placePin } from './place-pin.js';
import { placeGap } from './place-gap.js';
import { placeLine } from './place-line.js';
import { boxOf, ringOfShape, sizesOf } from './shapes.js';
import { covers, levelOf, misplaced, type Site } from './site.js';
import type { Face, Fitting, Structure } from './structure.js';
import { surveyOfOutline, surveyOfRegion } from './survey.js';

/** Blames the one shape that is at fault, if there is one. */
function noMetal({ metal, slots }: Pick<AnyLayout, 'metal' | 'slots'>): InputError {
  const boxes = metal.map(boxOf);
  const snap = snapOf(boxes);
  if (boxes.every((box) => box.some((side) => lengthOf(side) <= snap))) {
    const [{ key, value } = { key: 'points', value: metal[0] }] = sizesOf(metal[0]).sort(
      (a, b) => a.value - b.value,
    );
    const remedy = `edges within ${brief(snap)} m count as one in a layout of this size, so no metal is left. ${UNIT_HINT}`;
    return new InputError('limit-exceeded', `metal[0].${key}`, value, remedy);
  }
  const hull = eachAxis((axis) => hullOf(boxes.map((box) => box[axis])));
  const whole = slots.findIndex((slot) => boxOf(slot).every((side, axis) => covers(side, hull[axis], snap)));
  const advice = 'A slot is cut out of the metal, and is placed by its centre.';
  if (whole < 0)
    return misplaced('slots', slots, `together they leave no metal. Shrink or move them. ${advice}`);
  const size = `${boxOf(slots[whole])
    .map((side) => brief(lengthOf(side)))
    .join(' by ')} m`;
  return misplaced(
    `slots[${whole}]`,
    slots[whole],
    `at ${size} it leaves no metal. Shrink or move it. ${advice}`,
  );
}

/** Nothing for a shape with a slanted or curved edge. */
function boxesIn(shape: AnyShape, snap: number): Box[] | undefined {
  if (shape.kind === 'rectangle') return [boxOf(shape)];
  return shape.kind === 'polygon' ? boxesFilling(ringOfShape(shape, snap), snap) : undefined;
}

/** Rising. A level whose metal is all cut away has none. */
function facesOf({ metal, slots }: Pick<AnyLayout, 'metal' | 'slots'>, snap: number): Face[] {
  const boxes = new Map([...metal, ...slots].map((shape) => [shape, boxesIn(shape, snap)]));
  const isBoxed = [...boxes.values()].every(Boolean);
  return distinctRising(metal.map(levelOf)).flatMap((level): Face | [] => {
    const drawnAs = <Part>(partsOf: (shape: AnyShape) => Part[]): Record<'metal' | 'slots', Part[]> => {
      const [ofMetal, ofSlots] = [metal, slots].map((shapes) =>
        shapes.filter((shape) => levelOf(shape) === level).flatMap(partsOf),
      );
      return { metal: ofMetal, slots: ofSlots };
    };
    if (isBoxed) {
      const drawing = drawnAs((shape) => boxes.get(shape) ?? []);
      const region = regionOf(drawing, snap);
      const bounds = boundsOf(region);
      return bounds ? { level, form: { drawing, region }, survey: surveyOfRegion(region), bounds } : [];
    }
    const outline = outlineOf(
      drawnAs((shape) => [ringOfShape(shape, snap / 2)]),
      snap,
    );
    return outline.length > 0
      ? {
          level,
          form: { outline },
          survey: surveyOfOutline(outline, snap),
          bounds: boxAround(outline.flat()),
        }
      : [];
  });
}

function siteOf(field: string, part: Position, { faces, snap }: Pick<Structure, 'faces' | 'snap'>): Site {
  const face = faces.find(({ level }) => level === levelOf(part));
  if (face)
    return {
      ...face,
      snap,
      field,
      others: faces.filter((other) => other !== face).map(({ level }) => level),
    };
  const remedy = `level ${levelOf(part)} has no metal. Give the level of the metal that it belongs to: ${faces.map(({ level }) => level).join(' or ')}.`;
  throw misplaced(`${field}.level`, part.level, remedy);
}

export function structureOf(layout: Pick<AnyLayout, 'metal' | 'slots' | 'vias' | 'ports'>): Structure {
  const snap = snapOf(layout.metal.map(boxOf));
  const faces = facesOf(layout, snap);
  if (faces.length === 0) throw noMetal(layout);

  const named = [
    ...layout.ports.map((part, i) => ({ part, field: `ports[${i}]` })),
    ...layout.vias.map((part, i) => ({ part, field: `vias[${i}]` })),
  ];
  const fittings = named.map(({ part, field }): Fitting => {
    const site = siteOf(field, part, { faces, snap });
    if (!('kind' in part) || part.kind === 'probe') return placePin(part, site, faces);
    return part.kind === 'line' ? placeLine(part, site) : { kind: 'gap', ...placeGap(part, site) };
  });
  fittings.forEach((fitting, i) => {
    const other = fittings.slice(0, i).findIndex((earlier) => collide(fitting, earlier, snap));
    if (other >= 0)
      throw misplaced(
        named[i].field,
        named[i].part,
        `${describeClash(fitting, fittings[other], named[other].field)}. Move one of them.`,
      );
  });
  const bounds = eachAxis((axis) => hullOf(faces.map((face) => face.bounds[axis])));
  return { shapes: layout.metal, faces, bounds, snap, fittings };
}

function describeClash(own: Fitting, other: Fitting, name: string): string {
  if (own.kind === 'line')
    return `it has an endless line that meets ${other.kind === 'line' ? 'that' : 'the pin'} of ${name}`;
  if (other.kind === 'line') return `its pin stands in the way of the endless line of ${name}`;
  const hasHole = own.kind === 'post' && other.kind === 'post' && (own.holeRadius ?? other.holeRadius);
  return `it overlaps ${name}${hasHole ? ", counting a probe's hole in the ground plane" : ''}`;
}

function collide(a: Fitting, b: Fitting, snap: number): boolean {
  if (a.kind === 'post' && b.kind === 'post')
    return (
      Math.hypot(a.at[0] - b.at[0], a.at[1] - b.at[1]) <
      (a.holeRadius ?? a.radius) + (b.holeRadius ?? b.radius) + snap
    );
  const reaches = (one: Fitting, other: Fitting): boolean =>
    one.level === other.level || (one.kind === 'post' && one.level > other.level);
  if (!reaches(a, b) && !reaches(b, a)) return false;
  // A pin or a gap on a line's own level is on the metal, and so clear of the line.
  if ((a.kind === 'line') !== (b.kind === 'line') && a.level === b.level) return false;
  const [first, second] = [a, b].map((part): Box => {
    if (part.kind === 'post') return eachAxis((axis) => around(part.at[axis], 2 * part.radius));
    return part.kind === 'line' ? lineArea(part, part.outward * Infinity).box : part.box;
  });
  return AXES.every(
    (axis) => gapBetween(first[axis], second[axis]) < (a.kind === 'line' || b.kind === 'line' ? snap : -snap),
  );
}
