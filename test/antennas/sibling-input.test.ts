import { describe, expect, it } from 'vitest';
import * as mom from '../../src/index.js';
import { expectRefusal } from '../input/refusal.js';
import { expectClose } from '../support/close.js';
import { viaJson } from '../support/json.js';

const substrate = { thickness: 3.175e-3, permittivity: 2.55 };
const [frequency, frequencies] = [9e9, [9e9, 9.1e9]];
const wave = { thetaDeg: 0, phiDeg: 0, polarization: 'theta' };
const design = mom.designDipole({ frequency, width: 0.5e-3, substrate, match: 50 });
const { length, width, feed } = design.input;
const grid = (element) => mom.rectangularGrid({ columns: 1, rows: 2, spacingY: 16e-3, element });
const array = mom.analyzeArray({ frequency, substrate, elements: grid({ length, width, feed }) });

describe.each([
  ['a design', design.input],
  ['a sweep', mom.sweepDipole({ ...design.input, frequencies, toward: { thetaDeg: 0, phiDeg: 0 } }).input],
  ['a reception', mom.receiveDipole({ ...design.input, wave }).input],
])('the input of %s', (_, original) => {
  const input = viaJson(original);

  it('describes the same dipole to every sibling', () => {
    expect(mom.analyzeDipole({ ...input, frequency }).impedance).toEqual(design.impedance);
    expect(mom.receiveDipole({ ...input, frequency, wave }).impedance).toEqual(design.impedance);
    expect(mom.sweepDipole({ ...input, frequencies }).points[0].impedance).toEqual(design.impedance);
    expect(mom.designDipole({ ...input, frequency, match: 50 }).input).toEqual(design.input);
  });

  it('is a strip of an array, and its board', () => {
    expect(grid(input)).toEqual(grid({ length, width, feed }));
    const elements = [-8e-3, 8e-3].map((y) => ({ ...input, x: 0, y }));
    expect(mom.analyzeArray({ ...input, frequency, elements }).impedanceMatrix).toEqual(
      array.impedanceMatrix,
    );
  });

  it('still has a misspelt key refused', () => {
    expectRefusal(() => mom.sweepDipole({ ...input, frequencies, maxVsrw: 3 }), 'unknown-field', 'maxVsrw');
    expectRefusal(() => grid({ ...input, lenght: 1 }), 'unknown-field', 'element.lenght');
  });
});

it('a design’s input takes a load as a parasitic strip, but not as a dipole, which has none', () => {
  const elements = [{ ...design.input, x: 0, y: 0 }, ...grid({ ...design.input, load: 0 })];
  expect(mom.analyzeArray({ frequency, substrate, elements }).elements.map(({ port }) => port)).toEqual([
    0,
    null,
    null,
  ]);
  expectRefusal(() => mom.analyzeDipole({ ...design.input, load: 50 }), 'unknown-field', 'load');
});

it('the inputs of an array and of its sweep serve each other', () => {
  const sweep = mom.sweepArray({ ...array.input, frequencies });
  expect(sweep.points[0].impedanceMatrix).toEqual(array.impedanceMatrix);
  expect(mom.analyzeArray({ ...sweep.input, frequency }).input).toEqual(array.input);
});

it('a peak, a point of a pattern or a point of a scan is a direction everywhere', () => {
  const beam = mom.driveArray(array, { steer: { thetaDeg: 25, phiDeg: 90 } });
  const { peak, points } = mom.radiationPattern(beam, { cut: 'H-plane', stepDeg: 30 });
  const angles = { thetaDeg: peak.thetaDeg, phiDeg: peak.phiDeg };
  expect(mom.driveArray(array, { steer: peak })).toEqual(mom.driveArray(array, { steer: angles }));
  const scan = mom.steerArray(array, { angles: points });
  expect(mom.farField(beam, scan[4])).toEqual(points[4]);
  expect(mom.sweepDipole({ ...design.input, frequencies, toward: peak }).input.toward).toEqual(angles);
  expectClose(
    mom.receiveDipole({ ...design.input, wave: { ...peak, polarization: 'phi' } }).input.wave.thetaDeg,
    peak.thetaDeg,
    {},
  );
  expectRefusal(
    () => mom.driveArray(array, { steer: { ...peak, thetaDg: 1 } }),
    'unknown-field',
    'steer.thetaDg',
  );
});
