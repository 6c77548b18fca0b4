import { InputError } from '../../input/input-error.js';
import { readChoice, readCount, readFinite, readObject } from '../../input/read.js';
import { chebyshevAmplitudes } from './chebyshev-taper.js';
import { taylorAmplitudes, usualNearLobes } from './taylor-taper.js';

/**
 * A line of equally spaced elements, and the side lobes that it should have.
 *
 * @group Arrays
 */
export interface TaperInput {
  /**
   * `'chebyshev'`: every side lobe is at the level, which gives the narrowest beam. `'taylor'`: the nearest are just
   * under it and the rest fall away, which suits a long line.
   */
  kind: 'chebyshev' | 'taylor';
  /** Elements in the line, from 1 to 65,536. */
  count: number;
  /** Decibels from the main beam down to the highest side lobe: above 0, up to 120. */
  sideLobeDb: number;
  /**
   * Taylor's n̄, from 1 to 200: n̄ − 1 lobes on each side stay near the level. 1 gives equal amplitudes, and half of
   * `count` or more gives Chebyshev's. Too few miss the level, and too many raise the ends of the line.
   * Default: enough to reach the level, which on a long line is 4 at 30 dB and 7 at 40 dB.
   */
  nearLobes?: number;
}

const MOST_ELEMENTS = 65_536;
const MOST_SIDE_LOBE_DB = 120;
const MOST_NEAR_LOBES = 200;

/**
 * The amplitudes that hold the side lobes of a line of elements to a level. They are symmetric, and the largest is 1.
 * Use them as `voltages`; on a grid, multiply a column's by a row's. The level is that of the array factor, so the
 * element's own pattern and the coupling move it.
 *
 * - A long Chebyshev line has a spike at each end. The two end elements are the strongest of all from 20 elements at
 *   20 dB, 85 at 30 dB and 327 at 40 dB, and the side lobes take ever more of the power. Use `'taylor'` there.
 * - Equal amplitudes already give 13.26 dB on a long line. Asking for less raises the side lobes, by driving the ends
 *   harder than the middle, until under about 8 dB Taylor's default is equal amplitudes. At low levels, a `nearLobes`
 *   far above the default can make some amplitudes negative.
 * - The Taylor taper is Villeneuve's form for separate elements, which keeps the level on a short line too. SciPy's
 *   `taylor` samples a continuous aperture instead. With the default `nearLobes`, the two differ by about 1/count².
 *
 * @param input - One or two elements have no side lobes, and get 1 each.
 * @example
 * ```ts
 * import { taper } from 'microstrip-mom';
 *
 * const amplitudes = taper({ kind: 'chebyshev', count: 6, sideLobeDb: 30 });
 * console.log(amplitudes.map((each) => each.toFixed(2)).join(' ')); // 0.30 0.68 1.00 1.00 0.68 0.30
 * ```
 * @group Arrays
 */
export function taper(input: TaperInput): number[] {
  const { kind, count, sideLobeDb, nearLobes } = readTaper(input);
  const line = { count, beamRatio: 10 ** (sideLobeDb / 20) };
  const amplitudeAt =
    kind === 'taylor' ? taylorAmplitudes(line, nearLobes ?? usualNearLobes(line)) : chebyshevAmplitudes(line);
  const half = Array.from({ length: Math.ceil(count / 2) }, (_, k) => amplitudeAt(k));
  const largest = half.reduce((most, amplitude) => Math.max(most, amplitude));
  return Array.from({ length: count }, (_, k) => half[Math.min(k, count - 1 - k)] / largest);
}

function readTaper(input: unknown): TaperInput {
  const fields = readObject('', input, ['kind', 'count', 'sideLobeDb', 'nearLobes']);
  const kind = readChoice('kind', fields.kind, ['chebyshev', 'taylor']);
  const count = readCount('count', fields.count, { min: 1, max: MOST_ELEMENTS });
  const sideLobeDb = readSideLobeDb(fields.sideLobeDb);
  if (fields.nearLobes === undefined) return { kind, count, sideLobeDb };
  if (kind === 'chebyshev') {
    const remedy = "a Chebyshev taper holds every lobe at the level. Leave it out, or use kind: 'taylor'.";
    throw new InputError('unknown-field', 'nearLobes', fields.nearLobes, remedy);
  }
  const nearLobes = readCount('nearLobes', fields.nearLobes, { min: 1, max: MOST_NEAR_LOBES });
  return { kind, count, sideLobeDb, nearLobes };
}

function readSideLobeDb(value: unknown): number {
  const level = readFinite('sideLobeDb', value, 'decibels');
  if (level > 0 && level <= MOST_SIDE_LOBE_DB) return level;
  const range = `it must be above 0 and at most ${MOST_SIDE_LOBE_DB} decibels.`;
  const hint = level < 0 ? ' It counts down from the main beam, so give it positive.' : '';
  throw new InputError(level > 0 ? 'limit-exceeded' : 'out-of-range', 'sideLobeDb', value, range + hint);
}
