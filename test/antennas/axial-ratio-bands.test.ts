import { describe, expect, it } from 'vitest';
import {
  analyzeArray,
  analyzeDipole,
  analyzePatch,
  farField,
  sweepArray,
  sweepDipole,
  sweepLayout,
  sweepPatch,
} from '../../src/index.js';
import designs from '../reference/circular-designs.json';
import { BROADSIDE } from '../support/circular.js';
import { expectClose } from '../support/close.js';

/** @param fieldAt - A direct solve. */
function expectTrueBand({ start, stop, hand, best, isTruncated }, fieldAt, absolute: number) {
  expect(isTruncated).toBe(false);
  for (const edge of [start, stop]) expectClose(fieldAt(edge).axialRatioDb, 3, { absolute });
  const field = fieldAt(best.frequency);
  expectClose(best.axialRatioDb, field.axialRatioDb, { absolute });
  expect(hand).toBe(field.rightHandGainDbi > field.leftHandGainDbi ? 'right' : 'left');
}

describe('the axial ratio bands of a patch', () => {
  const { frequency, ...patch } = designs.find(({ name }) => name === 'ceramic').patch;
  const asked = { ...patch, toward: BROADSIDE, frequencies: [1.4e9, 1.8e9] };
  const sweep = sweepPatch(asked);
  const [band] = sweep.axialRatioBands;
  const fieldAt = (at) => farField(analyzePatch({ ...patch, frequency: at, tolerance: 0.001 }), BROADSIDE);

  it('hold a narrow band that lies between two points', () => {
    expect(sweep.axialRatioBands).toHaveLength(1);
    expect(band.hand).toBe('right');
    expect(band.fractionalBandwidth).toBeLessThan(0.004);
    expectClose(band.best.frequency, frequency, { relative: 1e-4 });
    expectTrueBand(band, fieldAt, 0.1);
  });

  it('have truer edges at a finer tolerance', () => {
    const fine = sweepPatch({ ...asked, frequencies: [1.56e9, 1.59e9], tolerance: 0.002 });
    expectTrueBand(fine.axialRatioBands[0], fieldAt, 0.02);
  });

  it('are the same for its layout, and with every point solved', () => {
    expect(sweepLayout(sweep.layout).axialRatioBands).toEqual([band]);
    expect(sweepPatch({ ...asked, interpolate: false }).axialRatioBands).toEqual([band]);
  });

  it('mark a band that the sweep cuts, and keep its best point inside', () => {
    const [cut] = sweepPatch({ ...asked, frequencies: [1.577e9, 1.6e9] }).axialRatioBands;
    expect(cut).toMatchObject({ start: 1.577e9, isTruncated: true, best: { frequency: 1.577e9 } });
    expectClose(cut.stop, band.stop, { relative: 1e-4 });
  });

  it('are empty for one frequency, and absent with no direction', () => {
    expect(sweepPatch({ ...asked, frequencies: [frequency] }).axialRatioBands).toEqual([]);
    for (const frequencies of [[frequency], [1.56e9, 1.59e9]])
      expect(sweepPatch({ ...patch, frequencies })).not.toHaveProperty('axialRatioBands');
  });
});

describe('the axial ratio bands of strips', () => {
  const substrate = { thickness: 3.175e-3, permittivity: 2.55 };
  const strip = { length: 10.5e-3, width: 0.3e-3 };
  const frequencies = { start: 8e9, stop: 14e9, points: 61 };
  // Near the horizon the slab delays one polarization by about 90° against the other.
  const toward = { thetaDeg: 85, phiDeg: 45 };

  it.each([
    [45, 'right'],
    [-45, 'left'],
  ])('toward φ = %d° are %s-handed, and hold just the points under 3 dB', (phiDeg, hand) => {
    const direction = { ...toward, phiDeg };
    const { axialRatioBands, points } = sweepDipole({ ...strip, substrate, frequencies, toward: direction });
    expect(axialRatioBands).toMatchObject([{ hand }]);
    const [band] = axialRatioBands;
    expectTrueBand(
      band,
      (frequency) => farField(analyzeDipole({ ...strip, substrate, frequency }), direction),
      0.005,
    );
    for (const { frequency, farField: field } of points) {
      expect(field.axialRatioDb < 3).toBe(frequency > band.start && frequency < band.stop);
      expect(field.axialRatioDb).toBeGreaterThan(band.best.axialRatioDb - 1e-4);
    }
  });

  it.each([BROADSIDE, { thetaDeg: 60, phiDeg: 90 }, { thetaDeg: 90, phiDeg: 45 }])(
    'are empty toward %j, where the field is linear or nothing',
    (direction) =>
      expect(sweepDipole({ ...strip, substrate, frequencies, toward: direction }).axialRatioBands).toEqual(
        [],
      ),
  );

  /** Two strips that are equally far from the watched direction. */
  const pair = (voltage) => ({
    substrate,
    elements: [
      { ...strip, x: 5e-3, y: -5e-3 },
      { ...strip, x: -5e-3, y: 5e-3, feed: { voltage } },
    ],
  });

  it('are found for an array', () => {
    const { axialRatioBands } = sweepArray({ ...pair(1), frequencies, toward });
    expect(axialRatioBands).toHaveLength(1);
    expectTrueBand(
      axialRatioBands[0],
      (frequency) => farField(analyzeArray({ ...pair(1), frequency }), toward),
      0.005,
    );
  });

  it('leave out a null, however circular its remnant is', () => {
    const { axialRatioBands, points } = sweepArray({ ...pair(-0.999), frequencies: [10e9, 11e9], toward });
    expect(points[1].farField.directivityDbi).toBeLessThan(-50);
    expect(points[1].farField.axialRatioDb).toBeLessThan(3);
    expect(axialRatioBands).toEqual([]);
  });
});
