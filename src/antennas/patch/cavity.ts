// What the cavity model says of a patch's mode. A design starts from it, and steers by it.
import { heightOf } from '../../green/levels.js';
import { permittivityUnder, roughPermittivity } from '../../green/microstrip-formulas.js';
import type { Slab } from '../../green/slab.js';

/** The slope of a mode's frequency against the side that it runs along, both as logarithms. */
export const FREQUENCY_SLOPE = -0.93;

/** A feed's reach is its distance from the centre, as a share of half a side. This one puts a pin at the edge. */
export const farthestReach = (diameter: number, side: number): number => Math.max(0, 1 - diameter / side);

/** The voltage under a feed goes as this. The fringes make the patch seem a tenth longer. */
export const strengthOf = (reach: number): number => Math.sin((Math.PI * reach) / 2.2);
export const reachOf = (strength: number): number => (2.2 * Math.asin(clamp(strength, -1, 1))) / Math.PI;
export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

/** Hammerstad's length for the first mode, with each end's fringe. */
export function cavityLength(slab: Slab, width: number): number {
  const effective = roughPermittivity(slab, width);
  const thickness = heightOf(slab);
  const ratio = width / thickness;
  const fringe =
    (0.412 * thickness * (effective + 0.3) * (ratio + 0.264)) / ((effective - 0.258) * (ratio + 0.8));
  const half =
    Math.PI / (slab.wavenumber * Math.sqrt((effective + Math.max(effective, permittivityUnder(slab))) / 2));
  return Math.max(half / 2, half - 2 * fringe);
}
