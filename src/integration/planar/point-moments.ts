// The innermost integral of all planar reactions: the functions of an interval, against a kernel of the distance to a point.
import {
  densitiesAt,
  functionCount,
  parameterAt,
  positionAt,
  type Interval,
} from '../../geometry/planar/interval.js';
import { gaussRule, legendreValues, type Rule } from '../../math/legendre.js';
import type { DistanceGrid, GridPart } from './distance-grid.js';

/** An interval with the number of its fluxes. */
export interface Side {
  interval: Interval;
  degree: number;
}

/** A point by its place along an interval's axis, and its distance to one side of that axis. */
export interface Viewpoint {
  at: number;
  offset: number;
}

/**
 * Returns a function that gives, for each of the side's functions in turn, its moments against the Legendre polynomials
 * of each panel of `part`. The array is reused from call to call.
 */
export function pointMoments(
  { interval, degree }: Side,
  grid: DistanceGrid,
  part: GridPart,
): (from: Viewpoint) => Float64Array {
  const { edges, firsts } = grid;
  const { nodeCount } = part;
  const densities = new Float64Array(functionCount(degree));
  const polynomials = new Float64Array(nodeCount);
  const moments = new Float64Array(densities.length * nodeCount);

  function addStretch({ at, offset }: Viewpoint, panel: number, from: number, to: number): void {
    if (to <= from) return;
    const terms = firsts[panel + 1] - firsts[panel];
    const half = (edges[panel + 1] - edges[panel]) / 2;
    const middle = edges[panel] + half;
    const turn = (Math.acos(from) - Math.acos(to)) / Math.PI;
    const { nodes, weights } = gaussRule(Math.ceil(0.7 * terms + 0.5 + 0.6 * (degree + 2) * Math.sqrt(turn)));
    const first = firsts[panel] - part.firstNode;
    for (let q = 0; q < nodes.length; q++) {
      const t = from + (to - from) * nodes[q];
      const along = positionAt(interval, t) - at;
      legendreValues((Math.sqrt(along * along + offset * offset) - middle) / half, polynomials, terms);
      densitiesAt(interval, t, densities);
      for (let n = 0; n < terms; n++) polynomials[n] *= (to - from) * weights[q];
      addOuterProduct(moments, first, densities, polynomials, terms);
    }
  }

  return (from) => {
    moments.fill(0);
    for (const sign of [-1, 1]) {
      let near = parameterAt(interval, from.at);
      for (let panel = part.firstPanel; panel < part.endPanel; panel++) {
        const reach =
          panel + 1 === part.endPanel
            ? Infinity
            : Math.sqrt(Math.max(0, edges[panel + 1] ** 2 - from.offset ** 2));
        const far = parameterAt(interval, from.at + sign * reach);
        addStretch(from, panel, Math.min(near, far), Math.max(near, far));
        near = far;
      }
    }
    return moments;
  };
}

/** Adds each of `column` times the first `count` of `row` to a row of `target`, from place `first` on. The rows are as long as `row`. */
function addOuterProduct(
  target: Float64Array,
  first: number,
  column: Float64Array,
  row: Float64Array,
  count: number,
): void {
  for (let k = 0, at = first; k < column.length; k++, at += row.length) {
    const factor = column[k];
    for (let n = 0; n < count; n++) target[at + n] += factor * row[n];
  }
}

const GRADING_RATIO = 3;

/**
 * A rule in t for the functions of a side times one that changes quickly near `marks`, down to a distance of `finest`.
 *
 * @param otherTerms - The degree of that other function, where it is smooth.
 */
export function gradedRule(
  { interval, degree }: Side,
  marks: number[],
  finest: number,
  otherTerms: number,
): Rule {
  const stops = new Set([-1, 1]);
  for (const mark of marks) {
    const centre = parameterAt(interval, mark);
    const outside = Math.max(0, interval.start - mark, mark - interval.end);
    stops.add(centre);
    for (const sign of [-1, 1]) {
      const first = Math.abs(
        parameterAt(interval, positionAt(interval, centre) + sign * (finest + outside)) - centre,
      );
      const room = 1 - sign * centre;
      for (let step = first; step > 0 && step < 0.4 * room; step *= GRADING_RATIO)
        stops.add(centre + sign * step);
    }
  }
  const edges = [...stops].sort((a, b) => a - b);
  const [nodes, weights]: number[][] = [[], []];
  edges.slice(1).forEach((to, i) => {
    const from = edges[i];
    const turn = (Math.acos(from) - Math.acos(to)) / Math.PI;
    const rule = gaussRule(Math.ceil(4 + 0.6 * (degree + otherTerms + 4) * Math.sqrt(turn)));
    nodes.push(...rule.nodes.map((node) => from + (to - from) * node));
    weights.push(...rule.weights.map((weight) => (to - from) * weight));
  });
  return { nodes: Float64Array.from(nodes), weights: Float64Array.from(weights) };
}
