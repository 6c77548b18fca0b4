import { readInRange, readPositive } from './read.js';

const FREQUENCIES = { min: 1e-3, max: 1e18, unit: 'hertz' };

export function readFrequency(field: string, value: unknown): number {
  return readInRange(field, readPositive(field, value, 'hertz'), FREQUENCIES);
}
