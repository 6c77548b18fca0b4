import type { GridResult } from '../antennas/grid/analyze-grid.js';
import type { AnyShape } from '../antennas/layout/layout.js';
import { gainWarnings } from '../antennas/guided-warning.js';
import type { SurfaceWave } from '../green/surface-waves.js';
import type { Warning } from '../input/warning.js';
import { efficiencyOf } from '../radiation/far-field.js';
import { shareOutLosses } from '../radiation/heat.js';
import { spaceWavePower } from '../radiation/space-wave.js';
import { surfaceWavePowers } from '../radiation/surface-wave-power.js';
import { readTransmitter, type AntennaResult } from './kinds.js';

/**
 * Where the power goes, in watts. No term is negative.
 *
 * @group Radiation
 */
export interface PowerBudget {
  /** Into the ports: Re(V·I*)/2. What comes back out of any port is taken off. */
  input: number;
  /** The far field, integrated over all directions. */
  spaceWave: number;
  /**
   * Launched into surface waves. On a lossy board this is what the same current would launch without the losses,
   * but no more than the board absorbs; the heat that those waves make farther out is not counted again.
   */
  surfaceWave: number;
  /** The other heat in the dielectric. */
  dielectricLoss: number;
  /** The heat in the antenna's metal, and the other heat in the ground plane. */
  conductorLoss: number;
  /** The heat in the loads of an array or a layout. */
  loadLoss: number;
  /** `spaceWave` over `input`, from 0 to 1. */
  radiationEfficiency: number;
  /** `surfaceWave`, mode by mode, each with its `power`. */
  surfaceWaveModes: (SurfaceWave & Record<'power', number>)[];
  /** Only there when these figures are in doubt. */
  warnings?: Warning[];
}

/**
 * Splits the input power into space wave, surface waves and heat. On a lossless board each term is computed on its own,
 * so their sum is a check on the solution.
 *
 * @param result - Of a dipole, an array, a grid, a patch or a layout, or a copy of one.
 * @example
 * ```ts
 * import { analyzeDipole, powerBudget } from 'microstrip-mom';
 *
 * const substrate = { thickness: 1e-3, permittivity: 12.6 };
 * const budget = powerBudget(analyzeDipole({ frequency: 30e9, length: 1.8e-3, width: 50e-6, substrate }));
 * console.log(budget.radiationEfficiency.toFixed(3)); // 0.037
 * console.log(budget.surfaceWaveModes.map(({ name }) => name).join()); // TM0,TE1
 * ```
 * @group Radiation
 */
export function powerBudget(result: AntennaResult<AnyShape> | GridResult): PowerBudget {
  const transmitter = readTransmitter(result);
  const { sheet, inputPower, loadPower, reactivePower } = transmitter;
  const spaceWave = spaceWavePower(sheet);
  const modes = surfaceWavePowers(sheet);
  const launched = modes.reduce((sum, { power }) => sum + power, 0);
  const warnings = gainWarnings(transmitter, launched);
  const losses = shareOutLosses(sheet, {
    unradiated: inputPower - spaceWave - loadPower,
    launched,
    reactive: reactivePower,
  });
  const kept = losses.surfaceWave < launched ? losses.surfaceWave / launched : 1;
  return {
    input: inputPower,
    spaceWave,
    ...losses,
    loadLoss: loadPower,
    radiationEfficiency: efficiencyOf(spaceWave, inputPower),
    surfaceWaveModes: modes.map((mode) => ({ ...mode, power: kept * mode.power })),
    ...(warnings.length > 0 && { warnings }),
  };
}
