// Groups rows of numbers into points, one for each frequency.
import { MAX_ENTRIES } from './data.js';
import { counted, faultAt } from './lines.js';
import { pairCount, toHertz, type FrequencyUnit, type MatrixOrder } from './notation.js';
import { plainDecimal, tooManyEntries, type Row } from './numbers.js';

export interface Shape {
  ports: number;
  order: MatrixOrder;
  unit: FrequencyUnit;
  /** Whether noise data may follow with no keyword, as in a two-port file of version 1. */
  allowsNoise: boolean;
}

export interface PointStart {
  /** Hertz. */
  frequency: number;
  /** The row that opens with the frequency. */
  row: Row;
}

/** What a file's header and layout say about its numbers. */
export interface Layout extends Shape {
  starts: PointStart[];
}

/** Frequency, least noise figure, the best source reflection as two numbers, and noise resistance. */
const NOISE_COLUMNS = 5;

/** A point may wrap anywhere, but it must start on a new line. That is what shows up a lost or extra number. */
export function findPoints(rows: Row[], { ports, order, unit, allowsNoise }: Shape): PointStart[] {
  const size = 1 + 2 * pairCount(ports, order);
  const starts: PointStart[] = [];
  let highest = -Infinity;
  for (let at = 0; at < rows.length;) {
    const row = rows[at];
    const frequency = frequencyOf(row, unit);
    if (allowsNoise && frequency <= highest && opensNoise(rows, at)) {
      checkNoise(rows.slice(at));
      break;
    }
    highest = Math.max(highest, frequency);
    let count = 0;
    while (count < size && at < rows.length) count += rows[at++].count;
    if (count !== size) throw wrongCount({ first: row, last: rows[at - 1], count }, ports, size);
    if (starts.push({ frequency, row }) * ports ** 2 > MAX_ENTRIES) throw tooManyEntries(row);
  }
  return starts;
}

/**
 * Noise data and a new segment both go back in frequency, so their shape tells them apart. A point has five numbers on
 * its first line only in a file that wraps its points so, and then whole pairs follow.
 */
function opensNoise(rows: Row[], at: number): boolean {
  if (rows[at].count !== NOISE_COLUMNS) return false;
  const isWrappedPoint =
    rows[0].count === NOISE_COLUMNS && at + 1 < rows.length && rows[at + 1].count < NOISE_COLUMNS;
  return !isWrappedPoint;
}

function frequencyOf(row: Row, unit: FrequencyUnit): number {
  const hertz = toHertz(plainDecimal(row.text.split(/\s/, 1)[0]), unit);
  if (hertz >= 0 && hertz < Infinity) return Math.abs(hertz);
  throw faultAt(row, 'it must open with a frequency, finite and not negative.');
}

function wrongCount(
  { first, last, count }: { first: Row; last: Row; count: number },
  ports: number,
  size: number,
): Error {
  const need = `a point of a ${ports}-port takes ${size} numbers, the frequency included`;
  if (count < size)
    return faultAt(first, `${need}, and the data end after ${count}. The file may be cut short.`);
  if (first === last) return faultAt(first, `${need}, and it has ${count}.`);
  const found = `from there to line ${last.number} there are ${count}, and one line earlier only ${count - last.count}`;
  return faultAt(first, `${need}; ${found}.`);
}

/** Noise data are not returned, but rows taken for noise must look like it. */
export function checkNoise(rows: Row[]): void {
  const odd = rows.find(({ count }) => count !== NOISE_COLUMNS);
  if (!odd) return;
  const cause = `it has ${counted(odd.count, 'number')}, and the noise data that start on line ${rows[0].number} take ${NOISE_COLUMNS} a line.`;
  throw faultAt(odd, cause);
}
