// Which matrix of an antenna a sweep fits, and how closely. Errors are stated in that matrix's entries.
import { entryAt } from '../math/blocks.js';
import { ZERO, add, scale, sub, type ComplexLike } from '../math/complex.js';
import type { ComplexMatrix } from '../math/complex-array.js';
import { passiveImpedance } from '../network/passivity.js';
import { scatteringFromImpedance } from '../network/ports.js';
import type { RationalFit } from '../network/rational-fit.js';
import { errorScale, reflectionOf } from '../network/reflection.js';
import type { Reading } from './curve.js';

export interface Gauge {
  /** The accuracy that a fit aims at. It is never coarser than the default tolerance, or it would miss resonances. */
  aim: number;
  /** Whether its entries off the diagonal are what a plot draws, so that their nulls are worth following. */
  holdsTransmission: boolean;
  ofMatrix(impedance: ComplexMatrix): ComplexMatrix;
  ofPort(impedance: ComplexLike): ComplexLike;
  /** What the errors of an entry, and of its real part alone, are shares of at the least. */
  floorsOf(matrix: ComplexMatrix, row: number, column: number): Pick<Reading, 'floor' | 'realFloor'>;
  /** The inverse of `ofMatrix`. */
  impedanceOf(matrix: ComplexMatrix): ComplexMatrix;
  /** The inverse of `ofPort`. */
  impedanceFit(fit: RationalFit): RationalFit;
}

export const aimOf = (tolerance: number): number => Math.min(tolerance, 0.002);

/** Z, whose real part keeps its own digits: a thin strip's resistance can be a millionth of its reactance. */
export const impedanceGauge = (tolerance: number): Gauge => ({
  aim: aimOf(tolerance),
  holdsTransmission: false,
  ofMatrix: (impedance) => impedance,
  ofPort: (impedance) => impedance,
  floorsOf: (matrix, row, column) => ({
    floor: errorScale(ZERO),
    realFloor:
      row === column
        ? 0
        : Math.sqrt(Math.abs(entryAt(matrix, row, row).re * entryAt(matrix, column, column).re)),
  }),
  impedanceOf: (matrix) => matrix,
  impedanceFit: (fit) => fit,
});

/** S, for circuits: a line's Z has poles on the frequency axis, and hides the line in its last digits at a low frequency. */
export const scatteringGauge = (tolerance: number, reference: number): Gauge => ({
  aim: Math.min(tolerance, 0.02),
  holdsTransmission: true,
  ofMatrix: (impedance) => scatteringFromImpedance(impedance, reference),
  ofPort: (impedance) => reflectionOf(impedance, reference),
  floorsOf: () => ({ floor: 1, realFloor: Infinity }),
  impedanceOf: (matrix) => passiveImpedance(matrix, reference).impedance,
  impedanceFit: (fit) => (frequency) => {
    const { numerator, denominator } = fit(frequency);
    return {
      numerator: scale(add(denominator, numerator), reference),
      denominator: sub(denominator, numerator),
    };
  },
});
