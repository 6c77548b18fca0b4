// The reactions of the waves on endless lines with each other, and with posts.
import { otherAxis, type Pair } from '../../../geometry/planar/axes.js';
import {
  countOf,
  densitiesAt,
  firstOf,
  functionCount,
  positionAt,
} from '../../../geometry/planar/interval.js';
import { DIVERGENCE, FIELDS, shapeOf, type Field, type PieceSpace } from '../../../geometry/planar/pieces.js';
import { momentsToNodes, partOf, type DistanceGrid } from '../../../integration/planar/distance-grid.js';
import { addToEntry, entryAt, matrixOf, rowTimes } from '../../../math/blocks.js';
import {
  ZERO,
  abs,
  add,
  complex,
  cos,
  delay,
  div,
  mul,
  scale,
  sinc,
  sub,
  timesJ,
  type ComplexLike,
} from '../../../math/complex.js';
import {
  dot,
  zeroMatrix,
  zeroVector,
  type ComplexMatrix,
  type ComplexVector,
} from '../../../math/complex-array.js';
import { gaussRule, legendreValues } from '../../../math/legendre.js';
import { stackFirsts } from './joint.js';
import type { LineKernel } from './mode.js';
import { INWARD, OUTWARD, type Wave } from './waves.js';

/** Equation (46): the product of two waves on parallel lines, integrated over the places a distance apart along them. */
function overlap(a: Wave, b: Wave, distance: number): ComplexLike {
  const mean = scale(add(a.wavenumber, b.wavenumber), 0.5);
  const beat = scale(sub(a.wavenumber, b.wavenumber), 0.5);
  if (a.line.outward !== b.line.outward) {
    const beyond = Math.max(0, distance - Math.abs(a.line.start - b.line.start));
    if (abs(beat) * beyond < 1) return scale(mul(delay(mean, beyond), sinc(scale(beat, beyond))), beyond);
    return div(sub(delay(b.wavenumber, beyond), delay(a.wavenumber, beyond)), scale(timesJ(beat), 2));
  }
  if (stayInStep(a, b)) return scale(mul(cos(scale(beat, distance)), sinc(scale(mean, distance))), -distance);
  return div(add(delay(a.wavenumber, distance), delay(b.wavenumber, distance)), scale(timesJ(mean), 2));
}

const isMode = ({ kind }: Wave): boolean => kind === 'outward' || kind === 'inward';

/** Modes that travel opposite ways do so for ever, and their overlap is only finite without its cosines. */
const stayInStep = (a: Wave, b: Wave): boolean => isMode(a) && isMode(b) && a.kind !== b.kind;

const cosines = (a: Wave, b: Wave, distance: number): ComplexLike =>
  add(cos(scale(a.wavenumber, distance)), cos(scale(b.wavenumber, distance)));

/**
 * Between all the waves of two lines, or of one with itself.
 *
 * @param kernel - Along the first line.
 */
export function waveReactions(ofRows: Wave[], ofColumns: Wave[], kernel: LineKernel): ComplexMatrix {
  const [one, other] = [ofRows[0].line, ofColumns[0].line];
  // Ohms per metre, which an opposite mutual impedance cancels. Otherwise the lines would trade power for ever.
  const coupling =
    one !== other && one.axis === other.axis && one.outward === other.outward
      ? reaction(ofRows[OUTWARD], ofColumns[INWARD], kernel, cosines)
      : ZERO;
  const between = (a: Wave, b: Wave): ComplexLike => {
    const whole = reaction(a, b, kernel, overlap);
    return stayInStep(a, b) ? whole : sub(whole, div(coupling, timesJ(add(a.wavenumber, b.wavenumber))));
  };
  const reactions = zeroMatrix(ofRows.length, ofColumns.length);
  ofRows.forEach((a, row) =>
    ofColumns.forEach((b, column) =>
      addToEntry(
        reactions,
        row,
        column,
        one === other && column < row ? entryAt(reactions, column, row) : between(a, b),
      ),
    ),
  );
  return reactions;
}

function reaction(a: Wave, b: Wave, { samples, rule }: LineKernel, weightAlong: typeof overlap): ComplexLike {
  const { nodes, weights } = rule;
  const parallel =
    a.line.axis === b.line.axis &&
    matrixOf(1, nodes.length, (_, q) => scale(weightAlong(a, b, nodes[q]), weights[q]));
  return FIELDS.reduce((sum: ComplexLike, field) => {
    const along = parallel || rowTimes(b.profiles[field], a.along[field]);
    const across = parallel
      ? rowTimes(b.profiles[field], a.across[field])
      : rowTimes(a.profiles[field], b.along[field]);
    return add(sum, dot(across, rowTimes(along, samples(a.line.level, b.line.level)[field])));
  }, ZERO);
}

/** The weights that integrate a function of the distance from a point against a wave's divergence. */
export function waveRadialWeights(
  space: PieceSpace,
  wave: Wave,
  point: Pair<number>,
  grid: DistanceGrid,
): ComplexVector {
  const { line, wavenumber } = wave;
  const behind = Math.abs(line.start - point[line.axis]);
  const { edges, firsts } = grid;
  const charges = pointSources(space, wave, DIVERGENCE);
  const moments = zeroVector(grid.nodes.length);
  const polynomials = new Float64Array(grid.nodes.length);
  // The grid's own nodes serve along the line too. Its first panel ends where the line starts.
  for (let q = firsts[1]; q < grid.nodes.length; q++) {
    const phase = scale(delay(wavenumber, grid.nodes[q] - behind), grid.weights[q]);
    for (const { at, amount } of charges) {
      const distance = Math.hypot(grid.nodes[q], at - point[otherAxis(line.axis)]);
      const panel = edges.findIndex((edge) => edge > distance) - 1;
      if (panel < 0) continue;
      const terms = firsts[panel + 1] - firsts[panel];
      legendreValues(
        (2 * (distance - edges[panel])) / (edges[panel + 1] - edges[panel]) - 1,
        polynomials,
        terms,
      );
      const { re, im } = mul(phase, amount);
      for (let n = 0; n < terms; n++) {
        moments.re[firsts[panel] + n] += re * polynomials[n];
        moments.im[firsts[panel] + n] += im * polynomials[n];
      }
    }
  }
  for (const part of [moments.re, moments.im]) momentsToNodes(grid, partOf(grid, 0, Infinity), part);
  return moments;
}

/** One field of a wave, as amounts at a few places across its line. */
export function pointSources(
  space: PieceSpace,
  { line, profiles }: Wave,
  field: Field,
): { at: number; amount: ComplexLike }[] {
  const axis = otherAxis(line.axis);
  const shape = shapeOf(field, axis);
  const firsts = stackFirsts(space, axis, shape);
  const { re, im } = profiles[field];
  return line.strips.flatMap((strip) => {
    const [interval, degree] = [space.intervals[axis][strip], space.degrees[axis][strip]];
    const { nodes, weights } = gaussRule(degree + 1);
    return Array.from(nodes, (node, q) => {
      const densities = densitiesAt(interval, 2 * node - 1, new Float64Array(functionCount(degree)))
        .subarray(firstOf(shape, degree))
        .subarray(0, countOf(shape, degree));
      const [real, imaginary] = [re, im].map((part) =>
        densities.reduce((sum, density, j) => sum + density * part[firsts[strip] + j], 0),
      );
      return {
        at: positionAt(interval, 2 * node - 1),
        amount: scale(complex(real, imaginary), 2 * weights[q]),
      };
    });
  });
}
