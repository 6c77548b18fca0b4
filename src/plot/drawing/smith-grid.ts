// The circles and arcs of a Smith chart, with their labels.
import { ONE, complex, type ComplexLike } from '../../math/complex.js';
import { reflectionOf } from '../../network/reflection.js';
import { INK, arc, element, group, segment, text, type Point } from './svg.js';
import { textWidth } from './words.js';

const GRID_VALUES = [0.2, 0.5, 1, 2, 5];

export function drawSmithGrid(place: (reflection: ComplexLike) => Point, radius: number): string {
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
