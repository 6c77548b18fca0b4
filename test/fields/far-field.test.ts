import { Complex } from 'complex.js';
import { describe, expect, it } from 'vitest';
import { analyzeDipole, farField, powerBudget, radiationPattern, receiveDipole } from '../../src/index.js';
import { expectRefusal } from '../input/refusal.js';
import {
  ETA,
  K,
  METHODS,
  copiesOf,
  cutOffThickness,
  inWavelengths,
  radians,
  surfaceField,
  withCurrent,
} from '../radiation/support.js';
import { expectClose } from '../support/close.js';

const DIRECTIONS = [
  [0, 0],
  [0, 90],
  [30, 20],
  [-50, 20],
  [60, 135],
  [80, 250],
  [45, -400],
].map(([thetaDeg, phiDeg]) => ({ thetaDeg, phiDeg }));
const BROADSIDE = DIRECTIONS[0];

describe.each(METHODS)('farField, %s', (method) => {
  const lossy = inWavelengths(0.33, 0.1, 2.55, 0.02);
  const result = analyzeDipole({
    ...lossy,
    method,
    feed: { offset: 0.05, voltage: { re: 2, im: -1 } },
    referenceImpedance: 75,
  });

  it('has the sign and phase of a current and its image', () => {
    const height = 0.17;
    const solved = analyzeDipole({ ...inWavelengths(0.5, height, 1), method });
    // The odd part makes the pattern lopsided, which fixes the sign of the phase along the strip.
    const imposed = withCurrent(solved, (x) => ({ re: Math.cos(K * x), im: Math.sin(2 * K * x) }));
    for (const direction of DIRECTIONS) {
      const [theta, phi] = [radians(direction.thetaDeg), radians(direction.phiDeg)];
      const u = Math.sin(theta) * Math.cos(phi);
      const moment =
        (2 * Math.cos((Math.PI * u) / 2)) / K / (1 - u * u) -
        (4 * Math.sin((Math.PI * u) / 2)) / K / (4 - u * u);
      const withImage = Complex.ONE.sub(new Complex({ abs: 1, arg: -2 * K * height * Math.cos(theta) }));
      const alongX = withImage.mul(0, (-K * ETA * moment) / (4 * Math.PI));
      const { eTheta, ePhi } = farField(imposed, direction);
      const bound = { relative: 2e-3, absolute: 1e-9 };
      expectClose(eTheta, alongX.mul(Math.cos(theta) * Math.cos(phi)), bound);
      expectClose(ePhi, alongX.mul(-Math.sin(phi)), bound);
    }
  });

  it('follows the transmission-line factors of a lossy slab for a short current', () => {
    const length = 0.004;
    const short = analyzeDipole({ ...inWavelengths(length, 0.21, 4.4, 0.05), width: 1e-4, method });
    const triangle = withCurrent(short, (x) => 1 - Math.abs((2 * x) / length));
    const source = new Complex(0, (-K * ETA * length) / (8 * Math.PI));
    for (const direction of DIRECTIONS) {
      const { eTheta, ePhi } = farField(triangle, direction);
      const field = (polarization) =>
        source.mul(surfaceField(short.input.substrate, direction.thetaDeg, polarization));
      const bound = { relative: 1e-3, absolute: 1e-12 };
      expectClose(eTheta, field('theta').mul(Math.cos(radians(direction.phiDeg))), bound);
      expectClose(ePhi, field('phi').mul(-Math.sin(radians(direction.phiDeg))), bound);
    }
  });

  it('refers the intensity to the space wave, the input power and the available power', () => {
    const { input, spaceWave } = powerBudget(result);
    const available = input / (1 - result.impedance.sub(75).div(result.impedance.add(75)).abs() ** 2);
    const field = farField(result, DIRECTIONS[2]);
    const isotropic = (4 * Math.PI * (field.eTheta.abs() ** 2 + field.ePhi.abs() ** 2)) / (2 * ETA);
    expectClose(field.directivityDbi, 10 * Math.log10(isotropic / spaceWave), { absolute: 1e-6 });
    expectClose(field.gainDbi, 10 * Math.log10(isotropic / input), { absolute: 1e-6 });
    expectClose(field.realizedGainDbi, 10 * Math.log10(isotropic / available), { absolute: 1e-6 });
  });

  it.each([
    ['air', 0.25, 1],
    ['air half a wave deep', 0.5, 1],
    ['a slab', 0.1, 2.55],
    ['the TE1 cut-off', cutOffThickness(1, 2), 2],
    ['the TM1 cut-off', cutOffThickness(2, 2), 2],
  ])('is finite at broadside and at the horizon on %s', (_, thickness, permittivity) => {
    const solved = analyzeDipole({ ...inWavelengths(0.4, thickness, permittivity), method });
    for (const thetaDeg of [0, 90, -90]) {
      for (const phiDeg of [0, 45, 90]) {
        const { eTheta, ePhi, ...levels } = farField(solved, { thetaDeg, phiDeg });
        expect([eTheta.abs(), ePhi.abs(), ...Object.values(levels)].every(Number.isFinite)).toBe(true);
      }
    }
  });

  it('gives the same answers for copies of a result', () => {
    for (const use of [(r) => farField(r, DIRECTIONS[2]), radiationPattern, powerBudget]) {
      for (const copy of copiesOf(result)) expect(use(copy)).toEqual(use(result));
    }
  });

  it.each([
    [undefined, 'missing-field', 'direction'],
    [{ thetaDeg: 0 }, 'missing-field', 'phiDeg'],
    [{ thetaDeg: 90.01, phiDeg: 0 }, 'out-of-range', 'thetaDeg'],
    [{ thetaDeg: NaN, phiDeg: 0 }, 'wrong-type', 'thetaDeg'],
    [{ thetaDeg: 0, phiDeg: '0' }, 'wrong-type', 'phiDeg'],
    [{ theta: 0, phiDeg: 0 }, 'unknown-field', 'direction.theta'],
  ])('refuses the direction %j', (direction, code, field) => {
    expectRefusal(() => farField(result, direction), code, field);
  });

  it('refuses what is not a transmitting result', () => {
    const received = receiveDipole({ ...lossy, method, wave: { ...BROADSIDE, polarization: 'theta' } });
    for (const use of [(r) => farField(r, BROADSIDE), radiationPattern, powerBudget]) {
      for (const wrong of [null, lossy, received]) expectRefusal(() => use(wrong), 'wrong-type', 'result');
      expectRefusal(() => use(withCurrent(result, () => 0)), 'out-of-range', 'result.current');
      expectRefusal(() => use(withCurrent(result, () => NaN)), 'wrong-type', 'result.current[0].value');
      expectRefusal(
        () => use({ ...result, current: [...result.current].reverse() }),
        'out-of-range',
        'result.current[1].x',
      );
    }
  });
});
