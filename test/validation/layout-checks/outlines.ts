// Bent cells, against patches.py and against the same metal on boxes.
import { expect } from 'vitest';
import { analyzeLayout, powerBudget, sweepLayout } from '../../../src/index.js';
import discs from '../../reference/discs.json';
import moreDiscs from '../../reference/more-discs.json';
import { turnedBy, withHiddenDisc } from '../../support/outlines.js';
import { expectFigure } from './figure.js';
import { referencePatches } from './spectral.js';
import { DEFAULT_TOLERANCE, matrixDistance } from './support.js';

export const turnedPatches = referencePatches
  .filter(({ layout }) => layout.ports.every(({ kind }) => kind === 'probe'))
  .map(({ name, layout, points, middle }, i) => {
    const degrees = 37 + 41.3 * i;
    const directions = middle.directions.map((direction) => ({
      ...direction,
      phiDeg: direction.phiDeg + degrees,
    }));
    return { name, layout: turnedBy(layout, degrees), points, middle: { ...middle, directions } };
  });

export const referenceDiscs = [...discs, ...moreDiscs];

export function checkDisc({ radius, frequency, q, ...board }) {
  const { points } = sweepLayout({
    ...board,
    frequencies: { start: frequency * (1 - 1 / q), stop: frequency * (1 + 1 / q), points: 2001 },
    metal: [{ kind: 'disc', x: 0, y: 0, radius }],
    ports: [{ kind: 'probe', x: 0.2 * radius, y: 0.15 * radius, diameter: radius / 60 }],
  });
  const resistances = points.map(({ ports }) => ports[0].impedance.re);
  const peak = Math.max(...resistances);
  expectFigure(
    'discs: peak of the resistance',
    points[resistances.indexOf(peak)].frequency / frequency - 1,
    0.002,
  );
  const wide = points.filter((_, i) => resistances[i] >= peak / 2);
  expectFigure('discs: Q', frequency / (wide.at(-1).frequency - wide[0].frequency) / q - 1, 0.02);
}

/** The two meshes share no cell and no integral over one. */
export function checkAgainstBoxes(layout, bent = withHiddenDisc(layout)) {
  const onBoxes = analyzeLayout({ ...layout, tolerance: 0.002 });
  const result = analyzeLayout(bent);
  expect([onBoxes.currents.format, result.currents.format]).toEqual([2, 3]);
  const error = matrixDistance(result.scatteringMatrix, onBoxes.scatteringMatrix);
  expectFigure('bent cells: S against boxes', error, DEFAULT_TOLERANCE);
  expectFigure(
    'bent cells: error over estimate, against boxes',
    error / (result.errorEstimate + onBoxes.errorEstimate / 2),
    2,
  );
  return [result, onBoxes];
}

export function checkHeatAgainstBoxes(layout) {
  const [found, expected] = checkAgainstBoxes(layout).map(powerBudget);
  for (const heat of ['conductorLoss', 'dielectricLoss'])
    expectFigure(`bent cells: ${heat} against boxes`, found[heat] / expected[heat] - 1, 0.05);
}

/** Turned as well as refined, so that its cells differ too. */
export function checkOutlineEstimate(layout) {
  const { scatteringMatrix, errorEstimate } = analyzeLayout(layout);
  const fine = analyzeLayout({ ...turnedBy(layout, 23), tolerance: Math.max(errorEstimate / 4, 0.001) });
  expectFigure(
    'outlines: error over estimate',
    matrixDistance(scatteringMatrix, fine.scatteringMatrix) / errorEstimate,
    2,
  );
}
