import { Complex } from 'complex.js';
import { describe, expect, it } from 'vitest';
import { analyzeLayout, farField, powerBudget, surfaceCurrent } from '../../../src/index.js';
import { expectClose } from '../../support/close.js';
import { complex, reflectionOf, terminated, testLoads } from './loads.js';
import { at, broadside, distanceInS, plate, strips, withPort } from './support.js';

describe('a gap with a load acts as that port terminated by hand', () => testLoads(strips));

it('a load may come first in the list, and the first port is then driven', () => {
  const layout = withPort(strips, 1, { load: 30 });
  const [last, first] = [layout, { ...layout, ports: layout.ports.toReversed() }].map(analyzeLayout);
  expect(distanceInS(first, last)).toBeLessThan(1e-9);
  expectClose(farField(first, broadside).eTheta, farField(last, broadside).eTheta, { relative: 1e-9 });
});

describe('sources', () => {
  const plain = analyzeLayout(strips);
  const usual = analyzeLayout(plate);
  const direction = { thetaDeg: 30, phiDeg: 70 };
  const driven = (...voltages) =>
    analyzeLayout({ ...strips, ports: strips.ports.map((port, i) => ({ ...port, voltage: voltages[i] })) });
  const outputsOf = (result) => [farField(result, direction).ePhi, surfaceCurrent(result, [at(2, 5)])[0].jx];

  it('a load takes the power that the port would have passed to it', () => {
    const { input, loadLoss, spaceWave, surfaceWave } = powerBudget(
      analyzeLayout(withPort(strips, 1, { load: 50 })),
    );
    expectClose(loadLoss, plain.scatteringMatrix[1][0].abs() ** 2 / (8 * 50), { relative: 0.005 });
    expectClose(spaceWave + surfaceWave + loadLoss, input, { relative: 0.005 });
  });

  it('the default is one volt behind the reference at port 0', () => {
    const [[s11], [s21]] = plain.scatteringMatrix;
    expectClose(powerBudget(plain).input, (1 - s11.abs() ** 2 - s21.abs() ** 2) / (8 * 50), {
      relative: 1e-9,
    });
    expect(outputsOf(driven(1, 0))).toEqual(outputsOf(plain));
  });

  it('voltages superpose in the field and the current, and leave S alone', () => {
    const voltage = { re: 0.5, im: -2 };
    const both = driven(3, voltage);
    const [first, second] = [plain, driven(undefined, 1)].map(outputsOf);
    outputsOf(both).forEach((value, i) =>
      expectClose(value, first[i].mul(3).add(second[i].mul(voltage)), { relative: 1e-9 }),
    );
    expect(both.scatteringMatrix).toEqual(plain.scatteringMatrix);
  });

  it.each([1e-30, 1e30])('%d V gives the same gain as one', (voltage) => {
    expectClose(
      farField(driven(voltage), direction).realizedGainDbi,
      farField(plain, direction).realizedGainDbi,
      { absolute: 1e-6 },
    );
  });

  it('a source impedance ends the other port and sets the reflection, but not S', () => {
    const source = new Complex(20, 35);
    const result = analyzeLayout({ ...strips, sourceImpedance: source });
    expect(result.scatteringMatrix).toEqual(plain.scatteringMatrix);
    expectClose(result.ports[0].impedance, terminated(plain, source), { relative: 1e-9 });
    expectClose(result.ports[0].reflection, reflectionOf(terminated(plain, source), source), {
      absolute: 1e-9,
    });
  });

  it('a conjugate source delivers all its power', () => {
    const { impedance } = usual.ports[0];
    const matched = analyzeLayout({ ...plate, sourceImpedance: impedance.conjugate() });
    const { gainDbi, realizedGainDbi } = farField(matched, broadside);
    expectClose(matched.ports[0].vswr, 1, { absolute: 1e-9 });
    expectClose(realizedGainDbi, gainDbi, { absolute: 1e-9 });
    expectClose(powerBudget(matched).input, 1 / (8 * impedance.re), { relative: 1e-9 });
  });

  it('an ideal source puts its whole voltage on the port, and the match stays on the reference', () => {
    const result = analyzeLayout({ ...plate, sourceImpedance: 0 });
    expectClose(powerBudget(result).input, result.ports[0].impedance.inverse().re / 2, { relative: 1e-9 });
    expectClose(result.ports[0].reflection, result.scatteringMatrix[0][0], { absolute: 1e-12 });
  });

  it.each([1e-3, 5, 300, 1e7])('a reference of %d Ω changes S, and not the antenna', (referenceImpedance) => {
    const result = analyzeLayout({ ...plate, referenceImpedance });
    const [[ohms]] = result.impedanceMatrix;
    expectClose(result.scatteringMatrix[0][0], reflectionOf(ohms, complex(referenceImpedance)), {
      absolute: 1e-9,
    });
    expectClose(reflectionOf(ohms), usual.scatteringMatrix[0][0], { absolute: 0.02 });
  });
});
