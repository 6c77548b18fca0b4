// The hemisphere as a long line of elements sees it: a direction tilts from broadside toward the line, and rolls round it.
import type { Pair } from '../geometry/planar/axes.js';
import { RADIANS_PER_DEGREE } from './bearings.js';
import { isMirrored, outwardRank } from './reliefs.js';
import type { Direction } from './space-wave.js';
import type { Relief } from './summits.js';
import { withinTurn, type Surface } from './tracks.js';

/** A positive tilt or roll leads toward +x or +y, so that of twin lobes the same one is first as on any antenna. */
function axesOf([cosine, sine]: Pair<number>): Pair<number>[] {
  const forward = ([x, y]: Pair<number>): Pair<number> =>
    x > 0 || (x === 0 && y > 0) ? [x, y] : [0 - x, 0 - y];
  return [forward([cosine, sine]), forward([0 - sine, cosine])];
}

/** Degrees. Past the horizon it stays there. */
export function aroundLine(heading: Pair<number>, tiltDeg: number, rollDeg: number): Direction {
  const tilt = Math.max(-90, Math.min(90, tiltDeg)) * RADIANS_PER_DEGREE;
  const roll = Math.max(-90, Math.min(90, rollDeg)) * RADIANS_PER_DEGREE;
  const [lengthways, sideways] = axesOf(heading);
  const [along, across] = [Math.sin(tilt), Math.cos(tilt) * Math.sin(roll)];
  const x = along * lengthways[0] + across * sideways[0];
  const y = along * lengthways[1] + across * sideways[1];
  return {
    thetaDeg: Math.atan2(Math.sqrt(x * x + y * y), Math.cos(tilt) * Math.cos(roll)) / RADIANS_PER_DEGREE,
    phiDeg: withinTurn(Math.atan2(y, x) / RADIANS_PER_DEGREE),
  };
}

/** A column for each tilt and a row for each roll, in these steps from −90° to 90°. The horizon itself is left out. */
export function reliefOfLine(surface: Surface, steps: Pair<number>): Relief {
  const [tilts, rolls] = steps.map((step) => Math.round(90 / step));
  const columns = 2 * tilts + 1;
  const heights = new Float64Array(columns * (2 * rolls + 1)).fill(-1);
  const [lengthways, sideways] = axesOf(surface.heading);
  // Each cell lies on one cone with its mirror images. Those across the line are often as high.
  const isEven = isMirrored(surface, Math.atan2(lengthways[1], lengthways[0]) / RADIANS_PER_DEGREE);
  const images = isEven ? 2 : 4;
  const cones = new Int32Array(images * tilts).map((_, at) => Math.floor(at / images));
  const [thetas, cosines, sines] = [tilts, cones.length, cones.length].map(
    (length) => new Float64Array(length),
  );
  const cells = new Int32Array(cones.length);
  for (let row = 0; row < rolls; row++) {
    const ofRoll = Math.sin(row * steps[1] * RADIANS_PER_DEGREE);
    for (let column = 0, at = 0; column < tilts; column++) {
      const along = Math.sin(column * steps[0] * RADIANS_PER_DEGREE);
      const across = Math.sqrt(1 - along * along) * ofRoll;
      const radius = Math.sqrt(along * along + across * across);
      thetas[column] = Math.asin(radius);
      for (let image = 0; image < images; image++, at++) {
        const ahead = image & 1 ? -1 : 1;
        const aside = image & 2 ? -1 : 1;
        cosines[at] =
          radius === 0 ? 1 : (ahead * along * lengthways[0] + aside * across * sideways[0]) / radius;
        sines[at] =
          radius === 0 ? 0 : (ahead * along * lengthways[1] + aside * across * sideways[1]) / radius;
        cells[at] = (rolls + aside * row) * columns + tilts + ahead * column;
      }
    }
    const own = surface.directivitiesAt({ thetas, cones, cosines, sines });
    for (let at = 0; at < own.length; at++) heights[cells[at]] = own[at];
    if (isEven)
      heights.copyWithin((rolls - row) * columns, (rolls + row) * columns, (rolls + row + 1) * columns);
  }
  const rankOf = (cell: number): number =>
    outwardRank((cell % columns) - tilts, tilts) * heights.length +
    outwardRank(Math.floor(cell / columns) - rolls, rolls);
  return { columns, isClosed: false, heights, rankOf };
}
