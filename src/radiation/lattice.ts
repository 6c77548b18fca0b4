import { lengthOf, type Extent } from '../geometry/planar/axes.js';
import {
  countOf,
  densitiesAt,
  firstOf,
  functionCount,
  positionAt,
  type Interval,
  type Shape,
} from '../geometry/planar/interval.js';
import { zeroMatrix, type ComplexMatrix } from '../math/complex-array.js';
import { gaussRule, legendreValues, momentsToWeights } from '../math/legendre.js';
import { termsForWave } from '../math/panels.js';
import { multiply } from '../solver/multiply.js';

const ACCURACY = 1e-9;

/** Points on an extent. To any wave that the slab carries, a current there looks like a few amperes at each. */
export interface Lattice extends Extent {
  points: Float64Array;
}

export function latticeOn({ start, end }: Extent, wavenumber: number): Lattice {
  const { nodes } = gaussRule(1 + termsForWave(wavenumber * (end - start), ACCURACY));
  return { start, end, points: nodes.map((node) => start + (end - start) * node) };
}

/** A row for each point of a lattice, with its share of each function of one shape on an interval. */
export function sharesOf(
  lattice: Lattice,
  { side, degree }: { side: Interval; degree: number },
  shape: Shape,
): ComplexMatrix {
  const order = lattice.points.length;
  const count = countOf(shape, degree);
  const { nodes, weights } = gaussRule(
    Math.ceil(degree / 2 + 2 + 1.5 * order * Math.sqrt(lengthOf(side) / lengthOf(lattice))),
  );
  const densities = new Float64Array(functionCount(degree));
  const polynomials = new Float64Array(order);
  const moments = zeroMatrix(order, count);
  nodes.forEach((node, q) => {
    densitiesAt(side, 2 * node - 1, densities);
    legendreValues(
      (2 * (positionAt(side, 2 * node - 1) - lattice.start)) / lengthOf(lattice) - 1,
      polynomials,
    );
    for (let n = 0; n < order; n++)
      for (let i = 0; i < count; i++)
        moments.re[n * count + i] += 2 * weights[q] * polynomials[n] * densities[firstOf(shape, degree) + i];
  });
  return multiply({ ...zeroMatrix(order, order), re: momentsToWeights(order) }, moments);
}

/** exp(jkx): a row for each wave, a column for each point. */
export function phasesOf(waves: Float64Array, { points }: Lattice): ComplexMatrix {
  const phases = zeroMatrix(waves.length, points.length);
  for (let i = 0, at = 0; i < waves.length; i++) {
    for (let n = 0; n < points.length; n++, at++) {
      phases.re[at] = Math.cos(waves[i] * points[n]);
      phases.im[at] = Math.sin(waves[i] * points[n]);
    }
  }
  return phases;
}
