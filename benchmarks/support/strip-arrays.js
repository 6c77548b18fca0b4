// The strips that the array benchmarks solve, for a wavelength of 1 m, and the array that nec2c solves beside them.
import { rectangularGrid } from 'microstrip-mom';
import { stripAsWire, writeDeck } from '../../test/validation/nec2c/deck.js';
import { runNec2c } from '../../test/validation/nec2c/run.js';
import { nec2c } from './peers.js';

const SEGMENTS = 21;
export const SPEED_OF_LIGHT = 299_792_458;

let calls = 0;
/** Near a frequency, by default that of a 1 m wave, and never the same twice. */
export const nextFrequency = (near = SPEED_OF_LIGHT) => near * (1 + 1e-6 * calls++);

export const slab = { thickness: 0.19, permittivity: 2.55 };
export const printedStrip = { length: 0.39, width: 0.01 };

export const printedGrid = (columns, rows) => ({
  columns,
  rows,
  spacingX: 0.5,
  spacingY: 0.5,
  element: printedStrip,
});

export const onAir = {
  substrate: { thickness: 0.25, permittivity: 1 },
  elements: rectangularGrid({
    columns: 8,
    rows: 8,
    spacingX: 0.6,
    spacingY: 0.5,
    element: { length: 0.48, width: 0.001, feed: { gap: 0.48 / SEGMENTS } },
  }),
};

function runWires() {
  const wires = onAir.elements.map((strip) =>
    stripAsWire({ ...strip, height: onAir.substrate.thickness, segments: SEGMENTS }),
  );
  const sources = wires.map((_, i) => ({ wire: i + 1, segment: (SEGMENTS + 1) / 2 }));
  return runNec2c(writeDeck({ wires, sources, frequency: nextFrequency() }));
}

/** nec2c on the array on air, with every port driven at once. */
export const wireArray = {
  /** For `interleave`. */
  contender: !nec2c.install && runWires,
  /** For `compare`, from what `interleave` gave. */
  peer: (runs) => ({ name: 'nec2c, 8 × 8 on air, one beam', ms: runs?.ms, install: nec2c.install }),
};
