import type { DipoleResult } from '../antennas/dipole/analyze-dipole.js';
import { ONE, abs, complex, scale, type ComplexLike } from '../math/complex.js';
import { reflectionOf } from '../network/reflection.js';
import { drawFigure, penEntry } from './drawing/figure.js';
import { drawCurve, type Pen } from './drawing/pen.js';
import { extentOf } from './drawing/ruler.js';
import { INK, arc, element, group, segment, text, type Box, type Point } from './drawing/svg.js';
import { formatQuantity, textWidth } from './drawing/words.js';
import { readOptions, type PlotOptions, type Traces } from './options.js';
import { readSweeps, type Sample, type Sweep } from './sweep-data.js';
import { entryName, readPort } from './sweeps.js';

const GRID_VALUES = [0.2, 0.5, 1, 2, 5];
/** The chart shrinks to show an active port, but only this far. */
const LARGEST_REFLECTION = 1.5;
const LABEL_ROOM = 24;

function drawGrid(place: (reflection: ComplexLike) => Point, radius: number): string {
  const circle = (resistance: number, stroke: string): string => {
    const centre = place(complex(resistance / (resistance + 1)));
    return element('circle', { cx: centre.x, cy: centre.y, r: radius / (resistance + 1), stroke });
  };
  const reactances = GRID_VALUES.flatMap((value) => [value, -value]);
  const arcs = reactances.map((value) =>
    arc(place(ONE), place(reflectionOf(complex(0, value), 1)), {
      radius: radius / Math.abs(value),
      clockwise: value > 0,
    }),
  );
  const labelled = radius < 130 ? [0.2, 1, 5] : GRID_VALUES;
  const resistanceLabels = [0, ...labelled].map((value) => {
    const { x, y } = place(reflectionOf(complex(value), 1));
    return text(String(value), { x: x + 2, y: y + 9 }, { 'text-anchor': 'start' });
  });
  const reactanceLabels = reactances.map((value) => {
    const label = `${value > 0 ? '+' : '−'}j${Math.abs(value)}`;
    const rim = reflectionOf(complex(0, value), 1);
    const { x, y } = place(rim);
    return text(label, { x: x + rim.re * (textWidth(label) / 2 + 5), y: y - rim.im * 12 });
  });
  const lines = [
    element('path', { d: [segment(place(complex(-1)), place(ONE)), ...arcs].join(''), stroke: INK.grid }),
    ...GRID_VALUES.map((value) => circle(value, value === 1 ? '#b0b0b0' : INK.grid)),
    circle(0, INK.frame),
  ];
  return (
    group('grid', lines, { fill: 'none' }) +
    group('grid-labels', [...resistanceLabels, ...reactanceLabels], {
      'text-anchor': 'middle',
      fill: INK.faint,
    })
  );
}

function bandOf(samples: Sample[]): string {
  const ends = [samples[0], samples[samples.length - 1]].map(({ frequency }) =>
    formatQuantity(frequency, 'Hz'),
  );
  return [...new Set(ends)].join(' to ');
}

/**
 * A Smith chart. A sweep is a curve with a marker at its lowest frequency, and a single result is a marker. All traces
 * are renormalised to one reference impedance.
 *
 * @param options - `port` is numbered from 0, and defaults to 0. `referenceImpedance`, in ohms, is the chart's centre
 * and defaults to that of the first trace.
 * @returns A standalone SVG document.
 * @example
 * ```ts
 * import { sweepDipole } from 'microstrip-mom';
 * import { plotSmith } from 'microstrip-mom/plot';
 *
 * const substrate = { thickness: 3.175e-3, permittivity: 2.55 };
 * const sweep = sweepDipole({ length: 10.5e-3, width: 0.5e-3, substrate, frequencies: { start: 8e9, stop: 10e9, points: 41 } });
 * console.log(plotSmith(sweep).includes('8 GHz to 10 GHz')); // true
 * ```
 * @group Plots
 */
export function plotSmith(
  traces: Traces<Sweep | DipoleResult>,
  options: PlotOptions & { port?: number; referenceImpedance?: number } = {},
): string {
  const { page, own } = readOptions(options, ['port', 'referenceImpedance'], 480);
  const entry = readPort(own.port);
  const sweeps = readSweeps(traces, entry, own.referenceImpedance);
  const curves = sweeps.traces.map(({ data }) => data);
  const [, largest] = extentOf(curves, ({ scattering }) => abs(scattering));
  const reach = Math.min(Math.max(largest, 1), LARGEST_REFLECTION);
  const pens = curves.map((_, index): Pen => ({ index, markers: 'first' }));

  const drawBody = ({ left, top, width, height }: Box): string => {
    const radius = (Math.min(width - 20, height) / 2 - LABEL_ROOM) / reach;
    const place = ({ re, im }: ComplexLike): Point => ({
      x: left + width / 2 + radius * re,
      y: top + height / 2 - radius * im,
    });
    const held = ({ scattering }: Sample): Point =>
      place(scale(scattering, Math.min(1, reach / abs(scattering))));
    return [drawGrid(place, radius), ...curves.map((curve, i) => drawCurve(pens[i], curve.map(held)))].join(
      '\n',
    );
  };
  const notes = [
    `${entryName(entry)}, normalised to ${formatQuantity(sweeps.reference, 'Ω')}.`,
    ...sweeps.notes,
  ];
  if (curves.some((curve) => curve.length > 1)) notes.push('Curves start at their markers.');
  if (largest > reach) notes.push(`Magnitudes above ${reach} are drawn at ${reach}.`);
  const legend = sweeps.traces.map(({ label, data }, i) =>
    penEntry(label ? `${label} (${bandOf(data)})` : bandOf(data), pens[i]),
  );
  const bodyHeight = (width: number): number => Math.min(width - 20, 560);
  return drawFigure(
    { description: 'Smith chart', legend, notes, bodyHeight, leastBodyHeight: 190, drawBody },
    page,
  );
}
