import { wrongType } from '../input/read.js';

/**
 * Called as the work goes on, with the share that is done. The share never falls, and the last call has 1.
 * To give up early, throw from it.
 *
 * @example
 * ```ts
 * import { sweepDipole, type ProgressListener } from 'microstrip-mom';
 *
 * const shares: number[] = [];
 * const onProgress: ProgressListener = (share) => shares.push(share);
 * const substrate = { thickness: 3.175e-3, permittivity: 2.55 };
 * sweepDipole({ length: 10.5e-3, width: 0.5e-3, substrate, frequencies: [7e9, 12e9], onProgress });
 * console.log(shares.at(-1)); // 1
 * ```
 * @group Shared types
 */
export type ProgressListener = (share: number) => void;

export function readProgress(value: unknown): ProgressListener {
  if (value !== undefined && typeof value !== 'function') throw wrongType('onProgress', value, 'a function');
  let done = -1;
  return (share) => {
    if (share > done) value?.((done = share));
  };
}
