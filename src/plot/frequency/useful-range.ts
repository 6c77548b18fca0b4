// Default ranges for quantities that have no bound, so that a tail towards DC does not flatten the rest.
import { scaleLinear } from 'd3-scale';
import { clip, piecesOf, type Curve } from '../drawing/clip.js';
import { extentOf, type Extent } from '../drawing/ruler.js';
import type { Sweeps } from './read-sweeps.js';

/** A trace's usual size holds over this share of its frequencies, and is at least this many references. */
const USUAL = { share: 0.8, references: 5 };
/** In usual sizes: a curve that reaches `flat` is cut at `kept`, or above its highest resonance. */
const SIZES = { kept: 2, flat: 8 };
/** A VSWR is cut at `top`, or at `margin` times its best value or its limit, if it reaches `flat` times as high. */
const VSWR = { top: 10, margin: 3, flat: 2 };

const rounded = (range: Extent): Extent => scaleLinear(range, [0, 1]).nice(8).domain() as Extent;
const heightOf = ({ y }: { y: number }): number => y;

/** Of what is left within ±`bound`. A point far from all the others leaves nothing, so it does not stretch the axis. */
const extentUnder = (curves: readonly Curve[], bound: number): Extent =>
  extentOf(
    curves.map((curve) => clip(curve, 'y', [-bound, bound])),
    heightOf,
  );

/** Weighted by hertz, so that it does not depend on how the points are spaced. */
function usualSize(curve: Curve): number {
  const steps = piecesOf(curve)
    .flatMap((piece) =>
      piece
        .slice(1)
        .map(({ x, y }, i) => ({ width: x - piece[i].x, size: Math.min(Math.abs(y), Math.abs(piece[i].y)) })),
    )
    .sort((a, b) => a.size - b.size);
  let left = USUAL.share * steps.reduce((sum, { width }) => sum + width, 0);
  return (
    steps.find(({ width }) => (left -= width) <= 0)?.size ?? extentOf([curve], ({ y }) => Math.abs(y))[0]
  );
}

/** For R or X. Undefined if all of it can be read. */
export function usefulOhms(curves: readonly Curve[], { reference, traces }: Sweeps): Extent | undefined {
  const [, largest] = extentOf(curves, ({ y }) => Math.abs(y));
  if (largest <= SIZES.flat * USUAL.references * reference) return undefined;
  const usual = Math.max(USUAL.references * reference, ...curves.map(usualSize));
  const peaks = traces.flatMap(({ resonances }) => resonances.map(({ resistance }) => resistance));
  const peak = Math.max(0, ...peaks);
  // R peaks a little beside the resonance.
  const bound = Math.max(SIZES.kept * usual, 1.1 * peak);
  if (largest <= Math.max(SIZES.flat * usual, bound)) return undefined;
  const [low, high] = extentUnder(curves, bound);
  // What is left may be one value, which needs room on both sides.
  const margin = Math.max(0, (reference / 5 - (high - low)) / 2);
  return rounded([low - margin, high + margin]);
}

/** Undefined if all of it can be read. A VSWR of `endless` or more is no match at all. */
export function usefulVswr(curves: readonly Curve[], limit: number, endless: number): Extent | undefined {
  const [best, worst] = extentOf(curves, heightOf);
  const top = Math.max(VSWR.top, VSWR.margin * Math.max(best < endless ? best : 1, limit));
  if (worst <= VSWR.flat * top) return undefined;
  const [, highest] = extentUnder(curves, top);
  return [1, rounded([0, best > top ? top : Math.max(highest, limit + 1)])[1]];
}
