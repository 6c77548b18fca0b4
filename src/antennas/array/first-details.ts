// How finely each strip of an array is modelled before any error estimate exists.
import {
  clearance,
  forNearbyOutlines,
  nearestNeighbours,
  spaceBetween,
} from '../../geometry/strip/placement.js';
import type { Spot } from '../../geometry/strip/refine-near.js';
import { largestWavenumber, type Slab } from '../../green/slab.js';
import { FIRST_ACCURACY } from '../strip/converge.js';
import type { PrintedArray, PrintedElement } from './array-input.js';
import type { Detail } from './element-model.js';

/** Past this many strips a second round costs far more than a finer mesh for each shape, and full bases are too dear. */
const FEW_STRIPS = 16;

/** A neighbour is close when the strip is this many times as long as their clearance. */
const CLOSE = 8;

/** Opposed currents on close strips radiate a tiny difference of their own and their mutual resistances. */
const SIDE_BY_SIDE_ACCURACY = 1e-8;

export const SHARE_IN_A_CROWD = 0.2;

/** Of the tolerance, the share that a strip may use up on its own. The rest is for its neighbours. */
export function shareAlone({ elements, basis }: PrintedArray): number {
  if (elements.length === 1) return 1;
  return elements.length > FEW_STRIPS && basis === 'reduced' ? SHARE_IN_A_CROWD : 0.75;
}

/**
 * A neighbour's field turns with the wavelength, and a near one's has detail as fine as the distance to it.
 *
 * @param count - Of all the strips, if `elements` are a sample of them.
 */
export function firstDetails(
  { elements, basis }: Pick<PrintedArray, 'elements' | 'basis'>,
  slab: Slab,
  count = elements.length,
): Detail[] {
  const neighbours = nearestNeighbours(elements);
  const spots = spotsBeside(elements);
  const isFewEnoughForFull = count <= FEW_STRIPS;
  return elements.map(({ length }, i) => {
    const closeness = length / neighbours[i].distance;
    const needsFull = basis === 'full' || (closeness > CLOSE && isFewEnoughForFull);
    const forWaves = 2 * Math.ceil((largestWavenumber(slab) * length) / 4.5);
    // Each further pair of fields serves a neighbour six times as near.
    const forNeighbour = Math.min(8, 2 * Math.ceil(Math.log(closeness) / Math.log(6)));
    return {
      extraLevels: 0,
      fields: needsFull ? Infinity : Math.max(forWaves, forNeighbour),
      spots: spots[i],
      accuracy: spots[i].length > 0 ? SIDE_BY_SIDE_ACCURACY : FIRST_ACCURACY,
    };
  });
}

/** Charge gathers at a strip's ends and gap, and draws as sharp a charge on a strip that runs close beside them. */
function spotsBeside(elements: PrintedElement[]): Spot[][] {
  const spots = elements.map((): Spot[] => []);
  const reach = (i: number): number => elements[i].length / CLOSE;
  forNearbyOutlines(elements, reach, (i, j) => {
    const strip = elements[i];
    if (clearance(strip, elements[j]) > reach(i)) return;
    const { x, length, feed } = elements[j];
    const { across } = spaceBetween(strip, elements[j]);
    // Strips in line meet at their ends, where the mesh is fine already.
    if (across <= 0) return;
    for (const place of [-length / 2, length / 2, feed.offset - feed.gap / 2, feed.offset + feed.gap / 2])
      spots[i].push({ x: x + place - strip.x, distance: across + strip.width / 4 });
  });
  return spots;
}
