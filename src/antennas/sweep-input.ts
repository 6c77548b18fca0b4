import type { StackUp } from '../green/slab.js';
import { readFrequency } from '../input/frequency.js';
import { InputError } from '../input/input-error.js';
import { readProgress, type ProgressListener } from '../input/progress.js';
import {
  brief,
  isRecord,
  orDefault,
  readBoolean,
  readChoice,
  readCount,
  readFinite,
  readList,
  readObject,
  wrongType,
} from '../input/read.js';
import { distinctRising } from '../math/sorted.js';
import type { Direction } from '../radiation/space-wave.js';
import { readAngles } from './direction-input.js';
import { readInput } from './sibling-input.js';

/**
 * Frequencies in equal steps, or equal ratios.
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
  /** `log` makes each frequency the same multiple of the one before. Default `linear`. */
  spacing?: 'linear' | 'log';
}

/**
 * What every sweep takes in place of `frequency`. The antenna's sizes must be inside the limits at each frequency.
 *
 * @group Sweeps and design
 */
export interface SweepOptions {
  /** Hertz: a range, or a list of up to 100,001 in any order, repeats allowed. */
  frequencies: readonly number[] | FrequencyRange;
  /** `bands` are where the VSWR is under this. Above 1. Default 2. */
  maxVswr?: number;
  /** Whether points may come from a rational fit to a few solves. With `false`, each is solved. Default `true`. */
  interpolate?: boolean;
  /** Gives each point its `farField` in this direction, and its `radiationEfficiency`; and the sweep its `axialRatioBands`. */
  toward?: Direction;
  /** Told how far the sweep has got. */
  onProgress?: ProgressListener;
}

/**
 * The {@link SweepOptions} as a result's `input` holds them.
 *
 * @group Sweeps and design
 */
export interface SweepSettings
  extends Required<Pick<SweepOptions, 'maxVswr' | 'interpolate'>>, Pick<SweepOptions, 'toward'> {
  /** Hertz. */
  frequencies: number[];
}

const MAX_POINTS = 100_001;
const SWEEP_KEYS = ['frequencies', 'maxVswr', 'interpolate', 'toward', 'onProgress'] as const;

/** @param read - Checks the antenna at one frequency. It is called at both ends, and the answer for the top is kept. */
export function readSweepInput<Antenna extends Pick<StackUp, 'ground'> & { frequency: number }>(
  input: unknown,
  antennaKeys: readonly string[],
  read: (fields: unknown) => Antenna,
): { antenna: Omit<Antenna, 'frequency'>; settings: SweepSettings; onProgress: ProgressListener } {
  const keys = [...antennaKeys.filter((key) => key !== 'frequency' && key !== 'onProgress'), ...SWEEP_KEYS];
  const {
    frequencies: given,
    maxVswr: limit,
    interpolate,
    toward,
    onProgress,
    ...fields
  } = readInput('', input, keys);
  const frequencies = readFrequencies(given);
  const rising = distinctRising(frequencies);
  const [lowest, highest] = [rising[0], rising[rising.length - 1]];
  const antenna: Partial<Antenna> = read({ ...fields, frequency: highest });
  delete antenna.frequency;
  if (lowest < highest) read({ ...fields, frequency: lowest });
  const maxVswr = readFinite('maxVswr', orDefault(limit, 2));
  if (maxVswr <= 1)
    throw new InputError('out-of-range', 'maxVswr', maxVswr, 'it must be above 1. The default is 2.');
  const settings = {
    frequencies,
    maxVswr,
    interpolate: readBoolean('interpolate', orDefault(interpolate, true)),
    ...(toward === undefined ? {} : { toward: readAngles('toward', toward, antenna) }),
  };
  return { antenna: antenna as Antenna, settings, onProgress: readProgress(onProgress) };
}

function readFrequencies(value: unknown): number[] {
  if (!isRecord(value) || ArrayBuffer.isView(value)) {
    if (typeof value !== 'object')
      throw wrongType('frequencies', value, 'a list of hertz, or { start, stop, points }');
    return readList('frequencies', value, MAX_POINTS).map((item, i) =>
      readFrequency(`frequencies[${i}]`, item),
    );
  }
  const fields = readObject('frequencies', value, ['start', 'stop', 'points', 'spacing']);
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
  const spacing = readChoice('frequencies.spacing', orDefault(fields.spacing, 'linear'), ['linear', 'log']);
  const at = (step: number): number =>
    spacing === 'log'
      ? start * (stop / start) ** (step / (points - 1))
      : start + ((stop - start) * step) / (points - 1);
  return Array.from({ length: points }, (_, i) => (i === points - 1 ? stop : Math.min(stop, at(i))));
}
