import { readFrequency } from '../input/frequency.js';
import { InputError } from '../input/input-error.js';
import { brief, isRecord, readCount, readList, readObject, wrongType } from '../input/read.js';

/**
 * Equally spaced frequencies.
 *
 * @group Sweeps and design
 */
export interface FrequencyRange {
  /** The first frequency, in hertz. */
  start: number;
  /** The last one, in hertz. */
  stop: number;
  /** How many, both ends included: up to 100,001. One point needs `stop` equal to `start`. */
  points: number;
}

const MAX_POINTS = 100_001;

export function readFrequencies(value: unknown): number[] {
  if (!isRecord(value) || ArrayBuffer.isView(value)) {
    if (typeof value !== 'object')
      throw wrongType('frequencies', value, 'a list of hertz, or { start, stop, points }');
    return readList('frequencies', value, MAX_POINTS).map((item, i) =>
      readFrequency(`frequencies[${i}]`, item),
    );
  }
  const fields = readObject('frequencies', value, ['start', 'stop', 'points']);
  const start = readFrequency('frequencies.start', fields.start);
  const stop = readFrequency('frequencies.stop', fields.stop);
  if (stop < start) {
    throw new InputError(
      'out-of-range',
      'frequencies.stop',
      stop,
      `it must be at least frequencies.start, ${brief(start)} Hz.`,
    );
  }
  const points = readCount('frequencies.points', fields.points, {
    min: start === stop ? 1 : 2,
    max: MAX_POINTS,
  });
  return Array.from({ length: points }, (_, i) =>
    i === points - 1 ? stop : start + ((stop - start) * i) / (points - 1),
  );
}

export const distinctRising = (frequencies: readonly number[]): number[] =>
  [...new Set(frequencies)].sort((a, b) => a - b);
