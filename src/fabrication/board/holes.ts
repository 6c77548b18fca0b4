// The plated hole of a probe or a via.
import { distanceToEdge, isInside } from '../../geometry/outline/queries.js';
import type { PlacedPin } from '../../antennas/layout/structure.js';
import type { CopperLayer, Hole } from './board.js';
import { wholeMicrometres } from './islands.js';

/** Metres of copper round a hole, where there is room. */
const WIDEST_RING = 0.25e-3;
/** Of a clearance. The model has no land there, so most of it stays open. */
const LAND_SHARE = 1 / 4;

/** @param layers - From the one on which the pin ends, down to the ground plane. */
export function holeOf({ at, radius, holeRadius }: PlacedPin, layers: CopperLayer[]): Omit<Hole, 'number'> {
  const joined = layers.map(({ islands }) => islands.find((island) => isInside(island, at)));
  const room = layers.map(
    ({ islands }, i) => (distanceToEdge(islands.flat(), at) - radius) * (joined[i] ? 1 : LAND_SHARE),
  );
  const ring = Math.max(0, wholeMicrometres(Math.min(WIDEST_RING, ...room)));
  return {
    layer: layers[0],
    at,
    diameter: 2 * radius,
    land: 2 * (radius + ring),
    clearance: holeRadius && 2 * holeRadius,
    joined: joined.filter((island) => island !== undefined),
  };
}
