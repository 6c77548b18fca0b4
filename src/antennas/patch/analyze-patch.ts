import { readProgress } from '../../input/progress.js';
import {
  convergeLayout,
  layoutResult,
  type LayoutPort,
  type LayoutResult,
} from '../layout/analyze-layout.js';
import type { Layout } from '../layout/layout.js';
import type { FeedOfKind, Patch, PatchFeed, PatchInput } from './patch.js';
import { readPatch } from './patch-input.js';
import { inPatchTerms, layoutOfPatch } from './patch-layout.js';

/**
 * What {@link analyzePatch} finds. It is plain data, and survives `structuredClone` and JSON.
 *
 * @group Patches
 */
export interface PatchResult<Feed extends PatchFeed = PatchFeed>
  extends LayoutPort, Pick<LayoutResult, 'unknowns' | 'currents' | 'warnings'> {
  /** The input, with its defaults filled in and no `onProgress`. */
  input: Patch<Feed>;
  /** The same antenna as an input of {@link analyzeLayout}, to add slots, vias or neighbours to. */
  layout: Layout;
  /**
   * How far S11 may be from the exact solution of the model. Unlike a dipole's it is not in ohms. It covers the numerical
   * solution and not the model: an infinite board, flat metal and an ideal feed.
   */
  errorEstimate: number;
}

/**
 * Solves a rectangular patch, fed by a probe or a line, at one frequency.
 *
 * @param input - Sizes in metres, frequency in hertz.
 * @throws {@link InputError} for input that is malformed or past a limit, or a feed that does not fit on the patch.
 * @example
 * ```ts
 * import { analyzePatch } from 'microstrip-mom';
 *
 * const { vswr, errorEstimate } = analyzePatch({
 *   frequency: 4.74e9,
 *   substrate: { thickness: 1.575e-3, permittivity: 2.2 },
 *   length: 19.6e-3,
 *   width: 24e-3,
 *   feed: { kind: 'probe', x: -4e-3 },
 * });
 * console.log(vswr.toFixed(1), errorEstimate < 0.02); // 1.5 true
 * ```
 * @group Patches
 */
export function analyzePatch<Kind extends PatchFeed['kind']>(
  input: PatchInput & { feed: { kind: Kind } },
): PatchResult<FeedOfKind<Kind>>;
/** The result's feed is of the kind that was given. */
export function analyzePatch(input: PatchInput): PatchResult;
export function analyzePatch(input: PatchInput): PatchResult {
  const patch = readPatch(input);
  const onProgress = readProgress(input.onProgress);
  const result = patchResult(patch, convergeLayout(layoutOfPatch(patch), onProgress));
  onProgress(1);
  return result;
}

export function patchResult(
  patch: Patch,
  { solved, warnings }: ReturnType<typeof convergeLayout>,
): PatchResult {
  const {
    input: layout,
    ports,
    errorEstimate,
    unknowns,
    currents,
  } = layoutResult(layoutOfPatch(patch), solved, warnings);
  return {
    input: patch,
    ...ports[0],
    errorEstimate,
    layout,
    unknowns,
    currents,
    warnings: inPatchTerms(warnings),
  };
}
