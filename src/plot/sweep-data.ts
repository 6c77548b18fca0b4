// Sweeps of every kind, brought to one reference impedance.
import type { ArraySweepResult } from '../antennas/array/sweep-array.js';
import type { SweepResult } from '../antennas/dipole/sweep-dipole.js';
import { InputError } from '../input/input-error.js';
import { isRecord, readInRange, readList, wrongType } from '../input/read.js';
import { entryAt, matrixOf } from '../math/blocks.js';
import type { ComplexLike } from '../math/complex.js';
import { renormalise } from '../network/conversions.js';
import { reflectionOf } from '../network/reflection.js';
import { formatQuantity } from './drawing/words.js';
import { readHaving, readPhasor, readRecords, readTraces, readValue, type Trace } from './options.js';

/**
 * What `sweepDipole`, `sweepArray` or `readTouchstone` returns, or a copy. The points may be in any order.
 *
 * @example
 * ```ts
 * import type { Sweep } from 'microstrip-mom/plot';
 *
 * const measured: Sweep = {
 *   referenceImpedance: [50],
 *   points: [{ frequency: 2.45e9, scatteringMatrix: [[{ re: 0.1, im: -0.2 }]] }],
 * };
 * console.log(measured.points.length); // 1
 * ```
 * @group Plots
 */
export type Sweep =
  | SweepResult
  | ArraySweepResult
  | {
      /** Ohms, for each port. */
      referenceImpedance: readonly number[];
      /** One for each frequency. */
      points: readonly {
        /** Hertz. */
        frequency: number;
        /** S, row by row. */
        scatteringMatrix: readonly (readonly ComplexLike[])[];
      }[];
    };

/** One entry of S at one frequency. A dipole also has its impedance, which keeps a tiny R better than S does. */
export interface Sample {
  frequency: number;
  scattering: ComplexLike;
  impedance?: ComplexLike;
}

/** Which entry of S to plot, and the option that chose it. */
export interface Entry {
  row: number;
  column: number;
  field: string;
}

export interface SweepData {
  /** The common reference impedance, in ohms. */
  reference: number;
  traces: Trace<Sample[]>[];
  mostPorts: number;
  /** Says which references were changed, if any. */
  notes: string[];
}

interface Network {
  field: string;
  references: number[];
  points: unknown;
}

const EXPECTED = 'the result of sweepDipole, sweepArray or readTouchstone';
const MAX_PORTS = 10_000;

const readOhms = (field: string, value: unknown): number =>
  readInRange(field, value, { min: 1e-30, max: 1e30, unit: 'ohms' });

function readNetwork(field: string, value: unknown): Network {
  if (isRecord(value) && isRecord(value.input) && value.points === undefined && value.impedance) {
    const points = [{ frequency: value.input.frequency, impedance: value.impedance }];
    return readNetwork(field, { input: value.input, points });
  }
  const { input, points, referenceImpedance } = readHaving(field, value, 'points', EXPECTED);
  if (isRecord(input)) {
    const matrix = Array.isArray(points) && isRecord(points[0]) ? points[0].scatteringMatrix : undefined;
    const reference = readOhms(`${field}.input.referenceImpedance`, input.referenceImpedance);
    return {
      field,
      points,
      references: Array<number>((Array.isArray(matrix) && matrix.length) || 1).fill(reference),
    };
  }
  if (referenceImpedance === undefined) throw wrongType(field, value, EXPECTED);
  const path = `${field}.referenceImpedance`;
  const references = readList(path, referenceImpedance, MAX_PORTS).map((ohms, i) =>
    readOhms(`${path}[${i}]`, ohms),
  );
  return { field, points, references };
}

/** A reader for the entries of a square matrix, so that only those used are checked. */
function readMatrix(
  field: string,
  value: unknown,
  ports: number,
): (row: number, column: number) => ComplexLike {
  const isFull = (list: unknown): list is unknown[] => Array.isArray(list) && list.length === ports;
  if (!isFull(value) || !value.every(isFull))
    throw wrongType(field, value, `a ${ports} × ${ports} matrix, with a row for each reference impedance`);
  return (row, column) => readPhasor(`${field}[${row}][${column}]`, value[row]?.[column]);
}

function readSamples({ field, references, points }: Network, reference: number, entry: Entry): Sample[] {
  const ports = references.length;
  const highest = Math.max(entry.row, entry.column);
  if (highest >= ports) {
    const remedy = `${field} has ${ports === 1 ? 'one port' : `${ports} ports`}, and ports are numbered from 0.`;
    throw new InputError('out-of-range', entry.field, highest, remedy);
  }
  const isCommon = references.every((ohms) => ohms === reference);
  const samples = readRecords(`${field}.points`, points, (path, point): Sample => {
    const frequency = readValue(`${path}.frequency`, point.frequency);
    if (ports > 1 || point.impedance === undefined) {
      const entryOf = readMatrix(`${path}.scatteringMatrix`, point.scatteringMatrix, ports);
      if (isCommon) return { frequency, scattering: entryOf(entry.row, entry.column) };
      const matrix = renormalise(matrixOf(ports, ports, entryOf), references, reference);
      if (matrix) return { frequency, scattering: entryAt(matrix, entry.row, entry.column) };
      const remedy = `against ${reference} ohms it is infinite. Choose another referenceImpedance.`;
      throw new InputError('out-of-range', `${path}.scatteringMatrix`, point.scatteringMatrix, remedy);
    }
    const impedance = readPhasor(`${path}.impedance`, point.impedance);
    const scattering = reflectionOf(impedance, reference);
    return { frequency, impedance, scattering };
  });
  return samples.sort((a, b) => a.frequency - b.frequency);
}

/** @param referenceImpedance - The option, unchecked. Default: that of the first trace at the entry's column. */
export function readSweeps(traces: unknown, entry: Entry, referenceImpedance: unknown): SweepData {
  const networks = readTraces(traces, readNetwork);
  const first = networks[0].data.references;
  const reference =
    referenceImpedance === undefined
      ? (first[entry.column] ?? first[0])
      : readOhms('options.referenceImpedance', referenceImpedance);
  const others = [...new Set(networks.flatMap(({ data }) => data.references))].filter(
    (ohms) => ohms !== reference,
  );
  const from =
    others.length > 3 ? 'other references' : others.map((ohms) => formatQuantity(ohms, 'Ω')).join(', ');
  return {
    reference,
    traces: networks.map(({ label, data }) => ({ label, data: readSamples(data, reference, entry) })),
    mostPorts: Math.max(...networks.map(({ data }) => data.references.length)),
    notes: others.length > 0 ? [`Data for ${from} is renormalised.`] : [],
  };
}
