// A nearly square patch with one probe, whose two modes make a circularly polarized field.
import { InputError } from '../../input/input-error.js';
import { brief } from '../../input/read.js';
import type { PatchResult } from './analyze-patch.js';
import { tryOutline, type CircularTrial } from './circular-trial.js';
import type { CircularGoal } from './design-input.js';
import { unreachable } from './trial.js';
import { tuneCircular } from './tune-circular.js';

const PROMISED = { axialRatioDb: 1, returnLossDb: 15 };
/** Decibels: what the error of the finishing mesh may take from either figure. */
const MARGIN = 0.1;

const keepsPromise = ({ axialRatioDb, returnLossDb }: CircularTrial, margin = 0): boolean =>
  axialRatioDb + margin < PROMISED.axialRatioDb && returnLossDb - margin > PROMISED.returnLossDb;

export function designCircular(goal: CircularGoal): PatchResult & Record<'axialRatioDb', number> {
  const best = tuneCircular(goal);
  if (!keepsPromise(best, MARGIN)) throw refusal(best, goal);
  const { tolerance } = goal.sketch;
  const asAsked = tolerance === best.patch.tolerance ? best : tryOutline(goal, best, tolerance);
  // A mesh too coarse to show what the patch does gives way to the finer one.
  const shown = keepsPromise(asAsked) ? asAsked : best;
  return { ...shown.result(), axialRatioDb: shown.axialRatioDb };
}

function refusal(best: CircularTrial, goal: CircularGoal): InputError {
  const { length, width, feed } = best.patch;
  if (best.axialRatioDb + MARGIN >= PROMISED.axialRatioDb) {
    const remedy = `no patch was found on this board with an axial ratio under ${PROMISED.axialRatioDb} dB. The pin disturbs the patch too much: use a thinner substrate, or a smaller feed.diameter and feed.outerDiameter.`;
    return new InputError('out-of-range', 'polarization', goal.polarization, remedy);
  }
  return unreachable(best, goal, {
    sizes: `length ${brief(length)} m, width ${brief(width)} m, feed.x ${brief(feed.x)} m and feed.y ${brief(feed.y)} m`,
    advice:
      `A circular design needs ${PROMISED.returnLossDb + MARGIN} dB. A thicker pin or a thinner substrate has less reactance, and a board with less loss or a smaller feed.outerDiameter more resistance. ` +
      "Or give that impedance's conjugate as match, and add a matching network.",
  });
}
