// Cuts a band into spans that one small rational function can follow, and fits each on a mesh that is fine enough.
import { FINEST_LEVEL } from '../../geometry/strip/graded-mesh.js';
import type { ProgressListener } from '../../input/progress.js';
import { abs, sub } from '../../math/complex.js';
import { SPEED_OF_LIGHT } from '../../math/constants.js';
import { impedanceOf } from '../../network/rational-fit.js';
import { errorScale } from '../../network/reflection.js';
import { fitSpan, type FittedSpan, type Sampler, type Span } from '../../sweep/fit-span.js';
import { levelsToGain } from '../strip/converge.js';
import type { Dipole } from './dipole.js';
import { fixedMeshSampler, ladderSampler } from './sampler.js';

const LARGEST_RATIO = 3;
const DEEPEST_SPLIT = 5;
/** The mesh's share of the tolerance. The rest is for the fit, and for the error of a direct solve held against it. */
const MESH_SHARE = 0.8;
/** So many points are cheaper to solve one by one than by fitting again on a finer mesh. */
const FEW_POINTS = 8;

/** Z has a kink at each surface wave's cut-off, so no span crosses one; and none holds more than about two resonances. */
function firstSpans({ length, substrate }: Dipole, { start, stop }: Span): Span[] {
  const cutOffStep = SPEED_OF_LIGHT / (4 * substrate.thickness * Math.sqrt(substrate.permittivity - 1));
  const widest =
    SPEED_OF_LIGHT / (Math.sqrt(substrate.permittivity) * Math.max(length, 2 * substrate.thickness));
  const spans: Span[] = [];
  for (let from = start; from < stop;) {
    const cutOff = (Math.floor(from / cutOffStep + 1e-6) + 1) * cutOffStep;
    const end = cutOff < stop * (1 - 1e-6) ? cutOff : stop;
    const pieces = Math.ceil(Math.max((end - from) / widest, Math.log(end / from) / Math.log(LARGEST_RATIO)));
    const to = pieces <= 1 ? end : Math.min(from + (end - from) / pieces, from * LARGEST_RATIO);
    spans.push({ start: from, stop: to });
    from = to;
  }
  return spans;
}

/** @param wanted - The frequencies at which the tolerance has to be met: distinct, rising, at least two. */
export function fitBand(
  dipole: Dipole,
  band: Span,
  wanted: number[],
  onProgress: ProgressListener,
): FittedSpan[] {
  const { segments, ...adaptive } = dipole;
  if (dipole.method !== 'galerkin' || !segments) return fitSpans(dipole, band, wanted, onProgress);
  const converged = fitSpans(adaptive, band, wanted, (share) => onProgress(share / 2));
  const spans = fitSpans(dipole, band, wanted, (share) => onProgress((1 + share) / 2));
  return spans.map((span) => heldAgainst(converged, span));
}

/** The span that serves a frequency. Past the band, it is the last. */
export const spanAt = (spans: FittedSpan[], frequency: number): FittedSpan =>
  spans.find(({ stop }) => frequency <= stop) ?? spans[spans.length - 1];

/** Rooftops can be far enough off to move a resonance, so their error at the samples says little about the rest. */
function heldAgainst(converged: FittedSpan[], span: FittedSpan): FittedSpan {
  function errorsAt(frequency: number): ReturnType<FittedSpan['errorsAt']> {
    const better = spanAt(converged, frequency);
    const { mesh, fit } = better.errorsAt(frequency);
    const difference = abs(sub(impedanceOf(span.fit(frequency)), impedanceOf(better.fit(frequency))));
    return { ...span.errorsAt(frequency), mesh: difference + mesh + fit };
  }
  return { ...span, errorsAt };
}

function fitSpans(dipole: Dipole, band: Span, wanted: number[], onProgress: ProgressListener): FittedSpan[] {
  const { tolerance } = dipole;
  const finished: FittedSpan[] = [];
  const shareOf = (frequency: number): number => (frequency - band.start) / (band.stop - band.start);

  function fitAndKeep(span: Span, level: number, depth: number): void {
    const solve = dipole.segments
      ? fixedMeshSampler(dipole, dipole.segments)
      : ladderSampler({ ...dipole, frequency: span.stop }, level);
    let solves = 0;
    const sample: Sampler = (frequency) => {
      onProgress(shareOf(span.start + (span.stop - span.start) * (1 - 0.9 ** solves++)));
      return solve(frequency);
    };
    const fitted = fitSpan(span, sample, tolerance);
    if (!fitted.isSettled && depth < DEEPEST_SPLIT) {
      const middle = (span.start + span.stop) / 2;
      fitAndKeep({ start: span.start, stop: middle }, level, depth + 1);
      return fitAndKeep({ start: middle, stop: span.stop }, level, depth + 1);
    }
    const finer = dipole.segments ? level : Math.min(FINEST_LEVEL, level + missingLevels(fitted));
    if (finer > level) return fitAndKeep(span, finer, depth);
    finished.push(fitted);
  }

  function missingLevels(fitted: FittedSpan): number {
    const excess = (frequency: number): number =>
      fitted.errorsAt(frequency).mesh /
      (MESH_SHARE * tolerance * errorScale(impedanceOf(fitted.fit(frequency))));
    const inside = wanted.filter((frequency) => frequency >= fitted.start && frequency <= fitted.stop);
    const atPoints = inside.map(excess).sort((a, b) => b - a)[FEW_POINTS] ?? 0;
    // Resonances and bands come from the fit too, so it must be good over most of the span even with no point in it.
    const across = [0.1, 0.3, 0.5, 0.7, 0.9].map((share) =>
      excess(fitted.start + share * (fitted.stop - fitted.start)),
    );
    return levelsToGain(Math.max(atPoints, across.sort((a, b) => a - b)[2]));
  }

  for (const span of firstSpans(dipole, band)) fitAndKeep(span, firstLevel(tolerance), 0);
  return finished;
}

/** Level 0 usually reaches 0.1%. */
const firstLevel = (tolerance: number): number => Math.min(FINEST_LEVEL, levelsToGain(0.001 / tolerance));
