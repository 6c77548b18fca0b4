// Cutting curves where they cross a value. A clip path would need an id, and plots have none.
import type { AxisSpec, Extent } from './ruler.js';
import type { Point } from './svg.js';

export interface CurvePoint extends Point {
  /** It shapes the line but is not one of the user's points, so it gets no marker. */
  isFiller?: boolean;
}

export type Curve = readonly CurvePoint[];
type Direction = 'x' | 'y';
/** Lines are straight on the page, so a point between two others depends on the scales. Default: linear. */
export type Scales = Partial<Record<Direction, AxisSpec['scale']>>;

/** A point with no value, such as the phase of no current, breaks its curve. */
export const BREAK: CurvePoint = { x: NaN, y: NaN, isFiller: true };
export const isDefined = ({ x, y }: Point): boolean => Number.isFinite(x) && Number.isFinite(y);
export const isWithin = (value: number, [low, high]: Extent): boolean => value >= low && value <= high;

export const joinPieces = ([first = [], ...others]: readonly Curve[]): Curve =>
  others.reduce((joined, piece) => joined.concat(BREAK, piece), first);

/** Each item at its place, still a filler if it was one. */
export function placeAll<Item extends { isFiller?: boolean }>(
  items: readonly Item[],
  place: (item: Item) => Point,
): Curve {
  return items.map((item) => {
    const { x, y } = place(item);
    return { x, y, isFiller: item.isFiller };
  });
}

/** The stretches between breaks. */
export function piecesOf(curve: Curve): Curve[] {
  const pieces: CurvePoint[][] = [[]];
  for (const point of curve) {
    if (isDefined(point)) pieces[pieces.length - 1].push(point);
    else pieces.push([]);
  }
  return pieces.filter((piece) => piece.length > 0);
}

/** The point on the line between two `ends` whose coordinate `along` is `value`. */
export function crossing(ends: [Point, Point], along: Direction, value: number, scales: Scales): CurvePoint {
  const across = along === 'x' ? 'y' : 'x';
  const onPage = (direction: Direction, at: number): number =>
    scales[direction] === 'log' ? Math.log(at) : at;
  // From the nearer end, since the other may be so far away that it swamps the digits.
  const [near, far] = [...ends].sort((a, b) => Math.abs(a[along] - value) - Math.abs(b[along] - value));
  const start = onPage(along, near[along]);
  const share = (onPage(along, value) - start) / (onPage(along, far[along]) - start) || 0;
  const rise = share * (onPage(across, far[across]) - onPage(across, near[across]));
  const other = scales[across] === 'log' ? near[across] * Math.exp(rise) : near[across] + rise;
  return along === 'x' ? { x: value, y: other, isFiller: true } : { x: other, y: value, isFiller: true };
}

/** The parts of a curve whose coordinate `along` is within `range`. With no range, all of it. */
export function clip(curve: Curve, along: Direction, range: Extent | undefined, scales: Scales = {}): Curve {
  if (!range) return curve;
  const kept: CurvePoint[] = [];
  curve.forEach((point, i) => {
    const before = curve[i - 1] ?? BREAK;
    const [from, to] = [before[along], point[along]];
    if (isDefined(before) && isDefined(point)) {
      for (const edge of from < to ? range : [range[1], range[0]])
        if (edge > Math.min(from, to) && edge < Math.max(from, to))
          kept.push(crossing([before, point], along, edge, scales));
    }
    if (isWithin(to, range)) kept.push(point);
    else if (kept.length > 0 && kept[kept.length - 1] !== BREAK) kept.push(BREAK);
  });
  return kept;
}
