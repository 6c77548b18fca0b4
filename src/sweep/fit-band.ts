// Cuts a band into spans that small rational functions can follow, and fits each on a mesh that is fine enough.
import type { ProgressListener } from '../input/progress.js';
import { levelsToGain } from '../math/levels.js';
import { sizeOf } from './curve.js';
import { fitSpan, type FittedSpan } from './fit-span.js';
import { entryIndex } from './readings.js';
import type { Fineness, Span, SweptAntenna } from './swept-antenna.js';

const DEEPEST_SPLIT = 5;
/** The mesh's share of the tolerance. The rest is for the fit, and for the error of a direct solve held against it. */
const MESH_SHARE = 0.8;
/** So many points are cheaper to solve one by one than by fitting again on a finer mesh. */
export const FEW_POINTS = 8;

/** The span that serves a frequency. Past the band, it is the last. */
export const spanAt = (spans: FittedSpan[], frequency: number): FittedSpan =>
  spans.find(({ stop }) => frequency <= stop) ?? spans[spans.length - 1];

/** @param wanted - The frequencies at which the tolerance has to be met: distinct, rising, at least two. */
export function fitBand(antenna: SweptAntenna, wanted: number[], onProgress: ProgressListener): FittedSpan[] {
  const { tolerance, levels } = antenna;
  const band = { start: wanted[0], stop: wanted[wanted.length - 1] };
  const finished: FittedSpan[] = [];
  const shareOf = (frequency: number): number => (frequency - band.start) / (band.stop - band.start);

  function fitAndKeep(span: Span, fineness: Fineness, depth: number): void {
    const { start, stop } = span;
    const solve = antenna.samplerFor(span, fineness);
    let solves = 0;
    const fitted = fitSpan(span, antenna, (frequency) => {
      onProgress(shareOf(start + (stop - start) * (1 - 0.9 ** solves++)));
      return solve(frequency);
    });
    if (!fitted.isSettled && depth < DEEPEST_SPLIT) {
      const middle = (start + stop) / 2;
      fitAndKeep(
        { start, stop: middle },
        { ...fineness, hardest: Math.min(fineness.hardest, middle) },
        depth + 1,
      );
      return fitAndKeep(
        { start: middle, stop },
        { ...fineness, hardest: Math.max(fineness.hardest, middle) },
        depth + 1,
      );
    }
    const inside = wanted.filter((frequency) => frequency >= start && frequency <= stop);
    const { frequency: hardest, excess } = hardestOf(fitted, inside, tolerance);
    const level = Math.min(levels?.finest ?? 0, fineness.level + levelsToGain(excess));
    if (level > fineness.level) return fitAndKeep(span, { level, hardest }, depth);
    finished.push(fitted);
  }

  for (const span of antenna.spansOf(band))
    fitAndKeep(span, { level: levels?.first ?? 0, hardest: span.stop }, 0);
  return finished;
}

interface Trial {
  frequency: number;
  /** The mesh's error there, over what it may be. */
  excess: number;
}

const worstFirst = (frequencies: number[], excessAt: (frequency: number) => number): Trial[] =>
  frequencies
    .map((frequency) => ({ frequency, excess: excessAt(frequency) }))
    .sort((a, b) => b.excess - a.excess);

function hardestOf({ start, stop, ports, curves }: FittedSpan, inside: number[], tolerance: number): Trial {
  function excessAt(frequency: number): number {
    let worst = 0;
    for (let port = 0; port < ports; port++) {
      const reading = curves[entryIndex(ports, port, port)].readingAt(frequency);
      worst = Math.max(worst, (reading.meshError + reading.noise) / sizeOf(reading));
    }
    return worst / (MESH_SHARE * tolerance);
  }
  const atPoints = worstFirst(inside, excessAt)[FEW_POINTS];
  // Resonances and bands come from the fit too, so it must be good over most of the span even with no point in it.
  const across = [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => start + share * (stop - start));
  const median = worstFirst(across, excessAt)[2];
  return atPoints && atPoints.excess > median.excess ? atPoints : median;
}
