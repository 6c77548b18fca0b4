// Solves an array anywhere in a span with one set of currents on each strip, so that Z is smooth in frequency and all
// that depends on the geometry alone is worked out once.
import { galerkinMatrix } from '../../assembly/strip/galerkin.js';
import { mutualIntegrator } from '../../assembly/strip/mutual-block.js';
import { blockBetween } from '../../assembly/strip/reduced-basis.js';
import { stripImpedance } from '../../assembly/strip/strip-loss.js';
import { extentOf } from '../../geometry/strip/placement.js';
import { greenTable } from '../../green/green-functions.js';
import { slabOf } from '../../green/slab.js';
import { keptPanelWeights } from '../../integration/strip/panel-weights.js';
import { stripKernel, type StripKernel } from '../../integration/strip/strip-kernel.js';
import { complex } from '../../math/complex.js';
import { scaleVector, type ComplexMatrix } from '../../math/complex-array.js';
import { interpolatedMatrices } from '../../math/smooth-matrices.js';
import type { Span } from '../../sweep/swept-antenna.js';
import type { PrintedArray } from './array-input.js';
import { membersOf, type Member } from './array-system.js';
import { movedInFrequency, type ElementModel } from './element-model.js';
import { couplingAccuracy, solveMembers, type ArraySolution } from './solve-array.js';

/** The last term of a strip's polynomial in frequency, over the accuracy of its tables. The terms after it are smaller still. */
const LAST_TERM = 10;

export function spanSolver(
  layout: Omit<PrintedArray, 'frequency'>,
  planned: Member[],
  { span, accuracy }: { span: Span; accuracy: number },
): (frequency: number) => ArraySolution {
  const { elements } = layout;
  // Longest first, so that a kernel serves every strip of its width.
  const distinct = [...new Map(planned.map((member) => [member.functions, member])).values()].sort(
    (a, b) => b.outline.length - a.outline.length,
  );
  const reach = Math.max(...distinct.map(({ outline }) => Math.hypot(outline.length, outline.width)));

  // Times the frequency, the capacitive part of (15) is nearly constant and the inductive part nearly a parabola.
  function fillStrips(frequency: number): ComplexMatrix[] {
    const green = greenTable(slabOf({ ...layout, frequency }), reach, accuracy);
    const kernels = new Map<number, StripKernel>();
    return distinct.map(({ outline: { length, width }, functions: { mesh, combinations } }) => {
      const kernel = kernels.get(width) ?? stripKernel(green, { length, width, profile: 'edge-singular' });
      kernels.set(width, kernel);
      const matrix = galerkinMatrix(kernel, mesh, stripImpedance(green.slab, width));
      return scaled(combinations ? blockBetween(combinations, matrix) : matrix, frequency);
    });
  }
  const stripsAt = interpolatedMatrices(fillStrips, [span.start, span.stop], LAST_TERM * accuracy);
  const weightsOf = keptPanelWeights();

  return (frequency) => {
    const array = { ...layout, frequency };
    const blocks = stripsAt(frequency);
    const models = new Map(
      distinct.map(({ functions }, i) => [
        functions,
        movedInFrequency(functions, scaled(blocks[i], 1 / frequency), {
          ratio: frequency / span.stop,
          accuracy,
        }),
      ]),
    );
    const members = membersOf(
      array,
      planned.map(({ functions }) => models.get(functions) as ElementModel),
    );
    const green = greenTable(slabOf(array), extentOf(elements), couplingAccuracy(array, accuracy));
    return solveMembers(members, mutualIntegrator(green, weightsOf), () => undefined);
  };
}

const scaled = (matrix: ComplexMatrix, factor: number): ComplexMatrix => ({
  ...matrix,
  ...scaleVector(matrix, complex(factor)),
});
