import { orDefault, readCount, wrongType } from '../input/read.js';
import { ONE, absSquared, add, div, scale, sub } from '../math/complex.js';
import { decibels } from '../math/decibels.js';
import { drawChart } from './drawing/panels.js';
import { extentOf, type AxisSpec } from './drawing/ruler.js';
import { formatNumber, formatQuantity } from './drawing/words.js';
import { readOptions, type PlotOptions, type Traces } from './options.js';
import { readSweeps, type Entry, type Sweep } from './sweep-data.js';

const FREQUENCY: AxisSpec = { label: 'Frequency', unit: 'Hz', tight: true };
export const IMPEDANCE_AXES: AxisSpec[] = [
  { label: 'Resistance, R', unit: 'Ω' },
  { label: 'Reactance, X', unit: 'Ω' },
];
/** A perfect match would otherwise flatten the rest of the curve. */
const DEEPEST_DB = 100;

const readIndex = (field: string, value: unknown): number => readCount(field, value, { min: 0, max: 9999 });

export function readPort(value: unknown): Entry {
  const port = readIndex('options.port', orDefault(value, 0));
  return { row: port, column: port, field: 'options.port' };
}

function readEntry(value: unknown): Entry {
  const field = 'options.entry';
  if (!Array.isArray(value) || value.length !== 2)
    throw wrongType(field, value, '[row, column], numbered from 0');
  return { row: readIndex(`${field}[0]`, value[0]), column: readIndex(`${field}[1]`, value[1]), field };
}

/** As engineers write it, from 1: S21, or S12,3. */
export function entryName({ row, column }: Entry): string {
  return `S${row + 1}${Math.max(row, column) > 8 ? ',' : ''}${column + 1}`;
}

/**
 * Input resistance and reactance against frequency. With several ports, it is the impedance seen at one while the
 * others end in the reference impedance.
 *
 * @param options - `port` is numbered from 0, and defaults to 0. `referenceImpedance`, in ohms, defaults to that of
 * the first trace.
 * @returns A standalone SVG document.
 * @example
 * ```ts
 * import { sweepDipole } from 'microstrip-mom';
 * import { plotImpedance } from 'microstrip-mom/plot';
 *
 * const substrate = { thickness: 3.175e-3, permittivity: 2.55 };
 * const sweep = sweepDipole({ length: 10.5e-3, width: 0.5e-3, substrate, frequencies: { start: 8e9, stop: 10e9, points: 41 } });
 * console.log(plotImpedance(sweep).includes('Frequency (GHz)')); // true
 * ```
 * @group Plots
 */
export function plotImpedance(
  traces: Traces<Sweep>,
  options: PlotOptions & { port?: number; referenceImpedance?: number } = {},
): string {
  const { page, own } = readOptions(options, ['port', 'referenceImpedance']);
  const entry = readPort(own.port);
  const sweeps = readSweeps(traces, entry, own.referenceImpedance);
  let opens = 0;
  const drawn = sweeps.traces.map(({ label, data }) => {
    const impedances = data.map(
      ({ impedance, scattering }) =>
        impedance ?? scale(div(add(ONE, scattering), sub(ONE, scattering)), sweeps.reference),
    );
    opens += impedances.filter(({ re }) => !Number.isFinite(re)).length;
    const parts = ['re', 'im'] as const;
    return {
      label,
      curves: parts.map((part) => data.map(({ frequency }, i) => ({ x: frequency, y: impedances[i][part] }))),
    };
  });
  const ends = `Impedance from ${entryName(entry)}, with the other ports ended in ${formatQuantity(sweeps.reference, 'Ω')}.`;
  const notes = [
    ...(sweeps.mostPorts > 1 ? [ends] : []),
    ...(opens > 0 ? ['Points at an open circuit are left out.'] : []),
  ];
  const description = 'Resistance and reactance against frequency';
  return drawChart({ description, x: FREQUENCY, y: IMPEDANCE_AXES, traces: drawn, notes }, page);
}

/**
 * |S11|, or another entry of S, in decibels against frequency. All traces are renormalised to one reference impedance.
 *
 * @param options - `entry` is `[row, column]` numbered from 0, so `[1, 0]` is S21; default `[0, 0]`.
 * `referenceImpedance`, in ohms, defaults to that of the first trace.
 * @returns A standalone SVG document.
 * @example
 * ```ts
 * import { sweepDipole } from 'microstrip-mom';
 * import { plotReflection } from 'microstrip-mom/plot';
 *
 * const substrate = { thickness: 3.175e-3, permittivity: 2.55 };
 * const sweep = sweepDipole({ length: 10.5e-3, width: 0.5e-3, substrate, frequencies: { start: 8e9, stop: 10e9, points: 41 } });
 * console.log(plotReflection(sweep, { referenceImpedance: 75 }).includes('|S11| (dB)')); // true
 * ```
 * @group Plots
 */
export function plotReflection(
  traces: Traces<Sweep>,
  options: PlotOptions & { entry?: readonly [row: number, column: number]; referenceImpedance?: number } = {},
): string {
  const { page, own } = readOptions(options, ['entry', 'referenceImpedance']);
  const entry = readEntry(orDefault(own.entry, [0, 0]));
  const sweeps = readSweeps(traces, entry, own.referenceImpedance);
  const levels = sweeps.traces.map(({ data }) =>
    data.map(({ frequency, scattering }) => ({ x: frequency, y: decibels(absSquared(scattering)) })),
  );
  const [lowest, highest] = extentOf(levels, ({ y }) => y);
  const floor = 10 * Math.ceil(highest / 10) - DEEPEST_DB;
  const drawn = sweeps.traces.map(({ label }, i) => ({
    label,
    curves: [levels[i].map(({ x, y }) => ({ x, y: Math.max(y, floor) }))],
  }));
  const notes = [`Reference ${formatQuantity(sweeps.reference, 'Ω')}.`, ...sweeps.notes];
  if (lowest < floor) notes.push(`Lower values are drawn at ${formatNumber(floor)} dB.`);
  const label = `|${entryName(entry)}|`;
  const y = [{ label, unit: 'dB', include: 0, leastSpan: 1 }];
  return drawChart(
    { description: `${label} against frequency`, x: FREQUENCY, y, traces: drawn, notes },
    page,
  );
}
