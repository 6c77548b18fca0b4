// The singular part of a kernel only scales with frequency. So a sweep integrates one kernel with care, and at each
// further frequency of its octave only the difference from that, which is small and has no peak.
import { DIVERGENCE } from '../../geometry/planar/pieces.js';
import type { ByPair, Levels } from '../../green/levels.js';
import type { SheetKernel } from '../../green/sheet-kernel.js';
import { CHANNELS } from '../../math/channels.js';
import type { CellPairs } from '../planar/cell-pairs.js';
import type { KernelTable } from './kernel-table.js';
import { forEachQuadPair, type QuadPoints } from './quad-pairs.js';

type KernelOn = (levels: Levels) => SheetKernel;

export interface AtFrequency {
  /** In free space. */
  wavenumber: number;
  kernelOn: KernelOn;
  tabulate(kernelOn: KernelOn): ByPair<KernelTable>;
}

/** What the difference may do without, and the share of a cell's finest size under which it is smooth enough. */
const ROUGH = { digits: 4, blur: 0.1 };
/** The reactions of so many pieces take 70 MB to keep. */
const MOST_PIECES = 4000;

/** From one wavenumber to another, for currents and for charges. */
const scalesOf = (from: number, to: number): [number, number] => [to / from, from / to];

export function anchoredPairs(quads: QuadPoints): (at: AtFrequency) => CellPairs {
  let anchor: (AtFrequency & { values: Float64Array[] }) | undefined;
  const rough = {
    ...quads,
    precision: { ...quads.precision, digits: quads.precision.digits - ROUGH.digits, blur: ROUGH.blur },
  };

  return (at) => (visit) => {
    if (!anchor || Math.abs(Math.log2(at.wavenumber / anchor.wavenumber)) > 1) {
      const values: Float64Array[] = [];
      const isKept = quads.space.pieceCount <= MOST_PIECES;
      forEachQuadPair(quads, at.tabulate(at.kernelOn), (pair) => {
        if (isKept) values.push(pair.values.slice());
        visit(pair);
      });
      anchor = isKept ? { ...at, values } : undefined;
      return;
    }
    const { kernelOn, values } = anchor;
    const scales = scalesOf(anchor.wavenumber, at.wavenumber);
    const difference: KernelOn = (levels) => (distances) => {
      const known = kernelOn(levels)(distances);
      return at
        .kernelOn(levels)(distances)
        .map((value, i) => value - scales[i % CHANNELS < 2 ? 0 : 1] * known[i]);
    };
    let next = 0;
    forEachQuadPair(rough, at.tabulate(difference), (pair) => {
      addScaledValues(pair.values, scales[pair.fields[0] === DIVERGENCE ? 1 : 0], values[next++]);
      visit(pair);
    });
  };
}

function addScaledValues(target: Float64Array, factor: number, source: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
}
