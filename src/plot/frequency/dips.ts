// Beside a deep dip Γ moves in a straight line, but its level in decibels is far from straight.
import { abs, add, scale } from '../../math/complex.js';
import type { Sample, SweepTrace } from './read-sweeps.js';

/** How far |Γ| may be from the drawn line, as a ratio: 0.2 dB. */
const LARGEST_SAG = 1.023;
const MOST_HALVINGS = 16;

function between(from: Sample, to: Sample, halvings: number): Sample[] {
  const ratio = scale(add(from.ratio, to.ratio), 0.5);
  // The middle of a line on a decibel axis is the geometric mean. Only ever raising it invents no dip.
  if (halvings === 0 || abs(ratio) <= LARGEST_SAG * Math.sqrt(abs(from.ratio) * abs(to.ratio))) return [];
  const middle = { frequency: (from.frequency + to.frequency) / 2, ratio, isFiller: true };
  return [...between(from, middle, halvings - 1), middle, ...between(middle, to, halvings - 1)];
}

/** Adds points on the walls of each dip, if the sweep's infill vouches that this reflection is straight between points. */
export function withDipWalls(trace: SweepTrace): SweepTrace {
  if (!trace.hasInfill || !trace.bands) return trace;
  const runs = trace.runs.map((run) =>
    run.flatMap((sample, i) => (i > 0 ? [...between(run[i - 1], sample, MOST_HALVINGS), sample] : sample)),
  );
  return { ...trace, runs };
}
