// To S-parameters, for a real reference impedance at each port.
import { InputError } from '../input/input-error.js';
import { entryAt, matrixOf, transpose } from '../math/blocks.js';
import { complex, div, scale, sub, type ComplexLike } from '../math/complex.js';
import type { ComplexMatrix } from '../math/complex-array.js';
import { isFiniteVector } from '../solver/failure.js';
import { luFactor, luSolveMany } from '../solver/lu.js';

type Entry = (row: number, column: number) => ComplexLike;

const identity: Entry = (row, column) => complex(row === column ? 1 : 0);

/** A·B⁻¹, or nothing if B is singular. */
function quotient(ports: number, numerator: Entry, denominator: Entry): ComplexMatrix | undefined {
  try {
    const transposed = (entry: Entry): ComplexMatrix =>
      matrixOf(ports, ports, (row, column) => entry(column, row));
    const result =
      ports === 1
        ? matrixOf(1, 1, () => scalarQuotient(numerator(0, 0), denominator(0, 0)))
        : transpose(luSolveMany(luFactor(transposed(denominator)), transposed(numerator)));
    return isFiniteVector(result) ? result : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Scaled first, since simulators write an open circuit as a number whose square may overflow. */
function scalarQuotient(a: ComplexLike, b: ComplexLike): ComplexLike {
  const shrink = 1 / Math.hypot(b.re, b.im);
  return div(scale(a, shrink), scale(b, shrink));
}

/** S = (z − 1)(z + 1)⁻¹ = (1 − y)(1 + y)⁻¹, from a normalised impedance or admittance matrix. */
export function scatteringFromNormalised(
  matrix: ComplexMatrix,
  parameter: 'Y' | 'Z',
): ComplexMatrix | undefined {
  const shifted = (row: number, column: number, shift: number): ComplexLike =>
    sub(entryAt(matrix, row, column), scale(identity(row, column), -shift));
  return quotient(
    matrix.rows,
    (row, column) => scale(shifted(row, column, -1), parameter === 'Z' ? 1 : -1),
    (row, column) => shifted(row, column, 1),
  );
}

/** z = R^(−½)·Z·R^(−½) and y = R^½·Y·R^½, where R is the diagonal matrix of references. */
export function normalise(matrix: ComplexMatrix, parameter: 'Y' | 'Z', references: number[]): ComplexMatrix {
  return matrixOf(matrix.rows, matrix.rows, (row, column) => {
    const ohms = Math.sqrt(references[row] * references[column]);
    return scale(entryAt(matrix, row, column), parameter === 'Z' ? 1 / ohms : ohms);
  });
}

/**
 * The new waves at a port are a′ = k(a − γb) and b′ = k(b − γa), with γ = (R′ − R)/(R′ + R) and k = (R′ + R)/(2√(RR′)).
 * So S′ = k(S − γ)·(k(1 − γS))⁻¹. This needs no Z, which an open circuit does not have.
 */
export function renormalise(
  scattering: ComplexMatrix,
  from: number[],
  to: number,
): ComplexMatrix | undefined {
  if (from.every((ohms) => ohms === to)) return scattering;
  const gamma = from.map((ohms) => (to - ohms) / (to + ohms));
  const k = from.map((ohms) => (to + ohms) / (2 * Math.sqrt(to * ohms)));
  return quotient(
    scattering.rows,
    (row, column) =>
      scale(sub(entryAt(scattering, row, column), scale(identity(row, column), gamma[row])), k[row]),
    (row, column) =>
      scale(sub(identity(row, column), scale(entryAt(scattering, row, column), gamma[row])), k[row]),
  );
}
