import type { GridResult } from '../../antennas/grid/analyze-grid.js';
import type { GridInput } from '../../antennas/grid/grid.js';
import { readAntenna, type Antenna } from '../antenna-input.js';
import { layOut } from '../board/lay-out.js';
import { checkReach } from '../board/limits.js';
import { readOptions, type FabricationOptions } from '../options.js';
import { textOf } from '../text.js';
import { courtyardsOf, maskOpeningsOf, ruleAreasOf, textsOf } from './drawings.js';
import { block, quoted } from './expressions.js';
import { padsOf, tiesNets } from './pads.js';

/** KiCad 6's. In files of this version, tags that open with "net tie" let a footprint's pads join their nets. */
const VERSION = 20211014;

/**
 * Writes an antenna as a footprint in the format of KiCad 6. Save it as `name.kicad_mod` in a library's `.pretty` folder.
 *
 * All its copper is pads, numbered from 1: the ports, then the loads, and last the ground plane. A gap has two numbers.
 *
 * @returns The text of the file, to be saved as UTF-8.
 * @throws `InputError` for a malformed antenna or option, a gap with no metal on one side, or a board over 1.5 m.
 * @example
 * ```ts
 * import { toKicadFootprint } from 'microstrip-mom/export';
 *
 * const substrate = { thickness: 3.175e-3, permittivity: 2.55 };
 * const text = toKicadFootprint({ frequency: 9e9, length: 10.5e-3, width: 0.5e-3, substrate }, { name: 'dipole' });
 * console.log(text.startsWith('(footprint "dipole"')); // true
 * ```
 * @group Fabrication
 */
export function toKicadFootprint(
  antenna: Antenna | GridInput | GridResult,
  options?: FabricationOptions,
): string {
  const { name, stem, comment, margin } = readOptions(options);
  const board = layOut(readAntenna(antenna), margin);
  checkReach(board.outline, antenna);
  return textOf([
    block(`footprint ${quoted(stem)} (version ${VERSION}) (generator microstrip_mom)`, [
      '(layer "F.Cu")',
      `(descr ${quoted(comment)})`,
      `(tags "${tiesNets(board) ? 'net tie ' : ''}antenna")`,
      '(attr exclude_from_pos_files exclude_from_bom)',
      ...textsOf(board, name),
      ...courtyardsOf(board),
      ...maskOpeningsOf(board),
      ...padsOf(board),
      ...ruleAreasOf(board),
    ]),
  ]);
}
