// Which port, or which entry of S, a plot shows.
import { orDefault, readCount, wrongType } from '../../input/read.js';

/** An entry of S, and the option that chose it. */
export interface Entry {
  row: number;
  column: number;
  field: string;
}

const readIndex = (field: string, value: unknown): number => readCount(field, value, { min: 0, max: 9999 });

export function readPort(value: unknown): Entry {
  const port = readIndex('options.port', orDefault(value, 0));
  return { row: port, column: port, field: 'options.port' };
}

export function readEntry(value: unknown): Entry {
  const field = 'options.entry';
  if (!Array.isArray(value) || value.length !== 2)
    throw wrongType(field, value, '[row, column], numbered from 0');
  return { row: readIndex(`${field}[0]`, value[0]), column: readIndex(`${field}[1]`, value[1]), field };
}

/** As engineers write it, from 1: S21, or S12,3. */
export function entryName({ row, column }: Entry): string {
  return `S${row + 1}${Math.max(row, column) > 8 ? ',' : ''}${column + 1}`;
}
