import { Complex } from 'complex.js';
import { checkGapOnMesh, checkMesh } from '../antennas/strip/check-mesh.js';
import { elementCount, meshLength, unknownCount, type Mesh } from '../geometry/strip/mesh.js';
import type { Gap } from '../geometry/strip/strip.js';
import type { Slab } from '../green/slab.js';
import { InputError } from '../input/input-error.js';
import { brief, readComplex, readPositive } from '../input/read.js';
import type { StripKernel } from '../integration/strip/strip-kernel.js';
import type { ComplexLike } from '../math/complex.js';
import type { ComplexMatrix, ComplexVector } from '../math/complex-array.js';
import { MAX_DENSE_UNKNOWNS } from '../solver/limits.js';
import { checkSlab } from './green.js';
import { checkKernel } from './integrals.js';
import { readFeedFields } from './meshes.js';
import * as excitation from '../assembly/strip/excitation.js';
import * as galerkin from '../assembly/strip/galerkin.js';
import * as pointMatching from '../assembly/strip/point-matching.js';
import * as loss from '../assembly/strip/strip-loss.js';

/**
 * The impedance matrix, in ohms, with the basis functions also used for testing. It is symmetric.
 *
 * @param kernel - From {@link stripKernel}, usually with the `edge-singular` profile.
 * @param mesh - Of degree 1 or more, with up to 4,000 unknowns; see {@link gradedMesh}.
 * @param seriesImpedance - Ohms per metre along the strip, from {@link stripImpedance}. Default 0.
 * @example
 * ```ts
 * import { galerkinMatrix, gradedMesh, greenTable, groundedSlab, stripKernel } from 'microstrip-mom/core';
 *
 * const green = greenTable(groundedSlab(9e9, { thickness: 3.175e-3, permittivity: 2.55 }), 11e-3);
 * const kernel = stripKernel(green, { length: 10.5e-3, width: 0.5e-3, profile: 'edge-singular' });
 * const matrix = galerkinMatrix(kernel, gradedMesh(10.5e-3, { offset: 0, gap: 0.5e-3 }, 40));
 * console.log(matrix.rows, matrix.columns); // 39 39
 * ```
 * @group Matrix assembly
 */
export function galerkinMatrix(
  kernel: StripKernel,
  mesh: Mesh,
  seriesImpedance: number | ComplexLike = 0,
): ComplexMatrix {
  checkKernelCoversMesh(kernel, mesh);
  const series = readComplex('seriesImpedance', seriesImpedance, 'ohms per metre');
  if (mesh.degree === 0) {
    throw new InputError(
      'out-of-range',
      'mesh.degree',
      0,
      'the Galerkin method needs 1 or more: use gradedMesh().',
    );
  }
  const unknowns = unknownCount(mesh);
  if (unknowns > MAX_DENSE_UNKNOWNS) {
    const remedy = `that makes ${unknowns} unknowns and the limit is ${MAX_DENSE_UNKNOWNS}. Use fewer elements.`;
    throw new InputError('limit-exceeded', 'mesh.nodes.length', mesh.nodes.length, remedy);
  }
  return galerkin.galerkinMatrix(kernel, mesh, series);
}

/**
 * The first row of the textbook's impedance matrix (its equation 4.4A.14), in ohms. On equal cells Z(m, n) depends
 * on |m − n| alone, so this row is the whole matrix: solve with {@link toeplitzSolve}.
 *
 * @param kernel - From {@link stripKernel}, with the `uniform` profile for the textbook's method.
 * @param mesh - From {@link uniformMesh}.
 * @param seriesImpedance - Ohms per metre along the strip, from {@link stripImpedance}. Default 0.
 * @example
 * ```ts
 * import { greenTable, groundedSlab, pointMatchingRow, stripKernel, uniformMesh } from 'microstrip-mom/core';
 *
 * const green = greenTable(groundedSlab(3e8, { thickness: 0.25, permittivity: 1 }), 0.6);
 * const kernel = stripKernel(green, { length: 0.5, width: 1e-3, profile: 'uniform' });
 * console.log(pointMatchingRow(kernel, uniformMesh(0.5, 10)).re.length); // 9
 * ```
 * @group Matrix assembly
 */
export function pointMatchingRow(
  kernel: StripKernel,
  mesh: Mesh,
  seriesImpedance: number | ComplexLike = 0,
): ComplexVector {
  checkKernelCoversMesh(kernel, mesh);
  const series = readComplex('seriesImpedance', seriesImpedance, 'ohms per metre');
  const size = meshLength(mesh) / elementCount(mesh);
  if (
    mesh.degree !== 0 ||
    mesh.nodes.some((node, i) => Math.abs(node - mesh.nodes[0] - i * size) > 1e-6 * size)
  ) {
    throw new InputError(
      'out-of-range',
      'mesh',
      mesh,
      'point matching needs equal cells of degree 0: use uniformMesh().',
    );
  }
  return pointMatching.pointMatchingRow(kernel, mesh, series);
}

/**
 * The right-hand side U for one volt across a gap: the mean of each basis function over the gap. The same numbers
 * weigh the solution into the port current, ΣU·I, so the input impedance is its inverse.
 *
 * @param mesh - Of any degree.
 * @param feed - The gap's offset and length, in metres.
 * @example
 * ```ts
 * import { gapExcitation, uniformMesh } from 'microstrip-mom/core';
 *
 * // With an odd number of cells, two pulses share the gap.
 * console.log(gapExcitation(uniformMesh(5, 5), { offset: 0, gap: 1 }).re.join()); // 0,0.5,0.5,0
 * ```
 * @group Matrix assembly
 */
export function gapExcitation(mesh: Mesh, feed: Gap): ComplexVector {
  checkMesh(mesh);
  return excitation.gapExcitation(mesh, checkGapOnMesh(mesh, readFeedFields(feed)));
}

/**
 * The impedance that the slab's `conductor` adds along a strip, in ohms per metre. It is zero for perfect metal.
 *
 * @param slab - From {@link groundedSlab}, with a conductor.
 * @param width - Metres.
 * @example
 * ```ts
 * import { groundedSlab, stripImpedance } from 'microstrip-mom/core';
 *
 * const slab = groundedSlab(2.45e9, { thickness: 1.6e-3, permittivity: 4.4 }, { conductivity: 5.8e7 });
 * console.log(stripImpedance(slab, 1e-3).re.toFixed(0)); // 11
 * ```
 * @group Matrix assembly
 */
export function stripImpedance(slab: Slab, width: number): Complex {
  checkSlab(slab);
  readPositive('width', width, 'metres');
  return new Complex(loss.stripImpedance(slab, width));
}

function checkKernelCoversMesh(kernel: StripKernel, mesh: Mesh): void {
  checkKernel(kernel);
  checkMesh(mesh);
  if (meshLength(mesh) <= kernel.length * (1 + 1e-9)) return;
  const remedy = `it must cover the mesh, which is ${brief(meshLength(mesh))} m long.`;
  throw new InputError('out-of-range', 'kernel.length', kernel.length, remedy);
}
