// A rule in t along one side of a cell, for polynomials times something that peaks near one place.
import { lengthOf } from '../../geometry/planar/axes.js';
import { parameterAt, slopeAt, type Interval } from '../../geometry/planar/interval.js';
import { positionOfShare } from '../../geometry/quads/samples.js';
import { gaussRule, type Rule } from '../../math/legendre.js';
import { memoizeByOrder } from '../../math/memoize.js';

/** Where the integrand is singular, in t: about `width` from a place on the interval. */
export interface Peak {
  centre: number;
  width: number;
  /** Whether the integrand cannot be read at the centre itself, where a plain rule might have a point. */
  isHole?: boolean;
}

/** @param width - In shares. Beside a sharp end it spans more of t. */
export function peakAt(side: Interval, share: number, width: number): Peak {
  const centre = parameterAt(side, positionOfShare(side, share));
  const slope = (2 * slopeAt(side, centre)) / lengthOf(side);
  const bend =
    side.sharpStart && side.sharpEnd ? 1 + 2 * Math.abs(centre) : side.sharpStart || side.sharpEnd ? 1 : 0;
  return { centre, width: (2 * width) / (slope + Math.sqrt(slope * slope + 2 * bend * width)) };
}

/** The logarithm of the Bernstein ellipse through a peak: each Gauss point gains twice this. */
export function clearanceOf({ centre, width }: Peak): number {
  const square = width * width;
  return Math.acosh(
    (Math.sqrt((1 - centre) ** 2 + square) + Math.sqrt((1 + centre) ** 2 + square)) / 2 + 1e-12,
  );
}

const MOST_HALVINGS = 40;
export const MOST_POINTS = 160;

/** On [0, 1], crowded toward 0 as sinh does, which takes away a peak as wide as 2 to the minus `halvings`. */
const crowdedRule = memoizeByOrder((halvings) =>
  memoizeByOrder((count): Rule => {
    const width = 2 ** -halvings;
    const span = Math.asinh(1 / width);
    const { nodes, weights } = gaussRule(count);
    return {
      nodes: nodes.map((node) => width * Math.sinh(span * node)),
      weights: weights.map((weight, q) => weight * span * width * Math.cosh(span * nodes[q])),
    };
  }),
);

export interface Demand {
  /** The number of polynomials. */
  terms: number;
  /** Minus the logarithm of the accuracy. */
  digits: number;
}

/** Points for each digit and halving, and for each polynomial. With fewer, the highest orders can resonate falsely. */
const PER_HALVING = 0.075;
const PER_TERM = 0.55;
/** The halvings at which sinh leaves the far end twice as few points. */
const STRETCHING = 6;

/** Fills a rule for the mean over t, and gives the number of its points. */
export function fillPeakedRule(peak: Peak, { terms, digits }: Demand, { nodes, weights }: Rule): number {
  const { centre, width, isHole } = peak;
  const plain = isHole ? Infinity : Math.ceil(PER_TERM * terms + digits / (2 * clearanceOf(peak)));
  let count = 0;
  for (let way = -1; way <= 1 && plain > terms + 2; way += 2) {
    const room = 1 - way * centre;
    if (room < 1e-9) continue;
    const halvings = Math.max(0, Math.min(MOST_HALVINGS, Math.round(Math.log2(room / width))));
    const points = Math.ceil(
      PER_HALVING * digits * (halvings + 2) +
        PER_TERM * terms * Math.sqrt((room / 2) * (1 + halvings / STRETCHING)) +
        0.5,
    );
    const rule = crowdedRule(halvings)(Math.min(points, MOST_POINTS / 2));
    for (let q = 0; q < rule.nodes.length; q++, count++) {
      nodes[count] = centre + way * room * rule.nodes[q];
      weights[count] = (room / 2) * rule.weights[q];
    }
  }
  if (count > 0 && count < plain) return count;
  const rule = gaussRule(Math.min(plain, MOST_POINTS));
  for (let q = 0; q < rule.nodes.length; q++) {
    nodes[q] = 2 * rule.nodes[q] - 1;
    weights[q] = rule.weights[q];
  }
  return rule.nodes.length;
}
