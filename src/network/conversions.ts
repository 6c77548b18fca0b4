// To S-parameters, for a real reference impedance at each port.
import { InputError } from '../input/input-error.js';
import { entryAt, matrixOf, transpose } from '../math/blocks.js';
import {
  ONE,
  abs,
  add,
  complex,
  conj,
  div,
  mul,
  scale,
  sqrt,
  sub,
  type ComplexLike,
} from '../math/complex.js';
import type { ComplexMatrix } from '../math/complex-array.js';
import { isFiniteVector } from '../solver/failure.js';
import { luFactor, luSolveMany } from '../solver/lu.js';
import { multiply } from '../solver/multiply.js';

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

/** S against one real reference, from S against a real reference at each port. */
export function renormalise(
  scattering: ComplexMatrix,
  from: number[],
  to: number,
): ComplexMatrix | undefined {
  if (from.every((ohms) => ohms === to)) return scattering;
  const impedances = from.map((ohms) => complex(ohms));
  return renormaliseComplex(
    scattering,
    { impedances, waves: 'traveling' },
    from.map(() => to),
  );
}

/** The definitions of S, which differ only where a reference is complex. Field solvers use travelling waves. */
export type Waves = 'traveling' | 'pseudo' | 'power';

/** The w in V = w(Z̃a + Zb) and I = w(a − b), at a port of reference Z. Z̃ is Z* for power waves, and otherwise Z. */
const WEIGHTS: Record<Waves, (impedance: ComplexLike) => ComplexLike> = {
  traveling: (impedance) => div(ONE, sqrt(impedance)),
  pseudo: (impedance) => div(complex(abs(impedance) / Math.sqrt(impedance.re)), impedance),
  power: (impedance) => complex(1 / Math.sqrt(impedance.re)),
};

/**
 * Against a real R the waves are (V ± RI)/(2√R), so S′ = k(Z̃ − R + (Z + R)S)·(k(Z̃ + R + (Z − R)S))⁻¹ with k = w/√R.
 * This needs no impedance matrix, which an open circuit or a through line does not have.
 */
export function renormaliseComplex(
  scattering: ComplexMatrix,
  { impedances, waves }: { impedances: ComplexLike[]; waves: Waves },
  to: number[],
): ComplexMatrix | undefined {
  if (impedances.every(({ re, im }, port) => re === to[port] && im === 0)) return scattering;
  const k = impedances.map((impedance, port) => scale(WEIGHTS[waves](impedance), 1 / Math.sqrt(to[port])));
  const wave =
    (sign: 1 | -1): Entry =>
    (row, column) => {
      const [impedance, ohms] = [impedances[row], complex(sign * to[row])];
      const scattered = mul(sub(impedance, ohms), entryAt(scattering, row, column));
      if (row !== column) return mul(k[row], scattered);
      return mul(k[row], add(scattered, add(waves === 'power' ? conj(impedance) : impedance, ohms)));
    };
  return quotient(scattering.rows, wave(-1), wave(1));
}

/** The same for travelling waves on coupled lines, whose reference is a matrix: V = √Z(1 + S)a, I = √Z⁻¹(1 − S)a. */
export function renormaliseCoupled(
  scattering: ComplexMatrix,
  impedances: ComplexMatrix,
  to: number[],
): ComplexMatrix | undefined {
  const ports = scattering.rows;
  const roots = squareRoots(impedances);
  if (!roots) return undefined;
  const onePlus = (sign: 1 | -1): ComplexMatrix =>
    matrixOf(ports, ports, (row, column) =>
      add(identity(row, column), scale(entryAt(scattering, row, column), sign)),
    );
  const voltage = multiply(roots.root, onePlus(1));
  const current = multiply(roots.inverseRoot, onePlus(-1));
  const wave =
    (sign: 1 | -1): Entry =>
    (row, column) =>
      scale(
        add(entryAt(voltage, row, column), scale(entryAt(current, row, column), sign * to[row])),
        1 / Math.sqrt(to[row]),
      );
  return quotient(ports, wave(-1), wave(1));
}

const MOST_ROOT_STEPS = 50;
/** Each step squares the error, so one this small leaves only rounding. */
const LAST_ROOT_STEP = 1e-9;

/** The principal square root and its inverse, by the iteration of Denman and Beavers. */
function squareRoots(matrix: ComplexMatrix): { root: ComplexMatrix; inverseRoot: ComplexMatrix } | undefined {
  const size = matrix.rows;
  const meanWithInverse = (a: ComplexMatrix, b: ComplexMatrix): ComplexMatrix | undefined => {
    const inverse = quotient(size, identity, (row, column) => entryAt(b, row, column));
    const mean: Entry = (row, column) =>
      scale(add(entryAt(a, row, column), entryAt(inverse as ComplexMatrix, row, column)), 0.5);
    return inverse && matrixOf(size, size, mean);
  };
  // Starting near the roots' own size saves steps.
  const guess = Math.sqrt(abs(entryAt(matrix, 0, 0)));
  let root = matrixOf(size, size, (row, column) => scale(entryAt(matrix, row, column), 1 / guess));
  let inverseRoot = matrixOf(size, size, (row, column) => scale(identity(row, column), 1 / guess));
  for (let step = 0; step < MOST_ROOT_STEPS; step++) {
    const [next, nextInverse] = [meanWithInverse(root, inverseRoot), meanWithInverse(inverseRoot, root)];
    if (!next || !nextInverse) return undefined;
    const isSettled = isNear(next, root) && isNear(nextInverse, inverseRoot);
    [root, inverseRoot] = [next, nextInverse];
    if (isSettled) return { root, inverseRoot };
  }
  return undefined;
}

function isNear(a: ComplexMatrix, b: ComplexMatrix): boolean {
  let [difference, size] = [0, 0];
  for (let at = 0; at < a.re.length; at++) {
    difference += (a.re[at] - b.re[at]) ** 2 + (a.im[at] - b.im[at]) ** 2;
    size += a.re[at] ** 2 + a.im[at] ** 2;
  }
  return difference <= LAST_ROOT_STEP ** 2 * size;
}
