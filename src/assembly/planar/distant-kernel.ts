// The reactions between the point sources of a layout and those of a shifted copy.
import { distance, minus, plus } from '../../geometry/outline/points.js';
import type { Box, Pair } from '../../geometry/planar/axes.js';
import { postSize, type Post } from '../../geometry/planar/post.js';
import { greenSampler } from '../../green/green-sampler.js';
import { byPair, distanceBetween, finestDetail } from '../../green/levels.js';
import {
  potentialTables,
  reactionTable,
  type RadialTable,
  type TableRange,
} from '../../green/post-tables.js';
import { sheetKernel } from '../../green/sheet-kernel.js';
import type { Slab } from '../../green/slab.js';
import { kernelTable, readKernel } from '../../integration/quads/kernel-table.js';
import { transpose } from '../../math/blocks.js';
import { CHANNELS } from '../../math/channels.js';
import type { ComplexMatrix } from '../../math/complex-array.js';
import type { Rows } from '../../solver/row-products.js';
import { pointsIn } from './point-sources.js';

export interface Scene {
  slab: Slab;
  /** Around the metal and the posts. */
  box: Box;
  levels: number[];
  posts: Post[];
  edgeDepth: number;
}

/** Between currents, and between divergences. The rows of the real parts come first, and then those of the imaginary ones. */
export type PointKernels = Record<'vector' | 'scalar', Rows>;

/** Of the accuracy, what each table may use up. */
const TABLE_SHARE = 3e-3;

const squareOf = (size: number): Rows => ({
  values: new Float64Array(2 * size * size),
  rows: 2 * size,
  stride: size,
});

function setBlock(
  { values, stride }: Rows,
  [top, left]: Pair<number>,
  { rows, columns, re, im }: ComplexMatrix,
): void {
  for (let row = 0, from = 0; row < rows; row++) {
    for (let to = (top + row) * stride + left, end = to + columns; to < end; to++, from++) {
      values[to] = re[from];
      values[to + stride * stride] = im[from];
    }
  }
}

/** Posts of one shape share their tables. */
function byShape<Value>(make: (posts: Post[]) => Value): (...posts: Post[]) => Value {
  const made = new Map<string, Value>();
  return (...posts) => {
    const key = JSON.stringify(posts.map((post) => ({ ...post, at: 0 })));
    if (!made.has(key)) made.set(key, make(posts));
    return made.get(key) as Value;
  };
}

/** The rows are the shifted copy's. */
export function distantKernel(
  { slab, box, levels, posts, edgeDepth }: Scene,
  wanted: TableRange,
): (shift: Pair<number>, orders: Pair<number>) => PointKernels {
  const range = { ...wanted, accuracy: TABLE_SHARE * wanted.accuracy };
  const { reach, wavenumber, accuracy } = range;
  const tables = byPair((pair) =>
    kernelTable(
      sheetKernel(slab, greenSampler(slab, reach, accuracy, pair), edgeDepth, pair),
      { reach, offset: distanceBetween(slab, pair) },
      { detail: Math.max(range.gap, finestDetail(slab, pair)), finest: range.gap, wavenumber, accuracy },
    ),
  );
  const potentialsOf = byShape(([post]) => potentialTables(slab, post, levels, range));
  const reactionsOf = byShape((pair) => reactionTable(slab, pair, range));
  const potentials: RadialTable[][] = posts.map((post) => potentialsOf(post));
  const reactions = posts.map((a) => posts.map((b) => reactionsOf(a, b)));

  return (shift, orders) => {
    const [xs, ys] = pointsIn(box, orders);
    const points = xs.length * ys.length;
    const squaresFrom = ([x, y]: Pair<number>, squares = new Float64Array(points)): Float64Array => {
      for (let i = 0, at = 0; i < xs.length; i++)
        for (let j = 0; j < ys.length; j++)
          squares[at++] = (x - xs[i]) * (x - xs[i]) + (y - ys[j]) * (y - ys[j]);
      return squares;
    };
    const firsts = [levels.length * points];
    for (const post of posts) firsts.push(firsts[firsts.length - 1] + postSize(post));
    const kernels = { vector: squareOf(firsts[0]), scalar: squareOf(firsts[posts.length]) };

    const between = levels.map((a) => levels.map((b) => tables(a, b)));
    const [squares, channels] = [new Float64Array(points), new Float64Array(points * CHANNELS)];
    for (let point = 0; point < points; point++) {
      squaresFrom([xs[Math.floor(point / ys.length)] + shift[0], ys[point % ys.length] + shift[1]], squares);
      for (let a = 0; a < levels.length; a++) {
        for (let b = 0; b < levels.length; b++) {
          readKernel(between[a][b], squares, points, channels);
          setRun(kernels.vector, [a * points + point, b * points], channels, 0);
          setRun(kernels.scalar, [a * points + point, b * points], channels, 2);
        }
      }
    }

    posts.forEach(({ at }, a) => {
      const [fromCopy, toCopy] = [plus(at, shift), minus(at, shift)].map((place) =>
        squaresFrom(place).map(Math.sqrt),
      );
      potentials[a].forEach((table, level) => {
        setBlock(kernels.scalar, [firsts[a], level * points], transpose(table(fromCopy)));
        setBlock(kernels.scalar, [level * points, firsts[a]], table(toCopy));
      });
      posts.forEach((other, b) => {
        const block = reactions[a][b]([distance(plus(at, shift), other.at)]);
        setBlock(kernels.scalar, [firsts[a], firsts[b]], {
          ...block,
          rows: block.columns / postSize(other),
          columns: postSize(other),
        });
      });
    });
    return kernels;
  };
}

/** Copies one complex channel along a row. */
function setRun(
  { values, stride }: Rows,
  [row, left]: Pair<number>,
  channels: Float64Array,
  channel: number,
): void {
  for (let from = channel, to = row * stride + left; from < channels.length; from += CHANNELS, to++) {
    values[to] = channels[from];
    values[to + stride * stride] = channels[from + 1];
  }
}
