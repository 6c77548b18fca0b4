// What the files cannot hold.
import { LIMIT_SLACK, UNIT_HINT } from '../../antennas/board-input.js';
import { around, hullOf, lengthOf, type Box } from '../../geometry/planar/axes.js';
import { InputError } from '../../input/input-error.js';
import { brief } from '../../input/read.js';
import type { Part } from '../sketch.js';

/** Metres. */
const FINEST = 1e-6;
/** Metres. KiCad and Gerber count nanometres in 32 bits, and KiCad keeps room to turn a footprint. */
const FARTHEST = 1.5;

function sizeOf(part: Part): number {
  if (part.kind === 'post') return 2 * part.radius;
  return part.kind === 'line' ? lengthOf(part.across) : Math.min(...part.box.map(lengthOf));
}

/** @param levels - Those on which metal is left. */
export function checkDetail(part: Part, levels: number[]): void {
  const isTiny = sizeOf(part) * LIMIT_SLACK < FINEST;
  if (!isTiny && levels.includes(part.level)) return;
  const fault = isTiny ? `it measures only ${brief(sizeOf(part))} m` : 'hardly any metal is left beside it';
  const remedy = `${fault}, and the files hold nothing under ${brief(FINEST)} m. ${UNIT_HINT}`;
  throw new InputError('limit-exceeded', part.field, part.given, remedy);
}

export function checkReach(outline: Box, antenna: unknown): void {
  const reach = Math.max(...outline.map((side) => lengthOf(hullOf([side, around(0, 0)]))));
  if (reach <= FARTHEST) return;
  const remedy = `its board and the origin span ${brief(reach)} m, and this format holds ${FARTHEST} m. Move it nearer to the origin, lessen options.margin, or use toDxf.`;
  throw new InputError('limit-exceeded', 'antenna', antenna, remedy);
}
