// The stages in order, for one strip on one mesh: Green table, kernel, matrix, excitation, solution.
import { gapExcitation } from '../../assembly/strip/excitation.js';
import { galerkinMatrix } from '../../assembly/strip/galerkin.js';
import { pointMatchingRow } from '../../assembly/strip/point-matching.js';
import { stripImpedance } from '../../assembly/strip/strip-loss.js';
import type { Mesh } from '../../geometry/strip/mesh.js';
import type { Strip } from '../../geometry/strip/strip.js';
import { greenTable } from '../../green/green-functions.js';
import type { Slab } from '../../green/slab.js';
import { stripKernel, type StripKernel } from '../../integration/strip/strip-kernel.js';
import type { WidthProfile } from '../../integration/strip/width-profile.js';
import { ONE, complex, div, type ComplexLike } from '../../math/complex.js';
import { dot, type ComplexMatrix, type ComplexVector } from '../../math/complex-array.js';
import { luFactor, luSolve } from '../../solver/lu.js';
import { toeplitzSolve } from '../../solver/toeplitz.js';

export interface PrintedStrip extends Strip {
  slab: Slab;
}

export interface StripSolution {
  mesh: Mesh;
  /** U for one volt across the gap. */
  excitation: ComplexVector;
  /** I for that volt. */
  coefficients: ComplexVector;
  impedance: ComplexLike;
  /** Solves the same system for another right-hand side. */
  solve(voltages: ComplexVector): ComplexVector;
}

export interface GalerkinSolution extends StripSolution {
  matrix: ComplexMatrix;
}

/** Of the tables and integrals: far below the error of any fixed mesh. */
export const FIXED_MESH_ACCURACY = 1e-6;

export function kernelOf(
  { slab, length, width }: PrintedStrip,
  profile: WidthProfile,
  accuracy = FIXED_MESH_ACCURACY,
): StripKernel {
  return stripKernel(greenTable(slab, Math.hypot(length, width), accuracy), { length, width, profile });
}

export function solvePointMatching(strip: PrintedStrip, mesh: Mesh): StripSolution {
  const excitation = gapExcitation(mesh, strip.feed);
  const row = pointMatchingRow(kernelOf(strip, 'uniform'), mesh, stripImpedance(strip.slab, strip.width));
  return drive(mesh, excitation, (voltages) => toeplitzSolve(row, voltages));
}

export function solveGalerkin(strip: PrintedStrip, mesh: Mesh, kernel: StripKernel): GalerkinSolution {
  const matrix = galerkinMatrix(kernel, mesh, stripImpedance(strip.slab, strip.width));
  const factors = luFactor(matrix);
  return {
    matrix,
    ...drive(mesh, gapExcitation(mesh, strip.feed), (voltages) => luSolve(factors, voltages)),
  };
}

function drive(mesh: Mesh, excitation: ComplexVector, solve: StripSolution['solve']): StripSolution {
  const coefficients = solve(excitation);
  // Equation (16).
  const { re, im } = div(ONE, dot(excitation, coefficients));
  const isRoundingNoise = re < 0 && -re < 1e-14 * Math.abs(im);
  return { mesh, excitation, coefficients, impedance: complex(isRoundingNoise ? 0 : re, im), solve };
}
