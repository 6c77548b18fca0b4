// A patch that resonates along x alone.
import { brief } from '../../input/read.js';
import { reflectionOf } from '../../network/reflection.js';
import type { PatchResult } from './analyze-patch.js';
import { farthestReach } from './cavity.js';
import type { LinearGoal } from './design-input.js';
import type { Patch } from './patch.js';
import { returnLossOf, solvePatch, unreachable } from './trial.js';
import { tunePatch, type Trial } from './tune-patch.js';

/** What is promised, in decibels. */
const LEAST_RETURN_LOSS = 25;
const FIRST_REACH = { probe: 0.35, line: 0.35 };
/** A deep inset bends the patch's field, and its null with it, so a line may have to pass the centre. */
const LEAST_REACH = { probe: 0.005, line: -0.3 };

export function designLinear(goal: LinearGoal): PatchResult {
  const { sketch, source, onProgress } = goal;
  const { outcome: best } = tunePatch({
    first: {
      length: sketch.length,
      reach: Math.min(FIRST_REACH[sketch.feed.kind], farthest(sketch, sketch.length)),
    },
    nearest: LEAST_REACH[sketch.feed.kind],
    farthest: (length) => farthest(sketch, length),
    onStep: (step) => onProgress(1 - 0.75 ** step),
    attempt(trial) {
      const outcome = solvePatch(shaped(sketch, trial));
      return {
        ...trial,
        outcome,
        reflection: reflectionOf(outcome.impedance, source),
        reflectionAt: (offset) => reflectionOf(outcome.nearby(offset).impedance, source),
      };
    },
  });
  if (returnLossOf(best, goal) > LEAST_RETURN_LOSS) return best.result();
  const { length, feed } = best.patch;
  const place = feed.kind === 'probe' ? `feed.x ${brief(feed.x)} m` : `feed.inset ${brief(feed.inset)} m`;
  throw unreachable(best, goal, {
    sizes: `length ${brief(length)} m and ${place}`,
    advice: `A narrower patch has more resistance, and ${feed.kind === 'probe' ? 'a thicker pin or a thinner substrate less reactance' : 'a thinner substrate a narrower line'}.`,
  });
}

const farthest = ({ feed }: Patch, length: number): number =>
  feed.kind === 'probe' ? farthestReach(feed.diameter, length) : 1;

function shaped(sketch: Patch, { length, reach }: Trial): Patch {
  const { feed } = sketch;
  const place =
    feed.kind === 'probe'
      ? { x: (-reach * length) / 2 }
      : { inset: reach > 0.999 ? 0 : ((1 - reach) * length) / 2 };
  return { ...sketch, length, feed: { ...feed, ...place } };
}
