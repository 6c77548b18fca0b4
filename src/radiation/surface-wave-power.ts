import type { SurfaceWave } from '../green/surface-waves.js';
import { launchedWaves } from '../green/wave-strengths.js';
import { complex } from '../math/complex.js';
import { ringOf, weightsOf, type CurrentSheet } from './current-sheet.js';

/** A post through air has a pole at an index of 1. A wave that is nearer to it than this carries next to nothing. */
const LEAST_INDEX = 1 + 1e-12;

/** Equation (24): the watts that the currents launch into each wave of the board, taken without its losses. */
export function surfaceWavePowers(sheet: CurrentSheet): (SurfaceWave & { power: number })[] {
  return launchedWaves(sheet.slab, sheet.levels).map(({ shapes, ...wave }) => {
    const meanSquare = ringOf(sheet, sheet.slab.wavenumber * Math.max(LEAST_INDEX, wave.effectiveIndex));
    const powers = shapes.map(
      (shape) => meanSquare(weightsOf(shape.map((weight) => complex(weight))))[wave.kind],
    );
    return { ...wave, power: powers.reduce((sum, power) => sum + power, 0) };
  });
}
