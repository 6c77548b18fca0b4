// Against patches.py.
import { expect } from 'vitest';
import { analyzeLayout, farField, powerBudget, sweepLayout } from '../../../src/index.js';
import patches from '../../reference/patches.json';
import { expectFigure } from './figure.js';
import { DEFAULT_TOLERANCE, fromPairs, matrixDistance } from './support.js';

/** `middle` is the point that has the radiation. */
export const referencePatches = patches.map((patch) => ({
  ...patch,
  middle: patch.points.find(({ directions }) => directions),
}));

function expectScattering(
  name: string,
  { scatteringMatrix, errorEstimate },
  { s },
  tolerance = DEFAULT_TOLERANCE,
) {
  const error = matrixDistance(scatteringMatrix, fromPairs(s));
  expectFigure(`${name}: S at tolerance ${tolerance}`, error, tolerance);
  expectFigure(`${name}: error over estimate`, error / errorEstimate, 2);
  expect(errorEstimate).toBeLessThanOrEqual(tolerance);
}

export function checkScattering(layout, point, tolerance?: number, family = 'patches') {
  const result = analyzeLayout({ ...layout, frequency: point.frequency, tolerance });
  expectScattering(family, result, point, tolerance);
  return result;
}

export function checkSweep({ layout, points }, family = 'patches') {
  const swept = sweepLayout({ ...layout, frequencies: points.map(({ frequency }) => frequency) });
  points.forEach((point, i) => expectScattering(`${family}, swept`, swept.points[i], point));
}

export function checkRadiation(result, { radiationEfficiency, directions }, family = 'patches') {
  expectFigure(`${family}: efficiency`, powerBudget(result).radiationEfficiency - radiationEfficiency, 0.01);
  for (const { thetaDeg, phiDeg, directivityDbi, rightHandShare } of directions) {
    const field = farField(result, { thetaDeg, phiDeg });
    expectFigure(`${family}: directivity, dB`, field.directivityDbi - directivityDbi, 0.15);
    const share = 10 ** ((field.rightHandGainDbi - field.gainDbi) / 10);
    expectFigure(`${family}: right-hand share`, share - rightHandShare, 0.01);
  }
}
