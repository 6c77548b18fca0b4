import type { Complex } from 'complex.js';
import { InputError } from '../../input/input-error.js';
import { readProgress } from '../../input/progress.js';
import { readObject } from '../../input/read.js';
import { firstOfEachKind, type Warning } from '../../input/warning.js';
import { distinctRising, readFrequencies, type FrequencyRange } from '../../sweep/frequencies.js';
import { arrayWarnings, drivenElements, portMatrices, type PortMatrices } from './analyze-array.js';
import { ARRAY_KEYS, isPort, readArray, type ArrayInput, type PrintedArray } from './array-input.js';
import { storePortCurrents } from './port-currents.js';
import { solveArray } from './solve-array.js';

/**
 * An array at one frequency of a sweep.
 *
 * @group Arrays
 */
export interface ArraySweepPoint extends PortMatrices {
  /** Hertz. */
  frequency: number;
  /** Ohms at each port, for the feed voltages of the input. */
  activeImpedances: Complex[];
}

/**
 * What {@link sweepArray} finds.
 *
 * @group Arrays
 */
export interface ArraySweepResult {
  /** The input, with its defaults filled in and the frequencies as a list. */
  input: Omit<PrintedArray, 'frequency'> & Record<'frequencies', number[]>;
  /** One for each frequency, in the order given. */
  points: ArraySweepPoint[];
  /** Each kind of warning once, from the highest frequency that has it. */
  warnings: Warning[];
}

const SWEEP_KEYS = [...ARRAY_KEYS.filter((key) => key !== 'frequency'), 'frequencies'] as const;
/** Each entry costs about 130 bytes, as Z and as S. */
const MOST_ENTRIES = 4_000_000;

/**
 * The port matrices of an array over frequency. Every point is solved.
 *
 * @param input - As for {@link analyzeArray}, with `frequencies` in hertz: up to 4,000,000 over the square of the ports.
 * @throws {@link InputError} for input that is malformed or past a limit.
 * @example
 * ```ts
 * import { sweepArray } from 'microstrip-mom';
 *
 * const elements = [0, 16e-3].map((y) => ({ x: 0, y, length: 10.5e-3, width: 0.5e-3 }));
 * const substrate = { thickness: 3.175e-3, permittivity: 2.55 };
 * const sweep = sweepArray({ frequencies: [8e9, 9e9, 10e9], substrate, elements });
 * console.log(sweep.points.map(({ scatteringMatrix }) => scatteringMatrix[1][0].abs().toFixed(2)).join()); // 0.06,0.14,0.10
 * ```
 * @group Arrays
 */
export function sweepArray(
  input: Omit<ArrayInput, 'frequency'> & Record<'frequencies', readonly number[] | FrequencyRange>,
): ArraySweepResult {
  const { frequencies: given, ...fields } = readObject('', input, SWEEP_KEYS);
  const frequencies = readFrequencies(given);
  const falling = distinctRising(frequencies).reverse();
  const { frequency: highest, ...layout } = readArray({ ...fields, frequency: falling[0] });
  if (falling.length > 1) readArray({ ...fields, frequency: falling[falling.length - 1] });
  const ports = layout.elements.filter(isPort).length;
  if (frequencies.length * ports ** 2 > MOST_ENTRIES) {
    const remedy = `with ${ports} ports the limit is ${Math.floor(MOST_ENTRIES / ports ** 2)} points. Sweep up to ${highest} Hz in parts.`;
    throw new InputError('limit-exceeded', 'frequencies', frequencies, remedy);
  }
  const onProgress = readProgress(fields.onProgress);

  const solved = new Map<number, ArraySweepPoint>();
  const warnings = falling.flatMap((frequency, i) => {
    const array = { ...layout, frequency };
    const solution = solveArray(array, (share) => onProgress((i + share) / falling.length));
    const active = drivenElements(array, solution.impedance, storePortCurrents(solution)).filter(
      ({ port }) => port !== null,
    );
    solved.set(frequency, {
      frequency,
      ...portMatrices(array, solution),
      activeImpedances: active.map((gap) => gap.activeImpedance),
    });
    return arrayWarnings(array, solution);
  });
  onProgress(1);
  const points = frequencies.map((frequency) => solved.get(frequency) as ArraySweepPoint);
  return { input: { ...layout, frequencies }, points, warnings: firstOfEachKind(warnings) };
}
