import type { PowerBudget } from '../fields/power-budget.js';
import { orDefault, readInRange } from '../input/read.js';
import { drawFigure } from './drawing/figure.js';
import { PANEL_MARGIN, drawXAxis } from './drawing/panels.js';
import { colourOf, drawMarker } from './drawing/pen.js';
import { LARGEST, SMALLEST, extentOf, makeRuler } from './drawing/ruler.js';
import { INK, LINE_HEIGHT, element, group, rectangle, segment, text, type Box } from './drawing/svg.js';
import { formatNumber, formatQuantity, widest, wrap } from './drawing/words.js';
import { readHaving, readOptions, readTraces, type PlotOptions, type Traces } from './options.js';

const SINKS = {
  spaceWave: 'Space wave',
  surfaceWave: 'Surface waves',
  dielectricLoss: 'Dielectric loss',
  conductorLoss: 'Conductor loss',
  loadLoss: 'Loads',
};
type Sink = keyof typeof SINKS;
const ROW = { bar: 16, gap: 12 };
const AXIS = { label: 'Share of input', unit: '%', tight: true };

function readBudget(field: string, value: unknown): { input: number; percents: Record<string, number> } {
  const budget = readHaving(field, value, 'spaceWave', 'the result of powerBudget');
  const input = readInRange(`${field}.input`, budget.input, { min: SMALLEST, max: LARGEST, unit: 'watts' });
  const percents = Object.keys(SINKS).map((sink): [string, number] => {
    const watts = sink === 'loadLoss' ? orDefault(budget[sink], 0) : budget[sink];
    const range = { min: -1e6 * input, max: 1e6 * input, unit: 'watts' };
    return [sink, (100 * readInRange(`${field}.${sink}`, watts, range)) / input];
  });
  return { input, percents: Object.fromEntries(percents) };
}

function formatPercent(percent: number): string {
  if (percent > 0 && percent < 0.01) return '<0.01%';
  return `${formatNumber(Number(percent.toFixed(Math.abs(percent) < 1 ? 2 : 1)))}%`;
}

/**
 * Where the input power goes, as bars in per cent: space wave, surface waves, and heat in the dielectric, the metal
 * and any loads.
 *
 * @returns A standalone SVG document.
 * @example
 * ```ts
 * import { analyzeDipole, powerBudget } from 'microstrip-mom';
 * import { plotPowerBudget } from 'microstrip-mom/plot';
 *
 * const substrate = { thickness: 3.175e-3, permittivity: 2.55 };
 * const result = analyzeDipole({ frequency: 9e9, length: 10.5e-3, width: 0.5e-3, substrate });
 * console.log(plotPowerBudget(powerBudget(result)).includes('Surface waves')); // true
 * ```
 * @group Plots
 */
export function plotPowerBudget(traces: Traces<PowerBudget>, options: PlotOptions = {}): string {
  const { page } = readOptions(options);
  const budgets = readTraces(traces, readBudget);
  const sinks = (Object.keys(SINKS) as Sink[]).filter(
    (sink) => sink !== 'loadLoss' || budgets.some(({ data }) => data.percents.loadLoss > 0),
  );
  const rows = sinks.map((sink) => budgets.map(({ data }) => data.percents[sink]));
  const [, largest] = extentOf(rows, (percent) => percent);
  const margins = PANEL_MARGIN.top + PANEL_MARGIN.ticks + LINE_HEIGHT;
  const least = margins + sinks.length * (budgets.length * ROW.bar + ROW.gap);

  const drawBody = (body: Box): string => {
    const indent = widest(Object.values(SINKS)) + 6;
    const width = body.width - indent - PANEL_MARGIN.right;
    const height = body.height - margins - (wrap(`${AXIS.label} (%)`, width).length - 1) * LINE_HEIGHT;
    const box = { left: body.left + indent, top: body.top + PANEL_MARGIN.top, width, height };
    const ruler = makeRuler(AXIS, [0, Math.max(largest, 100)], { length: width, horizontal: true });
    const xOf = (percent: number): number => box.left + width * ruler.fraction(Math.max(percent, 0));
    const pitch = height / sinks.length;
    const bar = Math.min((pitch - ROW.gap) / budgets.length, 26);
    const drawn = rows.map((percents, row) => {
      const middle = box.top + (row + 0.5) * pitch;
      const bars = percents.flatMap((percent, i) => {
        const [x, y] = [xOf(percent), middle + (i - (budgets.length - 1) / 2) * bar];
        const label = formatPercent(percent);
        const fitsAfter = x + widest([label]) + 10 < box.left + width;
        // A pale bar, so that its figure can be read on it.
        const paint = { fill: colourOf(i), 'fill-opacity': 0.4, stroke: colourOf(i) };
        return [
          rectangle({ left: box.left, top: y - bar / 2 + 1.5, width: x - box.left, height: bar - 3 }, paint),
          budgets.length > 1 ? drawMarker(i, { x, y }) : '',
          text(label, { x: x + (fitsAfter ? 8 : -8), y }, { 'text-anchor': fitsAfter ? 'start' : 'end' }),
        ];
      });
      return group('bars', [
        text(SINKS[sinks[row]], { x: box.left - 9, y: middle }, { 'text-anchor': 'end' }),
        ...bars,
      ]);
    });
    const grid = ruler.ticks.map(({ value }) =>
      segment({ x: xOf(value), y: box.top }, { x: xOf(value), y: box.top + height }),
    );
    return [
      element('path', { d: grid.join(''), stroke: INK.grid }),
      rectangle(box, { 'data-part': 'frame', fill: 'none', stroke: INK.frame }),
      ...drawn,
      drawXAxis(box, ruler),
    ].join('\n');
  };
  return drawFigure(
    {
      description: 'Where the input power goes',
      legend: budgets.map(({ label }, i) => ({ label, key: (at) => drawMarker(i, at, 70) })),
      notes: budgets.length === 1 ? [`Input power ${formatQuantity(budgets[0].data.input, 'W', 3)}.`] : [],
      bodyHeight: () => Math.max(least, 210),
      leastBodyHeight: least,
      drawBody,
    },
    page,
  );
}
