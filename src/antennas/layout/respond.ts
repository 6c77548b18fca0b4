// One solve of a layout with its ports ended and its loads in place, read as a network.
import { slabOf } from '../../green/slab.js';
import type { ProgressListener } from '../../input/progress.js';
import { entryAt, matrixOf } from '../../math/blocks.js';
import { ONE, abs, complex, div, scale, sub, type ComplexLike } from '../../math/complex.js';
import type { ComplexMatrix } from '../../math/complex-array.js';
import { lumpedAt } from '../../network/lumped.js';
import { passiveImpedance } from '../../network/passivity.js';
import { errorParts, totalOf, type ErrorParts } from './error-estimate.js';
import type { AnyLayout } from './layout.js';
import { isPort } from './fitting-input.js';
import type { Model } from './model.js';
import { solveLayout, type Solution } from './solve-layout.js';

export interface Solved {
  solution: Solution;
  /** Ohms that ended each port in the solve. */
  ending: number;
  /** Ohms, between the ports. */
  impedance: ComplexMatrix;
  errors: ErrorParts;
  errorEstimate: number;
}

/** Ohms. The solver exchanges no rows, so what ends a port must be neither a perfect short nor a perfect open. */
const LOADS = { least: 1e-9, most: 1e9 };
const ENDINGS = { least: 0.1, most: 1e5 };

/** The places of the ports among a layout's ports and loads. */
export const portRows = ({ ports }: Pick<AnyLayout, 'ports'>): number[] =>
  ports.flatMap((port, row) => (isPort(port) ? row : []));

export function admittanceOf(ohms: ComplexLike): ComplexLike {
  if (abs(ohms) < LOADS.least) return complex(1 / LOADS.least);
  return div(ONE, scale(ohms, Math.min(1, LOADS.most / abs(ohms))));
}

/** Siemens across each port or load. */
export const admittancesOf = ({ ports, frequency }: AnyLayout, ending: number): ComplexLike[] =>
  ports.map(({ load = ending }) => admittanceOf(lumpedAt(load, frequency)));

export const endingFor = (reference: number): number =>
  Math.min(ENDINGS.most, Math.max(ENDINGS.least, reference));

export function respond(layout: AnyLayout, model: Model, onProgress?: ProgressListener): Solved {
  const ending = endingFor(layout.referenceImpedance);
  const solution = solveLayout(model, slabOf(layout), admittancesOf(layout, ending), onProgress);
  const rows = portRows(layout);
  // Equation (38).
  const scattering = matrixOf(rows.length, rows.length, (i, j) =>
    sub(scale(entryAt(solution.solutions, rows[i], rows[j]), -2 / ending), complex(i === j ? 1 : 0)),
  );
  const { impedance, excess } = passiveImpedance(scattering, ending);
  const errors = errorParts(solution, { rows, ending });
  return { solution, ending, impedance, errors, errorEstimate: Math.max(excess, totalOf(errors)) };
}
