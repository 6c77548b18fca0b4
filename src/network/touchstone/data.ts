import type { Complex } from 'complex.js';
import type { Warning } from '../../input/warning.js';

/**
 * A network's S-parameters over frequency, as {@link readTouchstone} returns them.
 *
 * @group Touchstone files
 */
export interface TouchstoneData {
  /** Number of ports. */
  ports: number;
  /** Ohms, one for each port. */
  referenceImpedance: number[];
  /** In order of rising frequency. */
  points: {
    /** Hertz. */
    frequency: number;
    /** S, against `referenceImpedance`. Entry `[1][0]` is S21. */
    scatteringMatrix: Complex[][];
  }[];
  /** What was in doubt in the file, and how it was read. {@link readTouchstone} always gives the list. */
  warnings?: Warning[];
}

/** Bytes, or characters of a string. */
export const MAX_FILE_SIZE = 50_000_000;
/** Frequencies times the square of the ports, in a file that is read. */
export const MAX_ENTRIES = 1_000_000;
export const MAX_LINES = 3_000_000;
export const MAX_PORTS = 1000;
