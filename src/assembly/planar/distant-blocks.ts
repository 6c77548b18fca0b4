// Equation (35) between a layout and a copy that lies clear of it, with as many point sources as their distance needs.
import { eachAxis, lengthOf, otherAxis, type Pair } from '../../geometry/planar/axes.js';
import { DIVERGENCE } from '../../geometry/planar/pieces.js';
import { slowestIndex } from '../../green/surface-waves.js';
import { zeroMatrix, type ComplexMatrix } from '../../math/complex-array.js';
import { decayPerTerm, termsForWave } from '../../math/panels.js';
import { borrowedRowProducts, rowProducts, type Rows } from '../../solver/row-products.js';
import type { PointKernels, Scene } from './distant-kernel.js';

/** Loss and real metal slow a surface wave a little. */
const SLOWER = 1.05;
/** What nearness alone may ask for along an axis. A nearer copy is quicker by the integrals of the mesh. */
const MOST_FOR_NEARNESS = 18;

/** Outside the metal no wave turns faster than the slowest surface wave. */
export const outerWavenumber = ({ slab }: Scene): number => SLOWER * slab.wavenumber * slowestIndex(slab);

/** Metres between the box and its copy along each axis: negative where their shadows overlap. */
export const spacesOf = ({ box }: Scene, shift: Pair<number>): Pair<number> =>
  eachAxis((axis) => Math.abs(shift[axis]) - lengthOf(box[axis]));

/** Gives the points along each axis for a shift, or nothing if the copy is too near. */
export function ordersFor(scene: Scene, accuracy: number): (shift: Pair<number>) => Pair<number> | undefined {
  const halves = eachAxis((axis) => lengthOf(scene.box[axis]) / 2);
  const wavenumber = outerWavenumber(scene);
  const forWaves = halves.map((half) => termsForWave(2 * half * wavenumber, accuracy));
  return (shift) => {
    const spaces = spacesOf(scene, shift);
    const forNearness = eachAxis((axis) => {
      // The kernel's singularity, against the Bernstein ellipses of this side.
      const along = Math.max(0, 1 + spaces[axis] / halves[axis]);
      const across = Math.max(0, spaces[otherAxis(axis)]) / halves[axis];
      return -Math.log(accuracy) / decayPerTerm(along, across);
    });
    if (!(Math.max(...forNearness) <= MOST_FOR_NEARNESS)) return undefined;
    return eachAxis((axis) => Math.max(3, 1 + Math.ceil(Math.max(forNearness[axis], forWaves[axis]))));
  };
}

/** A row for each function of the shifted copy. Both lists are from `PointSources`. */
export function distantBlock(
  tests: Rows[],
  { vector, scalar }: PointKernels,
  sources: Rows[],
): ComplexMatrix {
  const block = zeroMatrix(tests[0].rows, sources[0].rows);
  tests.forEach((ofTests, part) => {
    const { stride } = ofTests;
    // Each source's real field at the points, and then its imaginary one.
    const fields = rowProducts(sources[part], part === DIVERGENCE ? scalar : vector, stride);
    const products = borrowedRowProducts(
      ofTests,
      { values: fields, rows: 2 * block.columns, stride },
      stride,
    );
    for (let at = 0; at < block.re.length; at++) {
      block.re[at] += products[2 * at];
      block.im[at] += products[2 * at + 1];
    }
  });
  return block;
}
