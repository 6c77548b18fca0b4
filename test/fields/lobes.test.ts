import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  analyzeArray,
  analyzeDipole,
  analyzeGrid,
  driveArray,
  radiationPattern,
  rectangularGrid,
} from '../../src/index.js';
import { plotPattern } from '../../src/plot.js';
import { inWavelengths, radians } from '../radiation/support.js';
import { air, airStrip, codesOf, lineOnAir } from '../support/air.js';
import { uniform } from '../support/boards.js';
import { expectClose } from '../support/close.js';

const ones = (count) => new Array(count).fill(1);

/** Every strip given the first one's current, phased toward an angle, so that the array factor holds exactly. */
function withEqualCurrents(line, steerDeg) {
  const elements = line.elements.map((element, i) => {
    const phase = { abs: 1, arg: -Math.PI * i * Math.sin(radians(steerDeg)) };
    return {
      ...element,
      current: line.elements[0].current.map(({ x, value }) => ({ x, value: value.mul(phase) })),
    };
  });
  return { ...line, elements };
}

describe('the lobes of a cut', () => {
  it('are those of the array factor times the ground’s, for any steering', () => {
    const line = analyzeArray(lineOnAir(ones(10)));
    fc.assert(
      fc.property(uniform(-40, 40), (steerDeg) => {
        const level = (thetaDeg) => {
          const half = (Math.PI / 2) * (Math.sin(radians(thetaDeg)) - Math.sin(radians(steerDeg))) || 1e-12;
          const ground = Math.sin((Math.PI / 2) * Math.cos(radians(thetaDeg)));
          return 20 * Math.log10(Math.abs((Math.sin(10 * half) / Math.sin(half)) * ground));
        };
        const tops = Array.from({ length: 17_999 }, (_, i) => (i + 1) / 100 - 90)
          .filter((at) => level(at) > level(at - 0.01) && level(at) > level(at + 0.01))
          .sort((a, b) => level(b) - level(a));
        const beam = withEqualCurrents(line, steerDeg);
        const { lobes, peak, sideLobeLevelDb } = radiationPattern(beam, { cut: 'H-plane', stepDeg: 90 });
        expect(lobes[0]).toEqual(peak);
        expect(lobes).toHaveLength(tops.length);
        for (const top of tops)
          expect(lobes.filter(({ thetaDeg }) => Math.abs(thetaDeg - top) < 0.01)).toHaveLength(1);
        expectClose(sideLobeLevelDb, level(tops[1]) - level(tops[0]), { absolute: 0.001 });
      }),
      { numRuns: 8 },
    );
  });

  it.each([
    ['a single beam', 0.25],
    ['a beam with a shallow dip', 0.33],
  ])('are one, with no side-lobe level, for %s', (_, height) => {
    const pattern = radiationPattern(analyzeDipole(inWavelengths(0.5, height, 1)), { cut: 'H-plane' });
    expect(pattern).toMatchObject({ lobes: [pattern.peak], warnings: [] });
    expect(pattern).not.toHaveProperty('sideLobeLevelDb');
  });

  it('are twins at 0 dB, on a plane and across the seam of a cone', () => {
    const high = analyzeDipole(inWavelengths(0.5, 0.5, 1));
    const plane = radiationPattern(high, { cut: 'H-plane' });
    expect(plane.lobes.map(({ thetaDeg }) => Math.round(thetaDeg))).toEqual([60, -60]);
    expectClose(plane.sideLobeLevelDb, 0, { absolute: 1e-6 });
    const cone = radiationPattern(analyzeArray(lineOnAir(ones(3))), { cut: { thetaDeg: 30 } });
    expect(cone.lobes.map(({ phiDeg }) => phiDeg)).toEqual([0, 180]);
  });
});

