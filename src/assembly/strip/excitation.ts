import { currentCells, forEachTerm } from '../../geometry/strip/basis.js';
import { meshLength, unknownCount, type Mesh } from '../../geometry/strip/mesh.js';
import type { Gap } from '../../geometry/strip/strip.js';
import type { ComplexLike } from '../../math/complex.js';
import { zeroVector, type ComplexVector } from '../../math/complex-array.js';
import { gaussRule, legendreValues } from '../../math/legendre.js';

/** U of equation (16): the mean of each basis function over the gap. */
export function gapExcitation(mesh: Mesh, { offset, gap }: Gap): ComplexVector {
  const centre = mesh.nodes[0] + meshLength(mesh) / 2;
  const edges = currentCells(mesh).map((edge) => edge - centre);
  const terms = mesh.degree + 1;
  const { nodes, weights } = gaussRule(terms);
  const legendre = new Float64Array(terms);
  const integrals = new Float64Array((edges.length - 1) * terms);
  let covered = 0;
  for (let cell = 0; cell + 1 < edges.length; cell++) {
    const from = Math.max(edges[cell], offset - gap / 2);
    const shared = Math.min(edges[cell + 1], offset + gap / 2) - from;
    if (shared <= 0) continue;
    covered += shared;
    for (let q = 0; q < terms; q++) {
      legendreValues(
        (2 * (from - edges[cell] + shared * nodes[q])) / (edges[cell + 1] - edges[cell]) - 1,
        legendre,
      );
      for (let n = 0; n < terms; n++) integrals[cell * terms + n] += shared * weights[q] * legendre[n];
    }
  }
  // Pulses stop half a cell short of each end, so they may cover only part of the gap.
  const excitation = zeroVector(unknownCount(mesh));
  forEachTerm(
    mesh,
    (unknown, term, weight) => (excitation.re[unknown] += (weight * integrals[term]) / covered),
  );
  return excitation;
}

/**
 * The right-hand side U for a field along the strip, in volts per metre.
 *
 * @param termsOver - The polynomial terms that the field needs over a cell of this size.
 */
export function projectField(
  mesh: Mesh,
  field: (x: number) => ComplexLike,
  termsOver: (size: number) => number,
): ComplexVector {
  const edges = currentCells(mesh);
  const terms = mesh.degree + 1;
  const legendre = new Float64Array(terms);
  const integrals = zeroVector((edges.length - 1) * terms);
  for (let cell = 0; cell + 1 < edges.length; cell++) {
    const size = edges[cell + 1] - edges[cell];
    // Point matching takes the field at the cell's centre alone, as in the textbook's 4.4A.12.
    const order = mesh.degree === 0 ? 1 : Math.ceil((terms + termsOver(size)) / 2);
    const { nodes, weights } = gaussRule(order);
    nodes.forEach((node, q) => {
      const { re, im } = field(edges[cell] + size * node);
      legendreValues(2 * node - 1, legendre).forEach((value, n) => {
        integrals.re[cell * terms + n] += size * weights[q] * value * re;
        integrals.im[cell * terms + n] += size * weights[q] * value * im;
      });
    });
  }
  const excitation = zeroVector(unknownCount(mesh));
  forEachTerm(mesh, (unknown, term, weight) => {
    excitation.re[unknown] += weight * integrals.re[term];
    excitation.im[unknown] += weight * integrals.im[term];
  });
  return excitation;
}
