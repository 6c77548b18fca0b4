import { describe, expect, it } from 'vitest';
import { analyzeDipole, farField, radiationPattern } from '../../src/index.js';
import { expectRefusal } from '../input/refusal.js';
import { METHODS, cutOffThickness, inWavelengths, radians } from '../radiation/support.js';
import { expectClose } from '../support/close.js';

const STEP = 0.2;
const HALF_POWER_DB = 10 * Math.log10(2);
const strongest = (points) => points.reduce((best, point) => Math.max(best, point.directivityDbi), -Infinity);

/** Counts the scan points above half power on either side of the peak. */
function scannedWidth({ points, peak }, isCone) {
  const levels = (isCone ? points.slice(0, -1) : points).map((point) => point.directivityDbi);
  const start = Math.round((isCone ? peak.phiDeg : peak.thetaDeg + 90) / STEP);
  const isAbove = (i) =>
    levels[isCone ? (i + 2 * levels.length) % levels.length : i] >= peak.directivityDbi - HALF_POWER_DB;
  let [low, high] = [start, start];
  while (high - low < levels.length && isAbove(high + 1)) high++;
  while (high - low < levels.length && isAbove(low - 1)) low--;
  return Math.min(high - low + 1, levels.length) * STEP;
}

const lopsided = { ...inWavelengths(2.2, 0.12, 2.2, 0.05), feed: { offset: 0.8 } };
const nearCutOff = (order, share, length = 0.4) =>
  inWavelengths(length, cutOffThickness(order, 2.55) * share, 2.55);

describe.each(METHODS)('radiationPattern, %s', (method) => {
  const result = analyzeDipole({ ...inWavelengths(0.33, 0.1, 2.55), method });

  it.each([
    ['at broadside', inWavelengths(0.33, 0.1, 2.55), 'E-plane'],
    ['spanning broadside with a shallow dip', inWavelengths(0.5, 0.33, 1), 'H-plane'],
    ['off broadside', inWavelengths(0.5, 0.5, 1), 'H-plane'],
    ['among many', inWavelengths(1.5, 3.1, 1), { phiDeg: 60 }],
    ['at a negative angle', lopsided, 'E-plane'],
    ['near grazing', nearCutOff(1, 0.99), 'H-plane'],
    ['at grazing', nearCutOff(1, 1), 'H-plane'],
    ['near grazing in the E-plane', nearCutOff(2, 1.002), 'E-plane'],
    ['on a cone', inWavelengths(0.5, 0.25, 1), { thetaDeg: 60 }],
    ['across the seam of a cone', { ...lopsided, feed: { offset: -0.8 } }, { thetaDeg: 70 }],
    ['filling a cone', inWavelengths(0.5, 0.25, 1), { thetaDeg: 10 }],
  ])('finds the peak and width of a lobe %s', (_, dipole, cut) => {
    const solved = analyzeDipole({ ...dipole, method });
    const scan = radiationPattern(solved, { cut, stepDeg: STEP });
    const { peak, beamwidthDeg } = radiationPattern(solved, { cut, stepDeg: 90 });
    expectClose(peak.directivityDbi, strongest(scan.points), { absolute: 0.01 });
    expectClose(beamwidthDeg, scannedWidth(scan, cut.thetaDeg !== undefined), { absolute: STEP });
  });

  it('meets the closed form in the H-plane over air', () => {
    const pattern = (height) =>
      radiationPattern(analyzeDipole({ ...inWavelengths(0.5, height, 1), method }), { cut: 'H-plane' });
    // The intensity is sin²(2πh·cos θ).
    expect(pattern(0.25).peak.thetaDeg).toBe(0);
    expectClose(pattern(0.25).beamwidthDeg, 120, { absolute: 0.01 });
    expectClose(pattern(0.5).peak.thetaDeg, 60, { absolute: 0.01 });
    expectClose(radians(pattern(0.5).beamwidthDeg), Math.acos(0.25) - Math.acos(0.75), { absolute: 2e-4 });
  });

  it.each([
    ['off both planes', inWavelengths(1.5, 0.6, 1)],
    ['of a lopsided pattern', lopsided],
    ['near grazing', nearCutOff(1, 0.999)],
  ])('finds the peak of the hemisphere %s', (_, dipole) => {
    const solved = analyzeDipole({ ...dipole, method });
    const { points, peak, beamwidthDeg } = radiationPattern(solved, { cut: 'hemisphere', stepDeg: 3 });
    const plane = radiationPattern(solved, { cut: { phiDeg: peak.phiDeg }, stepDeg: STEP });
    expect(peak.directivityDbi).toBeGreaterThan(strongest([...points, ...plane.points]) - 1e-3);
    expectClose(beamwidthDeg, scannedWidth({ points: plane.points, peak }, false), { absolute: STEP });
  });

  it('has a directivity that averages to one over the sphere', () => {
    const { points } = radiationPattern(result, { cut: 'hemisphere', stepDeg: 3 });
    const sum = points
      .filter(({ phiDeg }) => phiDeg < 360)
      .reduce((total, p) => total + 10 ** (p.directivityDbi / 10) * Math.sin(radians(p.thetaDeg)), 0);
    expectClose((sum * radians(3) ** 2) / (4 * Math.PI), 1, { relative: 1e-3 });
  });

  it('holds both ends of a cut, with the values of farField', () => {
    const { points } = radiationPattern(result, { cut: { phiDeg: 30 }, stepDeg: 50 });
    expect(points.map(({ thetaDeg }) => thetaDeg)).toEqual([-90, -45, 0, 45, 90]);
    for (const point of points) expect(farField(result, point)).toEqual(point);
  });

  it.each([
    [null, 'wrong-type', 'options'],
    [{ step: 1 }, 'unknown-field', 'options.step'],
    [{ cut: 'e-plane' }, 'out-of-range', 'cut'],
    [{ cut: {} }, 'wrong-type', 'cut'],
    [{ cut: { thetaDeg: 1, phiDeg: 1 } }, 'wrong-type', 'cut'],
    [{ cut: { thetaDeg: 91 } }, 'out-of-range', 'cut.thetaDeg'],
    [{ stepDeg: 0 }, 'out-of-range', 'stepDeg'],
    [{ cut: 'hemisphere', stepDeg: 0.1 }, 'out-of-range', 'stepDeg'],
  ])('refuses the options %j', (options, code, field) => {
    expectRefusal(() => radiationPattern(result, options), code, field);
  });
});
