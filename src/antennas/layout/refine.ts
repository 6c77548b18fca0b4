// Raises the degrees where the error is, until the estimate meets a goal.
import { AXES, eachAxis, type Pair } from '../../geometry/planar/axes.js';
import { FRONTIER_ORDERS } from '../../geometry/planar/basis.js';
import type { Degrees } from '../../geometry/planar/mesh.js';
import type { ProgressListener } from '../../input/progress.js';
import { sumOf, totalOf, type ErrorParts } from './error-estimate.js';
import { HIGHEST_DEGREE, unknownCount } from './first-degrees.js';
import type { AnyLayout } from './layout.js';
import { modelOf, type Model, type Resolution } from './model.js';
import type { Plan } from './plan.js';
import { respond, type Solved } from './respond.js';

/** What two more orders usually leave of an interval's error. */
const LEFT_BY_STEP = 0.25;
/** Of the goal, what a step aims at, so that one is usually enough. */
const AIM = 0.7;
/** Of a line's impedance, whatever the tolerance. The power that a line radiates is far more sensitive than S. */
const LINE_ACCURACY = 0.005;
const LEAST_ROUGHNESS = 0.004;
/** The tolerance that a roughness of 1 suits. */
const ROUGH_TOLERANCE = 0.01;
/** Of the progress that is left, the share given to a solve when another may follow. */
const ROUND_SHARE = 0.6;

export const firstModel = (plan: Plan, tolerance: number): Model =>
  modelOf(plan, {
    degrees: plan.degrees,
    roughness: Math.max(LEAST_ROUGHNESS, Math.min(1, tolerance / ROUGH_TOLERANCE)),
  });

/** Raises the worst intervals until what is left is `allowed`. Nothing if the ones that matter cannot be raised. */
function higherDegrees(
  plan: Plan,
  degrees: Degrees,
  errors: Pair<number[]>,
  allowed: number,
): Degrees | undefined {
  const worstFirst = AXES.flatMap((axis) =>
    errors[axis].map((error, index) => ({ axis, index, error })),
  ).sort((a, b) => b.error - a.error);
  const total = sumOf(errors.flat());
  const negligible = Math.max(allowed / (2 * worstFirst.length), worstFirst[0].error / 100);
  const next = eachAxis((axis) => [...degrees[axis]]);
  let addressed = 0;
  for (const { axis, index, error } of worstFirst) {
    if (total - (1 - LEFT_BY_STEP) * addressed <= allowed || error < negligible) break;
    next[axis][index] += FRONTIER_ORDERS;
    if (next[axis][index] <= HIGHEST_DEGREE && unknownCount(plan, next) <= plan.mostUnknowns)
      addressed += error;
    else next[axis][index] -= FRONTIER_ORDERS;
  }
  return addressed > total / 10 ? next : undefined;
}

/** Nothing if the goal is met, or no step is left that would help. */
function finer(plan: Plan, resolution: Resolution, errors: ErrorParts, goal: number): Resolution | undefined {
  const { degrees, roughness, isFarReaching } = resolution;
  const isUnmet = totalOf(errors) > goal;
  const isShort = !isFarReaching && errors.ofLines > Math.min(LINE_ACCURACY, isUnmet ? goal / 4 : Infinity);
  const isRough = isUnmet && errors.ofIntegrals > goal / 3 && roughness > LEAST_ROUGHNESS;
  const rest =
    errors.fixed +
    errors.ofIntegrals * (isRough ? LEFT_BY_STEP : 1) +
    errors.ofLines * (isShort ? LEFT_BY_STEP : 1);
  // Once the mesh's error is well under the rest, more unknowns would buy nothing.
  const higher = isUnmet
    ? higherDegrees(plan, degrees, errors.ofIntervals, Math.max(AIM * (goal - rest), rest / 4))
    : undefined;
  if (!higher && !isRough && !isShort) return undefined;
  return {
    degrees: higher ?? degrees,
    roughness: isRough ? Math.max(LEAST_ROUGHNESS, roughness / 8) : roughness,
    isFarReaching: isFarReaching || isShort,
  };
}

export function refine(
  layout: AnyLayout,
  { plan, model }: { plan: Plan; model: Model },
  goal: number,
  onProgress?: ProgressListener,
): Solved {
  for (let left = 1; ; left *= 1 - ROUND_SHARE) {
    const report: ProgressListener = (share) => onProgress?.(1 - left * (1 - ROUND_SHARE * share));
    report(0);
    const solved = respond(layout, model, report);
    const resolution = finer(plan, model.resolution, solved.errors, goal);
    if (!resolution) return solved;
    model = modelOf(plan, resolution);
  }
}
