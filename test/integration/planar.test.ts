// The fast reactions between cells, against closed forms and a plain fourfold sum.
import { it } from 'vitest';
import { meshFields } from '../../src/assembly/planar/galerkin.js';
import { countOf, densitiesAt, firstOf, positionAt } from '../../src/geometry/planar/interval.js';
import { meshOf, sidesOf } from '../../src/geometry/planar/mesh.js';
import { DIVERGENCE, degreesIn, pieceSpace, shapeOf } from '../../src/geometry/planar/pieces.js';
import { forEachCellPair, sampleKernel } from '../../src/integration/planar/cell-pairs.js';
import { meshWeights } from '../../src/integration/planar/mesh-weights.js';
import { matrixOf } from '../../src/math/blocks.js';
import { complex } from '../../src/math/complex.js';
import { zeroVector } from '../../src/math/complex-array.js';
import { gaussRule } from '../../src/math/legendre.js';
import { luFactor, luSolve } from '../../src/solver/lu.js';
import { expectClose } from '../support/close.js';

const box = (left, right, bottom, top) => [
  { start: left, end: right },
  { start: bottom, end: top },
];

/** The reactions of some pieces with every piece, through a kernel of the distance that serves all three fields. */
function reactions(space, kernel, pieces) {
  const weights = meshWeights(space, { finest: 1e-6, detail: 0.02, wavenumber: 3, accuracy: 1e-7 });
  const channels = (distances) =>
    Float64Array.from([...distances].flatMap((distance) => [...kernel(distance), ...kernel(distance)]));
  const currents = pieces.map((piece) => {
    const current = zeroVector(space.pieceCount);
    current.re[piece] = 1;
    return current;
  });
  const samples = sampleKernel(
    channels,
    weights.grids.map(({ nodes }) => nodes),
  );
  return meshFields(weights.space, (visit) => forEachCellPair(weights, () => samples, visit), currents);
}

const meshOnOneLevel = (boxes, isSharp) =>
  meshOf(
    boxes.map((box) => ({ level: 0, box })),
    isSharp,
  );
const coulomb = (distance) => [1 / distance, 0];

it('an even charge on a unit square has the energy of the closed form', () => {
  const space = pieceSpace(
    meshOnOneLevel([box(0, 1, 0, 1)], () => false),
    [[1], [1]],
  );
  const { first } = space.blocks[0][DIVERGENCE];
  expectClose(
    reactions(space, coulomb, [first])[0].re[first],
    4 * Math.asinh(1) - (4 * (Math.SQRT2 - 1)) / 3,
    { relative: 2e-6 },
  );
});

it('a square plate has its known capacitance, 0.366787 of 4πε0 times its side', () => {
  const space = pieceSpace(
    meshOnOneLevel([box(0, 1, 0, 1)], () => true),
    [[9], [9]],
  );
  const { first } = space.blocks[0][DIVERGENCE];
  const fields = reactions(
    space,
    coulomb,
    Array.from({ length: 81 }, (_, i) => first + i),
  );
  const matrix = matrixOf(81, 81, (i, j) => complex(fields[i].re[first + j]));
  const charges = luSolve(
    luFactor(matrix),
    matrixOf(81, 1, (i) => complex(i === 0 ? 1 : 0)),
  );
  expectClose(charges.re[0], 0.366787, { relative: 3e-5 });
});

it.each([0, 1, DIVERGENCE])('staggered cells react in field %i as a plain fourfold sum says', (field) => {
  const space = pieceSpace(
    meshOnOneLevel([box(0, 1, 0, 0.4), box(0.3, 1.8, 1, 2)], (_, at) => at !== 2),
    [
      [3, 4],
      [4, 3],
    ],
  );
  const wave = (distance) => [Math.cos(2 * distance) / distance, -Math.sin(2 * distance) / distance];
  const { nodes, weights } = gaussRule(18);
  /** Point sources that stand for the piece with these orders. */
  const pointsOf = (cell, orders) => {
    const [xs, ys] = [0, 1].map((axis) => {
      const [side, degree] = [sidesOf(space, cell)[axis], degreesIn(space, cell)[axis]];
      const index = firstOf(shapeOf(field, axis), degree) + orders[axis];
      return [...nodes].map((node, q) => [
        positionAt(side, 2 * node - 1),
        2 * weights[q] * densitiesAt(side, 2 * node - 1, new Float64Array(2 * degree + 1))[index],
      ]);
    });
    return xs.flatMap(([x, u]) => ys.map(([y, v]) => ({ x, y, weight: u * v })));
  };
  const pieceOf = (cell, [i, j]) =>
    space.blocks[cell][field].first + i * countOf(shapeOf(field, 1), degreesIn(space, cell)[1]) + j;

  for (const [own, other] of [
    [
      [0, 0],
      [0, 0],
    ],
    [
      [2, 1],
      [1, 2],
    ],
    [
      [1, 0],
      [3, 1],
    ],
  ]) {
    const sum = complex(0);
    const targets = pointsOf(1, other);
    for (const a of pointsOf(0, own)) {
      for (const b of targets) {
        const [re, im] = wave(Math.hypot(a.x - b.x, a.y - b.y));
        sum.re += a.weight * b.weight * re;
        sum.im += a.weight * b.weight * im;
      }
    }
    const [{ re, im }] = reactions(space, wave, [pieceOf(0, own)]);
    expectClose(complex(re[pieceOf(1, other)], im[pieceOf(1, other)]), sum, {
      relative: 1e-5,
      absolute: 1e-9,
    });
  }
});
