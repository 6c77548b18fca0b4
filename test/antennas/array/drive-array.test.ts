import { Complex } from 'complex.js';
import { describe, expect, it } from 'vitest';
import {
  analyzeArray,
  driveArray,
  farField,
  powerBudget,
  radiationPattern,
  rectangularGrid,
  steerArray,
} from '../../../src/index.js';
import { expectRefusal } from '../../input/refusal.js';
import { expectClose } from '../../support/close.js';
import { viaJson } from '../../support/json.js';
import stored from './stored-format-1.json';
import { board, expectAllClose, strip, sumOf, times, wavelength } from './support.js';

const elements = [strip(0, 0), strip(3, 8, { load: 20 }), strip(15, 2, { length: 10e-3 }), strip(-4, -14)];
const result = analyzeArray({ ...board, elements });
const steer = { thetaDeg: 30, phiDeg: 60 };
const voltages = [1, { re: 0, im: 0.5 }, 2];
// sin θ·cos φ = 1/4 and sin θ·sin φ = √3/4.
const sources = [0, 2, 3].map((i, port) => {
  const path = (elements[i].x + Math.sqrt(3) * elements[i].y) / 4;
  return new Complex({ abs: 1, arg: (-2 * Math.PI * path) / wavelength }).mul(voltages[port]);
});
const tight = { relative: 1e-10 };

describe('driving a solved array', () => {
  it.each([0, 50, { re: 10, im: -30 }, 1e20])('solves (Z + Zg)·I = Vs behind %o ohms', (sourceImpedance) => {
    const driven = driveArray(result, { steer, voltages, sourceImpedance }).elements.filter(
      ({ port }) => port !== null,
    );
    const [, scanned] = steerArray(result, {
      angles: [{ thetaDeg: 0, phiDeg: 0 }, steer],
      voltages,
      sourceImpedance,
    });
    for (const ports of [driven, scanned.ports]) {
      const volts = times(
        result.impedanceMatrix,
        ports.map((port) => port.gapCurrent),
      );
      ports.forEach(({ gapVoltage, gapCurrent, activeImpedance, activeReflection }, i) => {
        expectClose(volts[i].add(gapCurrent.mul(sourceImpedance)), sources[i], tight);
        expectClose(gapVoltage, volts[i], tight);
        expectClose(activeImpedance, volts[i].div(gapCurrent), tight);
        expectClose(activeReflection, activeImpedance.sub(50).div(activeImpedance.add(50)), tight);
      });
    }
  });

  it('gives what solving it again gives', () => {
    const driven = driveArray(result, { steer, voltages });
    expect(viaJson(analyzeArray(driven.input))).toEqual(viaJson(driven));
  });

  it('gives embedded patterns that add up to the steered one', () => {
    const direction = { thetaDeg: 50, phiDeg: 200 };
    const steered = farField(driveArray(result, { steer, voltages }), direction);
    const embedded = sources.map((_, port) => farField(driveArray(result, { port }), direction));
    for (const key of ['eTheta', 'ePhi'])
      expectClose(sumOf(embedded.map((field, port) => field[key].mul(sources[port]))), steered[key], tight);
  });

  it.each([
    ['E-plane', 0, { columns: 12, rows: 1 }],
    ['H-plane', 90, { columns: 1, rows: 12 }],
  ])('points the beam where it is told in the %s', (cut, phiDeg, counts) => {
    const spacing = { spacingX: wavelength / 2, spacingY: wavelength / 2 };
    const line = analyzeArray({
      ...board,
      elements: rectangularGrid({ ...counts, ...spacing, element: { length: 10.5e-3, width: 0.5e-3 } }),
    });
    for (const thetaDeg of [-25, 15]) {
      const { peak } = radiationPattern(driveArray(line, { steer: { thetaDeg, phiDeg } }), { cut });
      expectClose(peak.thetaDeg, thetaDeg, { absolute: 0.5 });
    }
  });
});

describe('a stored result', () => {
  it.each([viaJson, structuredClone])('works like the original after %o', (copy) => {
    expect(viaJson(driveArray(copy(result), { steer }))).toEqual(viaJson(driveArray(result, { steer })));
    expect(steerArray(copy(result), { angles: [steer] })).toEqual(steerArray(result, { angles: [steer] }));
    expect(powerBudget(copy(result))).toEqual(powerBudget(result));
  });

  it('whose mesh no longer holds a gap is refused', () => {
    const offCentre = strip(3, 8, { load: 20, feed: { offset: 4e-3 } });
    const damaged = viaJson(analyzeArray({ ...board, elements: [strip(0, 0), offCentre] }));
    for (const basis of damaged.portCurrents.bases) basis.nodes = basis.nodes.map((x) => x / 10);
    expectRefusal(() => driveArray(damaged), 'out-of-range', 'feed.offset');
  });

  // Users keep such files: never write this one again. It has one reduced basis and one full one.
  it('in format 1 is still read', () => {
    expect(stored.portCurrents.bases.map((basis) => 'combinations' in basis).sort()).toEqual([false, true]);
    const values = ({ elements }) => elements.flatMap(({ current }) => current.map(({ value }) => value));
    expectAllClose(values(driveArray(stored, { sourceImpedance: 0 })), values(stored), { absolute: 1e-12 });
    const fresh = analyzeArray(stored.input);
    for (const drive of [(same) => same, (array) => driveArray(array, { port: 1 })])
      expectClose(farField(drive(stored), steer).ePhi, farField(drive(fresh), steer).ePhi, {
        relative: 0.005,
      });
  });
});
