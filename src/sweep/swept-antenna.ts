// All that a sweep needs to know of an antenna.
import { BEST_ACCURACY } from '../green/green-functions.js';
import type { ProgressListener } from '../input/progress.js';
import type { Warning } from '../input/warning.js';
import type { ComplexMatrix } from '../math/complex-array.js';
import type { PortSetting } from '../network/lumped.js';
import type { Radiation, SolvedRadiation } from '../radiation/far-field.js';
import { aimOf, type Gauge } from './gauge.js';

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
  /** In the gauge's unit, how far the mesh may be off at each port, or 0 where it is the user's choice and has no estimate. */
  meshErrors: number[];
  /** Likewise, how far the tables may make it jitter from one frequency to the next. */
  noise: number[];
}

export interface Estimate extends Response {
  /** In the gauge's unit. */
  errorEstimate?: number;
}

export interface Fineness {
  /** Each divides the mesh's error several times. */
  level: number;
  /** The frequency at which the level before was least accurate. */
  hardest: number;
}

export interface SweptAntenna extends PortSetting {
  /** Of each entry's size, as the gauge takes it. */
  tolerance: number;
  gauge: Gauge;
  /** Cuts a band where Z has a kink, and into pieces of a few resonances. */
  spansOf(band: Span): Span[];
  /** Solves on one mesh that serves the whole span. */
  samplerFor(span: Span, fineness: Fineness): (frequency: number) => SmoothResponse;
  /** The levels to start at and to stop at. Absent where the mesh is the user's choice. */
  levels?: { first: number; finest: number };
  /** Whether all spans and points stay on one mesh, so that a coarse tolerance leaves no step in the curve. */
  sharesMesh?: boolean;
  /** For a mesh of the user's choice: the same antenna on meshes of its own, which tells the error. */
  converged?: SweptAntenna;
  /** Where the model leaves its range, if that can be told without solving. */
  warningsAt?(frequency: number): Warning[];
  /** As the antenna's analysis at one frequency does. */
  solve(frequency: number, onProgress: ProgressListener): Estimate & { warnings: Warning[] };
}

/** The tables' share of the tolerance: small, as their jitter would hide the tails of a faint resonance. */
const TABLE_SHARE = 1e-4;

/** The accuracy that a sampler's tables need. */
export const smoothAccuracy = (tolerance: number, level: number): number =>
  Math.max(BEST_ACCURACY, (TABLE_SHARE * aimOf(tolerance)) / 2 ** level);
