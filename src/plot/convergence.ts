import type { DipoleResult } from '../antennas/dipole/analyze-dipole.js';
import { InputError } from '../input/input-error.js';
import { isRecord, readCount, wrongType } from '../input/read.js';
import type { ComplexLike } from '../math/complex.js';
import { drawChart } from './drawing/chart.js';
import { IMPEDANCE_AXES } from './impedance.js';
import {
  readOptions,
  readPhasor,
  readRecords,
  readTraces,
  type PlotOptions,
  type Traces,
} from './options.js';

interface Study {
  name?: string;
  steps: { segments: number; impedance: ComplexLike }[];
}

function readStudy(field: string, value: unknown): Study {
  if ([value].flat().some((one) => isRecord(one) && one.currents !== undefined)) {
    const remedy =
      'this plot is for strips: a patch or a layout has no segments. Give its unknowns and impedance at several tolerances to plotLines.';
    throw new InputError('wrong-type', field, value, remedy);
  }
  if (!Array.isArray(value)) throw wrongType(field, value, 'a list of results of analyzeDipole');
  const steps = readRecords(field, value, (path, result) => ({
    segments: readCount(`${path}.segments`, result.segments, { min: 1, max: 1e9 }),
    impedance: readPhasor(`${path}.impedance`, result.impedance),
    method: isRecord(result.input) ? result.input.method : undefined,
  }));
  const name = ['galerkin', 'point-matching'].find((one) => steps.every(({ method }) => method === one));
  return { name, steps: steps.sort((a, b) => a.segments - b.segments) };
}

/**
 * Input resistance and reactance against the number of segments, on a logarithmic axis.
 *
 * @param traces - Each is a list of results for one dipole on different meshes, in any order.
 * @returns A standalone SVG document.
 * @example
 * ```ts
 * import { analyzeDipole } from 'microstrip-mom';
 * import { plotConvergence } from 'microstrip-mom/plot';
 *
 * const substrate = { thickness: 3.175e-3, permittivity: 2.55 };
 * const dipole = { frequency: 9e9, length: 10.5e-3, width: 0.5e-3, substrate };
 * const results = [10, 20, 40].map((segments) => analyzeDipole({ ...dipole, segments }));
 * console.log(plotConvergence(results).includes('Segments, N')); // true
 * ```
 * @group Plots
 */
export function plotConvergence(traces: Traces<readonly DipoleResult[]>, options: PlotOptions = {}): string {
  const { page } = readOptions(options);
  const isOneStudy = Array.isArray(traces) && isRecord(traces[0]) && 'impedance' in traces[0];
  const studies = isOneStudy
    ? [{ label: '', data: readStudy('traces', traces) }]
    : readTraces(traces, readStudy);
  const counts = studies.flatMap(({ data }) => data.steps.map(({ segments }) => segments));
  return drawChart(
    {
      description: 'Resistance and reactance against the number of segments',
      x: { label: 'Segments, N', scale: 'log', ticks: counts.sort((a, b) => a - b) },
      y: IMPEDANCE_AXES,
      traces: studies.map(({ label, data }) => ({
        label,
        curves: (['re', 'im'] as const).map((part) =>
          data.steps.map(({ segments, impedance }) => ({ x: segments, y: impedance[part] })),
        ),
      })),
    },
    page,
  );
}
