// The basis of a layout: a rooftop and loops across each side that two cells share, and stars and loops inside each cell.
import { AXES, eachAxis, oriented, otherAxis, type Axis, type Pair } from './axes.js';
import { joinsOf, type Join } from './mesh.js';
import { degreesIn, flowTerms, loopTerms, starTerms, type PieceSpace, type Term } from './pieces.js';

export interface BasisFunction {
  terms: Term[];
  isRooftop: boolean;
  /** The intervals among whose highest orders it is, if any. Such functions show the error. */
  frontier: { axis: Axis; interval: number }[];
}

/** Two, because symmetry may leave every other order idle. */
export const FRONTIER_ORDERS = 2;

const isOnFrontier = ({ frontier }: BasisFunction): boolean => frontier.length > 0;

function frontierOf(
  { cells, degrees }: PieceSpace,
  cell: number,
  axis: Axis,
  order: number,
): BasisFunction['frontier'] {
  const interval = cells[cell][axis];
  return order + FRONTIER_ORDERS >= degrees[axis][interval] ? [{ axis, interval }] : [];
}

/** The orders along a shared side that both its cells have. */
const ordersAlong = (space: PieceSpace, { cells, axes }: Join): number =>
  Math.min(...eachAxis((k) => degreesIn(space, cells[k])[otherAxis(axes[k])]));

const times = (factor: number, terms: Term[]): Term[] =>
  terms.map(({ piece, weight }) => ({ piece, weight: factor * weight }));

function functionsAcross(space: PieceSpace, join: Join): BasisFunction[] {
  const { cells, axes, ends, isReversed } = join;
  const blocks = cells.map((cell) => space.blocks[cell]);
  // Out of the first cell, and into the second.
  const rooftop = [0, 1].flatMap((k) =>
    times(ends[k] === k ? -1 : 1, flowTerms(blocks[k], axes[k], { ramp: ends[k], flux: 0 })),
  );
  const functions: BasisFunction[] = [{ terms: rooftop, isRooftop: true, frontier: [] }];
  for (let order = 1, orders = ordersAlong(space, join); order < orders; order++) {
    const [first, second] = eachAxis((k) => loopTerms(blocks[k], oriented(axes[k], ends[k], order + 1)));
    const frontier = [0, 1].flatMap((k) => frontierOf(space, cells[k], otherAxis(axes[k]), order));
    const terms = [...first, ...(isReversed && order % 2 === 0 ? times(-1, second) : second)];
    functions.push({ terms, isRooftop: false, frontier });
  }
  return functions;
}

/** Those on a frontier come last. */
export function basisOf(space: PieceSpace): BasisFunction[] {
  const functions: BasisFunction[] = [];
  const joins = joinsOf(space);
  space.blocks.forEach((blocks, cell) => {
    const degrees = degreesIn(space, cell);
    const add = (orders: Pair<number>, terms: Term[]): void =>
      void functions.push({
        terms,
        isRooftop: false,
        frontier: AXES.flatMap((axis) => frontierOf(space, cell, axis, orders[axis])),
      });
    for (let i = 0; i < degrees[0]; i++) {
      for (let j = 0; j < degrees[1]; j++) {
        if (i + j > 0) add([i, j], starTerms(blocks, [i, j]));
        if (i * j > 0) add([i, j], loopTerms(blocks, [i + 1, j + 1]));
      }
    }
    for (const join of joins) if (join.cells[0] === cell) functions.push(...functionsAcross(space, join));
  });
  return [...functions.filter((each) => !isOnFrontier(each)), ...functions.filter(isOnFrontier)];
}

/** The length of `basisOf`, without building it. */
export function basisSize(space: PieceSpace): number {
  const shared = joinsOf(space).reduce((sum, join) => sum + ordersAlong(space, join), 0);
  return space.cells.reduce((sum, _, cell) => {
    const [x, y] = degreesIn(space, cell);
    return sum + x * y - 1 + (x - 1) * (y - 1);
  }, shared);
}
