// All the copper as pads, which take a net where drawn shapes do not.
import { boxAround, plus, type Point } from '../../geometry/outline/points.js';
import { edgesOf } from '../../geometry/outline/ring.js';
import { eachAxis, lengthOf, middleOf } from '../../geometry/planar/axes.js';
import { MASK_NAMES, facesOf, type CircuitBoard, type Hole, type Pad } from '../board/board.js';
import { combined, type Island } from '../board/islands.js';
import { millimetres, nanometres } from '../text.js';
import { block, coordinates, layersOf, pointsOf } from './expressions.js';
import { discInside, keyholed } from './polygons.js';

/** Metres by which the pads of two nets overlap where they share an island. */
const OVERLAP = 10e-6;
/** A pour joins the ground plane without thermal spokes. */
const SOLID = '(zone_connect 2)';

const placed = (at: Point, sizes: number[]): string =>
  `(at ${coordinates(at)}) (size ${sizes.map(millimetres).join(' ')})`;

const isBox = ([outer, ...holes]: Island): boolean =>
  holes.length === 0 &&
  outer.length === 4 &&
  edgesOf(outer).every(([from, to]) => from[0] === to[0] || from[1] === to[1]);

function surfacePad(number: number | undefined, shape: Island, layers: string[]): string {
  const [head, tail] = [`pad "${number ?? ''}" smd`, `${layersOf(layers)} ${SOLID}`];
  if (isBox(shape)) {
    const box = boxAround(shape[0]);
    const centre = eachAxis((axis) => middleOf(box[axis]));
    return `(${head} rect ${placed(centre, box.map(lengthOf))} ${tail})`;
  }
  // The anchor is copper too, so it must lie within the shape.
  const { centre, radius } = discInside(shape);
  const anchor = eachAxis((axis) => nanometres(centre[axis]) / 1e9);
  return block(`${head} custom ${placed(anchor, [radius, radius])} ${tail}`, [
    '(options (clearance outline) (anchor circle))',
    block('primitives', [block('gr_poly', [pointsOf(keyholed(shape), anchor), '(width 0) (fill yes)'])]),
  ]);
}

/** A footprint cannot hold a blind hole, so that gets only its lands, and a note among the texts. */
function holePads({ number, layer, at, diameter, land, clearance }: Hole, board: CircuitBoard): string[] {
  const [front, back] = facesOf(board);
  const place = `circle ${placed(at, [land, land])}`;
  if (layer !== front)
    return [layer, back].map(({ name }) => `(pad "${number}" smd ${place} ${layersOf([name])})`);
  const layers = layersOf(clearance ? ['*.Cu', '*.Mask'] : ['*.Cu']);
  return [
    `(pad "${number}" thru_hole ${place} (drill ${millimetres(diameter)}) ${layers} (remove_unused_layers) (keep_end_layers) ${SOLID})`,
  ];
}

/** Rising: the numbers of all that is joined to an island. */
function numbersOn(island: Island, board: CircuitBoard): number[] {
  const { pads, holes, ground } = board;
  if (ground && facesOf(board)[1].islands.includes(island)) return [ground];
  const joined = [
    ...pads.filter((pad) => pad.island === island),
    ...holes.filter((hole) => hole.joined.includes(island)),
  ];
  return [...new Set(joined.map(({ number }) => number))].sort((a, b) => a - b);
}

/** Less the pad of another net, so that a track may end on that. An island that would fall apart stays whole. */
function clearOf(island: Island, { shape, facing }: Pad): Island {
  const step = eachAxis((axis) => OVERLAP * facing[axis]);
  const moved = shape.map((ring) => ring.map((point) => plus(point, step)));
  const pieces = combined('Difference', island, combined('Intersection', shape, moved).flat());
  return pieces.length === 1 ? pieces[0] : island;
}

/** Whether copper joins pads of different numbers. */
export const tiesNets = (board: CircuitBoard): boolean =>
  board.layers.some(({ islands }) => islands.some((island) => numbersOn(island, board).length > 1));

export function padsOf(board: CircuitBoard): string[] {
  const soldered = board.pads.map(({ number, shape, layer }) =>
    surfacePad(number, shape, [
      layer.name,
      ...MASK_NAMES.filter((_, face) => facesOf(board)[face] === layer),
    ]),
  );
  const etched = board.layers.flatMap(({ name, islands }) =>
    islands.map((island) => {
      const [number] = numbersOn(island, board);
      const others = board.pads.filter((pad) => pad.island === island && pad.number !== number);
      return surfacePad(number, others.reduce(clearOf, island), [name]);
    }),
  );
  return [...soldered, ...board.holes.flatMap((hole) => holePads(hole, board)), ...etched];
}
