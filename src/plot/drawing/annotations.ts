// What is drawn on a plot besides its curves: shaded bands, a limit line and numbered markers.
import { isWithin } from './clip.js';
import { placeIn, type Panel } from './panels.js';
import { colourOf } from './pen.js';
import type { Extent } from './ruler.js';
import { INK, element, group, rectangle, segment, text, type Point } from './svg.js';
import { textWidth } from './words.js';

export interface Limit {
  y: number;
  /** For each trace, the stretches of x that meet the limit. */
  bands: readonly (readonly Extent[])[];
}

export interface Cursor {
  name: string;
  x: number;
  /** For each trace, its value in each panel; NaN where it has none. */
  values: readonly (readonly number[])[];
}

/** The pixels that the cursors' names need above the frame. */
export const CURSOR_ROOM = 10;
/** The whole of an axis, with room for rounding. */
const AXIS: Extent = [-1e-9, 1 + 1e-9];

export function drawLimit({ box, x, y }: Panel, limit: Limit): string {
  const shaded = limit.bands.map((bands, i) => {
    const strips = bands.flatMap((band) => {
      const [from, to] = band.map((value) => Math.min(Math.max(x.fraction(value), 0), 1));
      if (from === to) return [];
      const width = Math.max(box.width * (to - from), 0.1);
      return rectangle({ ...box, left: box.left + box.width * from, width }, {});
    });
    // The outline keeps a band visible when it is narrower than a pixel.
    const paint = { fill: colourOf(i), 'fill-opacity': '0.12', stroke: colourOf(i), 'stroke-opacity': 0.3 };
    return group('bands', strips, paint);
  });
  if (!isWithin(y.fraction(limit.y), AXIS)) return shaded.join('');
  const level = box.top + box.height * (1 - y.fraction(limit.y));
  const d = segment({ x: box.left, y: level }, { x: box.left + box.width, y: level });
  const line = element('path', { 'data-part': 'limit', d, stroke: INK.text, 'stroke-dasharray': '5 3' });
  return shaded.join('') + line;
}

/** Hollow, so that it is not taken for a point of the data. */
function drawRing(index: number, { x, y }: Point): string {
  return element('circle', {
    cx: x,
    cy: y,
    r: 5,
    fill: 'none',
    stroke: colourOf(index),
    'stroke-width': 1.5,
  });
}

/** Each name takes the first corner of its ring that is clear of the other names and rings. */
export function drawNamedRings(rings: readonly { name: string; index: number; at: Point }[]): string {
  const taken = rings.map(({ at }) => at);
  const drawn = rings.map(({ name, index, at }) => {
    const width = textWidth(name);
    const corners = [-12, 12].flatMap((down) =>
      [1, -1].map((side) => ({ x: at.x + side * (width / 2 + 4), y: at.y + down })),
    );
    const isClear = ({ x, y }: Point): boolean =>
      taken.every((other) => other === at || Math.abs(other.x - x) > width || Math.abs(other.y - y) > 12);
    const corner = corners.find(isClear) ?? corners[0];
    taken.push(corner);
    return drawRing(index, at) + text(name, corner, { 'text-anchor': 'middle' });
  });
  return drawn.length > 0 ? group('markers', drawn) : '';
}

/** Above the frame, pushed apart where they would touch. */
function drawNames({ box, x }: Panel, cursors: readonly Cursor[]): string[] {
  const sorted = [...cursors].sort((a, b) => a.x - b.x);
  const room = Math.min(
    Math.max(...sorted.map(({ name }) => textWidth(name))) + 2,
    box.width / sorted.length,
  );
  let previous = -Infinity;
  return sorted.map((cursor, i) => {
    const latest = box.left + box.width - (sorted.length - 1 - i) * room;
    previous = Math.min(Math.max(box.left + box.width * x.fraction(cursor.x), previous + room), latest);
    return text(cursor.name, { x: previous, y: box.top - 11 }, { 'text-anchor': 'middle' });
  });
}

/** @param row - The panel's place, from the top. */
export function drawCursors(panel: Panel, row: number, cursors: readonly Cursor[]): string {
  const { box } = panel;
  const shown = cursors.filter(({ x }) => isWithin(panel.x.fraction(x), AXIS));
  if (shown.length === 0) return '';
  const marks = shown.flatMap(({ x, values }) => {
    const at = box.left + box.width * panel.x.fraction(x);
    const d = segment({ x: at, y: box.top }, { x: at, y: box.top + box.height });
    const rings = values.flatMap(({ [row]: y }, i) =>
      isWithin(panel.y.fraction(y), AXIS) ? drawRing(i, placeIn(panel, { x, y })) : [],
    );
    return [element('path', { d, stroke: INK.faint, 'stroke-dasharray': '2 2' }), ...rings];
  });
  return group('markers', [...marks, ...(row === 0 ? drawNames(panel, shown) : [])]);
}
