// The reactions on bent cells, against known capacitances.
import { expect, it } from 'vitest';
import { readLayout } from '../../src/antennas/layout/layout-input.js';
import { modelOf } from '../../src/antennas/layout/model.js';
import { structureOf } from '../../src/antennas/layout/place.js';
import { planOf } from '../../src/antennas/layout/plan.js';
import { respond } from '../../src/antennas/layout/respond.js';
import { meshFields } from '../../src/assembly/planar/galerkin.js';
import { ringOfCircle } from '../../src/geometry/outline/ring.js';
import { sidesOfOutline } from '../../src/geometry/outline/sides.js';
import { DIVERGENCE, pieceSpace } from '../../src/geometry/planar/pieces.js';
import { cellOf, meshOfQuads } from '../../src/geometry/quads/quad-mesh.js';
import { tilingOf } from '../../src/geometry/quads/tiles.js';
import { slabOf } from '../../src/green/slab.js';
import { kernelTable } from '../../src/integration/quads/kernel-table.js';
import { forEachQuadPair, quadPoints } from '../../src/integration/quads/quad-pairs.js';
import { entryAt, matrixOf } from '../../src/math/blocks.js';
import { complex } from '../../src/math/complex.js';
import { zeroVector } from '../../src/math/complex-array.js';
import { luFactor, luSolve } from '../../src/solver/lu.js';
import { board, copper, probe } from '../antennas/layout/support.js';
import { expectClose } from '../support/close.js';
import { rotation, star } from '../support/outlines.js';

/** Over 4πε0, of a plate that is less than 3 across. */
function capacitanceOf(ring, degree: number) {
  const shift = 1e-7;
  const { tiles } = tilingOf(sidesOfOutline([ring], new Set(), shift), [], { shift, mostSides: 99 });
  const degrees = tiles.map(() => degree);
  const space = pieceSpace(meshOfQuads(tiles.map((tile) => cellOf(tile, 0))), [degrees, degrees]);
  const scales = { finest: 1e-6, detail: 1, wavenumber: 1, accuracy: 1e-6 };
  const coulomb = (distances) =>
    Float64Array.from([...distances].flatMap((distance) => [0, 0, 1 / distance, 0]));
  const table = kernelTable(coulomb, { reach: 3, offset: 0 }, scales);

  const pieces = space.blocks.flatMap((blocks) =>
    Array.from({ length: degree ** 2 }, (_, i) => blocks[DIVERGENCE].first + i),
  );
  const charges = pieces.map((piece) => {
    const charge = zeroVector(space.pieceCount);
    charge.re[piece] = 1;
    return charge;
  });
  const fields = meshFields(
    space,
    (visit) => forEachQuadPair(quadPoints(space, scales, 1), () => table, visit),
    charges,
  );
  const totals = matrixOf(pieces.length, 1, (i) => complex(i % degree ** 2 === 0 ? 1 : 0));
  const { re } = luSolve(
    luFactor(matrixOf(pieces.length, pieces.length, (i, j) => complex(fields[i].re[pieces[j]]))),
    totals,
  );
  return re.reduce((sum, amount, i) => sum + amount * totals.re[i], 0);
}

it('a disc has its capacitance of 2/π times its radius', () => {
  expectClose(capacitanceOf(ringOfCircle([0, 0], 1, 1e-6), 7), 2 / Math.PI, { relative: 2e-5 });
});

it('a turned square has its known capacitance, 0.366787 times its side', () => {
  const square = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ].map(rotation(31));
  expectClose(capacitanceOf(square, 9), 0.366787, { relative: 3e-5 });
});

it('a frequency gives the same after another of its octave as on its own', () => {
  const layout = readLayout({
    ...board,
    conductor: copper,
    metal: [star(5, () => 13e-3)],
    ports: [probe(-3, 1)],
  });
  const plan = planOf(structureOf(layout), slabOf({ ...layout, frequency: 7e9 }));
  const [used, fresh] = [0, 1].map(() => modelOf(plan, { degrees: plan.degrees, roughness: 1 }));
  respond({ ...layout, frequency: 7e9 }, used);
  const [found, expected] = [used, fresh].map((model) => entryAt(respond(layout, model).impedance, 0, 0));
  expect(found).not.toEqual(expected);
  expectClose(found, expected, { relative: 1e-4 });
});
