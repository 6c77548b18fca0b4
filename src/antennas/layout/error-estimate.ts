// Equation (48): how far S may be off, and which intervals are to blame.
import { AXES, eachAxis, type Pair } from '../../geometry/planar/axes.js';
import { entryAt } from '../../math/blocks.js';
import { abs, absSquared, complex, mul } from '../../math/complex.js';
import { zeroMatrix } from '../../math/complex-array.js';
import { VACUUM_IMPEDANCE } from '../../math/constants.js';
import type { Solution } from './solve-layout.js';
import { ofKind } from './structure.js';

export interface ErrorParts {
  /** By axis, then by interval. Higher degrees lower these. */
  ofIntervals: Pair<number[]>;
  /** Less roughness lowers this. */
  ofIntegrals: number;
  /** What the functions of posts and lines leave out. */
  fixed: number;
}

/** What the missing orders would add, as a share of what the frontier did. */
const BEYOND_FRONTIER = 0.5;
/** Likewise for a sink's strain, against the reactance of a post. */
const BEYOND_SINK = 0.15;
/** At a roughness of 1: of S, and of the reactive power that resonance makes S sensitive to. */
const INTEGRALS = { plain: 1.5e-4, stored: 8e-6 };
const FITTINGS = 1.5e-4;

export const sumOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);
export const totalOf = ({ ofIntervals, ofIntegrals, fixed }: ErrorParts): number =>
  sumOf(ofIntervals.flat()) + ofIntegrals + fixed;

/** @param ports - The rows of the solution that are ports, and the ohms that end them. */
export function errorParts(
  solution: Solution,
  { rows, ending }: { rows: number[]; ending: number },
): ErrorParts {
  const { model, slab, groups, attached, solutions, pivots } = solution;
  const toScattering = 2 / ending;
  const ofIntervals = frontierChanges(solution, rows).map((changes) =>
    changes.map((change) => BEYOND_FRONTIER * toScattering * change),
  );

  const reactance = (slab.wavenumber * VACUUM_IMPEDANCE * slab.thickness) / (2 * Math.PI);
  model.joints.forEach((joint, index) => {
    if (joint.kind !== 'post') return;
    const squaredCurrent = Math.max(
      ...rows.map((row) => absSquared(entryAt(solutions, row, attached.places[index][0]))),
    );
    for (const { axis, interval, share } of joint.strains)
      ofIntervals[axis][interval] += BEYOND_SINK * toScattering * squaredCurrent * reactance * share;
  });

  const storedFor = (row: number): number => {
    let sum = 0;
    for (let k = attached.functions.length; k < solutions.columns; k++)
      sum += absSquared(entryAt(solutions, row, k)) * Math.hypot(pivots.re[k], pivots.im[k]);
    return sum;
  };
  const stored = toScattering * Math.max(...rows.map(storedFor));
  const ofLines = Math.max(0, ...ofKind(groups, 'line').map(({ mode }) => mode.doubt));
  return {
    ofIntervals: eachAxis((axis) => ofIntervals[axis]),
    ofIntegrals: model.resolution.roughness * (INTEGRALS.plain + INTEGRALS.stored * stored) + ofLines,
    fixed: model.joints.every(({ kind }) => kind === 'gap') ? 0 : FITTINGS,
  };
}

/** For each interval, the most ohms that its highest orders changed in any entry of the ports' matrix. */
function frontierChanges({ model, attached, parts, pivots }: Solution, rows: number[]): number[][] {
  const changes = model.weights.space.intervals.map((intervals) =>
    intervals.map(() => zeroMatrix(rows.length, rows.length)),
  );
  model.basis.functions.forEach(({ frontier }, index) => {
    const sums = AXES.flatMap((axis) => (frontier[axis] === undefined ? [] : changes[axis][frontier[axis]]));
    if (sums.length === 0) return;
    const k = attached.functions.length + index;
    const pivot = complex(pivots.re[k] / sums.length, pivots.im[k] / sums.length);
    rows.forEach((row, i) => {
      const own = mul(entryAt(parts, row, k), pivot);
      for (let j = 0; j <= i; j++) {
        const { re, im } = mul(own, entryAt(parts, rows[j], k));
        for (const sum of sums) {
          sum.re[i * rows.length + j] += re;
          sum.im[i * rows.length + j] += im;
        }
      }
    });
  });
  return changes.map((onAxis) =>
    onAxis.map(({ re, im }) => Math.max(...re.map((real, at) => abs(complex(real, im[at]))))),
  );
}
