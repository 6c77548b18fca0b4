// How each trace is drawn.
import {
  line,
  symbol,
  symbolCircle,
  symbolCross,
  symbolDiamond,
  symbolSquare,
  symbolStar,
  symbolTriangle,
  symbolWye,
} from 'd3-shape';
import { clip, isDefined, isWithin, piecesOf, type Curve, type CurvePoint } from './clip.js';
import type { Extent } from './ruler.js';
import { INK, element, group, round, type Point } from './svg.js';
import { thin } from './thin.js';

// The Okabe–Ito colours, less the yellow, which is too faint on white.
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#000000', '#cc79a7', '#e69f00', '#56b4e9'];
const MARKERS = [
  symbolCircle,
  symbolSquare,
  symbolTriangle,
  symbolDiamond,
  symbolCross,
  symbolStar,
  symbolWye,
];
const DASHES = [undefined, '7 4', '2 3', '9 3 2 3', '14 4', '7 3 2 3 2 3'];
/** Six dashes and seven markers make 42 pairs, so no two traces differ by colour alone. */
export const MAX_TRACES = 40;
/** A curve of no more points than this shows each of them. */
const FEW_POINTS = 16;
const SPACED_MARKERS = 5;

export interface Pen {
  /** The trace's place in the list. */
  index: number;
  /** `first` marks where each piece starts. `spaced` markers tell traces apart once the dashes repeat. */
  markers: 'none' | 'first' | 'spaced' | 'all';
}

export function penFor(index: number, points: readonly { isFiller?: boolean }[], traces: number): Pen {
  if (points.filter(({ isFiller }) => !isFiller).length <= FEW_POINTS) return { index, markers: 'all' };
  return { index, markers: traces > DASHES.length ? 'spaced' : 'none' };
}

export const colourOf = (index: number): string => COLOURS[index % COLOURS.length];

export function drawMarker(index: number, at: Point, area = 44): string {
  return element('path', {
    d: symbol(MARKERS[index % MARKERS.length], area).digits(1)() ?? '',
    transform: `translate(${round(at.x)},${round(at.y)})`,
    fill: colourOf(index),
    stroke: INK.paper,
    'stroke-width': 0.5,
  });
}

export function drawLine(index: number, points: readonly Point[]): string {
  const path = line<Point>(
    ({ x }) => x,
    ({ y }) => y,
  );
  return element('path', {
    d: path.defined(isDefined).digits(1)(points) ?? '',
    fill: 'none',
    stroke: colourOf(index),
    'stroke-width': 2,
    'stroke-linejoin': 'round',
    'stroke-dasharray': DASHES[index % DASHES.length],
  });
}

/** Too short to show as a line. */
const isDot = (piece: Curve): boolean =>
  piece.every(({ x, y }) => Math.abs(x - piece[0].x) < 3 && Math.abs(y - piece[0].y) < 3);

function markedPoints({ index, markers }: Pen, curve: Curve, rows: Extent | undefined): Point[] {
  const canMark = (point: CurvePoint): boolean =>
    !point.isFiller && isDefined(point) && (!rows || isWithin(point.y, rows));
  if (markers === 'all') return curve.filter(canMark);
  const starts = piecesOf(curve).flatMap((piece) =>
    markers === 'first' || isDot(piece) ? (piece.find(canMark) ?? []) : [],
  );
  const points = markers === 'spaced' && !isDot(curve) ? curve.filter(canMark) : [];
  if (points.length === 0) return starts;
  // Staggered, so that the markers of equal curves do not hide each other.
  const stagger = ((index % MARKERS.length) + 0.5) / MARKERS.length;
  const spaced = Array.from(
    { length: SPACED_MARKERS },
    (_, i) => points[Math.floor(((i + stagger) / SPACED_MARKERS) * points.length)],
  );
  return [...new Set([...starts, ...spaced])];
}

/**
 * @param curve - In pixels.
 * @param rows - The top and bottom at which it is cut. Default: it is not.
 */
export function drawCurve(pen: Pen, curve: Curve, rows?: Extent): string {
  // Thinned before it is cut, or noise across the frame's edge would leave a piece for every few points.
  const kept = thin(curve, rows);
  const markers = markedPoints(pen, kept, rows).map((at) => drawMarker(pen.index, at));
  return group('trace', [drawLine(pen.index, clip(kept, 'y', rows)), ...markers]);
}
