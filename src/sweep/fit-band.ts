// Cuts a band into spans that small rational functions can follow, and fits each on a mesh that is fine enough.
import type { ProgressListener } from '../input/progress.js';
import { levelsToGain } from '../math/levels.js';
import { sizeOf } from './curve.js';
import { fitSpan, type FittedSpan } from './fit-span.js';
import { entryIndex } from './readings.js';
import type { Span, SweptAntenna } from './swept-antenna.js';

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

  function fitAndKeep(span: Span, level: number, depth: number): void {
    const solve = antenna.samplerFor(span, level);
    let solves = 0;
    const fitted = fitSpan(span, antenna, (frequency) => {
      onProgress(shareOf(span.start + (span.stop - span.start) * (1 - 0.9 ** solves++)));
      return solve(frequency);
    });
    if (!fitted.isSettled && depth < DEEPEST_SPLIT) {
      const middle = (span.start + span.stop) / 2;
      fitAndKeep({ start: span.start, stop: middle }, level, depth + 1);
      return fitAndKeep({ start: middle, stop: span.stop }, level, depth + 1);
    }
    const finer = levels ? Math.min(levels.finest, level + missingLevels(fitted)) : level;
    if (finer > level) return fitAndKeep(span, finer, depth);
    finished.push(fitted);
  }

  function missingLevels({ start, stop, ports, curves }: FittedSpan): number {
    const diagonal = Array.from({ length: ports }, (_, port) => curves[entryIndex(ports, port, port)]);
    const excess = (frequency: number): number =>
      diagonal.reduce((worst, curve) => {
        const reading = curve.readingAt(frequency);
        return Math.max(
          worst,
          (reading.meshError + reading.noise) / (MESH_SHARE * tolerance * sizeOf(reading)),
        );
      }, 0);
    const inside = wanted.filter((frequency) => frequency >= start && frequency <= stop);
    const atPoints = inside.map(excess).sort((a, b) => b - a)[FEW_POINTS] ?? 0;
    // Resonances and bands come from the fit too, so it must be good over most of the span even with no point in it.
    const across = [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => excess(start + share * (stop - start)));
    return levelsToGain(Math.max(atPoints, across.sort((a, b) => a - b)[2]));
  }

  for (const span of antenna.spansOf(band)) fitAndKeep(span, levels?.first ?? 0, 0);
  return finished;
}
