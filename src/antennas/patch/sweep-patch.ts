import type { Warning } from '../../input/warning.js';
import type { PortMatch } from '../../network/reflection.js';
import type { SweepRadiation } from '../../sweep/axial-ratio-bands.js';
import type { PortFeatures } from '../../sweep/sweep-antenna.js';
import type { Layout } from '../layout/layout.js';
import { sweepOfLayout } from '../layout/swept-layout.js';
import { onePortPoints } from '../network-points.js';
import { readSweepInput, type SweepOptions, type SweepSettings } from '../sweep-input.js';
import type { PointRadiation } from '../toward.js';
import type { FeedOfKind, Patch, PatchFeed, PatchInput } from './patch.js';
import { PATCH_KEYS, readPatch } from './patch-input.js';
import { inPatchTerms, layoutOfPatch } from './patch-layout.js';

/**
 * A patch at one frequency of a sweep.
 *
 * @group Patches
 */
export interface PatchSweepPoint extends PortMatch, PointRadiation {
  /** Hertz. */
  frequency: number;
  /** Of S11, for the mesh and the fit together but not the model. */
  errorEstimate: number;
}

/**
 * What {@link sweepPatch} finds.
 *
 * @group Patches
 */
export interface PatchSweepResult<Feed extends PatchFeed = PatchFeed> extends PortFeatures, SweepRadiation {
  /** The input, with its defaults filled in, the frequencies as a list, and no `onProgress`. */
  input: Omit<Patch<Feed>, 'frequency'> & SweepSettings;
  /** The same antenna as an input of {@link sweepLayout}. */
  layout: Omit<Layout, 'frequency'> & SweepSettings;
  /** One for each frequency, in the order given. */
  points: PatchSweepPoint[];
  /** As in {@link SweepResult.infill}. */
  infill: (PortMatch & Record<'frequency', number>)[];
  /** Each kind of warning once, from the highest frequency that has it. */
  warnings: Warning[];
}

/**
 * A patch's impedance and match over frequency, with every resonance and the bands under a VSWR. It solves at a few
 * frequencies and fits the rest; each point is within `tolerance`.
 *
 * @param input - As for {@link analyzePatch}, with `frequencies` in place of `frequency`.
 * @throws {@link InputError} for input that is malformed or past a limit, or a feed that does not fit on the patch.
 * @example
 * ```ts
 * import { sweepPatch } from 'microstrip-mom';
 *
 * const { bands } = sweepPatch({
 *   frequencies: { start: 4.4e9, stop: 5.4e9, points: 181 },
 *   substrate: { thickness: 1.575e-3, permittivity: 2.2 },
 *   length: 19.6e-3,
 *   width: 24e-3,
 *   feed: { kind: 'probe', x: -4e-3 },
 * });
 * console.log((bands[0].start / 1e9).toFixed(2), (bands[0].stop / 1e9).toFixed(2)); // 4.71 4.87
 * ```
 * @group Patches
 */
export function sweepPatch<Kind extends PatchFeed['kind']>(
  input: Omit<PatchInput, 'frequency'> & SweepOptions & { feed: { kind: Kind } },
): PatchSweepResult<FeedOfKind<Kind>>;
/** The result's feed is of the kind that was given. */
export function sweepPatch(input: Omit<PatchInput, 'frequency'> & SweepOptions): PatchSweepResult;
export function sweepPatch(input: Omit<PatchInput, 'frequency'> & SweepOptions): PatchSweepResult {
  // The patch is read at both ends of the band, and a default line is dear to solve for twice.
  let first: Patch | undefined;
  const read = (fields: unknown): Patch => {
    const checked = readPatch(first ? { ...(fields as object), feed: first.feed } : fields);
    first ??= checked;
    return checked;
  };
  const { antenna: patch, settings, onProgress } = readSweepInput(input, PATCH_KEYS, read);
  const layout = layoutOfPatch(patch);
  const swept = sweepOfLayout(layout, { ...settings, mostInfill: Infinity, onProgress }, settings.toward);
  const { points, infill } = onePortPoints(patch, settings, swept);
  onProgress(1);
  return {
    input: { ...patch, ...settings },
    layout: { ...layout, ...settings, frequencies: [...settings.frequencies] },
    points: points.map((point, i) =>
      Object.assign(point, { errorEstimate: swept.points[i].errorEstimate ?? 0 }),
    ),
    infill,
    ...swept.ports[0],
    ...swept.radiation,
    warnings: inPatchTerms(swept.warnings),
  };
}
