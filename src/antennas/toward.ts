import { farFieldOf, type FarField } from '../radiation/far-field.js';
import type { Direction } from '../radiation/space-wave.js';
import type { Response } from '../sweep/swept-antenna.js';

/**
 * What a point of a sweep holds when `toward` is given.
 *
 * @group Sweeps and design
 */
export interface PointRadiation {
  /** The field and the gains in that direction. */
  farField?: FarField;
  /** The space wave over the input power, from 0 to 1. */
  radiationEfficiency?: number;
}

export function pointRadiation(
  toward: Direction | undefined,
  { radiation }: Response,
  acceptedShare: number,
): PointRadiation {
  if (!toward || !radiation) return {};
  return {
    farField: farFieldOf(toward, radiation, acceptedShare),
    radiationEfficiency: radiation.efficiency,
  };
}
