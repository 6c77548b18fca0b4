// Checks what is to be written, which may be a JSON copy, and brings its three kinds to one form.
import { InputError } from '../../input/input-error.js';
import { isRecord, readComplex, readInRange, readList, readPositive, wrongType } from '../../input/read.js';
import { matrixOf } from '../../math/blocks.js';
import type { ComplexMatrix } from '../../math/complex-array.js';
import { renormaliseComplex, scatteringFromNormalised, normalise } from '../conversions.js';
import { MAX_ENTRIES, MAX_PORTS } from './data.js';

export interface NetworkPoint {
  frequency: number;
  scattering: ComplexMatrix;
  /** Its path in the input, for messages. */
  field: string;
}

export interface Network {
  /** Ohms, one for each port. */
  references: number[];
  /** At strictly rising frequencies. */
  points: NetworkPoint[];
}

export function readSweep(sweep: unknown): Network {
  if (!isRecord(sweep) || sweep.points === undefined) {
    throw wrongType(
      'sweep',
      sweep,
      'what sweepDipole, sweepArray, sweepPatch, sweepLayout or readTouchstone returned, or a copy of it',
    );
  }
  const given = readList('sweep.points', sweep.points, MAX_ENTRIES);
  const ports = portsOf(given[0]);
  if (given.length * ports ** 2 > MAX_ENTRIES) {
    const remedy = `with ${ports} ports the limit is ${Math.floor(MAX_ENTRIES / ports ** 2)} points. Write it in parts.`;
    throw new InputError('limit-exceeded', 'sweep.points', given, remedy);
  }
  const references = readReferences(sweep, ports);
  const source = isRecord(sweep.input) ? sweep.input.sourceImpedance : undefined;
  const points = given.map((point, i) => readPoint(`sweep.points[${i}]`, point, { references, source }));
  return { references, points: strictlyRising(points) };
}

function portsOf(point: unknown): number {
  if (!isRecord(point) || point.scatteringMatrix === undefined) return 1;
  return readList('sweep.points[0].scatteringMatrix', point.scatteringMatrix, MAX_PORTS).length;
}

interface Ports {
  references: number[];
  /** The input's `sourceImpedance`, unchecked. */
  source: unknown;
}

function readPoint(field: string, point: unknown, ports: Ports): NetworkPoint {
  if (!isRecord(point)) throw wrongType(field, point, 'an object { frequency, scatteringMatrix }');
  const frequency = readInRange(`${field}.frequency`, point.frequency, {
    min: 0,
    max: Infinity,
    unit: 'hertz',
  });
  const size = ports.references.length;
  const isDipole =
    size === 1 && point.scatteringMatrix === undefined && (point.reflection ?? point.impedance) !== undefined;
  const scattering = isDipole
    ? readOnePort(field, point, ports)
    : readMatrix(`${field}.scatteringMatrix`, point.scatteringMatrix, size);
  if (scattering) return { frequency, scattering, field };
  const remedy = `its S11 is not finite against ${ports.references[0]} ohms. Leave that point out.`;
  throw new InputError('out-of-range', `${field}.frequency`, frequency, remedy);
}

/** With a source impedance, `reflection` is (Z − Zs*)/(Z + Zs), which is not S11 against the file's reference. */
function readOnePort(
  field: string,
  point: Record<string, unknown>,
  { references, source }: Ports,
): ComplexMatrix | undefined {
  const read = (key: string): ComplexMatrix =>
    matrixOf(1, 1, () => readComplex(`${field}.${key}`, point[key]));
  if (source === undefined) return read('reflection');
  // A source made of parts changes with frequency, so only the impedance will do.
  const isLumped = isRecord(source) && source.re === undefined;
  if (point.impedance !== undefined || isLumped)
    return scatteringFromNormalised(normalise(read('impedance'), 'Z', references), 'Z');
  const impedance = readComplex('sweep.input.sourceImpedance', source, 'ohms');
  if (impedance.re <= 0) return read('reflection');
  return renormaliseComplex(read('reflection'), { impedances: [impedance], waves: 'power' }, references);
}

function readMatrix(field: string, matrix: unknown, size: number): ComplexMatrix {
  const rows = readPerPort(field, matrix, size).map((row, i) => readPerPort(`${field}[${i}]`, row, size));
  return matrixOf(size, size, (row, column) => readComplex(`${field}[${row}][${column}]`, rows[row][column]));
}

function readPerPort(field: string, value: unknown, ports: number): unknown[] {
  const list = readList(field, value, MAX_PORTS);
  if (list.length === ports) return list;
  throw new InputError('out-of-range', field, value, `it must hold one item for each port: ${ports}.`);
}

function readReferences({ input, referenceImpedance }: Record<string, unknown>, ports: number): number[] {
  const [field, value] = isRecord(input)
    ? ['sweep.input.referenceImpedance', input.referenceImpedance]
    : ['sweep.referenceImpedance', referenceImpedance];
  if (!Array.isArray(value)) return new Array<number>(ports).fill(readPositive(field, value, 'ohms'));
  return readPerPort(field, value, ports).map((ohms, i) => readPositive(`${field}[${i}]`, ohms, 'ohms'));
}

/** In a two-port file, a frequency that does not rise would mark the start of noise data. */
function strictlyRising(points: NetworkPoint[]): NetworkPoint[] {
  return points
    .sort((a, b) => a.frequency - b.frequency)
    .filter(({ frequency, scattering: { re, im }, field }, i) => {
      const before = points[i - 1];
      if (before?.frequency !== frequency) return true;
      if (re.every((part, at) => part === before.scattering.re[at] && im[at] === before.scattering.im[at]))
        return false;
      const remedy = `${before.field} has other values at that frequency, and a file holds one set. Keep one.`;
      throw new InputError('out-of-range', `${field}.frequency`, frequency, remedy);
    });
}