describe('the lobes of the hemisphere', () => {
  it('of a fan beam are those of the cut across it', () => {
    const beam = driveArray(analyzeArray(lineOnAir(ones(12))), { steer: { thetaDeg: 20, phiDeg: 90 } });
    const [whole, cut] = ['hemisphere', 'H-plane'].map((name) =>
      radiationPattern(beam, { cut: name, stepDeg: 90 }),
    );
    expect(whole.lobes).toHaveLength(cut.lobes.length);
    cut.lobes.forEach(({ gainDbi }, i) => expectClose(whole.lobes[i].gainDbi, gainDbi, { absolute: 0.01 }));
  });

  it.each([
    ['both planes', [1, 2, 2, 1]],
    ['one plane', [1, 2, { re: 0, im: 2 }, -1]],
  ])('of a pattern that is mirrored in %s are those of one that barely is not', (_, voltages) => {
    const line = lineOnAir(voltages);
    const moved = line.elements.map((element, i) =>
      i === 0 ? { ...element, x: 1e-6, y: element.y + 1e-6 } : element,
    );
    const [mirrored, askew] = [line, { ...line, elements: moved }].map((input) =>
      radiationPattern(analyzeArray(input), { cut: 'hemisphere', stepDeg: 90 }).lobes.map(
        ({ gainDbi }) => gainDbi,
      ),
    );
    expect(mirrored).toHaveLength(askew.length);
    expect(mirrored.length).toBeGreaterThan(1);
    mirrored.forEach((gainDbi, i) => expectClose(gainDbi, askew[i], { absolute: 0.01 }));
  });

  it('are not sought where they are too many', () => {
    const far = analyzeGrid({ ...air, element: airStrip, columns: 1, rows: 2, spacingY: 560 });
    expect(() => radiationPattern(far, { cut: 'hemisphere' })).toThrow(/too many to search/);
  });

  it('hold a grating lobe that neither principal plane crosses', () => {
    const elements = rectangularGrid({ columns: 5, rows: 5, spacingX: 0.6, spacingY: 1, element: airStrip });
    const steer = { thetaDeg: 30, phiDeg: 45 };
    const { lobes, sideLobeLevelDb } = radiationPattern(
      driveArray(analyzeArray({ ...air, elements }), { steer }),
      { cut: 'hemisphere', stepDeg: 90 },
    );
    const [theta, phi] = [radians(lobes[1].thetaDeg), radians(lobes[1].phiDeg)];
    expectClose(Math.sin(theta) * Math.cos(phi), Math.SQRT2 / 4, { absolute: 0.04 });
    expectClose(Math.sin(theta) * Math.sin(phi), Math.SQRT2 / 4 - 1, { absolute: 0.04 });
    expect(sideLobeLevelDb).toBeGreaterThan(-3);
  });
});

describe('a cut that is one null', () => {
  const pair = analyzeArray(lineOnAir([1, -1]));

  it.each([
    ['between antiphase strips', 'E-plane'],
    ['along the ground', { thetaDeg: 90 }],
  ])('%s has no beam, and says so', (_, cut) => {
    const pattern = radiationPattern(pair, { cut });
    expect(pattern).toMatchObject({ beamwidthDeg: 0, lobes: [] });
    expect(pattern).not.toHaveProperty('sideLobeLevelDb');
    expect(codesOf(pattern)).toEqual(['null-cut cut']);
    expect(plotPattern(pattern)).toContain('null');
  });

  it('is not mistaken for a weak one beside it', () => {
    const pattern = radiationPattern(pair, { cut: { phiDeg: 0.1 } });
    expect(pattern.peak.gainDbi).toBeLessThan(-40);
    expect(pattern.lobes).toHaveLength(2);
    expect(pattern.warnings).toEqual([]);
  });
});

describe('the step of a pattern', () => {
  const beam = driveArray(analyzeArray(lineOnAir(ones(128))), { steer: { thetaDeg: 10.5, phiDeg: 90 } });
  const shortfall = ({ peak, points }) =>
    peak.gainDbi - points.reduce((most, { gainDbi }) => Math.max(most, gainDbi), -300);

  it('resolves the beam of 128 strips by default, and keeps the whole degrees', () => {
    const pattern = radiationPattern(beam, { cut: 'H-plane' });
    expect(shortfall(pattern)).toBeLessThan(0.15);
    expect(pattern.points.some(({ thetaDeg }) => thetaDeg === 10)).toBe(true);
    expect(pattern.warnings).toEqual([]);
  });

  it('stays at 1° across a broad beam, and is warned of where the user’s is too coarse', () => {
    expect(radiationPattern(analyzeDipole({ ...air, ...airStrip })).points).toHaveLength(181);
    expect(codesOf(radiationPattern(beam, { cut: 'H-plane', stepDeg: 1 }))).toEqual(['coarse-step stepDeg']);
  });

  it('follows the narrow side of a fan beam over the hemisphere', () => {
    const fan = driveArray(analyzeArray(lineOnAir(ones(16))));
    const pattern = radiationPattern(fan, { cut: 'hemisphere' });
    expect(pattern.beamwidthDeg).toBeGreaterThan(60);
    expect(pattern.points[1].phiDeg).toBe(2.5);
  });
});
