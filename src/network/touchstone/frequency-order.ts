// A segmented sweep may go back in frequency, and repeats a frequency where two segments meet.
import type { Warning } from '../../input/warning.js';
import { counted, warningAt } from './lines.js';
import type { PointStart } from './points.js';

/** `points`, one for each of `starts`, at strictly rising frequencies. Of repeats the first is kept. */
export function inRisingOrder<Point extends { frequency: number }>(
  points: Point[],
  starts: PointStart[],
): { points: Point[]; warnings: Warning[] } {
  const at = points.findIndex(({ frequency }, i) => i > 0 && frequency <= points[i - 1].frequency);
  if (at < 0) return { points, warnings: [] };
  const kept = [...points]
    .sort((a, b) => a.frequency - b.frequency)
    .filter(({ frequency }, i, sorted) => i === 0 || frequency > sorted[i - 1].frequency);
  const dropped = points.length - kept.length;
  const repeats =
    dropped > 0 ? `, and the first at each frequency is kept, which drops ${counted(dropped, 'point')}` : '';
  const message = `is at ${points[at].frequency} Hz, after ${points[at - 1].frequency} Hz. The points are sorted${repeats}. If the file holds several sweeps, save each on its own.`;
  return { points: kept, warnings: [warningAt(starts[at].row, 'frequency-order', message)] };
}
