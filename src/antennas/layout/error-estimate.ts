// Equation (48): how far S may be off, and which intervals are to blame.
import { eachAxis, lengthOf, type Axis, type Pair } from '../../geometry/planar/axes.js';
import { FRONTIER_ORDERS } from '../../geometry/planar/basis.js';
import { sinksOf } from '../../geometry/planar/post.js';
import { heightOf } from '../../green/levels.js';
import { largestWavenumber } from '../../green/slab.js';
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
  /** Following the lines farther lowers this. */
  ofLines: number;
  /** What the functions of posts and lines leave out, and a smoothed outline. */
  fixed: number;
}

/** The error that an edge leaves falls at least as this power of the degree. */
const CONVERGENCE = 4;
/** Orders for each radian across an interval, which follow the wave and do nothing for its edges. */
const ORDERS_PER_RADIAN = 0.6;
const LEAST_SPARE_ORDERS = 5;
/** What a sink's strain leaves out, against the post's reactance. */
const BEYOND_SINK = 0.35;
/** At a roughness of 1: of S, and of the reactive power that resonance makes S sensitive to. */
const INTEGRALS = { plain: 1.5e-4, stored: 8e-6 };
/** Of S again. A flat corner or an apex makes the integrals converge more slowly. */
const ON_BENT_CELLS = 3e-4;
/** The inductance of a rooftop, in that of a square of metal over the ground plane. */
const ROOFTOP_SQUARES = 5;
const FITTINGS = 1.5e-4;
/** Of the reactive power, for each share of the metal's area. */
const SMOOTHING = 0.3;

export const sumOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);
export const totalOf = ({ ofIntervals, ofIntegrals, ofLines, fixed }: ErrorParts): number =>
  sumOf(ofIntervals.flat()) + ofIntegrals + ofLines + fixed;

/** @param ports - The rows of the solution that are ports, and the ohms that end them. */
export function errorParts(
  solution: Solution,
  { rows, ending }: { rows: number[]; ending: number },
): ErrorParts {
  const { model, slab, groups, attached, solutions, pivots } = solution;
  const toScattering = 2 / ending;
  const { smoothing = 0, shading = [] } = model.doubts ?? {};
  const changes = frontierChanges(solution, rows);
  const { intervals, degrees } = model.space;
  const ofIntervals = eachAxis((axis) =>
    changes[axis].map((change, index) => {
      const phase = largestWavenumber(slab) * lengthOf(intervals[axis][index]);
      return (
        toScattering *
        change *
        (shading[index] ?? 1) *
        beyondFrontier(degrees[axis][index] - ORDERS_PER_RADIAN * phase)
      );
    }),
  );

  for (const { place, axis, interval, ohms } of sinkStrains(solution)) {
    const squaredCurrent = Math.max(...rows.map((row) => absSquared(entryAt(solutions, row, place))));
    ofIntervals[axis][interval] += toScattering * squaredCurrent * ohms;
  }

  // A rooftop's charge mostly cancels its neighbours', so at a low frequency its pivot would count far too much.
  const highest = heightOf(slab, Math.max(...model.space.levels));
  const mostOhms = ROOFTOP_SQUARES * slab.wavenumber * VACUUM_IMPEDANCE * highest;
  const storedFor = (row: number): number =>
    model.basis.functions.reduce((sum, { isRooftop }, index) => {
      const k = attached.functions.length + index;
      const ohms = Math.min(Math.hypot(pivots.re[k], pivots.im[k]), isRooftop ? mostOhms : Infinity);
      return sum + absSquared(entryAt(solutions, row, k)) * ohms;
    }, 0);
  const stored = toScattering * Math.max(...rows.map(storedFor));
  const { roughness } = model.resolution;
  const ofLines = Math.max(0, ...ofKind(groups, 'line').map(({ mode }) => mode.doubt));
  return {
    ofIntervals,
    ofIntegrals:
      roughness * (INTEGRALS.plain + INTEGRALS.stored * stored) +
      (model.quads ? ON_BENT_CELLS * Math.sqrt(roughness) : 0),
    ofLines,
    fixed: (model.joints.every(({ kind }) => kind === 'gap') ? 0 : FITTINGS) + SMOOTHING * smoothing * stored,
  };
}

/** The ohms that an interval may leave wrong in series with a post's current into a sink, which is the unknown at `place`. */
export function sinkStrains({
  model,
  slab,
  attached,
}: Solution): { place: number; axis: Axis; interval: number; ohms: number }[] {
  return model.joints.flatMap((joint, index) =>
    joint.kind !== 'post'
      ? []
      : sinksOf(joint.post).flatMap(({ level, radius }, contact) => {
          // Under a current of the sink's size, a deeper ground plane adds no more inductance.
          const depth = 1 / (1 / heightOf(slab, level) + 5 / radius);
          const reactance = (slab.wavenumber * VACUUM_IMPEDANCE * depth) / (2 * Math.PI);
          return joint.contacts[contact].strains.map(({ axis, interval, share }) => ({
            place: attached.places[index][contact],
            axis,
            interval,
            ohms: BEYOND_SINK * reactance * share,
          }));
        }),
  );
}

/** What all further orders would add, as a share of what the frontier did. */
function beyondFrontier(spareOrders: number): number {
  const orders = Math.max(LEAST_SPARE_ORDERS, spareOrders);
  return 1 / ((orders / (orders - FRONTIER_ORDERS)) ** CONVERGENCE - 1);
}

/** For each interval, the most ohms that its highest orders changed in any entry of the ports' matrix. */
function frontierChanges({ model, attached, parts, pivots }: Solution, rows: number[]): number[][] {
  const changes = model.space.intervals.map((intervals) =>
    intervals.map(() => zeroMatrix(rows.length, rows.length)),
  );
  model.basis.functions.forEach(({ frontier }, index) => {
    const sums = frontier.map(({ axis, interval }) => changes[axis][interval]);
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
