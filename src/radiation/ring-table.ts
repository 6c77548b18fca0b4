// The mean squares of a sheet's transform around the rings of wave vectors that reach the far field.
import type { Polarized } from '../green/transmission-lines.js';
import { CHANNELS } from '../math/channels.js';
import { evaluateTable, fitTable, samplePoints } from '../math/chebyshev-table.js';
import { ONE, ZERO, complex, mul, scale, type ComplexLike } from '../math/complex.js';
import {
  harmonicsOf,
  polesOf,
  ringOf,
  termsForPole,
  weightsOf,
  type CurrentSheet,
  type Ring,
} from './current-sheet.js';

const MOST_TERMS_FOR_POLES = 40;
/** In sin²θ. A table that ends here keeps far enough from a pole on the horizon. */
const SHORT_OF_HORIZON = 0.96;
/** Radians across a sheet. Under this its rings are short, and only the simplest table is made. */
const LARGE_SHEET = 20;
/** Without a table, the integral asks for about so many times as many rings. */
const UNTABULATED = 5;

/** The table is over sin²θ from 0 to `end`. */
type Plan = Record<'end' | 'terms', number>;

const termsWithoutPoles = ({ slab, extent }: CurrentSheet): number =>
  Math.ceil(harmonicsOf(slab.wavenumber * extent) / 2) + 2;

function planOf(sheet: CurrentSheet): Plan | undefined {
  const { slab, levels, extent } = sheet;
  const isLarge = slab.wavenumber * extent > LARGE_SHEET;
  if (!isLarge && levels.length > 1) return undefined;
  for (const end of isLarge ? [1, SHORT_OF_HORIZON] : [1]) {
    const ofPoles = polesOf(sheet).map((pole) => {
      const { re, im } = scale(mul(pole, pole), 2 / (end * slab.wavenumber ** 2));
      return termsForPole(complex(re - 1, im));
    });
    const extra = Math.max(0, ...ofPoles);
    if (extra <= MOST_TERMS_FOR_POLES) return { end, terms: termsWithoutPoles(sheet) + extra };
  }
  return undefined;
}

/** About how many wave vectors the space wave's power takes. */
export function wavesForPower(sheet: CurrentSheet): number {
  const terms = termsWithoutPoles(sheet);
  return 1.4 * terms * (planOf(sheet)?.terms ?? UNTABULATED * terms);
}

/**
 * A ring is a Hermitian form in the levels' weights. Entry (p, p) is a level's own mean square; (p, q) is what the
 * product of two adds, with weights in phase for p < q, and in quadrature for p > q.
 */
function entriesOf(ring: Ring, levels: number[]): Polarized<number>[] {
  const meanSquares = (p: number, q: number, weight: ComplexLike): Polarized<number> =>
    ring(weightsOf(levels.map((_, i) => (i === p ? ONE : i === q ? weight : ZERO))));
  const own = levels.map((_, p) => meanSquares(p, p, ONE));
  return own.flatMap((first, p) =>
    own.map((second, q) => {
      if (p === q) return first;
      const { TM, TE } = meanSquares(p, q, p < q ? ONE : complex(0, 1));
      return { TM: TM - first.TM - second.TM, TE: TE - first.TE - second.TE };
    }),
  );
}

/** @param entries - From `entriesOf`, for one polarization in the channel `at`. */
function formOf(entries: Float64Array[], weights: Float64Array[], at: number): number {
  let sum = 0;
  for (let p = 0, entry = 0; p < weights.length; p++) {
    for (let q = 0; q < weights.length; q++, entry++) {
      const product = mul(
        complex(weights[p][at], -weights[p][at + 1]),
        complex(weights[q][at], weights[q][at + 1]),
      );
      sum += (p <= q ? product.re : product.im) * entries[entry][at];
    }
  }
  return sum;
}

/** The rings by cos θ. Their means are smooth in sin²θ unless a pole is near, so they are tabulated. */
export function ringsByCosine(sheet: CurrentSheet): (cosTheta: number) => Ring {
  const { slab, levels } = sheet;
  const ringAt = (sineSquared: number): Ring => ringOf(sheet, slab.wavenumber * Math.sqrt(sineSquared));
  const plan = planOf(sheet);
  if (!plan) return (cosTheta) => ringAt(1 - cosTheta ** 2);

  const { end, terms } = plan;
  const samples = Array.from({ length: levels.length ** 2 }, () => new Float64Array(terms * CHANNELS));
  samplePoints([0, end], terms).forEach((sineSquared, i) => {
    entriesOf(ringAt(sineSquared), levels).forEach(({ TM, TE }, entry) =>
      samples[entry].set([TM, 0, TE], i * CHANNELS),
    );
  });
  const tables = samples.map((values) => fitTable([0, end], terms, values));
  const point = new Float64Array(1);
  const means = tables.map(() => new Float64Array(CHANNELS));
  const fromTables: Ring = (weights) => ({ TM: formOf(means, weights, 0), TE: formOf(means, weights, 2) });
  return (cosTheta) => {
    point[0] = 1 - cosTheta ** 2;
    if (point[0] > end) return ringAt(point[0]);
    for (let entry = 0; entry < tables.length; entry++) evaluateTable(tables[entry], point, 1, means[entry]);
    return fromTables;
  };
}
