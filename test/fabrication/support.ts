// Just enough of a reader for each format to ask where there is copper. Millimetres, seen from the top.
import { toDxf, toGerber, toKicadFootprint } from '../../src/export.js';

export const substrate = { thickness: 1.5e-3, permittivity: 3.55 };
export const mask = { thickness: 25e-6, permittivity: 3.8 };
export const board = { frequency: 2.45e9, substrate };
export const dipole = { ...board, length: 40e-3, width: 2e-3 };
export const patch = { ...board, length: 30e-3, width: 24e-3, feed: { kind: 'probe', x: -5e-3, y: 2e-3 } };
export const WRITERS = [toKicadFootprint, toGerber, toDxf];

export const rectangle = (...millimetres: number[]) => {
  const [x, y, length, width] = millimetres.map((size) => size / 1e3);
  return { kind: 'rectangle', x, y, length, width };
};

const pairsIn = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, x, y]) => [+x, +y]);

export function encloses(ring: number[][], [x, y]: number[]): boolean {
  const crossings = ring.filter(([x0, y0], i) => {
    const [x1, y1] = ring[(i + 1) % ring.length];
    return y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0);
  });
  return crossings.length % 2 === 1;
}

export function padsIn(footprint: string) {
  const [, ...pads] = footprint.split('(zone (net')[0].split('\n  (pad ');
  return pads.map((text) => {
    const [, number, type, shape] = /^"(\d*)" (\w+) (\w+)/.exec(text);
    const [[x, down], [length, width]] = pairsIn(text, /\((?:at|size) (\S+) (\S+)\)/g);
    const ring = pairsIn(text, /\(xy (\S+) (\S+)\)/g).map(([dx, dy]) => [x + dx, -down - dy]);
    const covers = (point: number[]) => {
      const [dx, dy] = [Math.abs(point[0] - x), Math.abs(point[1] + down)];
      if (shape === 'rect') return dx < length / 2 && dy < width / 2;
      return Math.hypot(dx, dy) < length / 2 || encloses(ring, point);
    };
    const layers = /\(layers (.*?)\)/.exec(text)[1].replaceAll('"', '').split(' ');
    return { number, type, shape, at: [x, 0 - down], size: [length, width], layers, covers };
  });
}

/** The regions of a Gerber file, painted in order. */
export function gerberImage(text: string) {
  const regions = [...text.matchAll(/%LP([DC])\*%\nG36\*([^]*?)G37/g)].map(([, polarity, contour]) => ({
    isDark: polarity === 'D',
    ring: pairsIn(contour, /X(-?\d+)Y(-?\d+)/g).map(([x, y]) => [x / 1e6, y / 1e6]),
  }));
  return (point: number[]) => regions.findLast(({ ring }) => encloses(ring, point))?.isDark ?? false;
}

export const dxfRings = (text: string, layer: string) =>
  [...text.matchAll(new RegExp(`POLYLINE\\n  8\\n${layer}\\n([^]*?)SEQEND`, 'g'))].map(([, vertices]) =>
    pairsIn(vertices, / 10\n(\S+)\n 20\n(\S+)/g).slice(1),
  );

/** Gives what KiCad's, Gerber's and DXF's files each say of a point. */
export function copperOf(antenna, layer = 'F_Cu', options = {}) {
  const pads = padsIn(toKicadFootprint(antenna, options)).filter(({ layers }) =>
    layers.includes(layer.replace('_', '.')),
  );
  const image = gerberImage(toGerber(antenna, options)[`antenna-${layer}.gbr`]);
  const rings = dxfRings(toDxf(antenna, options), layer);
  return (...point: number[]) => [
    pads.some(({ covers }) => covers(point)),
    image(point),
    rings.filter((ring) => encloses(ring, point)).length % 2 === 1,
  ];
}

export const [COPPER, BARE] = [true, false].map((answer) => [answer, answer, answer]);
