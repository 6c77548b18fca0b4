// Conversions between the matrices of a network of ports.
import { Complex } from 'complex.js';
import { entryAt, matrixOf } from '../math/blocks.js';
import { ONE, ZERO, add, complex, div, mul, type ComplexLike } from '../math/complex.js';
import type { ComplexMatrix } from '../math/complex-array.js';
import { luFactor, luSolveMany } from '../solver/lu.js';
import { portMatch, type PortMatch } from './reflection.js';

export function inverse(matrix: ComplexMatrix): ComplexMatrix {
  return luSolveMany(
    luFactor(matrix),
    matrixOf(matrix.rows, matrix.rows, (row, column) => (row === column ? ONE : ZERO)),
  );
}

/** factor·M + shift·1. */
export function scaledAndShifted(
  matrix: ComplexMatrix,
  factor: ComplexLike,
  shift: ComplexLike,
): ComplexMatrix {
  return matrixOf(matrix.rows, matrix.columns, (row, column) =>
    add(mul(entryAt(matrix, row, column), factor), row === column ? shift : ZERO),
  );
}

/** S = (Z − Z0)(Z + Z0)⁻¹ = 1 − 2·Z0·(Z + Z0)⁻¹, for one real reference impedance. */
export function scatteringFromImpedance(impedance: ComplexMatrix, reference: number): ComplexMatrix {
  return scaledAndShifted(
    inverse(scaledAndShifted(impedance, ONE, complex(reference))),
    complex(-2 * reference),
    ONE,
  );
}

/** The impedance at each port while the others end in `ending`: its own entry of Z, less what they send back. */
export function terminatedImpedances(impedance: ComplexMatrix, ending: ComplexLike): ComplexLike[] {
  if (impedance.rows === 1) return [entryAt(impedance, 0, 0)];
  // Column p holds the currents for a source behind port p.
  const currents = inverse(scaledAndShifted(impedance, ONE, ending));
  return Array.from({ length: impedance.rows }, (_, port) => {
    let voltage: ComplexLike = ZERO;
    for (let other = 0; other < impedance.rows; other++)
      if (other !== port)
        voltage = add(voltage, mul(entryAt(impedance, port, other), entryAt(currents, other, port)));
    return add(entryAt(impedance, port, port), div(voltage, entryAt(currents, port, port)));
  });
}

export const portMatches = (impedance: ComplexMatrix, source: ComplexLike): PortMatch[] =>
  terminatedImpedances(impedance, source).map((ohms) => portMatch(source, ohms));

export function toComplexRows(matrix: ComplexMatrix): Complex[][] {
  const { rows, columns, re, im } = matrix;
  return Array.from({ length: rows }, (_, row) =>
    Array.from(
      { length: columns },
      (_, column) => new Complex(re[row * columns + column], im[row * columns + column]),
    ),
  );
}
