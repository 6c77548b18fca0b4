// A smooth curve that stands for a run of an outline's points.
import { legendreValues } from '../../math/legendre.js';
import { between, cross, distance, minus, norm, turnFrom, type Point } from './points.js';

/** A polynomial in s from −1 to 1: term n is the factor of sⁿ. */
export type Curve = Point[];

/** It follows a quarter of a circle to 1e-7 of the radius. */
export const CURVE_DEGREE = 7;

export const lineBetween = (from: Point, to: Point): Curve => [
  between(from, to, 0.5),
  [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2],
];

export const backward = (curve: Curve): Curve => curve.map(([x, y], n) => (n % 2 === 0 ? [x, y] : [-x, -y]));

/** The point at s, and its derivative. */
export function curveAt(curve: Curve, s: number): { point: Point; slope: Point } {
  // prettier-ignore
  let x = 0, y = 0, dx = 0, dy = 0;
  for (let n = curve.length - 1; n >= 0; n--) {
    dx = dx * s + x;
    dy = dy * s + y;
    x = x * s + curve[n][0];
    y = y * s + curve[n][1];
  }
  return { point: [x, y], slope: [dx, dy] };
}

/** The stretch between two values of s, as a curve of its own. */
export function stretchOf(curve: Curve, from: number, to: number): Curve {
  const [middle, half] = [(from + to) / 2, (to - from) / 2];
  const terms = curve.map((term): Point => [...term]);
  for (let n = 0; n < terms.length; n++)
    for (let k = terms.length - 2; k >= n; k--)
      for (const axis of [0, 1]) terms[k][axis] += middle * terms[k + 1][axis];
  return terms.map(([x, y], n) => [x * half ** n, y * half ** n]);
}

/** The s of each point of a run, in proportion to the length so far. */
function placesOn(points: Point[]): number[] {
  const lengths = [0];
  for (let i = 1; i < points.length; i++) lengths.push(lengths[i - 1] + distance(points[i - 1], points[i]));
  return lengths.map((length) => (2 * length) / lengths[lengths.length - 1] - 1);
}

/** Its derivative is the run's, cut to a few Legendre terms. So it has the run's ends, and to first order its area. */
export function curveThrough(points: Point[]): Curve {
  const curve = lineBetween(points[0], points[points.length - 1]);
  if (points.length === 2) return curve;
  const places = placesOn(points);
  const values = places.map((s) => legendreValues(s, new Float64Array(CURVE_DEGREE + 1)));
  // The factors of the powers of s in the Legendre polynomials.
  const powers = [[1], [0, 1]];
  for (let n = 1; n < CURVE_DEGREE; n++) {
    powers.push(
      [0, ...powers[n]].map((factor, k) => ((2 * n + 1) * factor - n * (powers[n - 1][k] ?? 0)) / (n + 1)),
    );
    curve.push([0, 0]);
    for (const axis of [0, 1]) {
      let amount = 0;
      for (let i = 1; i < points.length; i++) {
        const rise = values[i][n + 1] - values[i][n - 1] - values[i - 1][n + 1] + values[i - 1][n - 1];
        amount += (rise * (points[i][axis] - points[i - 1][axis])) / (2 * (places[i] - places[i - 1]));
      }
      powers[n + 1].forEach(
        (factor, k) => (curve[k][axis] += (amount * (factor - (powers[n - 1][k] ?? 0))) / (2 * n + 1)),
      );
    }
  }
  return curve;
}

export interface Misfit {
  /** Metres: the farthest that the run lies to one side of the curve. */
  farthest: number;
  /** Metres, equation (52): about how far out its ripples move the edge that the fields see. */
  shift: number;
  /** Radians between the curve's chord and its steepest tangent. */
  bend: number;
}

const FEWEST_SAMPLES = 48;

export function misfitOf(points: Point[], curve: Curve): Misfit {
  const places = placesOn(points);
  const chord = minus(points[points.length - 1], points[0]);
  let [farthest, bend, offsets, slopes] = [0, 0, 0, 0];
  for (let i = 1; i < points.length; i++) {
    const share = (places[i] - places[i - 1]) / 2;
    const count = Math.max(4, Math.ceil(FEWEST_SAMPLES * share));
    for (let k = 0.5; k < count; k++) {
      const { point, slope } = curveAt(curve, places[i - 1] + (2 * share * k) / count);
      const offset = cross(slope, minus(between(points[i - 1], points[i], k / count), point)) / norm(slope);
      farthest = Math.max(farthest, Math.abs(offset));
      bend = Math.max(bend, Math.abs(turnFrom(chord, slope)));
      offsets += (share / count) * offset ** 2;
      slopes += (share / count) * turnFrom(slope, minus(points[i], points[i - 1])) ** 2;
    }
  }
  return { farthest, bend, shift: Math.sqrt(offsets * slopes) };
}
