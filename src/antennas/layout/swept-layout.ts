// A layout as a sweep sees it. One model serves the whole band, and only ever grows.
import { lengthOf } from '../../geometry/planar/axes.js';
import { hasGround, slabOf } from '../../green/slab.js';
import { radiationOf, type Transmitter } from '../../radiation/far-field.js';
import type { Direction } from '../../radiation/space-wave.js';
import { scatteringGauge } from '../../sweep/gauge.js';
import { sweepAntenna, type SweepPlan, type Swept } from '../../sweep/sweep-antenna.js';
import type { SmoothResponse, SweptAntenna } from '../../sweep/swept-antenna.js';
import { toleranceWarning } from '../board-warnings.js';
import { firstSpans } from '../first-spans.js';
import { guidedWarnings } from '../guided-warning.js';
import { drive, layoutTransmitter } from './drive.js';
import type { AnyLayout } from './layout.js';
import { structureOf } from './place.js';
import { planOf } from './plan.js';
import { firstModel, refine } from './refine.js';
import { respond, type Solved } from './respond.js';
import { layoutWarnings } from './warnings.js';

/** Of the tolerance, what the model must reach at the hardest frequency. The rest is for its neighbours, and for the fit. */
const REFINED_SHARE = 0.4;
/** Likewise at the top of the band, before the hardest frequency is known. */
const FIRST_SHARE = 0.6;
const FINEST_LEVEL = 6;
/** No solve is much better than this, and a fit that aimed finer would chase the jitter of the tables without end. */
const FINEST_FIT = 5e-4;

const transmitterOf = (layout: AnyLayout, solved: Solved): Transmitter =>
  layoutTransmitter(layout, drive(layout, solved, false));

function sweptLayout(shape: Omit<AnyLayout, 'frequency'>, highest: number, toward?: Direction): SweptAntenna {
  const { tolerance, referenceImpedance, sourceImpedance } = shape;
  const at = (frequency: number): AnyLayout => ({ ...shape, frequency });
  const structure = structureOf(shape);
  const plan = planOf(structure, slabOf(at(highest)), tolerance);
  let model = firstModel(plan, tolerance);
  /** The level of the model, and what it has given. Neighbouring spans share an end. */
  let fitted: { level: number; responses: Map<number, SmoothResponse> } | undefined;

  function responseOf(layout: AnyLayout, solved: Solved): Pick<SmoothResponse, 'impedance' | 'radiation'> {
    const { impedance } = solved;
    if (!toward) return { impedance };
    return {
      impedance,
      radiation: radiationOf(transmitterOf(layout, solved))([toward])[0],
    };
  }

  function sampleOf(frequency: number, solved: Solved): SmoothResponse {
    const ports = Array.from({ length: solved.impedance.rows });
    return {
      ...responseOf(at(frequency), solved),
      meshErrors: ports.map(() => solved.errorEstimate),
      noise: ports.map(() => 0),
    };
  }

  return {
    tolerance: Math.max(FINEST_FIT, tolerance),
    gauge: scatteringGauge(Math.max(FINEST_FIT, tolerance), referenceImpedance),
    referenceImpedance,
    sourceImpedance,
    spansOf: (band) => firstSpans(shape, Math.max(...structure.bounds.map(lengthOf)), band),
    levels: { first: 0, finest: FINEST_LEVEL },
    sharesMesh: true,
    samplerFor(_, { level, hardest }) {
      if (fitted?.level !== level) {
        const solved = refine(
          at(hardest),
          { plan, model },
          (level === 0 ? FIRST_SHARE : REFINED_SHARE) * tolerance,
        );
        const kept = solved.solution.model === model ? fitted?.responses : undefined;
        model = solved.solution.model;
        fitted = { level, responses: new Map(kept).set(hardest, sampleOf(hardest, solved)) };
      }
      const { responses } = fitted;
      return (frequency) => {
        const response = responses.get(frequency) ?? sampleOf(frequency, respond(at(frequency), model));
        responses.set(frequency, response);
        return response;
      };
    },
    // With no ground, a warning needs the currents.
    warningsAt: hasGround(shape) ? (frequency) => layoutWarnings(at(frequency), structure) : undefined,
    solve(frequency, onProgress) {
      // Once the band is fitted, its model has been refined as far as it helps.
      const solved = fitted
        ? respond(at(frequency), model, onProgress)
        : refine(at(frequency), { plan, model }, tolerance, onProgress);
      model = solved.solution.model;
      return {
        ...responseOf(at(frequency), solved),
        errorEstimate: solved.errorEstimate,
        warnings: [
          ...layoutWarnings(at(frequency), structure),
          ...guidedWarnings(shape, () => transmitterOf(at(frequency), solved)),
        ],
      };
    },
  };
}

export function sweepOfLayout(
  shape: Omit<AnyLayout, 'frequency'>,
  plan: SweepPlan,
  toward?: Direction,
): Swept {
  const highest = plan.frequencies.reduce((a, b) => Math.max(a, b));
  const swept = sweepAntenna(sweptLayout(shape, highest, toward), plan);
  const worst = swept.points.reduce((most, { errorEstimate = 0 }) => Math.max(most, errorEstimate), 0);
  return worst > shape.tolerance
    ? { ...swept, warnings: [...swept.warnings, toleranceWarning(shape.tolerance, worst)] }
    : swept;
}
