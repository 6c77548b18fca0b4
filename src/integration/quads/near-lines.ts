// Integrates over a bent cell from a point on it or near it: line by line, each with a rule that crowds toward the point.
import { norm, type Point } from '../../geometry/outline/points.js';
import { eachAxis, lengthOf, type Pair } from '../../geometry/planar/axes.js';
import type { Nearest } from '../../geometry/quads/cell-map.js';
import { shareAt, type Quad } from '../../geometry/quads/samples.js';
import type { Rule } from '../../math/legendre.js';
import { MOST_POINTS, fillPeakedRule, peakAt, type Demand, type Peak } from './peaked-rule.js';

export interface Viewpoint {
  point: Point;
  nearest: Nearest;
  /** Metres within which the integrand has no peak: the distance between two levels, say. */
  blur: number;
  /** Metres down to which the lines crowd toward a point on the cell, where their integral has a logarithm. */
  finest: number;
}

/** One line along axis 1. Its arrays are used again for the next. */
export interface NearLine extends Rule {
  /** Its t on axis 0, and its weight there. */
  at: number;
  weight: number;
  count: number;
  /** Of each point's distance from the viewpoint, along the board. */
  squares: Float64Array;
}

const emptyRule = (): Rule => ({
  nodes: new Float64Array(MOST_POINTS),
  weights: new Float64Array(MOST_POINTS),
});

/** The peak along each axis, through the cell's nearest point. */
export const peaksOf = ({ sides }: Quad, { shares, slopes }: Nearest, distance: number): Pair<Peak> =>
  eachAxis((axis) =>
    peakAt(sides[axis], shares[axis], distance / (norm(slopes[axis]) + 1e-9 * lengthOf(sides[axis]))),
  );

const CURVE_STEPS = 3;

export function nearLines(
  quad: Quad,
  demands: Pair<Demand>,
): (from: Viewpoint, visit: (line: NearLine) => void) => void {
  const { map, sides } = quad;
  const across = emptyRule();
  const line: NearLine = {
    ...emptyRule(),
    at: 0,
    weight: 0,
    count: 0,
    squares: new Float64Array(MOST_POINTS),
  };
  const terms = map[0].length;
  // The line as a curve in b, seen from the viewpoint.
  const [xs, ys] = [new Float64Array(terms), new Float64Array(terms)];

  function placeLine(a: number, point: Point): void {
    for (let j = 0; j < terms; j++) {
      let x = 0;
      let y = 0;
      for (let i = map.length - 1; i >= 0; i--) {
        x = x * a + map[i][j][0];
        y = y * a + map[i][j][1];
      }
      xs[j] = j === 0 ? x - point[0] : x;
      ys[j] = j === 0 ? y - point[1] : y;
    }
  }

  function squareAt(b: number): number {
    let x = 0;
    let y = 0;
    for (let j = terms - 1; j >= 0; j--) {
      x = x * b + xs[j];
      y = y * b + ys[j];
    }
    return x * x + y * y;
  }

  function peakOnLine(b: number, blur: number): Peak {
    let speed = 0;
    for (let step = terms > 2 ? CURVE_STEPS : 1; step > 0; step--) {
      // prettier-ignore
      let x = 0, y = 0, dx = 0, dy = 0;
      for (let j = terms - 1; j >= 0; j--) {
        dx = dx * b + x;
        dy = dy * b + y;
        x = x * b + xs[j];
        y = y * b + ys[j];
      }
      speed = dx * dx + dy * dy;
      b = Math.max(-1, Math.min(1, b - (x * dx + y * dy) / speed));
    }
    return peakAt(sides[1], b, Math.sqrt((squareAt(b) + blur * blur) / speed) + 1e-15);
  }

  return ({ point, nearest, blur, finest }, visit) => {
    const [peak] = peaksOf(quad, nearest, Math.max(finest, Math.hypot(nearest.distance, blur)));
    peak.isHole = nearest.distance === 0;
    const count = fillPeakedRule(peak, demands[0], across);
    for (let k = 0; k < count; k++) {
      line.at = across.nodes[k];
      line.weight = across.weights[k];
      placeLine(shareAt(sides[0], line.at), point);
      line.count = fillPeakedRule(peakOnLine(nearest.shares[1], blur), demands[1], line);
      for (let q = 0; q < line.count; q++) line.squares[q] = squareAt(shareAt(sides[1], line.nodes[q]));
      visit(line);
    }
  };
}
