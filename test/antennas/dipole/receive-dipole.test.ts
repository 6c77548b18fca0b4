import { Complex } from 'complex.js';
import { describe, expect, it } from 'vitest';
import { analyzeDipole, farField, receiveDipole } from '../../../src/index.js';
import { expectRefusal } from '../../input/refusal.js';
import { ETA, K, METHODS, copiesOf, inWavelengths, radians, surfaceField } from '../../radiation/support.js';
import { expectClose } from '../../support/close.js';

const WAVES = [
  [0, 20],
  [35, 200],
  [-60, 45],
  [85, 110],
].flatMap(([thetaDeg, phiDeg]) =>
  ['theta', 'phi'].map((polarization) => ({ thetaDeg, phiDeg, polarization })),
);

/** The mean of `weight`·I over a range, from the pulses or the polynomials that a result describes. */
function meanCurrent({ current, basisDegree }, from, to, weight = () => 1) {
  const count = 800;
  let sum = Complex.ZERO;
  for (let n = 0; n < count; n++) {
    const x = from + ((to - from) * (n + 0.5)) / count;
    const left = current.findIndex((sample) => sample.x > x) - 1;
    const first = basisDegree
      ? left - (left % basisDegree)
      : left + Number(x - current[left].x > current[left + 1].x - x);
    const run = current.slice(first, first + basisDegree + 1);
    for (const a of run) {
      const share = run.reduce((product, b) => (a === b ? product : (product * (x - b.x)) / (a.x - b.x)), 1);
      sum = sum.add(new Complex(a.value).mul(weight(x)).mul(share / count));
    }
  }
  return sum;
}

describe.each(METHODS)('receiveDipole, %s', (method) => {
  const dipole = { ...inWavelengths(0.4, 0.09, 4.4, 0.02), feed: { offset: 0.08, gap: 0.02 }, method };
  const wave = WAVES[2];

  it.each([
    ['a narrow strip', dipole],
    ['a copper strip', { ...dipole, conductor: { conductivity: 5.8e7, thickness: 35e-6 } }],
    ['a wide strip', { ...dipole, width: 0.04 }],
  ])('delivers flux × λ²G/4π from %s to a conjugate load', (_, input) => {
    const sent = analyzeDipole(input);
    for (const { polarization, ...direction } of WAVES) {
      const { eTheta, ePhi, gainDbi } = farField(sent, direction);
      const share =
        (polarization === 'theta' ? eTheta : ePhi).abs() ** 2 / (eTheta.abs() ** 2 + ePhi.abs() ** 2);
      const amplitude = { re: 3, im: -4 };
      const received = receiveDipole({
        ...input,
        wave: { ...direction, polarization, amplitude },
        load: 'conjugate',
      });
      const flux = 25 / (2 * ETA);
      expectClose(received.incidentFlux, flux, { relative: 1e-8 });
      expectClose(received.loadPower, (flux * share * 10 ** (gainDbi / 10)) / (4 * Math.PI), {
        relative: 0.005,
      });
    }
  });

  it('has the open-circuit voltage that the incident and reflected waves induce', () => {
    const sent = analyzeDipole(dipole);
    for (const each of WAVES) {
      const phi = radians(each.phiDeg);
      const field = surfaceField(dipole.substrate, each.thetaDeg, each.polarization).mul(
        each.polarization === 'theta' ? Math.cos(phi) : -Math.sin(phi),
      );
      const phase = (x) =>
        new Complex({ abs: 1, arg: K * x * Math.sin(radians(each.thetaDeg)) * Math.cos(phi) });
      const expected = meanCurrent(sent, -0.2, 0.2, phase).mul(0.4).mul(field).mul(sent.impedance);
      expectClose(receiveDipole({ ...dipole, wave: each }).openCircuitVoltage, expected, { relative: 1e-3 });
    }
  });

  it.each([0, 50, { re: 20, im: -130 }, { re: 0, im: 75 }, 1e30])(
    'drives a load of %j as a Thévenin source',
    (load) => {
      const received = receiveDipole({ ...dipole, wave, load });
      const { openCircuitVoltage, impedance, loadCurrent } = received;
      expect(impedance).toEqual(analyzeDipole(dipole).impedance);
      expectClose(loadCurrent, openCircuitVoltage.div(impedance.add(load)), { relative: 1e-12 });
      expectClose(received.loadPower, (loadCurrent.abs() ** 2 * new Complex(load).re) / 2, {
        relative: 1e-12,
      });
      expectClose(meanCurrent(received, 0.07, 0.09), loadCurrent, {
        absolute: 1e-5 * openCircuitVoltage.div(impedance).abs(),
      });
    },
  );

  it('loads with the reference impedance by default, and ignores the feed voltage', () => {
    const plain = receiveDipole({ ...dipole, wave, load: 75 });
    const other = receiveDipole({
      ...dipole,
      wave,
      referenceImpedance: 75,
      feed: { ...dipole.feed, voltage: 9 },
    });
    expect(other.current).toEqual(plain.current);
  });

  it('repeats a result from a copy of its input', () => {
    const received = receiveDipole({
      ...dipole,
      wave: { ...wave, amplitude: new Complex(1, 2) },
      load: new Complex(30, 5),
    });
    for (const copy of copiesOf(received)) expect(receiveDipole(copy.input)).toEqual(received);
  });

  it.each([
    [{ wave: undefined }, 'missing-field', 'wave'],
    [{ wave: { ...wave, polarization: 'TE' } }, 'out-of-range', 'wave.polarization'],
    [{ wave: { ...wave, thetaDeg: 120 } }, 'out-of-range', 'wave.thetaDeg'],
    [{ wave: { ...wave, amplitude: 0 } }, 'out-of-range', 'wave.amplitude'],
    [{ load: -1 }, 'out-of-range', 'load'],
    [{ load: 'open' }, 'wrong-type', 'load'],
    [{ load: { re: 50 } }, 'missing-field', 'load.im'],
    [{ lode: 50 }, 'unknown-field', 'lode'],
    [{ length: -1 }, 'out-of-range', 'length'],
  ])('refuses %j', (change, code, field) => {
    expectRefusal(() => receiveDipole({ ...dipole, wave, ...change }), code, field);
  });
});
