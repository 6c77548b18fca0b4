import { luFactor, luSolve } from 'microstrip-mom/core';
import { Matrix, solve } from 'ml-matrix';
import { checkResidual } from '../support/check.js';
import { compare, timesFaster } from '../support/compare.js';
import { importPeer } from '../support/peers.js';
import { interleave } from '../support/timing.js';

const SIZE = 1000;

/** Entries from a seeded Lehmer generator: no symmetry, no dominant diagonal, so every solver must pivot. */
function randomSystem(size) {
  let state = 1;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647 - 0.5;
  const entries = (length) => ({
    re: Float64Array.from({ length }, next),
    im: Float64Array.from({ length }, next),
  });
  return { matrix: { rows: size, columns: size, ...entries(size * size) }, vector: entries(size) };
}

// Each solver converts the system to its own form first, and returns the work to time.

function ourSolver({ matrix, vector }) {
  return () => luSolve(luFactor(matrix), vector);
}

function numpySolver(numpy, { matrix, vector }) {
  const toArray = ({ re, im }) => numpy.array(Array.from(re, (value, i) => new numpy.Complex(value, im[i])));
  const [left, right] = [toArray(matrix).reshape(matrix.rows, matrix.columns), toArray(vector)];
  return () => {
    const solution = numpy.linalg.solve(left, right).toArray();
    return { re: solution.map(({ re }) => re), im: solution.map(({ im }) => im) };
  };
}

/** [Re A, −Im A; Im A, Re A] [Re x; Im x] = [Re b; Im b]. */
function realSolver({ matrix, vector }) {
  const size = matrix.rows;
  const [re, im] = [matrix.re, matrix.im].map((part) => Matrix.from1DArray(size, size, part));
  const left = new Matrix(2 * size, 2 * size)
    .setSubMatrix(re, 0, 0)
    .setSubMatrix(Matrix.mul(im, -1), 0, size)
    .setSubMatrix(im, size, 0)
    .setSubMatrix(re, size, size);
  const right = Matrix.columnVector([...vector.re, ...vector.im]);
  return () => {
    const solution = solve(left, right).to1DArray();
    return { re: solution.slice(0, size), im: solution.slice(size) };
  };
}

export async function run() {
  const { library: numpy, install } = await importPeer('numpy-ts');
  const system = randomSystem(SIZE);
  const quick = { ours: ourSolver(system), numpy: numpy && numpySolver(numpy, system) };
  interleave(1, quick);
  const results = { ...interleave(5, quick), ...interleave(1, { real: realSolver(system) }) };
  const residuals = Object.entries(results).map(([name, { value }]) =>
    checkResidual(name, { ...system, solution: value }),
  );

  const ours = { work: 'Dense complex solve, 1,000 unknowns', ms: results.ours.ms };
  return {
    rows: [
      compare({
        ...ours,
        peer: { name: 'numpy-ts', ms: results.numpy?.ms, install },
        target: timesFaster(4.5),
      }),
      compare({
        ...ours,
        peer: { name: 'ml-matrix, real 2N system', ms: results.real.ms },
        target: timesFaster(35),
      }),
    ],
    method:
      'Factoring and one solve of the same random system, already in the form that each library takes. ' +
      `The largest relative residual is ${Math.max(...residuals).toExponential(0)}.`,
  };
}
