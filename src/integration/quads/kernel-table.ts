// A kernel that can be read at millions of distances: a cubic on each step of √r, for r times the kernel, which is bounded.
import type { SheetKernel } from '../../green/sheet-kernel.js';
import { CHANNELS } from '../../math/channels.js';
import type { GridScales } from '../planar/distance-grid.js';

export interface KernelTable {
  /** Metres between the two levels. With ρ along the board, r² = ρ² + offset². */
  offset: number;
  /** Steps for each unit of √r, from √offset. */
  density: number;
  /** Power n of channel c on step s is at `(s * 4 + c) * 4 + n`. */
  terms: Float64Array;
}

const TERMS = 4;
const PER_STEP = CHANNELS * TERMS;
/** Steps up to the kernel's finest detail, and for each radian at the far end, at an accuracy of 3e-5. */
const STEPS = { detail: 20, radian: 10, fewest: 48 };
const NODES = [1, 3, 5, 7].map((k) => (1 - Math.cos((Math.PI * k) / 8)) / 2);

/** The factors of the powers in the cubic that is 1 at each node and 0 at the others. */
function cardinals(): number[][] {
  return NODES.map((own) =>
    NODES.filter((node) => node !== own).reduce(
      (powers, node) => [0, ...powers].map((factor, n) => (factor - node * (powers[n] ?? 0)) / (own - node)),
      [1],
    ),
  );
}

export function kernelTable(
  kernel: SheetKernel,
  { reach, offset }: Record<'reach' | 'offset', number>,
  { detail, wavenumber, accuracy }: GridScales,
): KernelTable {
  const first = Math.sqrt(offset);
  const span = Math.sqrt(Math.hypot(reach, offset)) - first;
  const wanted = Math.max(
    STEPS.fewest,
    STEPS.detail * Math.sqrt(reach / detail) + STEPS.radian * wavenumber * reach,
  );
  const steps = Math.ceil(wanted * (3e-5 / accuracy) ** 0.25);
  const radii = new Float64Array(steps * TERMS).map(
    (_, at) => (first + (span * (Math.floor(at / TERMS) + NODES[at % TERMS])) / steps) ** 2,
  );
  const values = kernel(radii.map((radius) => Math.sqrt(Math.max(0, radius ** 2 - offset ** 2))));
  const powers = cardinals();
  const terms = new Float64Array(values.length);
  radii.forEach((radius, at) => {
    const step = Math.floor(at / TERMS);
    for (let channel = 0; channel < CHANNELS; channel++)
      for (let n = 0; n < TERMS; n++)
        terms[(step * CHANNELS + channel) * TERMS + n] +=
          powers[at % TERMS][n] * radius * values[at * CHANNELS + channel];
  });
  return { offset, density: steps / span, terms };
}

/** Writes the channels for the first `count` of some squares of ρ. Past its reach it keeps its last value. */
export function readKernel(
  { offset, density, terms }: KernelTable,
  squares: Float64Array,
  count: number,
  values: Float64Array,
): void {
  const [lift, first, last] = [offset * offset, Math.sqrt(offset), terms.length / PER_STEP - 1e-9];
  for (let i = 0, to = 0; i < count; i++) {
    const radius = Math.sqrt(squares[i] + lift) + 1e-300;
    const place = Math.min((Math.sqrt(radius) - first) * density, last);
    const step = place | 0;
    const x = place - step;
    const at = step * PER_STEP;
    const inverse = 1 / radius;
    values[to++] = inverse * (terms[at] + x * (terms[at + 1] + x * (terms[at + 2] + x * terms[at + 3])));
    values[to++] = inverse * (terms[at + 4] + x * (terms[at + 5] + x * (terms[at + 6] + x * terms[at + 7])));
    values[to++] =
      inverse * (terms[at + 8] + x * (terms[at + 9] + x * (terms[at + 10] + x * terms[at + 11])));
    values[to++] =
      inverse * (terms[at + 12] + x * (terms[at + 13] + x * (terms[at + 14] + x * terms[at + 15])));
  }
}
