// Grids for the tests, and the same antennas by the solvers that build the whole matrix.
import { Complex } from 'complex.js';
import {
  analyzeArray,
  analyzeLayout,
  analyzePatch,
  driveArray,
  powerBudget,
  rectangularGrid,
} from '../../src/index.js';
import { SPEED_OF_LIGHT } from './boards.js';

export const steer = { thetaDeg: 40, phiDeg: 25 };

/** The slab that is blind at 45.85°. The wavelength is 1 m. */
export const strips = {
  frequency: SPEED_OF_LIGHT,
  substrate: { thickness: 0.19, permittivity: 2.55 },
  element: { length: 0.39, width: 0.01 },
  spacingX: 0.5,
  spacingY: 0.5,
};

export const patches = {
  frequency: 4.74e9,
  substrate: { thickness: 1.575e-3, permittivity: 2.2 },
  element: { length: 19.6e-3, width: 24e-3, feed: { kind: 'probe', x: -4e-3 } },
  spacingX: 31.6e-3,
  spacingY: 31.6e-3,
};

const metres = (millimetres) => millimetres * 1e-3;
export const rectangle = (x, y, length, width, level = 0) => ({
  kind: 'rectangle',
  x: metres(x),
  y: metres(y),
  length: metres(length),
  width: metres(width),
  level,
});
export const polygon = (...points) => ({ kind: 'polygon', points: points.map((point) => point.map(metres)) });
export const probe = (x, y, more = {}) => ({
  kind: 'probe',
  x: metres(x),
  y: metres(y),
  diameter: 1e-3,
  ...more,
});
const gap = { kind: 'gap', x: 0, y: 0, gap: 0.5e-3 };
const disc = { kind: 'disc', x: 0, y: 0, radius: 11.8e-3 };
const thin = { frequency: 4.8e9, substrate: patches.substrate };
const thick = { frequency: 9e9, substrate: { thickness: 3.175e-3, permittivity: 2.55 } };
const spaced = (x, y) => ({ spacingX: metres(x), spacingY: metres(y) });

/** Lossless, but for one load. Each is near its resonance. */
export const layouts = {
  'patches 0.1 mm apart': { ...patches, ...spaced(19.7, 24.1) },
  'patches on εr 10.2': {
    frequency: 4.5e9,
    substrate: { thickness: 2.54e-3, permittivity: 10.2 },
    element: { length: 9e-3, width: 12e-3, feed: { kind: 'probe', x: -2e-3, y: 1e-3 } },
    ...spaced(14.4, 17.4),
  },
  'patches on air': {
    frequency: 2.4e9,
    substrate: { thickness: 6e-3, permittivity: 1 },
    element: { length: 55e-3, width: 60e-3, feed: { kind: 'probe', x: -16e-3 } },
    ...spaced(63, 68),
  },
  discs: { ...thin, element: { metal: [disc], ports: [probe(-3.5, 0)] }, ...spaced(27, 24) },
  'two probes in quadrature': {
    ...thin,
    element: {
      metal: [rectangle(0, 0, 19.8, 19.8)],
      ports: [probe(-3.5, 0, { voltage: 1 }), probe(0, -3.5, { voltage: { re: 0, im: 1 } })],
    },
    ...spaced(30, 28),
  },
  'stacked patches': {
    ...thin,
    cover: { thickness: 4e-3, permittivity: 1.07 },
    element: { metal: [rectangle(0, 0, 19.6, 20), rectangle(0, 0, 23, 23, 1)], ports: [probe(-8, 0)] },
    ...spaced(30, 30),
  },
  'a probe through two layers': {
    ...thin,
    cover: { thickness: 2e-3, permittivity: 1.5 },
    element: { metal: [rectangle(0, 0, 21, 21, 1)], ports: [probe(-6, 2, { level: 1 })] },
    ...spaced(32, 32),
  },
  'shorted patches': {
    frequency: 2e9,
    substrate: { thickness: 3.2e-3, permittivity: 4.4 },
    element: {
      metal: [rectangle(0, 0, 12, 8)],
      vias: [{ x: -4e-3, y: 0, diameter: 1.5e-3 }],
      ports: [probe(-1, 0)],
    },
    ...spaced(16, 14),
  },
  'loaded strips with no ground': {
    frequency: 2.4e9,
    substrate: { thickness: 1.6e-3, permittivity: 4.4 },
    ground: false,
    element: {
      metal: [rectangle(0, 0, 44, 4)],
      ports: [gap, { ...gap, x: 12e-3, load: { resistance: 10, inductance: 1e-9 } }],
    },
    ...spaced(50, 20),
  },
  'slanted strips that interleave': {
    ...thick,
    element: { metal: [polygon([-4, -3.4], [4, 2.6], [4, 3.4], [-4, -2.6])], ports: [gap] },
    ...spaced(5, 9),
  },
};

