import type { ArrayResult } from '../antennas/array/analyze-array.js';
import type { ArrayInput } from '../antennas/array/array-input.js';
import { isRecord, orDefault, readInRange } from '../input/read.js';
import { absSquared } from '../math/complex.js';
import { PARTS, type Lumped } from '../network/lumped.js';
import { drawFigure, type LegendEntry } from './drawing/figure.js';
import { PANEL_MARGIN, drawPanel, drawXAxis, placeIn, tickWidth, type Panel } from './drawing/panels.js';
import { drawMarker } from './drawing/pen.js';
import { extentOf, makeRuler, type Extent } from './drawing/ruler.js';
import { INK, LINE_HEIGHT, group, rectangle, text, type Box, type Point } from './drawing/svg.js';
import { textWidth } from './drawing/words.js';
import { readHaving, readOptions, readPhasor, readRecords, type PlotOptions } from './options.js';

const GAPS = ['Port', 'Load'] as const;

interface Strip extends Point {
  length: number;
  width: number;
  offset: number;
  /** None on an unbroken strip. */
  gap?: (typeof GAPS)[number];
}

const METAL = '#8c8c8c';
const THINNEST = 1.5;
const MOST_INDICES = 200;
const PADDING = 26;
const MARGINS = PANEL_MARGIN.top + PANEL_MARGIN.ticks + LINE_HEIGHT;

function isShort(field: string, load: unknown): boolean {
  const parts = isRecord(load)
    ? PARTS.filter((part) => load[part] !== undefined).map((part) => load[part])
    : [];
  return parts.length > 0 ? parts.every((value) => value === 0) : absSquared(readPhasor(field, load)) === 0;
}

function readStrips(array: unknown): Strip[] {
  const [field, input] =
    isRecord(array) && array.input !== undefined ? ['array.input', array.input] : ['array', array];
  const { elements } = readHaving(field, input, 'elements', 'the input or the result of analyzeArray');
  const place = { min: -1e12, max: 1e12, unit: 'metres' };
  const size = { ...place, min: 1e-15 };
  return readRecords(`${field}.elements`, elements, (path, { x, y, length, width, feed, load }) => ({
    x: readInRange(`${path}.x`, x, place),
    y: readInRange(`${path}.y`, y, place),
    length: readInRange(`${path}.length`, length, size),
    width: readInRange(`${path}.width`, width, size),
    offset: readInRange(`${path}.feed.offset`, isRecord(feed) ? orDefault(feed.offset, 0) : 0, place),
    gap: load === undefined ? 'Port' : isShort(`${path}.load`, load) ? undefined : 'Load',
  }));
}

/** Both axes have the same scale. */
function panelFor(extents: [Extent, Extent], body: Box, indent = LINE_HEIGHT + 38): Panel {
  const box = {
    left: body.left + indent,
    top: body.top + PANEL_MARGIN.top,
    width: body.width - indent - PANEL_MARGIN.right,
    height: body.height - MARGINS,
  };
  const lengths = [box.width, box.height];
  const metresPerPixel = Math.max(
    ...extents.map(([low, high], i) => (high - low) / (lengths[i] - 2 * PADDING)),
  );
  const [x, y] = extents.map(([low, high], i) => {
    const [middle, half] = [(low + high) / 2, (metresPerPixel * lengths[i]) / 2];
    const spec = { label: 'xy'[i], unit: 'm', tight: true };
    return makeRuler(spec, [middle - half, middle + half], { length: lengths[i], horizontal: i === 0 });
  });
  const needed = LINE_HEIGHT + tickWidth(y) + 10;
  return needed > indent ? panelFor(extents, body, needed) : { box, x, y };
}

function outlineOf(panel: Panel, { x, y, length, width }: Strip): Box {
  const from = placeIn(panel, { x: x - length / 2, y: y + width / 2 });
  const to = placeIn(panel, { x: x + length / 2, y: y - width / 2 });
  const [across, down] = [to.x - from.x, to.y - from.y].map((pixels) => Math.max(pixels, THINNEST));
  return { left: (from.x + to.x - across) / 2, top: (from.y + to.y - down) / 2, width: across, height: down };
}

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.left + b.width &&
  b.left < a.left + a.width &&
  a.top < b.top + b.height &&
  b.top < a.top + a.height;

