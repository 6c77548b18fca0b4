// A layout and a shifted copy of it as one mesh, for the reactions between the two.
import { plus, type Point } from '../../geometry/outline/points.js';
import { eachAxis, type Pair } from '../../geometry/planar/axes.js';
import type { PlanarMesh } from '../../geometry/planar/mesh.js';
import { matrixOf, symmetricEntryAt } from '../../math/blocks.js';
import type { ComplexMatrix } from '../../math/complex-array.js';
import { modelOf } from './model.js';
import type { Meshed } from './plan.js';
import { moved, shifted } from './shifted.js';
import { fillLayout, type Solution } from './solve-layout.js';

/** Both copies of a list, with the first `leading` of each ahead of all the rest, as the boxes among bent cells must be. */
const interleaved = <Item>([own, copy]: Item[][], leading: number): Item[] => [
  ...[own, copy].flatMap((items) => items.slice(0, leading)),
  ...[own, copy].flatMap((items) => items.slice(leading)),
];

function twinMesh({ intervals, cells, levels, quads }: PlanarMesh, shift: Point): PlanarMesh {
  const boxCount = quads?.boxCount ?? 0;
  const both = <Item>(make: (copy: number) => Item[]): Item[] => interleaved([make(0), make(1)], boxCount);
  const indexIn = (list: unknown[], index: number, copy: number): number =>
    index < boxCount ? index + copy * boxCount : index + boxCount + copy * (list.length - boxCount);
  return {
    intervals: eachAxis((axis) =>
      both((copy) => intervals[axis].map((side) => moved(side, copy * shift[axis]))),
    ),
    cells: both((copy) =>
      cells.map((cell) => eachAxis((axis) => indexIn(intervals[axis], cell[axis], copy))),
    ),
    levels: both(() => levels),
    quads: quads && {
      maps: both((copy) =>
        quads.maps.map((map) =>
          map.map((row, i) => row.map((term, j) => (copy && i + j === 0 ? plus(term, shift) : term))),
        ),
      ),
      joins: [0, 1].flatMap((copy) =>
        quads.joins.map((join) => ({ ...join, cells: eachAxis((k) => indexIn(cells, join.cells[k], copy)) })),
      ),
      boxCount: 2 * boxCount,
    },
  };
}

/** The reactions of the copy's unknowns (rows) with the layout's own (columns), both in the order of `solution`. */
export function twinBlock(
  plan: Meshed,
  { model, slab, attached }: Solution,
  shift: Pair<number>,
): ComplexMatrix {
  const { mesh, parts } = plan;
  const boxCount = mesh.quads?.boxCount ?? 0;
  const { degrees } = model.resolution;
  const twins = modelOf(
    { ...plan, mesh: twinMesh(mesh, shift), parts: [...parts, ...parts.map((part) => shifted(part, shift))] },
    {
      ...model.resolution,
      degrees: eachAxis((axis) => interleaved([degrees[axis], degrees[axis]], boxCount)),
    },
  );
  const { matrix, attached: ofTwins } = fillLayout(twins, slab, []);

  const places: number[][] = [[], []];
  ofTwins.places.forEach((inTwins, group) =>
    inTwins.forEach(
      (place, i) =>
        (places[Math.floor(group / parts.length)][attached.places[group % parts.length][i]] = place),
    ),
  );
  // Each copy's cells keep their order, and so do the functions on them.
  const copyOfCell = interleaved(
    [0, 1].map((copy) => mesh.cells.map(() => copy)),
    boxCount,
  );
  const copyOfPiece = new Uint8Array(twins.space.pieceCount);
  twins.space.blocks.forEach(([{ first }], cell) => copyOfPiece.fill(copyOfCell[cell], first));
  twins.basis.functions.forEach(({ terms }, index) =>
    places[copyOfPiece[terms[0].piece]].push(ofTwins.functions.length + index),
  );

  const [columns, rows] = places;
  return matrixOf(rows.length, columns.length, (row, column) =>
    symmetricEntryAt(matrix, rows[row], columns[column]),
  );
}
