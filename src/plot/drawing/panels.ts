// The frame, grid and axes of a rectangular plot.
import type { Ruler } from './ruler.js';
import { INK, element, group, paragraph, rectangle, round, segment, text } from './svg.js';
import type { Box, Point } from './svg.js';
import { widest, wrap } from './words.js';

/** A framed area and its axes. */
export interface Panel {
  box: Box;
  x: Ruler;
  y: Ruler;
}

export const PANEL_MARGIN = { top: 10, between: 20, ticks: 22, right: 14 };

export function placeIn({ box, x, y }: Panel, point: Point): Point {
  return {
    x: box.left + box.width * x.fraction(point.x),
    y: box.top + box.height * (1 - y.fraction(point.y)),
  };
}

export const tickWidth = ({ ticks }: Ruler): number => widest(ticks.map(({ label }) => label));

/** The grid, the frame, and the y axis with its title starting at `titleLeft`. */
export function drawPanel({ box, x, y }: Panel, titleLeft: number): string {
  const { left, top, width, height } = box;
  const columns = x.ticks.map(({ value }) => left + width * x.fraction(value));
  const rows = y.ticks.map(({ value }) => top + height * (1 - y.fraction(value)));
  const grid = [
    ...columns.map((at) => segment({ x: at, y: top }, { x: at, y: top + height })),
    ...rows.map((at) => segment({ x: left, y: at }, { x: left + width, y: at })),
  ];
  const labels = y.ticks.map(({ label }, i) => text(label, { x: left - 6, y: rows[i] }));
  return [
    element('path', { d: grid.join(''), stroke: INK.grid }),
    rectangle(box, { 'data-part': 'frame', fill: 'none', stroke: INK.frame }),
    group('y-ticks', labels, { 'text-anchor': 'end' }),
    group('y-title', [paragraph(wrap(y.title, height), { x: 0, y: 0 })], {
      'text-anchor': 'middle',
      transform: `translate(${round(titleLeft)},${round(top + height / 2)}) rotate(-90)`,
    }),
  ].join('');
}

export function drawXAxis({ left, top, width, height }: Box, x: Ruler): string {
  const bottom = top + height;
  const labels = x.ticks.map(({ value, label }) =>
    text(label, { x: left + width * x.fraction(value), y: bottom + 13 }),
  );
  const title = paragraph(wrap(x.title, width), { x: left + width / 2, y: bottom + PANEL_MARGIN.ticks });
  return (
    group('x-ticks', labels, { 'text-anchor': 'middle' }) +
    group('x-title', [title], { 'text-anchor': 'middle' })
  );
}
