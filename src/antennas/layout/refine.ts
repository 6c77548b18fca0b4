// Raises the degrees where the error is, until the estimate meets a goal.
import { AXES, eachAxis } from '../../geometry/planar/axes.js';
import { FRONTIER_ORDERS, basisSize } from '../../geometry/planar/basis.js';
import { pieceSpace } from '../../geometry/planar/pieces.js';
import type { ProgressListener } from '../../input/progress.js';
import { sumOf, totalOf, type ErrorParts } from './error-estimate.js';
import type { Layout } from './layout.js';
import { modelOf, type Model, type Resolution } from './model.js';
import { HIGHEST_DEGREE, MAX_UNKNOWNS, firstDegrees, type Plan } from './plan.js';
import { respond, type Solved } from './respond.js';

/** What two more orders usually leave of an interval's error. */
const LEFT_BY_STEP = 0.25;
/** Of the goal, what a step aims at, so that one is usually enough. */
const AIM = 0.7;
const LEAST_ROUGHNESS = 0.004;
/** The tolerance that a roughness of 1 suits. */
const ROUGH_TOLERANCE = 0.01;
/** Of the progress that is left, the share given to a solve when another may follow. */
const ROUND_SHARE = 0.6;

export const firstModel = (plan: Plan, tolerance: number): Model =>
  modelOf(plan, {
    degrees: firstDegrees(plan),
    roughness: Math.max(LEAST_ROUGHNESS, Math.min(1, tolerance / ROUGH_TOLERANCE)),
  });

/** Nothing if no step is left that would help. */
function finer(
  plan: Plan,
  { degrees, roughness }: Resolution,
  errors: ErrorParts,
  goal: number,
): Resolution | undefined {
  const isRough = errors.ofIntegrals > goal / 3 && roughness > LEAST_ROUGHNESS;
  const rest = errors.fixed + errors.ofIntegrals * (isRough ? LEFT_BY_STEP : 1);
  // Once the mesh's error is well under the rest, more unknowns would buy nothing.
  const allowed = Math.max(AIM * (goal - rest), rest / 4);
  const next = eachAxis((axis) => [...degrees[axis]]);
  const worstFirst = AXES.flatMap((axis) =>
    errors.ofIntervals[axis].map((error, index) => ({ axis, index, error })),
  ).sort((a, b) => b.error - a.error);
  let [left, isRaised] = [sumOf(worstFirst.map(({ error }) => error)), false];
  const stuck = (): number =>
    sumOf(
      worstFirst.flatMap(({ axis, index, error }) =>
        next[axis][index] === degrees[axis][index] ? error : [],
      ),
    );
  for (const { axis, index, error } of worstFirst) {
    if (left <= allowed || error < allowed / worstFirst.length / 2 || error < worstFirst[0].error / 100)
      break;
    next[axis][index] += FRONTIER_ORDERS;
    if (next[axis][index] > HIGHEST_DEGREE || basisSize(pieceSpace(plan.mesh, next)) > MAX_UNKNOWNS)
      next[axis][index] -= FRONTIER_ORDERS;
    else [left, isRaised] = [left - (1 - LEFT_BY_STEP) * error, true];
  }
  const helps = isRaised && stuck() < 0.9 * sumOf(errors.ofIntervals.flat());
  if (!helps && !isRough) return undefined;
  return {
    degrees: helps ? next : degrees,
    roughness: isRough ? Math.max(LEAST_ROUGHNESS, roughness / 8) : roughness,
  };
}

export function refine(
  layout: Layout,
  { plan, model }: { plan: Plan; model: Model },
  goal: number,
  onProgress?: ProgressListener,
): Solved {
  for (let left = 1; ; left *= 1 - ROUND_SHARE) {
    const report: ProgressListener = (share) => onProgress?.(1 - left * (1 - ROUND_SHARE * share));
    report(0);
    const solved = respond(layout, model, report);
    const resolution = totalOf(solved.errors) > goal && finer(plan, model.resolution, solved.errors, goal);
    if (!resolution) return solved;
    model = modelOf(plan, resolution);
  }
}
