import type { Curve, CurvePoint } from './clip.js';
import type { Extent } from './ruler.js';

const RUNS = 400;
const SHORTEST_RUN_PIXELS = 2;

/** The visible step to a point from the one before, or NaN beside a break. */
function stepTo(points: Curve, i: number, [top, bottom]: Extent): number {
  const row = (at: number): number => Math.min(Math.max(points[at].y, top), bottom);
  return Math.abs(points[i].x - points[i - 1].x) + Math.abs(row(i) - row(i - 1));
}

/** The outermost points of a run on its four sides, and its last, in their order. */
function outline(points: Curve, first: number, last: number): CurvePoint[] {
  let [left, right, top, bottom] = [first, first, first, first];
  for (let i = first + 1; i <= last; i++) {
    if (points[i].x < points[left].x) left = i;
    if (points[i].x > points[right].x) right = i;
    if (points[i].y < points[top].y) top = i;
    if (points[i].y > points[bottom].y) bottom = i;
  }
  return [...new Set([left, right, top, bottom, last])].sort((a, b) => a - b).map((i) => points[i]);
}

/**
 * Cuts a long curve, in pixels, into short runs and keeps the extremes of each, so that a null one sample wide and the
 * envelope of noise both survive. A run is short both along the curve and in its count of points. Fillers are all
 * kept, since they were put where the curve needs them.
 *
 * @param rows - The top and bottom of what will be seen.
 */
export function thin(points: Curve, rows: Extent = [-Infinity, Infinity]): Curve {
  if (points.length <= 3 * RUNS) return points;
  let total = 0;
  for (let i = 1; i < points.length; i++) total += stepTo(points, i, rows) || 0;
  const longest = Math.max(total / RUNS, SHORTEST_RUN_PIXELS);
  const most = points.length / RUNS;

  const kept = [points[0]];
  let [first, length] = [1, 0];
  for (let i = 1; i < points.length; i++) {
    length += stepTo(points, i, rows);
    if (length < longest && i - first < most && i < points.length - 1 && !points[i].isFiller) continue;
    kept.push(...outline(points, first, i));
    [first, length] = [i + 1, 0];
  }
  return kept;
}
