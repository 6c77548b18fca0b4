// A pattern's directivity on the lattices of directions that are scanned for lobes. Steps are in degrees.
import { RADIANS_PER_DEGREE, type Bearings } from './bearings.js';
import type { Relief } from './summits.js';
import { onTrack, type Pattern, type Surface, type Track } from './tracks.js';

/** 0 up to `last` come first, then −1 and on down. */
const outwardRank = (steps: number, last: number): number => (steps >= 0 ? steps : last - steps);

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

const IMAGES = 8;

/** The cells on the edge of a square around the zenith, `far` steps out. A cell and its mirror images lie on one cone. */
function frameOf(far: number, horizon: number, step: number): Bearings & { cells: Int32Array } {
  const thetas = new Float64Array(far + 1);
  const [cones, cells] = [new Int32Array(IMAGES * thetas.length), new Int32Array(IMAGES * thetas.length)];
  const [cosines, sines] = [new Float64Array(cones.length), new Float64Array(cones.length)];
  let near = 0;
  for (let i = 0; near <= far; near++) {
    const radius = Math.hypot(far, near);
    if (radius >= horizon) break;
    thetas[near] = radius * step * RADIANS_PER_DEGREE;
    for (let image = 0; image < IMAGES; image++, i++) {
      const a = image & 1 ? 0 - (image & 4 ? near : far) : image & 4 ? near : far;
      const b = image & 2 ? 0 - (image & 4 ? far : near) : image & 4 ? far : near;
      cones[i] = near;
      cells[i] = (b + horizon) * (2 * horizon + 1) + a + horizon;
      cosines[i] = far === 0 ? 1 : a / radius;
      sines[i] = far === 0 ? 0 : b / radius;
    }
  }
  return { thetas: thetas.subarray(0, near), cones: cones.subarray(0, IMAGES * near), cosines, sines, cells };
}

/** A square of the plane θ·(cos φ, sin φ), with the zenith in its middle and the horizon at the middles of its sides. */
export function reliefOfHemisphere(surface: Surface, step: number): Relief {
  const horizon = Math.round(90 / step);
  const columns = 2 * horizon + 1;
  const heights = new Float64Array(columns ** 2).fill(-1);
  for (let far = 0; far < horizon; far++) {
    const { cells, ...bearings } = frameOf(far, horizon, step);
    const own = surface.directivitiesAt(bearings);
    for (let i = 0; i < own.length; i++) heights[cells[i]] = own[i];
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
