import {
  clearance,
  extentOf,
  forNearbyOutlines,
  spaceBetween,
  type Outline,
} from '../../geometry/strip/placement.js';
import { MAX_REACH_IN_WAVELENGTHS } from '../../green/green-functions.js';
import { dielectricWavelength, type Slab } from '../../green/slab.js';
import { InputError } from '../../input/input-error.js';
import { brief } from '../../input/read.js';
import { UNIT_HINT } from '../board-input.js';

/** Side by side, the work grows with the overlap over the clearance. End to end, only rounding sets a limit. */
export const CLOSEST = { ofOverlap: 1e-3, ofLength: 1e-6 };

export function checkLayout(outlines: Outline[], slab: Slab): void {
  const widest = MAX_REACH_IN_WAVELENGTHS * dielectricWavelength(slab);
  const extent = extentOf(outlines);
  const farOff = outlines.findIndex(({ x, y }) => Math.hypot(x, y) > 1e4 * widest);
  if (extent > widest || farOff >= 0) {
    const distances = outlines.map((outline) => clearance(outline, outlines[0]));
    const index = extent > widest ? distances.indexOf(Math.max(...distances)) : farOff;
    const from = extent > widest ? outlines[0] : { x: 0, y: 0 };
    const axis = Math.abs(outlines[index].x - from.x) > Math.abs(outlines[index].y - from.y) ? 'x' : 'y';
    const remedy =
      extent > widest
        ? `with elements[0] the array then spans ${brief(extent)} m, and the limit is ${MAX_REACH_IN_WAVELENGTHS} wavelengths in the dielectric, ${brief(widest)} m.`
        : 'so far from the origin its position loses its digits. Put the origin near the array.';
    throw new InputError(
      'limit-exceeded',
      `elements[${index}].${axis}`,
      outlines[index][axis],
      `${remedy} ${UNIT_HINT}`,
    );
  }
  forNearbyOutlines(
    outlines,
    // Of two strips, the longer one reaches far enough for both limits.
    (i) => CLOSEST.ofOverlap * outlines[i].length,
    (i, j) => checkClearance(outlines, Math.max(i, j), Math.min(i, j)),
  );
}

function checkClearance(outlines: Outline[], i: number, j: number): void {
  const outline = outlines[i];
  const other = outlines[j];
  const overlap = Math.min(-spaceBetween(outline, other).along, outline.length, other.length);
  const longer = Math.max(outline.length, other.length);
  const least = Math.max(CLOSEST.ofOverlap * overlap, CLOSEST.ofLength * longer);
  const distance = clearance(outline, other);
  if (distance >= least * (1 - 1e-6)) return;
  const touches = distance < 1e-12 * longer;
  const fault = touches
    ? `it overlaps or touches elements[${j}]`
    : `it is only ${brief(distance)} m from elements[${j}]`;
  throw new InputError(
    touches ? 'out-of-range' : 'limit-exceeded',
    `elements[${i}]`,
    outline,
    `${fault}. Leave at least ${brief(least)} m between them.`,
  );
}
