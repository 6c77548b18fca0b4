// Every kind of antenna in one form: shapes on a board, and the parts that are placed on them.
import type { PrintedElement } from '../antennas/array/array-input.js';
import type { AnyLayout, AnyShape } from '../antennas/layout/layout.js';
import { structureOf } from '../antennas/layout/place.js';
import { shifted, shiftedShape } from '../antennas/layout/shifted.js';
import type { Fitting } from '../antennas/layout/structure.js';
import type { Point } from '../geometry/outline/points.js';
import { around } from '../geometry/planar/axes.js';
import { slabOf, type Board, type Slab } from '../green/slab.js';
import { abs } from '../math/complex.js';
import { lumpedAt, type Lumped } from '../network/lumped.js';

/** A port, a load or a via. */
export type Part = Fitting & {
  /** Names it in an error, as `given` describes it. */
  field: string;
  given: unknown;
  isLoad: boolean;
};

export interface Sketch {
  slab: Slab;
  metal: readonly AnyShape[];
  slots: readonly AnyShape[];
  parts: Part[];
  /** Metres by which a part may miss the edges that it was placed on. */
  slack: number;
}

/** A load of no ohms is plain metal: an unbroken strip at a gap, and a via at a probe. */
function loaded(part: Part, load: Lumped | undefined, { frequency }: Board): Part[] {
  if (load === undefined) return [part];
  if (part.kind === 'line' || abs(lumpedAt(load, frequency)) !== 0) return [{ ...part, isLoad: true }];
  return part.kind === 'post' ? [{ ...part, holeRadius: undefined }] : [];
}

export function sketchOfLayout(layout: AnyLayout): Sketch {
  const { metal, slots, ports, vias } = layout;
  const { fittings, snap } = structureOf(layout);
  const partOf = (index: number, field: string, given: unknown): Part => ({
    ...fittings[index],
    field,
    given,
    isLoad: false,
  });
  const parts = [
    ...ports.flatMap((port, i) => loaded(partOf(i, `ports[${i}]`, port), port.load, layout)),
    ...vias.map((via, i) => partOf(ports.length + i, `vias[${i}]`, via)),
  ];
  return { slab: slabOf(layout), metal, slots, parts, slack: snap };
}

/** @param prefixOf - What goes before a strip's fields in an error. */
export function sketchOfStrips(
  board: Board,
  strips: PrintedElement[],
  prefixOf: (index: number) => string,
): Sketch {
  const parts = strips.flatMap(({ x, y, width, feed, load }, i) => {
    const gap: Fitting = {
      kind: 'gap',
      level: 0,
      axis: 0,
      box: [around(x + feed.offset, feed.gap), around(y, width)],
    };
    return loaded({ ...gap, field: `${prefixOf(i)}feed`, given: feed, isLoad: false }, load, board);
  });
  const metal = strips.map(
    ({ x, y, length, width }) => ({ kind: 'rectangle', x, y, length, width }) as const,
  );
  return { slab: slabOf(board), metal, slots: [], parts, slack: 0 };
}

/** A copy at each place in turn. */
export function repeated(sketch: Sketch, places: Record<'x' | 'y', number>[]): Sketch {
  const copies = <Item>(items: readonly Item[], shift: (item: Item, by: Point) => Item): Item[] =>
    places.flatMap(({ x, y }) => items.map((item) => shift(item, [x, y])));
  const [metal, slots] = [sketch.metal, sketch.slots].map((shapes) => copies(shapes, shiftedShape));
  return { ...sketch, metal, slots, parts: copies(sketch.parts, shifted) };
}
