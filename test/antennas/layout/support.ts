// Small layouts, with their sizes in millimetres.
import { expect } from 'vitest';
import { distance } from '../../support/close.js';

export const MM = 1e-3;
export const at = (x, y) => ({ x: x * MM, y: y * MM });
export const box = (x, y, length, width) => ({
  kind: 'rectangle',
  ...at(x, y),
  length: length * MM,
  width: width * MM,
});
export const via = (x, y, diameter = 1.27) => ({ ...at(x, y), diameter: diameter * MM });
export const probe = (x, y, diameter = 1.27) => ({ kind: 'probe', ...via(x, y, diameter) });
export const line = (x, y) => ({ kind: 'line', ...at(x, y) });
export const gap = (x, y, length, along = 'x') => ({ kind: 'gap', ...at(x, y), gap: length * MM, along });

export const substrate = { thickness: 1.575e-3, permittivity: 2.2 };
export const copper = { conductivity: 5.8e7, thickness: 35e-6 };
export const board = { frequency: 4.74e9, substrate };
export const broadside = { thetaDeg: 0, phiDeg: 0 };

/** Near its resonance, and the same as a layout. */
export const patch = { ...board, length: 19.6 * MM, width: 24 * MM, feed: { kind: 'probe', x: -4 * MM } };
export const plate = { ...board, metal: [box(0, 0, 19.6, 24)], ports: [probe(-4, 0)] };

/** Two coupled strips with a gap each: the quickest layout of two ports. */
export const strips = {
  frequency: 9e9,
  substrate: { thickness: 3.175e-3, permittivity: 2.55 },
  metal: [box(0, 0, 10.5, 1), box(0, 5, 10, 1)],
  ports: [gap(0, 0, 1), gap(0, 5, 1)],
};

/** The low-pass filter of Sheen, Ali, Abouzahra and Kong, with short lines. It has no frequency. */
export const filter = {
  substrate: { thickness: 0.794e-3, permittivity: 2.2 },
  metal: [box(0, 0, 2.54, 20.32), box(-2.5, -3.3, 5, 2.413), box(2.5, 3.3, 5, 2.413)],
  ports: [line(-5, -3.3), line(5, 3.3)],
};

export const over = (input, frequencies) => ({ ...input, frequency: undefined, frequencies });
export const count = (length, make) => Array.from({ length }, (_, i) => make(i));
export const withPort = (layout, index, change) => ({
  ...layout,
  ports: layout.ports.with(index, { ...layout.ports[index], ...change }),
});

/** The largest difference between the S matrices of two results or points. */
export const distanceInS = (a, b) =>
  Math.max(...a.scatteringMatrix.flat().map((entry, i) => distance(entry, b.scatteringMatrix.flat()[i])));

/** The most power that a two-port can return for one watt sent in: the largest eigenvalue of SᴴS. */
export function largestGain([[a, b], [c, d]]) {
  const [first, second] = [a.abs() ** 2 + c.abs() ** 2, b.abs() ** 2 + d.abs() ** 2];
  const mixed = a.conjugate().mul(b).add(c.conjugate().mul(d)).abs();
  return (first + second) / 2 + Math.hypot((first - second) / 2, mixed);
}

/** The path of each value inside plain data. Of a list of numbers, only the first is taken. */
export function pathsIn(data) {
  if (typeof data !== 'object') return [];
  const keys = Array.isArray(data) && typeof data[0] === 'number' ? ['0'] : Object.keys(data);
  return keys.flatMap((key) => [[key], ...pathsIn(data[key]).map((path) => [key, ...path])]);
}

export const valueAt = (data, path) => path.reduce((holder, key) => holder[key], data);
export const nameOf = (path) => path.join('.').replace(/\.(\d+)/g, '[$1]');

export function replaced(data, path, value) {
  const copy = structuredClone(data);
  valueAt(copy, path.slice(0, -1))[path.at(-1)] = value;
  return copy;
}

/** JSON writes NaN and the infinities as null. */
export const expectFinite = (data, message?) => expect(JSON.stringify(data), message).not.toContain('null');
