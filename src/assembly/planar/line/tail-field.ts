// The field of an endless line's waves on bent cells. They lie clear of it, so the line is taken as rows of point sources.
import { AXES, lengthOf, otherAxis } from '../../../geometry/planar/axes.js';
import { DIVERGENCE, FIELDS, type PieceSpace } from '../../../geometry/planar/pieces.js';
import { gaussSamples, quadsOf, tested, type QuadSamples } from '../../../geometry/quads/samples.js';
import type { ByPair } from '../../../green/levels.js';
import { readKernel, type KernelTable } from '../../../integration/quads/kernel-table.js';
import { matrixOf, rowOf } from '../../../math/blocks.js';
import { CHANNELS } from '../../../math/channels.js';
import { delay, mul, scale } from '../../../math/complex.js';
import {
  zeroMatrix,
  zeroVector,
  type ComplexMatrix,
  type ComplexVector,
} from '../../../math/complex-array.js';
import { compositeRule } from '../../../math/legendre.js';
import { growingPanels } from '../../../math/panels.js';
import { multiply } from '../../../solver/multiply.js';
import { pointSources } from './wave-pairs.js';
import type { Wave } from './waves.js';

export interface Tail {
  /** All of one line. */
  waves: Wave[];
  /** The mesh that they are defined on. */
  boxes: PieceSpace;
  /** Metres: how far the line is followed, and the longest panel on it. */
  reach: number;
  longest: number;
}

const ALONG = { order: 10, ratio: 4 };
const SPARE_POINTS = 3;

/** For each wave, its reaction with the pieces of every cell but the boxes. */
export function tailFields(
  space: PieceSpace,
  { waves, boxes, reach, longest }: Tail,
  tables: ByPair<KernelTable>,
): ComplexVector[] {
  const { axis, outward, start, level, cells } = waves[0].line;
  const lead = lengthOf(boxes.intervals[axis][boxes.cells[cells[0]][axis]]);
  const along = compositeRule(
    growingPanels(lead, lead + reach, ALONG.ratio, longest).map((edge) => edge - lead),
    ALONG.order,
  );
  const sources = FIELDS.map((field) => waves.map((wave) => pointSources(boxes, wave, field)));
  const offsets = sources[0][0].map(({ at }) => at);
  // By field: a row for each wave, and a column for each source.
  const amounts = sources.map((ofWaves) =>
    matrixOf(waves.length, along.nodes.length * offsets.length, (wave, source) => {
      const q = Math.floor(source / offsets.length);
      return mul(
        ofWaves[wave][source % offsets.length].amount,
        scale(delay(waves[wave].wavenumber, along.nodes[q]), along.weights[q]),
      );
    }),
  );

  const fields = waves.map(() => zeroVector(space.pieceCount));
  quadsOf(space).forEach((quad, cell) => {
    if (cell < boxes.cells.length) return;
    const samples = gaussSamples(quad, (each) => quad.degrees[each] + SPARE_POINTS);
    const [vector, scalar] = kernelsAt(
      samples,
      tables(level, space.levels[cell]),
      (at, squares) => {
        const [behind, aside] = [
          outward * (start - samples.places[axis][at]),
          samples.places[otherAxis(axis)][at],
        ];
        for (let q = 0, source = 0; q < along.nodes.length; q++)
          for (const offset of offsets)
            squares[source++] = (behind + along.nodes[q]) ** 2 + (offset - aside) ** 2;
      },
      amounts[0].columns,
    );
    const potentials = FIELDS.map((field) =>
      multiply(amounts[field], field === DIVERGENCE ? scalar : vector),
    );
    fields.forEach((sum, wave) => {
      for (const part of ['re', 'im'] as const) {
        const [x, y, charge] = potentials.map((ofWaves) => rowOf(ofWaves, wave)[part]);
        sum[part].set(tested(samples, DIVERGENCE, charge), space.blocks[cell][DIVERGENCE].first);
        for (const field of AXES) {
          const [ofX, ofY] = samples.directions[field];
          sum[part].set(
            tested(
              samples,
              field,
              x.map((value, at) => value * ofX[at] + y[at] * ofY[at]),
            ),
            space.blocks[cell][field].first,
          );
        }
      }
    });
  });
  return fields;
}

/** Both kernels, with a row for each source and a column for each point of a cell. */
function kernelsAt(
  { places }: QuadSamples,
  table: KernelTable,
  fillSquares: (point: number, squares: Float64Array) => void,
  count: number,
): ComplexMatrix[] {
  const points = places[0].length;
  const [vector, scalar] = [zeroMatrix(count, points), zeroMatrix(count, points)];
  const [squares, values] = [new Float64Array(count), new Float64Array(count * CHANNELS)];
  for (let point = 0; point < points; point++) {
    fillSquares(point, squares);
    readKernel(table, squares, count, values);
    for (let from = 0, to = point; from < values.length; to += points) {
      vector.re[to] = values[from++];
      vector.im[to] = values[from++];
      scalar.re[to] = values[from++];
      scalar.im[to] = values[from++];
    }
  }
  return [vector, scalar];
}
