import type { Warning } from '../../input/warning.js';
import type { PortMatch } from '../../network/reflection.js';
import type { SweepRadiation } from '../../sweep/axial-ratio-bands.js';
import { sweepAntenna, type PortFeatures } from '../../sweep/sweep-antenna.js';
import { onePortPoints } from '../network-points.js';
import { readSweepInput, type SweepOptions, type SweepSettings } from '../sweep-input.js';
import type { PointRadiation } from '../toward.js';
import type { Dipole, DipoleInput } from './dipole.js';
import { DIPOLE_KEYS, readDipole } from './dipole-input.js';
import { sweptDipole } from './swept-dipole.js';

/**
 * A dipole and the frequencies to sweep it over.
 *
 * @group Sweeps and design
 */
export interface SweepInput extends Omit<DipoleInput, 'frequency'>, SweepOptions {}

/**
 * A dipole at one frequency of a sweep.
 *
 * @group Sweeps and design
 */
export interface SweepPoint extends PortMatch, PointRadiation {
  /** Hertz. */
  frequency: number;
  /** Ohms, for the mesh and the fit together but not the model; absent for `point-matching`. */
  errorEstimate?: number;
}

/**
 * What {@link sweepDipole} finds.
 *
 * @group Sweeps and design
 */
export interface SweepResult extends PortFeatures, SweepRadiation {
  /** The input, with its defaults filled in, the frequencies as a list, and no `onProgress`. */
  input: Omit<Dipole, 'frequency'> & SweepSettings;
  /** One for each frequency, in the order given. */
  points: SweepPoint[];
  /**
   * For plots: more points from the fit, in rising order, at each resonance, band edge and dip, and wherever `points`
   * are too far apart to show the curve. Results of release 0.1.0 have none.
   */
  infill?: (PortMatch & Record<'frequency', number>)[];
  /** Each kind of warning once, from the highest frequency that has it. */
  warnings: Warning[];
}

/**
 * Impedance and match over frequency, with every resonance and the bands under a VSWR. It solves at a few frequencies
 * that it chooses itself, and fits rational functions; each point is within `tolerance`.
 *
 * @param input - As for {@link analyzeDipole}, with `frequencies` in place of `frequency`.
 * @throws {@link InputError} for input that is malformed or past a limit.
 * @example
 * ```ts
 * import { sweepDipole } from 'microstrip-mom';
 *
 * const dipole = { length: 10.5e-3, width: 0.5e-3, substrate: { thickness: 3.175e-3, permittivity: 2.55 } };
 * const sweep = sweepDipole({ ...dipole, frequencies: { start: 7e9, stop: 12e9, points: 101 } });
 * for (const { frequency, resistance } of sweep.resonances) {
 *   console.log((frequency / 1e9).toFixed(2), resistance.toFixed(1)); // 9.03 24.1
 * }
 * ```
 * @group Sweeps and design
 */
export function sweepDipole(input: SweepInput): SweepResult {
  const { antenna: shape, settings, onProgress } = readSweepInput(input, DIPOLE_KEYS, readDipole);
  const { toward } = settings;
  const swept = sweepAntenna(sweptDipole(shape, toward), { ...settings, mostInfill: Infinity, onProgress });

  const { points, infill } = onePortPoints(shape, settings, swept);
  if (shape.method === 'galerkin')
    points.forEach((point: SweepPoint, i) => (point.errorEstimate = swept.points[i].errorEstimate));
  onProgress(1);
  return {
    input: { ...shape, ...settings },
    points,
    infill,
    ...swept.ports[0],
    ...swept.radiation,
    warnings: swept.warnings,
  };
}
