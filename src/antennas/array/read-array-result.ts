import { isRecord, readComplex, readList, wrongType } from '../../input/read.js';
import { matrixOf } from '../../math/blocks.js';
import type { ComplexMatrix } from '../../math/complex-array.js';
import type { Transmitter } from '../../radiation/far-field.js';
import { readCurrent } from '../strip/read-current.js';
import { isPort, readArray, type PrintedArray } from './array-input.js';
import { arrayTransmitter } from './array-transmitter.js';

export function isArrayResult(result: unknown): result is Record<string, unknown> {
  return isRecord(result) && isRecord(result.input) && 'elements' in result.input && 'elements' in result;
}

/** The input and the port matrix of a result, perhaps back from JSON or another worker. */
export function readArrayResult(result: unknown): { array: PrintedArray; impedance: ComplexMatrix } {
  if (!isArrayResult(result))
    throw wrongType('result', result, 'what analyzeArray returned, or a copy of it');
  const array = readArray(result.input);
  const ports = array.elements.filter(isPort).length;
  const rows = result.impedanceMatrix;
  if (
    !Array.isArray(rows) ||
    rows.length !== ports ||
    rows.some((row) => !Array.isArray(row) || row.length !== ports)
  ) {
    throw wrongType(
      'result.impedanceMatrix',
      rows,
      `${ports} lists of ${ports} complex numbers, one for each port`,
    );
  }
  return {
    array,
    impedance: matrixOf(ports, ports, (row, column) =>
      readComplex('result.impedanceMatrix entry', rows[row][column], 'ohms'),
    ),
  };
}

export function readArrayTransmitter(result: Record<string, unknown>): Transmitter {
  const array = readArray(result.input);
  const solved = readList('result.elements', result.elements, array.elements.length);
  const strips = array.elements.map(({ length }, i) => {
    const field = `result.elements[${i}]`;
    const holder = solved[i];
    if (!isRecord(holder)) throw wrongType(field, holder, 'as analyzeArray left it');
    return {
      voltage: readComplex(`${field}.gapVoltage`, holder.gapVoltage, 'volts'),
      current: readComplex(`${field}.gapCurrent`, holder.gapCurrent, 'amperes'),
      along: readCurrent(field, holder, length),
    };
  });
  return arrayTransmitter(array, strips);
}
