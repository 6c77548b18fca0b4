// The plated hole of a probe or a via.
import { distanceToEdge, isInside } from '../../geometry/outline/queries.js';
import { boxAround } from '../../geometry/outline/points.js';
import type { Box } from '../../geometry/planar/axes.js';
import type { PlacedPin } from '../../antennas/layout/structure.js';
import type { CopperLayer, Hole } from './board.js';
import { wholeMicrometres } from './islands.js';

/** Metres of copper round a hole, where there is room. */
const WIDEST_RING = 0.25e-3;
/** Of a clearance. The model has no land there, so most of it stays open. */
const LAND_SHARE = 1 / 4;

/** A layer, with the box around each ring of each island. */
export interface BoxedLayer {
  layer: CopperLayer;
  boxes: Box[][];
}

export const boxed = (layer: CopperLayer): BoxedLayer => ({
  layer,
  boxes: layer.islands.map((island) => island.map(boxAround)),
});

/** @param layers - From the one on which the pin ends, down to the ground plane. */
export function holeOf({ at, radius, holeRadius }: PlacedPin, layers: BoxedLayer[]): Omit<Hole, 'number'> {
  // A farther ring neither encloses the pin nor narrows its land.
  const reach = radius + WIDEST_RING / LAND_SHARE;
  const isNear = (box: Box): boolean =>
    box.every(({ start, end }, axis) => at[axis] > start - reach && at[axis] < end + reach);
  const near = layers.map(({ layer, boxes }) =>
    layer.islands.map((island, i) => island.filter((_, ring) => isNear(boxes[i][ring]))),
  );
  const joined = layers.map(({ layer }, i) =>
    layer.islands.find((_, island) => isInside(near[i][island], at)),
  );
  const room = near.map(
    (islands, i) => (distanceToEdge(islands.flat(), at) - radius) * (joined[i] ? 1 : LAND_SHARE),
  );
  const ring = Math.max(0, wholeMicrometres(Math.min(WIDEST_RING, ...room)));
  return {
    layer: layers[0].layer,
    at,
    diameter: 2 * radius,
    land: 2 * (radius + ring),
    clearance: holeRadius && 2 * holeRadius,
    joined: joined.filter((island) => island !== undefined),
  };
}
