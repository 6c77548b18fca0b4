// Tells a list of several separate ranges from one range with uneven steps.
import { distinctRising } from '../../math/sorted.js';
import { FLAT, type Extent } from '../drawing/ruler.js';

/** A leap is this many times the steps beside it: in hertz, and in ratio, which a log sweep keeps constant. */
const LEAP = { hertz: 6, ratio: 2 };
/** A leap within this factor of an ordinary step nearby is one more step of a coarse sweep. */
const COARSE = 3;
/** Nearby is within this factor in frequency. */
const NEARBY = 4;
/** Any more leaps than this are the list's own pattern, as in one that was thinned to its peaks and dips. */
const MOST_GAPS = 20;

const widthOf = ([low, high]: Extent): number => high - low;
const ratioOf = ([low, high]: Extent): number => Math.log(high / low);

function dwarfs(step: Extent, other: Extent | undefined): boolean {
  if (!other) return true;
  return widthOf(step) > LEAP.hertz * widthOf(other) && ratioOf(step) > LEAP.ratio * ratioOf(other);
}

/** One wide step between narrow ones, or one of the two around a point that lies alone between two ranges. */
function isLeap(steps: readonly Extent[], i: number): boolean {
  const spans = (first: number, last: number): boolean =>
    dwarfs(steps[first], steps[first - 1]) && dwarfs(steps[last], steps[last + 1]);
  const startsPair = (first: number): boolean =>
    first > 0 && first + 2 < steps.length && spans(first, first + 1);
  return spans(i, i) || startsPair(i) || startsPair(i - 1);
}

/** The steps between neighbouring frequencies that no line should cross, in rising order. */
export function findGaps(frequencies: readonly number[]): Extent[] {
  const rising = distinctRising(frequencies);
  // Lists that were merged may hold one frequency twice, rounded differently.
  const steps = rising
    .slice(1)
    .map((high, i): Extent => [rising[i], high])
    .filter((step) => widthOf(step) > FLAT * step[1]);
  if (steps.length < 2) return [];
  const leaps = new Set(
    steps
      .filter((_, i) => isLeap(steps, i))
      .sort((a, b) => widthOf(b) - widthOf(a))
      .slice(0, MOST_GAPS),
  );
  const ordinary = steps.filter((step) => !leaps.has(step));
  const isCoarseStep = (leap: Extent): boolean =>
    ordinary.some(
      (step) =>
        COARSE * widthOf(step) >= widthOf(leap) && step[0] <= NEARBY * leap[1] && NEARBY * step[1] >= leap[0],
    );
  return steps.filter((step) => leaps.has(step) && !isCoarseStep(step));
}
