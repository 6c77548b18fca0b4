// Finds the points that lie on a segment, without trying them all.
import { distanceToSegment, type Point, type Segment } from './points.js';

/** Gives the indices of the points within `reach` of a segment, in no order. */
export function pointsNear(points: readonly Point[], reach: number): (segment: Segment) => number[] {
  const order = points.map((_, index) => index).sort((a, b) => points[a][0] - points[b][0] || a - b);
  return (segment) => {
    const [[x0, y0], [x1, y1]] = segment;
    const [left, right] = [Math.min(x0, x1) - reach, Math.max(x0, x1) + reach];
    const [bottom, top] = [Math.min(y0, y1) - reach, Math.max(y0, y1) + reach];
    let first = 0;
    for (let end = order.length; first < end;) {
      const middle = (first + end) >> 1;
      if (points[order[middle]][0] < left) first = middle + 1;
      else end = middle;
    }
    const found: number[] = [];
    for (let i = first; i < order.length && points[order[i]][0] <= right; i++) {
      const point = points[order[i]];
      if (point[1] >= bottom && point[1] <= top && distanceToSegment(segment, point) <= reach)
        found.push(order[i]);
    }
    return found;
  };
}
