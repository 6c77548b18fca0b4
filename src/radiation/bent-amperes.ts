// The current on a bent cell, as a few amperes at each point of a lattice.
import { AXES, eachAxis, lengthOf, type Pair } from '../geometry/planar/axes.js';
import { gaussSamples, rowsOf, type Quad } from '../geometry/quads/samples.js';
import { scaleColumns, transpose } from '../math/blocks.js';
import { ONE } from '../math/complex.js';
import { zeroMatrix, zeroVector, type ComplexMatrix } from '../math/complex-array.js';
import { legendreValues, momentsToWeights } from '../math/legendre.js';
import { multiply } from '../solver/multiply.js';
import { addScaled } from '../solver/vector.js';
import type { Lattice } from './lattice.js';
import { asMatrix, type CellCurrent } from './planar-currents.js';

const real = (rows: number, columns: number, re: Float64Array): ComplexMatrix => ({
  ...zeroMatrix(rows, columns),
  re: re.subarray(0, rows * columns),
});

/** A row for each point of a lattice, with its share of a current at each of some positions. */
function sharesAt(lattice: Lattice, positions: Float64Array): ComplexMatrix {
  const order = lattice.points.length;
  const polynomials = new Float64Array(positions.length * order);
  positions.forEach((at, q) =>
    legendreValues(
      (2 * (at - lattice.start)) / lengthOf(lattice) - 1,
      polynomials.subarray(q * order),
      order,
    ),
  );
  return multiply(
    real(order, order, momentsToWeights(order)),
    transpose(real(positions.length, order, polynomials)),
  );
}

/** Along x and along y. */
export function bentAmperes(cell: CellCurrent & Quad, lattices: Pair<Lattice>): Pair<ComplexMatrix> {
  const { sides, degrees, amounts } = cell;
  const pointsPerMetre = Math.max(
    ...lattices.map((lattice) => lattice.points.length / Math.hypot(...lattices.map(lengthOf))),
  );
  const samples = gaussSamples(
    cell,
    (axis) => degrees[axis] / 2 + 8 + pointsPerMetre * lengthOf(sides[axis]),
  );
  const flows = eachAxis((field) => {
    const [first, second] = eachAxis((axis) => {
      const { rows, stride, values } = rowsOf(samples, field, axis);
      return real(rows, stride, values);
    });
    return multiply(multiply(transpose(first), asMatrix(amounts[field], first.rows)), second);
  });
  const [ofX, ofY] = eachAxis((axis) => sharesAt(lattices[axis], samples.places[axis]));
  return eachAxis((part) => {
    const atPoints = zeroVector(ofX.columns);
    for (const field of AXES)
      addScaled(
        atPoints,
        ONE,
        scaleColumns(real(1, ofX.columns, samples.directions[field][part]), flows[field]),
      );
    return multiply(scaleColumns(ofX, atPoints), transpose(ofY));
  });
}
