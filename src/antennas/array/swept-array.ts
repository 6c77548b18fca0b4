// An array as a sweep sees it.
import { extentOf } from '../../geometry/strip/placement.js';
import { GAIN_PER_LEVEL } from '../../math/levels.js';
import { radiationOf } from '../../radiation/far-field.js';
import type { Direction } from '../../radiation/space-wave.js';
import {
  smoothAccuracy,
  type SmoothResponse,
  type Span,
  type SweptAntenna,
} from '../../sweep/swept-antenna.js';
import { firstSpans } from '../first-spans.js';
import { arrayWarnings, drivenElements } from './analyze-array.js';
import type { PrintedArray } from './array-input.js';
import { arrayTransmitter } from './array-transmitter.js';
import { storePortCurrents } from './port-currents.js';
import { solveArray, solveLike, type ArraySolution } from './solve-array.js';

/** Of the tolerance, what a span's meshes and bases must reach at its top. The rest is for its resonances. */
const PLANNED_SHARE = 0.5;
const FINEST_PLAN = 3;

export function sweptArray(layout: Omit<PrintedArray, 'frequency'>, toward?: Direction): SweptAntenna {
  const { elements, tolerance, referenceImpedance, sourceImpedance } = layout;

  function respond(
    array: PrintedArray,
    solution: ArraySolution,
  ): Pick<SmoothResponse, 'impedance' | 'radiation'> {
    const { impedance } = solution;
    if (!toward) return { impedance };
    const strips = drivenElements(array, impedance, storePortCurrents(solution)).map((element) => ({
      voltage: element.gapVoltage,
      current: element.gapCurrent,
      along: { samples: element.current, degree: element.basisDegree },
    }));
    return { impedance, radiation: radiationOf(arrayTransmitter(array, strips))([toward])[0] };
  }

  function samplerFor({ stop }: Span, level: number): (frequency: number) => SmoothResponse {
    const planned = {
      ...layout,
      frequency: stop,
      tolerance: (PLANNED_SHARE * tolerance) / GAIN_PER_LEVEL ** level,
    };
    const { members } = solveArray(planned, () => undefined);
    const accuracy = Math.min(
      smoothAccuracy(tolerance, level),
      ...members.map(({ functions }) => functions.accuracy),
    );
    return (frequency) => {
      const array = { ...layout, frequency };
      const solution = solveLike(members, array, accuracy);
      const { portErrors } = solution;
      return {
        ...respond(array, solution),
        meshErrors: portErrors.map(({ mesh, basis }) => mesh + basis),
        noise: portErrors.map(({ tables }) => tables),
      };
    };
  }

  return {
    tolerance,
    referenceImpedance,
    sourceImpedance,
    spansOf: (band) =>
      firstSpans(
        layout.substrate,
        Math.max(extentOf(elements) / 2, ...elements.map(({ length }) => length)),
        band,
      ),
    samplerFor,
    levels: { first: 0, finest: FINEST_PLAN },
    solve(frequency) {
      const array = { ...layout, frequency };
      const solution = solveArray(array, () => undefined);
      return {
        ...respond(array, solution),
        errorEstimate: solution.errorEstimate,
        warnings: arrayWarnings(array, solution),
      };
    },
  };
}
