import { analyzeLayout, analyzePatch } from '../../src/index.js';
import { slabOf } from '../../src/green/slab.js';
import { matrixOf } from '../../src/math/blocks.js';
import { abs, complex, phasor, scale, sub } from '../../src/math/complex.js';
import { planarSheet } from '../../src/radiation/planar-sheet.js';
import { stripSheet } from '../../src/radiation/strip-sheet.js';
import { SPEED_OF_LIGHT } from '../support/boards.js';

export const BOARD = {
  frequency: SPEED_OF_LIGHT,
  substrate: { thickness: 0.19, permittivity: 2.55, lossTangent: 0 },
};

/** A complex number that looks random, and is the same in every run. */
export const scattered = (seed) => scale(phasor(1e3 * Math.sin(seed + 1)), 1 + Math.sin(7 * seed) / 2);

/** Some currents on a strip at the origin. */
export const stripCurrents = (count) =>
  Array.from({ length: count }, (_, m) => ({
    x: 0,
    y: 0,
    width: 0.01,
    profile: 'edge-singular' as const,
    degree: 2,
    samples: Array.from({ length: 7 }, (_, i) => ({ x: 0.065 * (i - 3), value: scattered(10 * m + i) })),
  }));

export const stripFunctions = (count, board = BOARD) =>
  stripCurrents(count).map((current) => stripSheet(slabOf(board), [current]));

/** A result's currents with each amount changed by its own factor, so that no two functions are alike. */
export function planarFunctions(count, { input, currents }) {
  return Array.from({ length: count }, (_, m) => {
    let seed = 1000 * m;
    const varied = JSON.parse(JSON.stringify(currents), (key, value) =>
      (key === 're' || key === 'im') && Array.isArray(value)
        ? value.map((amount) => amount * (1 + scattered(seed++).re / 2))
        : value,
    );
    return planarSheet(slabOf(input), varied);
  });
}

export const patchOn = (permittivity, feed) =>
  analyzePatch({
    frequency: SPEED_OF_LIGHT,
    substrate: { thickness: 0.025, permittivity },
    length: 0.46 / Math.sqrt(permittivity),
    width: 0.35,
    feed,
    tolerance: 0.2,
  });

export const stackedStrips = (ground) =>
  analyzeLayout({
    frequency: SPEED_OF_LIGHT,
    substrate: { thickness: 0.05, permittivity: 2.2 },
    cover: { thickness: 0.04, permittivity: 3 },
    ground,
    metal: [
      { kind: 'rectangle', x: 0, y: 0, length: 0.3, width: 0.03 },
      { kind: 'rectangle', x: 0.02, y: 0.05, length: 0.3, width: 0.1, level: 1 },
    ],
    ports: [{ kind: 'gap', x: 0, y: 0, gap: 0.02 }],
    tolerance: 0.2,
  });

export const scatteredAmounts = (count, { columns, rows }) =>
  matrixOf(count, columns * rows, (m, site) => scattered(m + count * site));

export const placeOf = ({ columns, rows, spacingX, spacingY }, site) => ({
  x: ((site % columns) - (columns - 1) / 2) * spacingX,
  y: (Math.floor(site / columns) - (rows - 1) / 2) * spacingY,
});

export const valuesOf = (spectra) =>
  spectra
    .flatMap(({ x, y }) => (y ? [x, y] : [x]))
    .flatMap(({ re, im }) => Array.from(re, (_, i) => complex(re[i], im[i])));

export function worstError(found, expected) {
  return Math.max(...expected.map((value, i) => abs(sub(found[i], value)))) / Math.max(...expected.map(abs));
}

/** A spiral from the origin, which ends on each axis. */
export function wavesUpTo(largest) {
  const radials = Float64Array.from({ length: 44 }, (_, i) => largest * Math.min(1, i / 40));
  const angles = radials.map((_, i) => (i < 40 ? i * i : (i * Math.PI) / 2));
  return {
    kx: radials.map((radial, i) => radial * Math.cos(angles[i])),
    ky: radials.map((radial, i) => radial * Math.sin(angles[i])),
  };
}
