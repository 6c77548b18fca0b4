// All of a footprint that is not copper.
import type { Point } from '../../geometry/outline/points.js';
import { ringOfBox, type Ring } from '../../geometry/outline/ring.js';
import { middleOf } from '../../geometry/planar/axes.js';
import { MASK_NAMES, facesOf, type CircuitBoard } from '../board/board.js';
import { circleOf } from '../board/islands.js';
import { millimetres } from '../text.js';
import { block, coordinates, layersOf, pointsOf, quoted } from './expressions.js';
import { keyholed } from './polygons.js';

/** Metres from one line of text to the next. */
const LEADING = 1.6e-3;
const INNER_LAYERS = 30;

const textAt = (kind: string, text: string, at: Point, layer: string): string =>
  `(fp_text ${kind} ${quoted(text)} (at ${coordinates(at)}) (layer "${layer}") (effects (font (size 1 1) (thickness 0.15))))`;

/** They stand outside the courtyard, so that no ink falls on the antenna. */
export function textsOf(board: CircuitBoard, name: string): string[] {
  const [across, { start: bottom, end: top }] = board.outline;
  const [x, [front, back]] = [middleOf(across), facesOf(board)];
  const blind = board.holes
    .filter(({ layer }) => layer !== front)
    .map(
      ({ number, layer, diameter, at }) =>
        `Pad ${number} at ${coordinates(at)} needs a blind via of ${millimetres(diameter)} mm from ${back.name} to ${layer.name}`,
    );
  return [
    textAt('reference', 'REF**', [x, top + LEADING], 'F.SilkS'),
    textAt('value', name, [x, bottom - LEADING], 'F.Fab'),
    ...[...blind, ...board.notes].map((note, i) =>
      textAt('user', note, [x, bottom - (i + 2) * LEADING], 'Cmts.User'),
    ),
  ];
}

/** Behind a ground plane there is room for other parts. */
export function courtyardsOf({ outline: [x, y], ground }: CircuitBoard): string[] {
  const corners = `(start ${coordinates([x.start, y.end])}) (end ${coordinates([x.end, y.start])})`;
  return ['F.CrtYd', ...(ground ? [] : ['B.CrtYd'])].map(
    (layer) => `(fp_rect ${corners} (layer "${layer}") (width 0.05) (fill none))`,
  );
}

export const maskOpeningsOf = ({ openings }: CircuitBoard): string[] =>
  openings.flatMap((islands, face) =>
    islands.map((island) =>
      block('fp_poly', [pointsOf(keyholed(island)), `(layer "${MASK_NAMES[face]}") (width 0) (fill solid)`]),
    ),
  );

const noPourIn = (ring: Ring, layers: string[]): string =>
  block(`zone (net 0) (net_name "") ${layersOf(layers)} (hatch edge 0.5)`, [
    '(keepout (tracks allowed) (vias allowed) (pads allowed) (copperpour not_allowed) (footprints allowed))',
    block('polygon', [pointsOf(ring)]),
  ]);

/** They keep the board's own pours out of the antenna's field, and out of each probe's clearance. */
export function ruleAreasOf({ outline, holes, ground }: CircuitBoard): string[] {
  const inner = Array.from({ length: INNER_LAYERS }, (_, i) => `In${i + 1}.Cu`);
  return [
    noPourIn(ringOfBox(outline), ['F.Cu', ...inner, ...(ground ? [] : ['B.Cu'])]),
    ...holes.flatMap(({ at, clearance }) =>
      clearance ? noPourIn(circleOf(at, clearance / 2), ['B.Cu']) : [],
    ),
  ];
}
