// Checks the result of a grid, perhaps back from JSON or another worker.
import { meshLength } from '../../geometry/strip/mesh.js';
import { slabOf } from '../../green/slab.js';
import { InputError } from '../../input/input-error.js';
import { isRecord, readComplex } from '../../input/read.js';
import { absSquared } from '../../math/complex.js';
import type { Transmitter } from '../../radiation/far-field.js';
import type { PlanarCurrents } from '../../radiation/planar-currents.js';
import { readBasis } from '../array/port-currents.js';
import { areCurrents, damaged, isAmounts, isHeat, isList, isNumber } from '../layout/read-layout-result.js';
import type { GapState } from '../transmitter.js';
import { gridTransmitter, type StoredGrid } from './grid-currents.js';
import { readGrid, type CheckedGrid } from './grid-input.js';

export const isGridResult = (result: unknown): result is Record<string, unknown> =>
  isRecord(result) && isRecord(result.input) && 'element' in result.input && 'elements' in result;

/** All that a function holds but its amounts. */
const shapeOf = (currents: PlanarCurrents): string =>
  JSON.stringify(currents, (key, value: unknown) => (key === 'amounts' ? undefined : value));

/** Of the element's functions, or 0 if they are damaged. */
function countOf(stored: StoredGrid, { grid, antenna }: CheckedGrid): number {
  if (antenna.kind === 'strip') {
    const basis =
      'strip' in stored && isNumber(stored.squaredNorm) && stored.squaredNorm >= 0 && readBasis(stored.strip);
    const { length } = antenna.strip;
    const fits =
      basis &&
      [basis.mesh.nodes[0] + length / 2, meshLength(basis.mesh) - length].every(
        (off) => Math.abs(off) < 1e-6 * length,
      );
    return fits ? basis.count : 0;
  }
  const isWhole =
    'layout' in stored &&
    isHeat(stored) &&
    isList(stored.layout, (currents) => areCurrents(currents, slabOf(grid))) &&
    new Set(stored.layout.map(shapeOf)).size === 1;
  return isWhole ? stored.layout.length : 0;
}

function readCurrents(value: unknown, checked: CheckedGrid): StoredGrid {
  if (isRecord(value) && typeof value.format === 'number' && value.format !== 1) {
    const remedy = 'this release reads format 1 of a grid. Use a later release, or solve the input again.';
    throw new InputError('out-of-range', 'result.currents.format', value.format, remedy);
  }
  const stored = value as StoredGrid;
  const size =
    isRecord(value) && value.format === 1 ? countOf(stored, checked) * checked.voltages.columns : 0;
  if (
    size > 0 &&
    isAmounts(stored.amounts, size) &&
    [stored.amounts.re, stored.amounts.im].some((part) => part.some(Boolean))
  )
    return stored;
  throw damaged('result.currents', value);
}

function readPorts(elements: unknown, { voltages }: CheckedGrid): GapState[] {
  if (!Array.isArray(elements) || elements.length !== voltages.columns)
    throw damaged('result.elements', elements);
  const ports = Array.from(elements).flatMap((element: unknown, site) => {
    const field = `result.elements[${site}]`;
    const own = voltages.rows > 1 && isRecord(element) ? element.ports : [element];
    if (!Array.isArray(own) || own.length !== voltages.rows || !Array.from(own).every(isRecord))
      throw damaged(field, element);
    return own.map(({ gapVoltage, gapCurrent }) => ({
      voltage: readComplex(`${field}.gapVoltage`, gapVoltage, 'volts'),
      current: readComplex(`${field}.gapCurrent`, gapCurrent, 'amperes'),
    }));
  });
  if (ports.some(({ voltage, current }) => absSquared(voltage) + absSquared(current) > 0)) return ports;
  throw damaged('result.elements', elements);
}

export function readGridTransmitter(result: Record<string, unknown>): Transmitter {
  const checked = readGrid(result.input);
  return gridTransmitter(
    checked,
    readCurrents(result.currents, checked),
    readPorts(result.elements, checked),
  );
}
