// The factors T of equation (21) for each level of a sheet.
import { hasGround } from '../green/slab.js';
import { planeWaveFactors } from '../green/spectral.js';
import { CHANNELS } from '../math/channels.js';
import { evaluateTable, fitTable, samplePoints, type ChebyshevTable } from '../math/chebyshev-table.js';
import { maxNorm } from '../solver/vector.js';
import type { CurrentSheet } from './current-sheet.js';

/** At some values of cos θ, the channels TM re, TM im, TE re and TE im on one level. */
export type BoardFactors = (cosines: Float64Array) => Float64Array;

export function factorsOf({ slab, levels }: CurrentSheet): BoardFactors[] {
  return levels.map((level) => {
    const factorsAt = planeWaveFactors(slab, level);
    return (cosines) => {
      const channels = new Float64Array(CHANNELS * cosines.length);
      for (let i = 0, at = 0; i < cosines.length; i++) {
        const { TM, TE } = factorsAt(cosines[i]);
        channels[at++] = TM.re;
        channels[at++] = TM.im;
        channels[at++] = TE.re;
        channels[at++] = TE.im;
      }
      return channels;
    };
  });
}

const TERMS = 12;
const ACCURACY = 1e-12;
const MOST_PANELS = 200;

/** Halves each panel until its last terms vanish. Rounding may keep that from happening around a sharp peak. */
function tableOf(factors: BoardFactors, firstEdges: number[]): ChebyshevTable | undefined {
  const edges = [...firstEdges];
  for (let panel = 0; panel + 1 < edges.length;) {
    if (edges.length > MOST_PANELS) return undefined;
    const ends = edges.slice(panel, panel + 2);
    const { coefficients } = fitTable(ends, TERMS, factors(samplePoints(ends, TERMS)));
    if (maxNorm(coefficients.subarray(-2 * CHANNELS)) <= ACCURACY * maxNorm(coefficients)) panel++;
    else edges.splice(panel + 1, 0, (ends[0] + ends[1]) / 2);
  }
  return fitTable(edges, TERMS, factors(samplePoints(edges, TERMS)));
}

/** The same from tables, for a search of very many directions. An exact null becomes a very deep one. */
export function tabulatedFactors(sheet: CurrentSheet): BoardFactors[] {
  return factorsOf(sheet).map((factors) => {
    const table = tableOf(factors, hasGround(sheet.slab) ? [0, 1] : [-1, 0, 1]);
    if (!table) return factors;
    return (cosines) => {
      const channels = new Float64Array(CHANNELS * cosines.length);
      evaluateTable(table, cosines, cosines.length, channels);
      return channels;
    };
  });
}
