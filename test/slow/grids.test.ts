import { describe, expect, it } from 'vitest';
import { analyzeGrid, radiationPattern, taper } from '../../src/index.js';
import { expectClose } from '../support/close.js';
import {
  asArray,
  asLayout,
  imbalanceOf,
  largestError,
  layouts,
  lineFed,
  patches,
  reflectionsOf,
  steer,
  strips,
} from '../support/grids.js';
import { expectFigure, noteFigure } from '../validation/layout-checks/figure.js';

function expectHonest(kind, grid) {
  const result = analyzeGrid(grid);
  const finer = analyzeGrid({ ...grid, tolerance: result.errorEstimate / 8 });
  const error = largestError(reflectionsOf(result), reflectionsOf(finer));
  expect(finer.errorEstimate).toBeLessThan(result.errorEstimate / 2);
  expectFigure(`grid: ${kind}, error over estimate`, error / result.errorEstimate, 1);
  expectFigure(`grid: ${kind}, power balance`, imbalanceOf(result), 0.005);
  expect(result.warnings.map(({ code }) => code)).not.toContain('not-converged');
  expect(result.errorEstimate).toBeLessThanOrEqual(result.input.tolerance);
}

describe('3 × 3 patches agree with analyzeLayout', () => {
  it.each([
    ['half a wavelength apart, in phase', {}],
    ['1 mm apart, steered off both axes', { spacingX: 20.6e-3, spacingY: 25e-3, steer }],
  ])('%s', (_, changes) => {
    const grid = { ...patches, columns: 3, rows: 3, ...changes };
    const result = analyzeGrid(grid);
    const error = largestError(reflectionsOf(result), asLayout(grid, 0.002).reflections);
    expectFigure('grid: 3 × 3 patches against analyzeLayout', error, 0.02);
    expectFigure('grid: layouts, error over estimate', error / result.errorEstimate, 1);
  });
});

describe('other elements agree with analyzeLayout', () => {
  const small = Object.entries(layouts).map(([name, grid]) => [name, { ...grid, columns: 2, rows: 2 }]);
  it.each([...small, ...Object.entries(lineFed)])('%s', (_, unsteered) => {
    const grid = { ...unsteered, steer };
    const result = analyzeGrid(grid);
    const error = largestError(reflectionsOf(result), asLayout(grid, 0.005).reflections);
    expectFigure('grid: other elements against analyzeLayout', error, 0.02);
    expectFigure('grid: layouts, power balance', imbalanceOf(result), 0.005);
  });
});

describe('errorEstimate bounds the distance to a finer solve', () => {
  it.each(Object.entries(layouts))('%s', (_, grid) =>
    expectHonest('layouts', { ...grid, columns: 4, rows: 3, steer }),
  );

  it.each([
    ['24 × 24 patches', { steer }],
    ['24 × 24 patches behind no impedance', { steer: { thetaDeg: 70, phiDeg: 0 }, sourceImpedance: 0 }],
  ])('%s', (_, changes) => expectHonest('layouts', { ...patches, columns: 24, rows: 24, ...changes }));

  const weights = taper({ kind: 'taylor', count: 48, sideLobeDb: 40 });
  it.each([
    [
      'at the blind angle, behind no impedance',
      { steer: { thetaDeg: 45.85, phiDeg: 0 }, sourceImpedance: 0 },
    ],
    ['tapered', { steer, voltages: weights.flatMap((a) => weights.map((b) => a * b)) }],
    ['close together', { steer, spacingX: 0.4, spacingY: 0.1 }],
    [
      'on εr 12.8',
      { steer, substrate: { thickness: 0.06, permittivity: 12.8 }, element: { length: 0.156, width: 0.003 } },
    ],
  ])('48 × 48 strips %s', (_, changes) =>
    expectHonest('strips', { ...strips, columns: 48, rows: 48, ...changes }),
  );
});

it('19 × 19 strips at the blind angle agree with analyzeArray', () => {
  const grid = { ...strips, columns: 19, rows: 19, steer: { thetaDeg: 45.85, phiDeg: 0 } };
  const error = largestError(reflectionsOf(analyzeGrid(grid)), reflectionsOf(asArray(grid, 2e-4)));
  expectFigure('grid: strips against analyzeArray', error, 0.005);
});

describe('64 × 64 strips on the blind slab', () => {
  const [SIDE, BLIND_DEG] = [64, 45.85];
  const grid = { ...strips, columns: SIDE, rows: SIDE };

  function centreAt(thetaDeg) {
    const { elements, warnings } = analyzeGrid({ ...grid, steer: { thetaDeg, phiDeg: 0 } });
    expect(warnings).toEqual([]);
    return elements[(SIDE / 2) * SIDE + SIDE / 2].activeReflection.abs();
  }

  it('converge at every angle, and their centre reflects most within 1° of the blind one', () => {
    const [middle, step] = [44.85, 0.1];
    const [before, at, after] = [middle - step, middle, middle + step].map(centreAt);
    for (const thetaDeg of [0, 20, 30, 40, 43, 44, 44.5, 45.25, BLIND_DEG, 47, 50, 60])
      expect(centreAt(thetaDeg)).toBeLessThan(at);
    expect(at).toBeGreaterThan(Math.max(before, after, 0.99));
    const peakDeg = middle + (step * (before - after)) / (2 * (before - 2 * at + after));
    noteFigure('grid: blind peak, degrees', peakDeg);
    expectClose(peakDeg, BLIND_DEG, { absolute: 1 });
  });

  it('balance their power at the blind angle', () => {
    const blind = analyzeGrid({ ...grid, steer: { thetaDeg: BLIND_DEG, phiDeg: 0 } });
    expectFigure('grid: strips, power balance', imbalanceOf(blind), 0.005);
  });

  it('have the directivity of their area, and the side lobes of their taper', () => {
    const weights = taper({ kind: 'chebyshev', count: SIDE, sideLobeDb: 30 });
    const uniform = radiationPattern(analyzeGrid({ ...grid, steer: { thetaDeg: 20, phiDeg: 90 } }), {
      cut: 'H-plane',
    });
    const area = (SIDE / 2) ** 2 * Math.cos(Math.PI / 9);
    expectFigure(
      'grid: directivity against 4πA/λ², dB',
      uniform.peak.directivityDbi - 10 * Math.log10(4 * Math.PI * area),
      0.1,
    );
    expectClose(uniform.peak.thetaDeg, 20, { absolute: 0.05 });
    const voltages = weights.flatMap((weight) => weights.map(() => weight));
    expectClose(
      radiationPattern(analyzeGrid({ ...grid, voltages }), { cut: 'H-plane' }).sideLobeLevelDb,
      -30,
      { absolute: 0.5 },
    );
  });
});
