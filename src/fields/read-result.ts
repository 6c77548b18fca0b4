// Turns a result, perhaps back from JSON or another worker, into the currents that radiate.
import { readArray } from '../antennas/array/array-input.js';
import { isArrayResult } from '../antennas/array/read-array-result.js';
import { readDipole } from '../antennas/dipole/dipole-input.js';
import { printedStrip } from '../antennas/dipole/solve-dipole.js';
import { MAX_DEGREE, MAX_UNIFORM_SEGMENTS } from '../geometry/strip/mesh.js';
import { slabOf } from '../green/slab.js';
import { InputError } from '../input/input-error.js';
import { isRecord, readComplex, readCount, readFinite, readList, wrongType } from '../input/read.js';
import { absSquared, add, conj, mul, scale } from '../math/complex.js';
import { acceptedShare } from '../network/reflection.js';
import { currentSheet, type CurrentSheet, type StripCurrent } from '../radiation/current-sheet.js';
import type { SampledCurrent } from '../radiation/current-spectrum.js';

export interface Transmitter {
  sheet: CurrentSheet;
  /** Watts that enter the ports. */
  inputPower: number;
  /** Of the power that the sources have available, the share that enters. */
  acceptedShare: number;
  /** Watts that the loads of an array take. */
  loadPower: number;
  /** Im(V·I*)/2, summed over all the gaps. */
  reactivePower: number;
}

export function readTransmitter(result: unknown): Transmitter {
  return isArrayResult(result) ? readArrayTransmitter(result) : readDipoleTransmitter(result);
}

function readDipoleTransmitter(result: unknown): Transmitter {
  if (!isRecord(result) || !isRecord(result.input) || 'wave' in result.input || !('current' in result)) {
    throw wrongType(
      'result',
      result,
      'what analyzeDipole, designDipole, analyzeArray or driveArray returned, or a copy of it',
    );
  }
  const dipole = readDipole(result.input);
  const impedance = readComplex('result.impedance', result.impedance, 'ohms');
  const profile = dipole.method === 'galerkin' ? 'edge-singular' : 'uniform';
  const current = readCurrent('result', result, dipole.length);
  if (current.samples.every(({ value }) => absSquared(value) === 0) || absSquared(impedance) === 0) {
    throw new InputError(
      'out-of-range',
      'result.current',
      result.current,
      'neither it nor the impedance may be zero.',
    );
  }
  const voltage = readComplex('feed.voltage', dipole.feed.voltage);
  return {
    sheet: currentSheet(printedStrip(dipole).slab, [
      { ...current, x: 0, y: 0, width: dipole.width, profile },
    ]),
    inputPower: (absSquared(voltage) * impedance.re) / (2 * absSquared(impedance)),
    acceptedShare: acceptedShare(impedance, dipole.referenceImpedance),
    loadPower: 0,
    reactivePower: (absSquared(voltage) * impedance.im) / (2 * absSquared(impedance)),
  };
}

function readArrayTransmitter(result: Record<string, unknown>): Transmitter {
  const array = readArray(result.input);
  const solved = readList('result.elements', result.elements, array.elements.length);
  const watts = { input: 0, available: 0, load: 0, reactive: 0 };
  const currents = array.elements.map((element, i): StripCurrent => {
    const field = `result.elements[${i}]`;
    const holder = solved[i];
    if (!isRecord(holder)) throw wrongType(field, holder, 'as analyzeArray left it');
    const voltage = readComplex(`${field}.gapVoltage`, holder.gapVoltage, 'volts');
    const current = readComplex(`${field}.gapCurrent`, holder.gapCurrent, 'amperes');
    watts.reactive += mul(voltage, conj(current)).im / 2;
    if (element.load === undefined) {
      watts.input += mul(voltage, conj(current)).re / 2;
      watts.available +=
        absSquared(add(voltage, scale(current, array.referenceImpedance))) / (8 * array.referenceImpedance);
    } else {
      watts.load += (readComplex('load', element.load).re * absSquared(current)) / 2;
    }
    const { x, y, width, length } = element;
    return { ...readCurrent(field, holder, length), x, y, width, profile: 'edge-singular' };
  });
  const sheet = currentSheet(slabOf(array), currents);
  return {
    sheet,
    inputPower: watts.input,
    acceptedShare: watts.input / watts.available,
    loadPower: watts.load,
    reactivePower: watts.reactive,
  };
}

function readCurrent(field: string, holder: Record<string, unknown>, length: number): SampledCurrent {
  let previous = -Infinity;
  const samples = readList(`${field}.current`, holder.current, MAX_UNIFORM_SEGMENTS + 1).map(
    (sample, index) => {
      const path = `${field}.current[${index}]`;
      if (!isRecord(sample)) throw wrongType(path, sample, '{ x, value }');
      const x = readFinite(`${path}.x`, sample.x, 'metres');
      if (x <= previous || Math.abs(x) > 0.500001 * length) {
        throw new InputError(
          'out-of-range',
          `${path}.x`,
          x,
          'the samples must run along the strip in rising order.',
        );
      }
      previous = x;
      return { x, value: readComplex(`${path}.value`, sample.value, 'amperes') };
    },
  );
  if (samples.length < 3)
    throw wrongType(`${field}.current`, holder.current, 'a list of at least three samples');
  const degree = readCount(`${field}.basisDegree`, holder.basisDegree, { min: 0, max: MAX_DEGREE });
  // A current of the user's own need not fill whole elements, and is then joined by straight lines.
  return { samples, degree: degree > 0 && (samples.length - 1) % degree !== 0 ? 1 : degree };
}
