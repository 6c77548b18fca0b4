import { expect } from 'vitest';

export const substrate = { thickness: 3.175e-3, permittivity: 2.55 };
export const strip = { length: 10.5e-3, width: 0.5e-3, substrate };
export const axes = { x: { label: 'x' }, y: { label: 'y' } };
export const xs = (points) => points.map(({ x }) => x);
export const ys = (points) => points.map(({ y }) => y);
export const pair = [0, 16e-3].map((y) => ({ x: 0, y, length: 10.5e-3, width: 0.5e-3 }));

const CHARACTERS = /^[\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]*$/u;
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"' };

/** A strict parser for the part of XML that plots use. It throws on anything else. */
export function parse(svg) {
  if (!CHARACTERS.test(svg)) throw new Error('A character that XML forbids.');
  const token = /<(\w+)((?: [\w-]+="[^"<&]*")*)(\/?)>|<\/(\w+)>|((?:[^<>&]|&(?:amp|lt|gt|quot);)+)/y;
  const open = [{ name: '', children: [], text: '' }];
  while (token.lastIndex < svg.length) {
    const match = token.exec(svg);
    if (!match) throw new Error('Not a tag or text.');
    const [, name, attributes, empty, closed, words] = match;
    if (words) open.at(-1).text += words.replace(/&(\w+);/g, (_, entity) => ENTITIES[entity]);
    else if (closed && open.pop().name !== closed) throw new Error(`</${closed}> closes something else.`);
    else if (name) {
      const pairs = [...attributes.matchAll(/([\w-]+)="([^"]*)"/g)].map((pair) => pair.slice(1));
      if (new Map(pairs).size < pairs.length) throw new Error('A repeated attribute.');
      const node = { ...Object.fromEntries(pairs), name, children: [], text: '' };
      open.at(-1).children.push(node);
      if (!empty) open.push(node);
    }
  }
  if (open.length !== 1 || open[0].children.length !== 1) throw new Error('Not one whole element.');
  return open[0].children[0];
}

export const descendants = (node) => node.children.flatMap((child) => [child, ...descendants(child)]);
export const parts = (node, part) => descendants(node).filter((child) => child['data-part'] === part);
export const words = (node, part) =>
  parts(node, part).map((one) =>
    descendants(one)
      .map(({ text }) => text)
      .filter(Boolean)
      .join(' '),
  );
export const numberIn = (label) => Number(label.replaceAll('−', '-').replace(/[°%]/, ''));
export const pairsIn = (path) =>
  [...path.matchAll(/(-?[\d.]+),(-?[\d.]+)/g)].map(([, x, y]) => ({ x: +x, y: +y }));
export const pixelsOf = (trace) => pairsIn(trace.children[0].d);

/** Turns a pixel into a value as a reader would: from the first and last tick labels alone. */
export function reader(ticks, axis, isLog = false) {
  const [first, last] = [ticks.children[0], ticks.children.at(-1)];
  const [from, to] = [first, last].map(({ text }) => (isLog ? Math.log(numberIn(text)) : numberIn(text)));
  return (pixel) => {
    const value = from + ((to - from) * (pixel - first[axis])) / (last[axis] - first[axis]);
    return isLog ? Math.exp(value) : value;
  };
}

/** The points of each trace of each panel, in the units of the axis titles. */
export function readChart(svg, { logX = false, logY = false } = {}) {
  const root = parse(svg);
  const xOf = reader(parts(root, 'x-ticks')[0], 'x', logX);
  return parts(root, 'panel').map((panel) => {
    const yOf = reader(parts(panel, 'y-ticks')[0], 'y', logY);
    return parts(panel, 'trace').map((trace) =>
      pixelsOf(trace).map(({ x, y }) => ({ x: xOf(x), y: yOf(y) })),
    );
  });
}

const hasMarker = ({ transform }) => transform;

/** One panel of a chart in the units of its axis titles: its frame, and each trace's pieces, markers and bands. */
export function readPanel(svg, { row = 0, logX = false, logY = false } = {}) {
  const root = expectSound(svg);
  const panel = parts(root, 'panel')[row];
  const xOf = reader(parts(root, 'x-ticks')[0], 'x', logX);
  const yOf = reader(parts(panel, 'y-ticks')[0], 'y', logY);
  const valueOf = ({ x, y }) => ({ x: xOf(x), y: yOf(y) });
  const [frame] = parts(panel, 'frame');
  const sides = ({ x, width }) => [xOf(+x), xOf(+x + +width)];
  const traces = parts(panel, 'trace');
  return {
    xRange: sides(frame),
    yRange: [yOf(+frame.y + +frame.height), yOf(+frame.y)],
    pieces: traces.map((trace) => piecesOf(trace).map((piece) => piece.map(valueOf))),
    dots: traces.map((trace) => dotsOf(trace).map(valueOf)),
    bands: parts(panel, 'bands').map(({ children }) => children.map(sides)),
    limit: parts(panel, 'limit').map(({ d }) => yOf(pairsIn(d)[0].y))[0],
    rings: ringsOf(panel).map(valueOf),
    notes: words(root, 'notes')[0],
    readouts: words(root, 'readouts')[0],
  };
}

/** Likewise for a Smith chart, where x and y are the parts of Γ. */
export function readSmith(svg) {
  const root = expectSound(svg);
  const rim = parts(root, 'grid')[0].children.at(-1);
  const valueOf = ({ x, y }) => ({ x: (x - rim.cx) / rim.r, y: (rim.cy - y) / rim.r });
  const traces = parts(root, 'trace');
  return {
    pieces: traces.map((trace) => piecesOf(trace).map((piece) => piece.map(valueOf))),
    dots: traces.map((trace) => dotsOf(trace).map(valueOf)),
    rings: ringsOf(root).map(valueOf),
    notes: words(root, 'notes')[0],
    readouts: words(root, 'readouts')[0],
  };
}

const piecesOf = (trace) => trace.children[0].d.split('M').slice(1).map(pairsIn);
export const dotsOf = (trace) =>
  trace.children.filter(hasMarker).flatMap(({ transform }) => pairsIn(transform));
const ringsOf = (node) =>
  parts(node, 'markers')
    .flatMap(({ children }) => children.filter(({ name }) => name === 'circle'))
    .map(({ cx, cy }) => ({ x: +cx, y: +cy }));
export const coordinates = (points) => points.flatMap(({ x, y }) => [x, y]);
export const lowest = (points) => points.reduce((a, b) => (b.y < a.y ? b : a));
export const evenly = (start, stop, points) =>
  Array.from({ length: points }, (_, i) => start + ((stop - start) * i) / (points - 1));

/** A one-port file at frequencies in GHz, whose S11 is a function of them. */
export function measured(gigahertz, reflectionAt = () => 0.5) {
  const { points, ...file } = network([50], ...gigahertz.map((f, i) => [[reflectionAt(f, i)]]));
  return { ...file, points: points.map((point, i) => ({ ...point, frequency: gigahertz[i] * 1e9 })) };
}

export function expectNear(actual, expected, tolerance) {
  expect(actual).toHaveLength(expected.length);
  actual.forEach((value, i) =>
    expect(Math.abs(value - expected[i]), `${value} for ${expected[i]}`).toBeLessThan(tolerance),
  );
}

/** Well formed, with no NaN, and with every curve on the page. */
export function expectSound(svg) {
  const root = parse(svg);
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  const [, , width, height] = root.viewBox.split(' ').map(Number);
  const outside = parts(root, 'trace')
    .flatMap(pixelsOf)
    .filter(({ x, y }) => x < 0 || x > width || y < 0 || y > height);
  expect(outside).toEqual([]);
  return root;
}

/** Touchstone data at 1, 2, 3… GHz, from matrices of real numbers or complex values. */
export function network(referenceImpedance, ...matrices) {
  const entry = (value) => (typeof value === 'number' ? { re: value, im: 0 } : value);
  const points = matrices.map((rows, i) => ({
    frequency: (i + 1) * 1e9,
    scatteringMatrix: rows.map((row) => row.map(entry)),
  }));
  return { ports: referenceImpedance.length, referenceImpedance, points };
}
