import type { GridResult } from '../../antennas/grid/analyze-grid.js';
import type { GridInput } from '../../antennas/grid/grid.js';
import { ringOfBox } from '../../geometry/outline/ring.js';
import { readAntenna, type Antenna } from '../antenna-input.js';
import { MASK_NAMES, OUTLINE_NAME, drillingsOf, plainName, type CircuitBoard } from '../board/board.js';
import { layOut } from '../board/lay-out.js';
import { checkReach } from '../board/limits.js';
import { readOptions, type FabricationOptions } from '../options.js';
import { commentsOf, hexOf } from '../text.js';
import { drillFile } from './drill.js';
import { gerberFile, type Image } from './image.js';

/** Metres. The board's edge is the middle of this line. */
const PROFILE_WIDTH = 0.05e-3;

/** All but printable ASCII, and what parts commands, fields or a drill file's comments. */
function escape(character: string): string {
  if (!/[^ -~]|[%*\\,;]/.test(character)) return character;
  const code = character.codePointAt(0) as number;
  return code > 0xffff ? `\\U${hexOf(code, 8)}` : `\\u${hexOf(code, 4)}`;
}

function imagesOf({ layers, holes, openings, outline }: CircuitBoard): (Image & { name: string })[] {
  const last = layers.length - 1;
  return [
    ...layers.map((layer, i) => ({
      name: layer.name,
      role: `Copper,L${i + 1},${i === 0 ? 'Top' : i === last ? 'Bot' : 'Inr'}`,
      regions: { role: 'Conductor', rings: layer.islands.flat() },
      marks: holes
        .filter((hole) => hole.layer === layer || i === last)
        .map(({ at, land, clearance }) => ({
          role: clearance ? 'ComponentPad' : 'ViaPad',
          diameter: land,
          points: [at],
        })),
    })),
    ...openings.map((islands, face) => ({
      name: MASK_NAMES[face],
      role: `Soldermask,${face === 0 ? 'Top' : 'Bot'}`,
      isNegative: true,
      regions: { role: 'Material', rings: islands.flat() },
    })),
    {
      name: OUTLINE_NAME,
      role: 'Profile,NP',
      marks: [{ role: 'Profile', diameter: PROFILE_WIDTH, points: ringOfBox(outline) }],
    },
  ];
}

/**
 * Writes an antenna as a whole board: Gerber X2 files of its copper, solder masks and edge, and an Excellon drill file if
 * it has probes or vias. Holes that end on an inner layer have a drill file of their own.
 *
 * @returns The text of each file, in ASCII, by its name.
 * @throws `InputError` for a malformed antenna or option, a gap with no metal on one side, or a board over 1.5 m.
 * @example
 * ```ts
 * import { toGerber } from 'microstrip-mom/export';
 *
 * const substrate = { thickness: 1.524e-3, permittivity: 3.55 };
 * const feed = { kind: 'probe', x: -5.5e-3 } as const;
 * const files = toGerber({ frequency: 2.45e9, substrate, length: 31e-3, width: 40e-3, feed }, { name: 'patch' });
 * console.log(files['patch-PTH.drl'].includes('X-5.5Y0.0')); // true
 * ```
 * @group Fabrication
 */
export function toGerber(
  antenna: Antenna | GridInput | GridResult,
  options?: FabricationOptions,
): Record<string, string> {
  const { margin, ...labels } = readOptions(options);
  const board = layOut(readAntenna(antenna), margin);
  checkReach(board.outline, antenna);
  const comments = commentsOf(labels, board.notes, escape);
  return Object.fromEntries([
    ...imagesOf(board).map((image) => [
      `${labels.stem}-${plainName(image.name)}.gbr`,
      gerberFile(image, comments),
    ]),
    ...drillingsOf(board).map(({ name, top, holes }) => [
      `${labels.stem}-${name}.drl`,
      drillFile(`Plated,${top + 1},${board.layers.length},${top === 0 ? 'PTH' : 'Blind'}`, holes, comments),
    ]),
  ]);
}
