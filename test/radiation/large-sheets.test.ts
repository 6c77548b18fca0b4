import { describe, expect, it } from 'vitest';
import { slabOf } from '../../src/green/slab.js';
import { matrixOf } from '../../src/math/blocks.js';
import { absSquared, phasor } from '../../src/math/complex.js';
import { compositeRule } from '../../src/math/legendre.js';
import { beaconOf, surfaceOf } from '../../src/radiation/beacon.js';
import { factorsOf, tabulatedFactors } from '../../src/radiation/board-factors.js';
import { gridSheet } from '../../src/radiation/grid-sheet.js';
import { radiatedFields, spaceWavePower } from '../../src/radiation/space-wave.js';
import { stripSheet } from '../../src/radiation/strip-sheet.js';
import { surveyHemisphere } from '../../src/radiation/survey.js';
import { tabulatedSheet } from '../../src/radiation/tabulated-sheet.js';
import { expectClose } from '../support/close.js';
import {
  BOARD,
  patchOn,
  placeOf,
  planarFunctions,
  scatteredAmounts,
  stackedStrips,
  stripCurrents,
  stripFunctions,
  valuesOf,
  wavesUpTo,
  worstError,
} from './grids.js';
import { ETA, K, radians } from './support.js';

const AIR = { ...BOARD, substrate: { thickness: 0.2, permittivity: 1, lossTangent: 0 } };
const SITES = { columns: 7, rows: 5, spacingX: 0.6, spacingY: 0.7 };
const PROBE = { kind: 'probe', x: -0.06 };

const gridOf = (functions, sites = SITES) =>
  gridSheet(functions, scatteredAmounts(functions.length, sites), sites);
const stripsAt = (placeAt) =>
  stripSheet(
    slabOf(AIR),
    stripCurrents(24).map((current, i) => ({ ...current, ...placeAt(i) })),
  );

describe('a tabulated sheet', () => {
  const waves = wavesUpTo(K);

  it.each([
    ['a line along x', () => stripsAt((i) => ({ x: i / 2 }))],
    [
      'a line of unequal strips',
      () => stripsAt((i) => ({ y: i / 2 + Math.sin(i) / 9, width: 0.01 * (1 + (i % 3)) })),
    ],
    ['a slanting line far from the origin', () => stripsAt((i) => ({ x: 40 + 0.4 * i, y: 9 - 0.35 * i }))],
    ['scattered strips', () => stripsAt((i) => ({ x: 5 * Math.sin(i * i), y: 4 * Math.cos(i) }))],
    ['a grid of patches on probes', () => gridOf(planarFunctions(2, patchOn(2.5, PROBE)))],
    ['a grid on two levels', () => gridOf(planarFunctions(2, stackedStrips(false)))],
  ])('of %s is its own transform, out to the horizon', (_, sheetOf) => {
    const sheet = sheetOf();
    const table = tabulatedSheet(sheet, Infinity);
    expect(table).not.toBe(sheet);
    const [found, expected] = [table, sheet].map((each) => valuesOf(each.transform(waves).forward));
    expect(worstError(found, expected)).toBeLessThan(1e-9);
  });

  it('is not made for few waves, nor across a pole', () => {
    const [strips, onAir] = [gridOf(stripFunctions(2)), gridOf(planarFunctions(2, patchOn(1, PROBE)))];
    expect(tabulatedSheet(strips, 100)).toBe(strips);
    expect(tabulatedSheet(onAir, Infinity)).toBe(onAir);
  });
});

it('the board’s factors are the same from their tables, on both sides and near a cut-off', () => {
  const [sheet] = stripFunctions(1, {
    ...BOARD,
    substrate: { ...BOARD.substrate, thickness: 0.4 },
    ground: false,
  });
  const cosines = new Float64Array(200).map((_, i) => Math.sin(i + 1) ** 3);
  const [[found], [expected]] = [tabulatedFactors(sheet), factorsOf(sheet)].map((levels) =>
    levels.map((at) => at(cosines)),
  );
  expect(found).not.toEqual(expected);
  found.forEach((value, i) => expectClose(value, expected[i], { absolute: 1e-11 }));
});

describe('the space wave of a grid', () => {
  const { nodes, weights } = compositeRule([0, 0.001, 0.01, 0.05, 0.2, 0.4, 0.6, 0.8, 1], 12);

  function overDirections(sheet, sides) {
    const phis = Array.from({ length: 72 }, (_, i) => 5 * i);
    let sum = 0;
    for (const side of sides) {
      nodes.forEach((cosine, q) => {
        const thetaDeg = Math.acos(side * cosine) / radians(1);
        for (const { eTheta, ePhi } of radiatedFields(
          sheet,
          phis.map((phiDeg) => ({ thetaDeg, phiDeg })),
        ))
          sum += (weights[q] * radians(5) * (absSquared(eTheta) + absSquared(ePhi))) / (2 * ETA);
      });
    }
    return sum;
  }

  it.each([
    ['strips', () => stripFunctions(6), [1]],
    ['metal on two levels with no ground', () => planarFunctions(2, stackedStrips(false)), [1, -1]],
    [
      'patches on air, whose probes have a pole on the horizon',
      () => planarFunctions(2, patchOn(1, PROBE)),
      [1],
    ],
  ])('of %s is its far field summed over all directions', (_, functionsOf, sides) => {
    const sheet = gridOf(functionsOf());
    expectClose(spaceWavePower(sheet), overDirections(sheet, sides), { relative: 1e-6 });
  });
});

describe('the hemisphere of a large grid', () => {
  it.each([
    ['in a principal plane', 0.3, 0],
    ['askew', 0.3, -0.2],
  ])('steered %s holds the beam, its grating lobe and its width', (_, u, v) => {
    const sites = { columns: 40, rows: 33, spacingX: 1, spacingY: 0.5 };
    const amounts = matrixOf(1, 40 * 33, (_, site) =>
      phasor(-K * (u * placeOf(sites, site).x + v * placeOf(sites, site).y)),
    );
    const [current] = stripCurrents(1);
    const uniform = { ...current, samples: current.samples.map(({ x }) => ({ x, value: phasor(0) })) };
    const sheet = gridSheet([stripSheet(slabOf(BOARD), [uniform])], amounts, sites);
    const { lobes, narrowestBeam } = surveyHemisphere(surfaceOf(beaconOf(sheet, 1e5)));
    const sines = lobes.map(({ thetaDeg, phiDeg }) =>
      [Math.cos, Math.sin].map((part) => Math.sin(radians(thetaDeg)) * part(radians(phiDeg))),
    );
    const lobesAt = (x, y) => sines.flatMap(([a, b], i) => (Math.hypot(a - x, b - y) < 2e-3 ? [i] : []));
    expect([lobesAt(u, v), lobesAt(u - 1, v)]).toEqual([[0], [1]]);
    // The first side lobes along y.
    for (const side of [1, -1]) expect(lobesAt(u, v + (side * 1.43) / 16.5)).toHaveLength(1);
    if (v === 0) expectClose(radians(narrowestBeam), 0.886 / 40 / Math.sqrt(1 - u * u), { relative: 1e-3 });
  });
});
