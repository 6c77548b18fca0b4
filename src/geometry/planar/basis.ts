// The basis of a layout: a rooftop and loops across each side that two cells share, and stars and loops inside each cell.
import { AXES, oriented, otherAxis, type Pair } from './axes.js';
import { followersOf } from './mesh.js';
import { degreesIn, flowTerms, loopTerms, starTerms, type PieceSpace, type Term } from './pieces.js';

export interface BasisFunction {
  terms: Term[];
  isRooftop: boolean;
  /** On each axis, the interval among whose highest orders it is, if any. Such functions show the error. */
  frontier: Pair<number | undefined>;
}

/** Two, because symmetry may leave every other order idle. */
export const FRONTIER_ORDERS = 2;

const isOnFrontier = ({ frontier }: BasisFunction): boolean => frontier.some((side) => side !== undefined);

/** Those on a frontier come last. */
export function basisOf(space: PieceSpace): BasisFunction[] {
  const functions: BasisFunction[] = [];
  const followers = AXES.map((axis) => followersOf(space, axis));
  space.cells.forEach((sides, cell) => {
    const blocks = space.blocks[cell];
    const degrees = degreesIn(space, cell);
    const add = (orders: Pair<number>, terms: Term[]): void => {
      const [x, y] = AXES.map((axis) =>
        orders[axis] + FRONTIER_ORDERS >= degrees[axis] ? sides[axis] : undefined,
      );
      functions.push({ terms, isRooftop: orders[0] + orders[1] === 0, frontier: [x, y] });
    };
    for (let i = 0; i < degrees[0]; i++) {
      for (let j = 0; j < degrees[1]; j++) {
        if (i + j > 0) add([i, j], starTerms(blocks, [i, j]));
        if (i * j > 0) add([i, j], loopTerms(blocks, [i + 1, j + 1]));
      }
    }
    for (const axis of AXES) {
      const next = followers[axis][cell];
      if (next === undefined) continue;
      const beyond = space.blocks[next];
      add(
        [0, 0],
        [...flowTerms(blocks, axis, { ramp: 1, flux: 0 }), ...flowTerms(beyond, axis, { ramp: 0, flux: 0 })],
      );
      for (let order = 1; order < degrees[otherAxis(axis)]; order++) {
        add(oriented(axis, 0, order), [
          ...loopTerms(blocks, oriented(axis, 1, order + 1)),
          ...loopTerms(beyond, oriented(axis, 0, order + 1)),
        ]);
      }
    }
  });
  return [...functions.filter((each) => !isOnFrontier(each)), ...functions.filter(isOnFrontier)];
}

/** The length of `basisOf`, without building it. */
export function basisSize(space: PieceSpace): number {
  const followers = AXES.map((axis) => followersOf(space, axis));
  return space.cells.reduce((sum, _, cell) => {
    const [x, y] = degreesIn(space, cell);
    const shared = (followers[0][cell] === undefined ? 0 : y) + (followers[1][cell] === undefined ? 0 : x);
    return sum + x * y - 1 + (x - 1) * (y - 1) + shared;
  }, 0);
}
