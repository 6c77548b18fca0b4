import type { Pair } from '../geometry/planar/axes.js';
import type { Outline } from '../geometry/strip/placement.js';

/** A rectangle around some currents, in metres. */
export interface Footprint {
  /** The cosine and the sine of the angle from x to its first side. */
  heading: Pair<number>;
  /** Along its first side and along its second, as are the next. */
  centre: Pair<number>;
  halves: Pair<number>;
}

export const ALONG_X: Pair<number> = [1, 0];

function footprintAlong(outlines: readonly Outline[], heading: Pair<number>): Footprint {
  const rangeAlong = (ofX: number, ofY: number): Record<'centre' | 'half', number> => {
    let [least, most] = [Infinity, -Infinity];
    for (const { x, y, length, width } of outlines) {
      const reach = (Math.abs(ofX) * length + Math.abs(ofY) * width) / 2;
      least = Math.min(least, ofX * x + ofY * y - reach);
      most = Math.max(most, ofX * x + ofY * y + reach);
    }
    return { centre: (least + most) / 2, half: (most - least) / 2 };
  };
  const [first, second] = [rangeAlong(...heading), rangeAlong(-heading[1], heading[0])];
  return { heading, centre: [first.centre, second.centre], halves: [first.half, second.half] };
}

/** Square to the axes, unless the strips lie along a slanting line. */
export function footprintOf(outlines: readonly Outline[]): Footprint {
  const square = footprintAlong(outlines, ALONG_X);
  let [even, odd] = [0, 0];
  for (const outline of outlines) {
    const [x, y] = [outline.x - square.centre[0], outline.y - square.centre[1]];
    even += x * x - y * y;
    odd += 2 * x * y;
  }
  const angle = Math.atan2(odd, even) / 2;
  const slanted = footprintAlong(outlines, [Math.cos(angle), Math.sin(angle)]);
  const areaOf = ({ halves }: Footprint): number => halves[0] * halves[1];
  return areaOf(slanted) < areaOf(square) / 2 ? slanted : square;
}

/** The same rectangle, with its longer side first. */
export function lengthwise(footprint: Footprint): Footprint {
  const { heading, centre, halves } = footprint;
  if (halves[0] >= halves[1]) return footprint;
  return {
    heading: [-heading[1], heading[0]],
    centre: [centre[1], -centre[0]],
    halves: [halves[1], halves[0]],
  };
}
