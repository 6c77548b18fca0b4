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

/** Of the progress that is left, the share given to a pass over the band when another may follow. */
const PASS_SHARE = 0.7;

/** The span that serves a frequency. Past the band, it is the last. */
export const spanAt = (spans: FittedSpan[], frequency: number): FittedSpan =>
  spans.find(({ stop }) => frequency <= stop) ?? spans[spans.length - 1];

/** @param wanted - The frequencies at which the tolerance has to be met: distinct, rising, at least two. */
export function fitBand(antenna: SweptAntenna, wanted: number[], onProgress: ProgressListener): FittedSpan[] {
  const { tolerance, levels, sharesMesh } = antenna;
  const band = { start: wanted[0], stop: wanted[wanted.length - 1] };
  const shareOf = (frequency: number): number => (frequency - band.start) / (band.stop - band.start);
  let report = onProgress;

  /** The fineness that some fitted spans call for, if theirs is not enough. */
  function finerThan({ level }: Fineness, spans: FittedSpan[]): Fineness | undefined {
    const { frequency: hardest, excess } = spans
      .map((span) => hardestOf(span, wanted, { tolerance, leftOut: sharesMesh ? 0 : FEW_POINTS }))
      .reduce((a, b) => (b.excess > a.excess ? b : a));
    const needed = Math.min(levels?.finest ?? 0, level + levelsToGain(excess));
    return needed > level ? { level: needed, hardest } : undefined;
  }

  function fitParts(span: Span, fineness: Fineness, depth: number): FittedSpan[] {
    const { start, stop } = span;
    const solve = antenna.samplerFor(span, fineness);
    let solves = 0;
    const fitted = fitSpan(span, antenna, (frequency) => {
      report(shareOf(start + (stop - start) * (1 - 0.9 ** solves++)));
      return solve(frequency);
    });
    if (!fitted.isSettled && depth < DEEPEST_SPLIT) {
      const middle = (start + stop) / 2;
      return [
        ...fitParts(
          { start, stop: middle },
          { ...fineness, hardest: Math.min(fineness.hardest, middle) },
          depth + 1,
        ),
        ...fitParts(
          { start: middle, stop },
          { ...fineness, hardest: Math.max(fineness.hardest, middle) },
          depth + 1,
        ),
      ];
    }
    const finer = !sharesMesh && finerThan(fineness, [fitted]);
    return finer ? fitParts(span, finer, depth) : [fitted];
  }

  const level = levels?.first ?? 0;
  if (!sharesMesh)
    return antenna.spansOf(band).flatMap((span) => fitParts(span, { level, hardest: span.stop }, 0));
  for (let fineness = { level, hardest: band.stop }, left = 1; ; left *= 1 - PASS_SHARE) {
    report = (share) => onProgress(1 - left * (1 - PASS_SHARE * share));
    const spans = antenna.spansOf(band).flatMap((span) => fitParts(span, fineness, 0));
    const finer = finerThan(fineness, spans);
    if (!finer) return spans;
    fineness = finer;
  }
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

/** @param limits - `leftOut` is how many of the wanted points may miss the tolerance. */
function hardestOf(
  { start, stop, ports, curves }: FittedSpan,
  wanted: number[],
  { tolerance, leftOut }: Record<'tolerance' | 'leftOut', number>,
): Trial {
  const inside = wanted.filter((frequency) => frequency >= start && frequency <= stop);
  function excessAt(frequency: number): number {
    let worst = 0;
    for (let port = 0; port < ports; port++) {
      const reading = curves[entryIndex(ports, port, port)].readingAt(frequency);
      worst = Math.max(worst, (reading.meshError + reading.noise) / sizeOf(reading));
    }
    return worst / (MESH_SHARE * tolerance);
  }
  const atPoints = worstFirst(inside, excessAt)[leftOut];
  // Resonances and bands come from the fit too, so it must be good over most of the span even with no point in it.
  const across = [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => start + share * (stop - start));
  const median = worstFirst(across, excessAt)[2];
  return atPoints && atPoints.excess > median.excess ? atPoints : median;
}
