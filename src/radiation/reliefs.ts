// A pattern's directivity on the lattices of directions that are scanned for lobes. Steps are in degrees.
import type { Pair } from '../geometry/planar/axes.js';
import { RADIANS_PER_DEGREE, type Bearings } from './bearings.js';
import { byHeight, type Relief } from './summits.js';
import { onTrack, type Pattern, type Surface, type Track } from './tracks.js';

/** 0 up to `last` come first, then −1 and on down. */
export const outwardRank = (steps: number, last: number): number => (steps >= 0 ? steps : last - steps);

/** One row, whose first cell is `first` steps from an angle of zero. */
export function reliefOfTrack(pattern: Pattern, track: Track, step: number): Relief & { first: number } {
  let [first, last] = [Math.round(track.from / step), Math.round(track.to / step)];
  if (track.isClosed) [first, last] = first < 0 ? [first + 1, last] : [first, last - 1];
  const directions = Array.from({ length: last - first + 1 }, (_, i) =>
    track.direction(onTrack(track, (first + i) * step)),
  );
  return {
    first,
    columns: directions.length,
    isClosed: track.isClosed,
    heights: Float64Array.from(pattern.directivities(directions)),
    rankOf: (cell) => outwardRank(first + cell, last),
  };
}

const PROBES = Array.from({ length: 12 }, (_, i) => ({
  thetaDeg: 7 * i + Math.SQRT2,
  phiDeg: 137.5 * i + 20,
}));

/** Whether the pattern is its own mirror image. A smooth function that is so in scattered directions is so in all. */
export function isMirrored(pattern: Pattern, phiOfMirror: number): boolean {
  const images = PROBES.map(({ thetaDeg, phiDeg }) => ({ thetaDeg, phiDeg: 2 * phiOfMirror - phiDeg }));
  const [own, mirrored] = [PROBES, images].map((directions) => pattern.directivities(directions));
  return own.every((value, i) => byHeight(value, mirrored[i]) === 0);
}

/** Steps from the zenith along x and y, for each of some cells. */
type Frame = Bearings & Record<'xs' | 'ys', Int32Array>;

/**
 * The cells on the edge of a square around the zenith, `far` steps out. Up to eight of them lie on one cone.
 *
 * @param quadrants - The signs of x and y in each that is wanted.
 */
function frameOf(
  far: number,
  { horizon, step }: Record<'horizon' | 'step', number>,
  quadrants: Pair<number>[],
): Frame {
  const thetas = new Float64Array(far + 1);
  const most = 2 * quadrants.length * thetas.length;
  const [cones, xs, ys] = [new Int32Array(most), new Int32Array(most), new Int32Array(most)];
  const [cosines, sines] = [new Float64Array(most), new Float64Array(most)];
  let [near, count] = [0, 0];
  for (; near <= far; near++) {
    const radius = Math.hypot(far, near);
    if (radius >= horizon) break;
    thetas[near] = radius * step * RADIANS_PER_DEGREE;
    for (let image = 0; image < 2 * quadrants.length; image++, count++) {
      const signs = quadrants[image >> 1];
      xs[count] = signs[0] * (image & 1 ? near : far);
      ys[count] = signs[1] * (image & 1 ? far : near);
      cones[count] = near;
      cosines[count] = far === 0 ? 1 : xs[count] / radius;
      sines[count] = far === 0 ? 0 : ys[count] / radius;
    }
  }
  return { thetas: thetas.subarray(0, near), cones: cones.subarray(0, count), cosines, sines, xs, ys };
}

/** A square of the plane θ·(cos φ, sin φ), with the zenith in its middle and the horizon at the middles of its sides. */
export function reliefOfHemisphere(surface: Surface, step: number): Relief {
  const horizon = Math.round(90 / step);
  const columns = 2 * horizon + 1;
  const heights = new Float64Array(columns ** 2).fill(-1);
  const [isEvenInX, isEvenInY] = [isMirrored(surface, 90), isMirrored(surface, 0)];
  const quadrants = (isEvenInX ? [1] : [1, -1]).flatMap((x) =>
    (isEvenInY ? [1] : [1, -1]).map((y): Pair<number> => [x, y]),
  );
  const zenith = horizon * columns + horizon;
  for (let far = 0; far < horizon; far++) {
    const frame = frameOf(far, { horizon, step }, quadrants);
    const own = surface.directivitiesAt(frame);
    for (let i = 0; i < own.length; i++) {
      const x = frame.xs[i];
      const y = frame.ys[i] * columns;
      const imageX = isEvenInX ? 0 - x : x;
      const imageY = isEvenInY ? 0 - y : y;
      heights[zenith + y + x] = heights[zenith + y + imageX] = own[i];
      heights[zenith + imageY + x] = heights[zenith + imageY + imageX] = own[i];
    }
  }
  const rankAt = (place: number): number => outwardRank(place - horizon, horizon);
  const rankOf = (cell: number): number =>
    rankAt(cell % columns) * columns + rankAt(Math.floor(cell / columns));
  return { columns, isClosed: false, heights, rankOf };
}

/** A column for each φ, and a row for each θ from the zenith to the nadir. */
export function reliefOfSphere(surface: Surface, step: number): Relief {
  const nadir = Math.round(180 / step);
  const columns = 2 * nadir;
  const heights = new Float64Array(columns * (nadir + 1));
  const phis = new Float64Array(columns).map((_, column) => column * step * RADIANS_PER_DEGREE);
  const [cones, cosines, sines] = [new Int32Array(columns), phis.map(Math.cos), phis.map(Math.sin)];
  for (let row = 0; row <= nadir; row++) {
    const thetas = Float64Array.of(row * step * RADIANS_PER_DEGREE);
    const own = surface.directivitiesAt({ thetas, cones, cosines, sines });
    // At a pole all cells are one direction.
    heights.set(row % nadir === 0 ? own.fill(own[0]) : own, row * columns);
  }
  return { columns, isClosed: true, heights, rankOf: (cell) => cell };
}
