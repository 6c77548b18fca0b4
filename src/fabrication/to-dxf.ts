import type { GridResult } from '../antennas/grid/analyze-grid.js';
import type { GridInput } from '../antennas/grid/grid.js';
import type { Point } from '../geometry/outline/points.js';
import { ringOfBox, type Ring } from '../geometry/outline/ring.js';
import { readAntenna, type Antenna } from './antenna-input.js';
import {
  MASK_NAMES,
  OUTLINE_NAME,
  drillingsOf,
  facesOf,
  plainName,
  type CircuitBoard,
} from './board/board.js';
import { layOut } from './board/lay-out.js';
import { readOptions, type FabricationOptions } from './options.js';
import { commentsOf, hexOf, millimetres, textOf } from './text.js';

/** Values, each under its group code. */
type Tags = [number, string | number][];

interface Layer {
  name: string;
  /** An index into AutoCAD's palette. */
  colour: number;
  rings?: Ring[];
  circles?: { at: Point; diameter: number }[];
}

const COLOURS = { front: 1, inner: 3, back: 5, mask: 6, plain: 7 };
const UNIT_MILLIMETRES = 4;

/** All but printable ASCII, and the two characters that open a DXF escape. */
const escape = (character: string): string =>
  character.replace(/[^ -~]|[\\^]/g, (unit) => `\\U+${hexOf(unit.charCodeAt(0), 4)}`);

function layersOf(board: CircuitBoard): Layer[] {
  const [front, back] = facesOf(board);
  // Every other land lies within metal that is drawn already.
  const lands = board.holes
    .filter(({ clearance }) => clearance)
    .map(({ at, land }) => ({ at, diameter: land }));
  return [
    ...board.layers.map((layer) => ({
      name: layer.name,
      colour: layer === front ? COLOURS.front : layer === back ? COLOURS.back : COLOURS.inner,
      rings: layer.islands.flat(),
      circles: layer === back ? lands : [],
    })),
    ...board.openings.map((islands, face) => ({
      name: MASK_NAMES[face],
      colour: COLOURS.mask,
      rings: islands.flat(),
    })),
    ...drillingsOf(board).map(({ name, holes }) => ({ name, colour: COLOURS.plain, circles: holes })),
    { name: OUTLINE_NAME, colour: COLOURS.plain, rings: [ringOfBox(board.outline)] },
  ].map((layer) => ({ ...layer, name: plainName(layer.name) }));
}

// prettier-ignore
const pointOf = ([x, y]: Point): Tags => [[10, millimetres(x)], [20, millimetres(y)], [30, '0.0']];

// prettier-ignore
function entitiesOf({ name, rings = [], circles = [] }: Layer): Tags {
  const entity = (type: string, tags: Tags = []): Tags => [[0, type], [8, name], ...tags];
  return [
    ...rings.flatMap((ring) => [
      // 66 says that vertices follow, and 70 that the line is closed.
      ...entity('POLYLINE', [[66, 1], ...pointOf([0, 0]), [70, 1]]),
      ...ring.flatMap((point) => entity('VERTEX', pointOf(point))),
      ...entity('SEQEND'),
    ]),
    ...circles.flatMap(({ at, diameter }) => entity('CIRCLE', [...pointOf(at), [40, millimetres(diameter / 2)]])),
  ];
}

// prettier-ignore
function documentOf(board: CircuitBoard): Tags {
  const [layers, [x, y]] = [layersOf(board), board.outline];
  const section = (name: string, tags: Tags): Tags => [[0, 'SECTION'], [2, name], ...tags, [0, 'ENDSEC']];
  const table = (type: string, rows: Tags[]): Tags => [
    [0, 'TABLE'], [2, type], [70, rows.length], ...rows.flatMap((row): Tags => [[0, type], ...row]), [0, 'ENDTAB'],
  ];
  return [
    ...section('HEADER', [
      [9, '$ACADVER'], [1, 'AC1009'],
      [9, '$INSUNITS'], [70, UNIT_MILLIMETRES],
      [9, '$EXTMIN'], ...pointOf([x.start, y.start]),
      [9, '$EXTMAX'], ...pointOf([x.end, y.end]),
    ]),
    ...section('TABLES', [
      ...table('LTYPE', [[[2, 'CONTINUOUS'], [70, 0], [3, 'Solid'], [72, 65], [73, 0], [40, '0.0']]]),
      ...table('LAYER', layers.map(({ name, colour }) => [[2, name], [70, 0], [62, colour], [6, 'CONTINUOUS']])),
    ]),
    ...section('ENTITIES', layers.flatMap(entitiesOf)),
    [0, 'EOF'],
  ];
}

/**
 * Writes an antenna as a DXF drawing of release 12, in millimetres. Each layer of copper, each solder mask, the holes and
 * the board's edge have a layer of closed polylines and circles. One that lies inside another bounds an opening in it.
 *
 * @returns The text of the file, in ASCII.
 * @throws `InputError` for a malformed antenna or option, or a gap with no metal on one side.
 * @example
 * ```ts
 * import { toDxf } from 'microstrip-mom/export';
 *
 * const substrate = { thickness: 3.175e-3, permittivity: 2.55 };
 * const text = toDxf({ frequency: 9e9, length: 10.5e-3, width: 0.5e-3, substrate });
 * console.log(text.includes('F_Cu')); // true
 * ```
 * @group Fabrication
 */
export function toDxf(antenna: Antenna | GridInput | GridResult, options?: FabricationOptions): string {
  const { margin, ...labels } = readOptions(options);
  const board = layOut(readAntenna(antenna), margin);
  const comments: Tags = commentsOf(labels, board.notes, escape).map((comment) => [999, comment]);
  return textOf(
    [...comments, ...documentOf(board)].map(([code, value]) => `${String(code).padStart(3)}\n${value}`),
  );
}