/** Their lines leave along x, and along y. */
export const lineFed = {
  'inset patches': {
    ...patches,
    element: { length: 20.4e-3, width: 24e-3, feed: { kind: 'line', inset: 6e-3 } },
    columns: 1,
    rows: 3,
  },
  'discs on lines': {
    ...thin,
    element: { metal: [disc, rectangle(0, -13, 2, 6)], ports: [{ kind: 'line', x: 0, y: -16e-3 }] },
    spacingX: 26e-3,
    columns: 3,
    rows: 1,
  },
};

export const portsOf = ({ elements }) => elements.flatMap((element) => element.ports ?? [element]);
export const reflectionsOf = (result) => portsOf(result).map(({ activeReflection }) => activeReflection);

/** As `errorEstimate` measures it. */
export const largestError = (actual, expected) =>
  expected.reduce(
    (worst, value, i) => Math.max(worst, value.sub(actual[i]).abs() / Math.max(1, value.abs())),
    0,
  );

/** Of the input power, the share that a lossless board leaves unexplained. */
export function imbalanceOf(result) {
  const { input, spaceWave, surfaceWave, loadLoss } = powerBudget(result);
  return (spaceWave + surfaceWave + loadLoss) / input - 1;
}

const boardOf = ({ frequency, substrate, cover, base, ground, conductor, referenceImpedance }) => ({
  frequency,
  substrate,
  cover,
  base,
  ground,
  conductor,
  referenceImpedance,
});

export function asArray(grid, tolerance) {
  const { element, columns, rows, spacingX, spacingY, steer, voltages, port, sourceImpedance } = grid;
  const elements = rectangularGrid({ element, columns, rows, spacingX, spacingY });
  return driveArray(analyzeArray({ ...boardOf(grid), tolerance, elements }), {
    steer,
    voltages,
    port,
    sourceImpedance,
  });
}

/** The whole grid as one layout, with its sources steered, and the reflection at each of its ports. */
export function asLayout(grid, tolerance) {
  const {
    frequency,
    element,
    columns,
    rows,
    spacingX = 0,
    spacingY = 0,
    steer = { thetaDeg: 0, phiDeg: 0 },
  } = grid;
  const one = element.metal ? element : analyzePatch({ ...boardOf(grid), ...element }).layout;
  const [theta, phi] = [steer.thetaDeg, steer.phiDeg].map((angle) => (angle * Math.PI) / 180);
  const whole = { metal: [], slots: [], vias: [], ports: [] };
  const voltages = [];
  for (let site = 0; site < columns * rows; site++) {
    const x = ((site % columns) - (columns - 1) / 2) * spacingX;
    const y = (Math.floor(site / columns) - (rows - 1) / 2) * spacingY;
    const phase =
      ((-2 * Math.PI * frequency) / SPEED_OF_LIGHT) *
      Math.sin(theta) *
      (x * Math.cos(phi) + y * Math.sin(phi));
    for (const [key, list] of Object.entries(whole)) {
      for (const part of one[key] ?? []) {
        const place = part.points
          ? { points: part.points.map(([a, b]) => [a + x, b + y]) }
          : { x: part.x + x, y: part.y + y };
        const isSource = key === 'ports' && part.load === undefined;
        if (isSource) voltages.push(Complex({ abs: 1, arg: phase }).mul(part.voltage ?? 1));
        list.push({ ...part, ...place, ...(isSource && { voltage: voltages.at(-1) }) });
      }
    }
  }
  const result = analyzeLayout({ ...boardOf(grid), ...whole, tolerance });
  const reflections = result.scatteringMatrix.map((row, i) =>
    row.reduce((sum, entry, j) => sum.add(entry.mul(voltages[j])), Complex.ZERO).div(voltages[i]),
  );
  return { result, reflections };
}
