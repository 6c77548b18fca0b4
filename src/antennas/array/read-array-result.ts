import { isRecord, readComplex, wrongType } from '../../input/read.js';
import { matrixOf } from '../../math/blocks.js';
import type { ComplexMatrix } from '../../math/complex-array.js';
import { isPort, readArray, type PrintedArray } from './array-input.js';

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
