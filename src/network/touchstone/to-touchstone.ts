import { InputError } from '../../input/input-error.js';
import { RESISTANCES, orDefault, readChoice, readInRange, readObject, readText } from '../../input/read.js';
import { entryAt } from '../../math/blocks.js';
import type { ComplexLike } from '../../math/complex.js';
import type { ComplexMatrix } from '../../math/complex-array.js';
import { renormalise } from '../conversions.js';
import { commentLines } from './comment.js';
import { MAX_FILE_SIZE } from './data.js';
import { FORMATS, FREQUENCY_UNITS, spellFrequency, toPair, type Format } from './notation.js';
import { readSweep } from './read-sweep.js';

/**
 * How {@link toTouchstone} writes a file.
 *
 * @group Touchstone files
 */
export interface TouchstoneOptions {
  /** Real and imaginary parts, magnitude and degrees, or decibels and degrees. Default `'RI'`. */
  format?: 'RI' | 'MA' | 'DB';
  /** Default `'Hz'`. */
  frequencyUnit?: 'Hz' | 'kHz' | 'MHz' | 'GHz';
  /** Ohms; the values are converted to it. Default: the sweep's own, or 50 if its ports have different ones. */
  referenceImpedance?: number;
  /** Text for the head of the file, of up to 100,000 characters. Anything but printable ASCII is escaped. */
  comment?: string;
}

const OPTION_KEYS = ['format', 'frequencyUnit', 'referenceImpedance', 'comment'] as const;
const LONGEST_COMMENT = 100_000;
const PAIRS_PER_LINE = 4;

/**
 * Writes S-parameters as a Touchstone file of version 1, to full precision. Save it as `.sNp` for N ports.
 *
 * @param sweep - From the sweep of a dipole, an array, a patch or a layout, or from {@link readTouchstone}, or a copy.
 *   Its points are written in order of frequency, and repeats once. S is against the real reference, whatever its
 *   `sourceImpedance`.
 * @returns The text of the file, in ASCII.
 * @throws {@link InputError} for a malformed sweep or option.
 * @example
 * ```ts
 * import { sweepDipole, toTouchstone } from 'microstrip-mom';
 *
 * const dipole = { length: 10.5e-3, width: 0.5e-3, substrate: { thickness: 3.175e-3, permittivity: 2.55 } };
 * const text = toTouchstone(sweepDipole({ ...dipole, frequencies: [8e9, 9e9, 10e9] }));
 * console.log(text.split('\n')[0]); // # Hz S RI R 50
 * ```
 * @group Touchstone files
 */
export function toTouchstone(
  sweep:
    | {
        input: { referenceImpedance: number; sourceImpedance?: unknown };
        points: readonly ({ frequency: number } & (
          | { reflection: ComplexLike; impedance?: ComplexLike }
          | { scatteringMatrix: readonly (readonly ComplexLike[])[] }
        ))[];
      }
    | {
        ports?: number;
        referenceImpedance: readonly number[];
        points: readonly { frequency: number; scatteringMatrix: readonly (readonly ComplexLike[])[] }[];
      },
  options?: TouchstoneOptions,
): string {
  const { references, points } = readSweep(sweep);
  const fields = readObject('options', orDefault(options, {}), OPTION_KEYS);
  const format = readChoice('options.format', orDefault(fields.format, 'RI'), FORMATS);
  const unit = readChoice('options.frequencyUnit', orDefault(fields.frequencyUnit, 'Hz'), FREQUENCY_UNITS);
  const own = new Set(references).size === 1 ? references[0] : 50;
  const reference = readInRange(
    'options.referenceImpedance',
    orDefault(fields.referenceImpedance, own),
    RESISTANCES,
  );
  const head = [
    ...commentLines(readText('options.comment', orDefault(fields.comment, ''), LONGEST_COMMENT)),
    `# ${unit} S ${format} R ${reference}`,
  ];
  const body = points.map(({ frequency, scattering, field }) => {
    const converted = renormalise(scattering, references, reference);
    const text = converted && spellMatrix(converted, format);
    if (text && !text.includes('Infinity')) return `${spellFrequency(frequency, unit)} ${text}`;
    const remedy = `its S matrix is not finite in the format ${format} against ${reference} ohms.`;
    throw new InputError('out-of-range', `${field}.frequency`, frequency, remedy);
  });
  const file = `${[...head, ...body].join('\n')}\n`;
  if (file.length <= MAX_FILE_SIZE) return file;
  const remedy = `the file would pass ${MAX_FILE_SIZE / 1e6} MB, the most that can be read back. Write it in parts.`;
  throw new InputError('limit-exceeded', 'sweep.points', sweep.points, remedy);
}

/** A two-port takes one line, by columns. With more ports each row starts a line, and wraps after four pairs. */
function spellMatrix(matrix: ComplexMatrix, format: Format): string {
  const ports = matrix.rows;
  const pair = (row: number, column: number): string =>
    toPair(entryAt(matrix, row, column), format).join(' ');
  if (ports === 2) return [pair(0, 0), pair(1, 0), pair(0, 1), pair(1, 1)].join(' ');
  const lines: string[] = [];
  for (let row = 0; row < ports; row++) {
    for (let start = 0; start < ports; start += PAIRS_PER_LINE) {
      const length = Math.min(PAIRS_PER_LINE, ports - start);
      lines.push(Array.from({ length }, (_, i) => pair(row, start + i)).join(' '));
    }
  }
  return lines.join('\n  ');
}
