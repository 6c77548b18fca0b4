import { Complex } from 'complex.js';
import { expect, it } from 'vitest';
import { analyzeArray, radiationPattern, sweepArray } from '../../src/index.js';
import { farFieldOf } from '../../src/radiation/far-field.js';
import { expectClose, fromPair } from '../support/close.js';
import { crossedDipoles, loadedYagi, taperedLine } from './nec2c/features.json';

it('a Yagi with series and parallel R-L-C loads has nec2c’s impedance, gain and efficiency over a band', () => {
  const { points } = sweepArray(loadedYagi.input);
  expect(points).toHaveLength(loadedYagi.points.length);
  loadedYagi.points.forEach(({ impedance, gainDbi, efficiency }, i) => {
    expectClose(points[i].ports[0].impedance, fromPair(impedance), { relative: 0.02 });
    expectClose(points[i].farField.gainDbi, gainDbi, { absolute: 0.1 });
    expectClose(points[i].radiationEfficiency, efficiency, { absolute: 0.005 });
  });
});

it('a tapered line has nec2c’s lobes and side-lobe level', () => {
  const { lobes, sideLobeLevelDb } = radiationPattern(analyzeArray(taperedLine.input), { cut: 'H-plane' });
  const oneSide = lobes.filter(({ thetaDeg }) => thetaDeg >= 0).sort((a, b) => a.thetaDeg - b.thetaDeg);
  expect(oneSide).toHaveLength(taperedLine.lobes.length);
  taperedLine.lobes.forEach(({ thetaDeg, gainDbi }, i) => {
    expectClose(oneSide[i].thetaDeg, thetaDeg, { absolute: 0.2 });
    expectClose(oneSide[i].gainDbi, gainDbi, { absolute: 0.1 });
  });
  const [main, ...sides] = taperedLine.lobes.map(({ gainDbi }) => gainDbi);
  expectClose(sideLobeLevelDb, Math.max(...sides) - main, { absolute: 0.1 });
});

// Parallel strips over air are linearly polarized everywhere, so the fields here are nec2c's own.
it.each(crossedDipoles)(
  'the field of crossed dipoles at $thetaDeg° has nec2c’s axial ratio and $sense hand',
  (ray) => {
    const [eTheta, ePhi] = [ray.eTheta, ray.ePhi].map(
      ([abs, degrees]) => new Complex({ abs, arg: (degrees * Math.PI) / 180 }),
    );
    const field = farFieldOf(ray, { eTheta, ePhi, directivity: 1, efficiency: 1 }, 1);
    expectClose(field.axialRatioDb, -20 * Math.log10(Math.abs(ray.minorOverMajor)), { absolute: 0.01 });
    expect(field.rightHandGainDbi > field.leftHandGainDbi ? 'RIGHT' : 'LEFT').toBe(ray.sense);
  },
);