/** Each strip's index to its left, or none at all if one would touch a strip or another index. */
function drawIndices(outlines: Box[]): string[] {
  if (outlines.length > MOST_INDICES) return [];
  const boxes = outlines.map(({ left, top, height }, i) => {
    const width = textWidth(String(i));
    return { left: left - width - 4, top: top + height / 2 - 6, width, height: 12 };
  });
  const isCrowded = boxes.some((box, i) =>
    outlines.some((outline, j) => i !== j && (overlap(box, outline) || overlap(box, boxes[j]))),
  );
  return isCrowded
    ? []
    : boxes.map(({ left, top, width }, i) => text(String(i), { x: left + width, y: top + 6 }));
}

/**
 * An array from above, to scale, with its ports and loads. Where there is room, each strip has its index in `elements`.
 * An input is drawn even if its strips overlap, which helps to find the mistake.
 *
 * @returns A standalone SVG document.
 * @example
 * ```ts
 * import { analyzeArray } from 'microstrip-mom';
 * import { plotArrayLayout } from 'microstrip-mom/plot';
 *
 * const substrate = { thickness: 3.175e-3, permittivity: 2.55 };
 * const elements = [0, 16e-3].map((y) => ({ x: 0, y, length: 10.5e-3, width: 0.5e-3 }));
 * const result = analyzeArray({ frequency: 9e9, substrate, elements });
 * console.log(plotArrayLayout(result).includes('Layout of 2 strips')); // true
 * ```
 * @group Plots
 */
export function plotArrayLayout(array: ArrayResult | ArrayInput<Lumped>, options: PlotOptions = {}): string {
  const { page } = readOptions(options);
  const strips = readStrips(array);
  const corners = [-0.5, 0.5].map((side) =>
    strips.map(({ x, y, length, width }) => ({ x: x + side * length, y: y + side * width })),
  );
  const extents: [Extent, Extent] = [extentOf(corners, ({ x }) => x), extentOf(corners, ({ y }) => y)];
  const [across, along] = extents.map(([low, high]) => high - low);

  const drawBody = (body: Box): string => {
    const panel = panelFor(extents, body);
    const outlines = strips.map((strip) => outlineOf(panel, strip));
    const gaps = strips.flatMap(({ gap, x, y, offset }, i) => {
      const area = Math.min(Math.max(outlines[i].width / 3, 2.5) ** 2, 80);
      return gap ? drawMarker(GAPS.indexOf(gap), placeIn(panel, { x: x + offset, y }), area) : [];
    });
    return [
      group('panel', [drawPanel(panel, body.left)]),
      group(
        'strips',
        outlines.map((outline) => rectangle(outline, {})),
        { fill: METAL },
      ),
      group('gaps', gaps),
      group('indices', drawIndices(outlines), { 'text-anchor': 'end', fill: INK.faint }),
      drawXAxis(panel.box, panel.x),
    ].join('\n');
  };
  const legend: LegendEntry[] = [
    {
      label: 'Strip',
      key: ({ x, y }) => rectangle({ left: x - 15, top: y - 2, width: 30, height: 4 }, { fill: METAL }),
    },
    ...GAPS.map((label, i) => ({ label, key: (at: Point) => drawMarker(i, at) })).filter(({ label }) =>
      strips.some(({ gap }) => gap === label),
    ),
  ];
  return drawFigure(
    {
      description: `Layout of ${strips.length === 1 ? 'one strip' : `${strips.length} strips`}, seen from above`,
      legend,
      bodyHeight: (width) =>
        MARGINS + Math.min(Math.max(((width - 120) * along) / (across || 1) + 2 * PADDING, 140), 440),
      leastBodyHeight: MARGINS + 100,
      drawBody,
    },
    page,
  );
}
