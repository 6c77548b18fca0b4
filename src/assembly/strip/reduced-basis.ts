// A few currents that span whatever a strip carries among its neighbours, equation (27). They are real, so that the
// small matrix stays as passive as the large one.
import { meshLength, type Mesh } from '../../geometry/strip/mesh.js';
import { fromRealRows, transpose } from '../../math/blocks.js';
import { complex } from '../../math/complex.js';
import type { ComplexMatrix, ComplexVector } from '../../math/complex-array.js';
import { luFactor, luSolve } from '../../solver/lu.js';
import { multiply } from '../../solver/multiply.js';
import { projectField } from './excitation.js';

export interface ReducedBasis {
  /** To solve with. */
  solved: Float64Array[];
  /** The next two, which carry no current through the gap: what they would add is the error of the reduction. */
  probes: Float64Array[];
}

interface SolvedStrip {
  mesh: Mesh;
  matrix: ComplexMatrix;
  excitation: ComplexVector;
}

const PROBES = 2;
/** A vector that keeps less than this share of itself once the earlier ones are taken out adds only rounding. */
const INDEPENDENT = 1e-11;

export const realDot = (a: Float64Array, b: Float64Array): number =>
  a.reduce((sum, value, i) => sum + value * b[i], 0);
const less = (a: Float64Array, b: Float64Array, share: number): Float64Array =>
  a.map((value, i) => value - share * b[i]);

/**
 * @param driven - What the strip carries when its own gap is driven.
 * @param fields - How many polynomial fields along the strip, of degree 0 and up, it must be able to answer.
 */
export function reducedBasis(
  { mesh, matrix, excitation }: SolvedStrip,
  driven: Float64Array[],
  fields: number,
): ReducedBasis {
  // Losses shift the factors off an exact resonance, and unlike them this shift keeps the matrix real.
  const reactance = luFactor({
    ...matrix,
    re: matrix.im.map((value, i) => value + matrix.re[i]),
    im: new Float64Array(matrix.im.length),
  });
  const halfLength = meshLength(mesh) / 2;
  const response = (degree: number): Float64Array => {
    const chebyshev = (x: number): number =>
      Math.cos(degree * Math.acos(Math.max(-1, Math.min(1, x / halfLength))));
    return luSolve(
      reactance,
      projectField(
        mesh,
        (x) => complex(chebyshev(x)),
        () => degree + 1,
      ),
    ).re;
  };

  const basis: Float64Array[] = [];
  const append = (candidate: Float64Array): void => {
    // Gram–Schmidt twice, as near resonance every response is almost the same current.
    const rest = [...basis, ...basis].reduce(
      (vector, unit) => less(vector, unit, realDot(vector, unit)),
      candidate,
    );
    const size = Math.sqrt(realDot(rest, rest));
    if (size > INDEPENDENT * Math.sqrt(realDot(candidate, candidate)))
      basis.push(rest.map((value) => value / size));
  };
  driven.forEach(append);
  for (let degree = 0; degree < fields; degree++) append(response(degree));
  const solved = [...basis];
  for (let degree = fields; degree < fields + PROBES; degree++) append(response(degree));

  const gapCurrent = (vector: Float64Array): number => realDot(vector, excitation.re);
  const carrier = solved.reduce((a, b) => (Math.abs(gapCurrent(b)) > Math.abs(gapCurrent(a)) ? b : a));
  const probes = basis
    .slice(solved.length)
    .map((probe) => less(probe, carrier, gapCurrent(probe) / gapCurrent(carrier)));
  return { solved, probes };
}

/** The matrix between these combinations of a mesh's functions. */
export function blockBetween(combinations: Float64Array[], matrix: ComplexMatrix): ComplexMatrix {
  const rows = fromRealRows(combinations);
  return multiply(multiply(rows, matrix), transpose(rows));
}
