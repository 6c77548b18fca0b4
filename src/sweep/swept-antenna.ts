// All that a sweep needs to know of an antenna.
import { BEST_ACCURACY } from '../green/green-functions.js';
import type { ProgressListener } from '../input/progress.js';
import type { Warning } from '../input/warning.js';
import type { ComplexMatrix } from '../math/complex-array.js';
import type { PortSetting } from '../network/lumped.js';
import type { Radiation, SolvedRadiation } from '../radiation/far-field.js';

/** Hertz. */
export interface Span {
  start: number;
  stop: number;
}

export interface Response {
  /** Z between the ports, which is symmetric. */
  impedance: ComplexMatrix;
  /** Toward the one direction that the sweep watches, if any. */
  radiation?: Radiation;
}

/** A response on a mesh that stays the same over a span, so that it is smooth in frequency. */
export interface SmoothResponse extends Response {
  radiation?: SolvedRadiation;
  /** Ohms at each port by which the mesh may be off, or 0 where it is the user's choice and has no estimate. */
  meshErrors: number[];
  /** Ohms at each port by which the tables may make the impedance jitter from one frequency to the next. */
  noise: number[];
}

export interface Estimate extends Response {
  /** Ohms. */
  errorEstimate?: number;
}

export interface Fineness {
  /** Each divides the mesh's error several times. */
  level: number;
  /** The frequency at which the level before was least accurate. */
  hardest: number;
}

export interface SweptAntenna extends PortSetting {
  /** Of max(|Z|, 50 Ω). */
  tolerance: number;
  /** Cuts a band where Z has a kink, and into pieces of a few resonances. */
  spansOf(band: Span): Span[];
  /** Solves on one mesh that serves the whole span. */
  samplerFor(span: Span, fineness: Fineness): (frequency: number) => SmoothResponse;
  /** The levels to start at and to stop at. Absent where the mesh is the user's choice. */
  levels?: { first: number; finest: number };
  /** For a mesh of the user's choice: the same antenna on meshes of its own, which tells the error. */
  converged?: SweptAntenna;
  /** Where the model leaves its range, if that can be told without solving. */
  warningsAt?(frequency: number): Warning[];
  /** As the antenna's analysis at one frequency does. */
  solve(frequency: number, onProgress: ProgressListener): Estimate & { warnings: Warning[] };
}

/** The tables' share of the tolerance: small, as their jitter would hide the tails of a faint resonance. */
const TABLE_SHARE = 1e-4;

/** A fit never aims lower than the default tolerance, or it would miss resonances. */
export const aimOf = (tolerance: number): number => Math.min(tolerance, 0.002);

/** The accuracy that a sampler's tables need. */
export const smoothAccuracy = (tolerance: number, level: number): number =>
  Math.max(BEST_ACCURACY, (TABLE_SHARE * aimOf(tolerance)) / 2 ** level);
