// The basis functions of equation (14). Every one is zero at the strip's ends.
import { zeroVector, type ComplexVector } from '../../math/complex-array.js';
import { memoizeByOrder } from '../../math/memoize.js';
import { elementCount, unknownCount, type Mesh } from './mesh.js';

/**
 * The part of a basis function on one element, in Legendre polynomials of the position ξ from −1 to 1.
 * Its value is lowWeight·P(low) + highWeight·P(high), and its slope is slopeWeight·P(slope)/size.
 */
export interface Shape {
  low: number;
  lowWeight: number;
  high: number;
  highWeight: number;
  slope: number;
  slopeWeight: number;
}

/** The falling half of a rooftop, the functions of degree 2 and up, then the rising half of the next rooftop. */
export const shapesOfDegree = memoizeByOrder((degree): Shape[] => {
  const halfRooftop = (sign: number): Shape => {
    return { low: 0, lowWeight: 0.5, high: 1, highWeight: sign / 2, slope: 0, slopeWeight: sign };
  };
  const bubble = (high: number): Shape => {
    const weight = 1 / (4 * high - 2);
    return { low: high - 2, lowWeight: -weight, high, highWeight: weight, slope: high - 1, slopeWeight: 1 };
  };
  return [
    halfRooftop(-1),
    ...Array.from({ length: degree - 1 }, (_, index) => bubble(index + 2)),
    halfRooftop(1),
  ];
});

/** The unknown of an element's first shape; the others follow. The two that fall off the list are the ends. */
export const firstUnknown = (mesh: Mesh, element: number): number => element * mesh.degree - 1;

/** A current as a Legendre series on each of a row of cells. Term n of cell c is at `c * terms + n`. */
export interface PiecewiseCurrent extends ComplexVector {
  edges: Float64Array;
  terms: number;
}

/** The cells on which the basis functions are polynomials: pulses reach from one element's middle to the next. */
export function currentCells({ nodes, degree }: Mesh): Float64Array {
  return degree === 0 ? nodes.slice(1).map((node, index) => (nodes[index] + node) / 2) : nodes;
}

/** Calls `visit` for each Legendre term, numbered as in `PiecewiseCurrent`, of each basis function. */
export function forEachTerm(
  mesh: Mesh,
  visit: (unknown: number, term: number, weight: number) => void,
): void {
  const unknowns = unknownCount(mesh);
  if (mesh.degree === 0) {
    for (let pulse = 0; pulse < unknowns; pulse++) visit(pulse, pulse, 1);
    return;
  }
  const shapes = shapesOfDegree(mesh.degree);
  for (let element = 0; element < elementCount(mesh); element++) {
    shapes.forEach((shape, index) => {
      const unknown = firstUnknown(mesh, element) + index;
      if (unknown < 0 || unknown >= unknowns) return;
      visit(unknown, element * shapes.length + shape.low, shape.lowWeight);
      visit(unknown, element * shapes.length + shape.high, shape.highWeight);
    });
  }
}

/** The current that these coefficients of the basis functions describe. */
export function piecewiseCurrent(mesh: Mesh, coefficients: ComplexVector): PiecewiseCurrent {
  const edges = currentCells(mesh);
  const terms = mesh.degree + 1;
  const { re, im } = zeroVector((edges.length - 1) * terms);
  forEachTerm(mesh, (unknown, term, weight) => {
    re[term] += weight * coefficients.re[unknown];
    im[term] += weight * coefficients.im[unknown];
  });
  return { edges, terms, re, im };
}

/** ∫|I|² dx, in A²·m. */
export function squaredNorm({ edges, terms, re, im }: PiecewiseCurrent): number {
  let sum = 0;
  for (let at = 0; at < re.length; at++) {
    const cell = Math.floor(at / terms);
    sum += ((re[at] ** 2 + im[at] ** 2) * (edges[cell + 1] - edges[cell])) / (2 * (at % terms) + 1);
  }
  return sum;
}
