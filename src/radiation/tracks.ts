// Lines of directions through a pattern, and the width of a beam along one.
import type { Pair } from '../geometry/planar/axes.js';
import { depthOf } from '../green/levels.js';
import { findZero } from '../math/roots.js';
import type { Bearings } from './bearings.js';
import type { CurrentSheet } from './current-sheet.js';
import type { Radiation } from './far-field.js';
import { RADIANS_PER_DEGREE, type Direction } from './space-wave.js';

export interface Pattern {
  directivities(directions: Direction[]): number[];
  /** Degrees from null to null of the narrowest lobe that currents of this extent make. */
  narrowestLobe: number;
}

/** A pattern that is quick to scan over the hemisphere or the sphere. */
export interface Surface extends Pattern {
  directivitiesAt(bearings: Bearings): Float64Array;
  /** The cosine and the sine of the angle from x to the antenna's longer side. */
  heading: Pair<number>;
  /** The `narrowestLobe` of its shorter side. */
  narrowestAcross: number;
}

export const narrowestLobeOf = ({ slab, extent }: Pick<CurrentSheet, 'slab' | 'extent'>): number =>
  (2 * Math.PI) / (slab.wavenumber * (extent + 2 * depthOf(slab))) / RADIANS_PER_DEGREE;

export function patternOf(sheet: CurrentSheet, radiate: (directions: Direction[]) => Radiation[]): Pattern {
  return {
    directivities: (directions) => radiate(directions).map(({ directivity }) => directivity),
    narrowestLobe: narrowestLobeOf(sheet),
  };
}

/** A line of directions, by an angle in degrees from `from` to `to`. */
export interface Track {
  from: number;
  to: number;
  /** Whether `to` is `from` again. */
  isClosed: boolean;
  /** Where it passes through the board's plane. A null there may be narrower than any step. */
  horizons?: number[];
  direction(angle: number): Direction;
}

/** From 0 up to 360. */
export const withinTurn = (angle: number): number => ((angle % 360) + 360) % 360;
/** From −180 to 180. An angle that is there already keeps its digits. */
export const withinHalfTurn = (angle: number): number =>
  Math.abs(angle) <= 180 ? angle : withinTurn(angle + 180) - 180;

export const verticalTrack = (phiDeg: number): Track => ({
  from: -90,
  to: 90,
  isClosed: false,
  direction: (thetaDeg) => ({ thetaDeg, phiDeg }),
});
/** The same plane, on both sides of a board with no ground. */
export const verticalCircle = (phiDeg: number): Track => ({
  from: -180,
  to: 180,
  isClosed: true,
  horizons: [-90, 90],
  direction: (angle) => ({ thetaDeg: withinHalfTurn(angle), phiDeg }),
});
/** The great circle through a direction that crosses its vertical plane at a right angle. */
export function crossTrack({ thetaDeg, phiDeg }: Direction): Track {
  const theta = thetaDeg * RADIANS_PER_DEGREE;
  return {
    ...verticalTrack(phiDeg),
    direction(angle) {
      const [along, across] = [Math.cos(angle * RADIANS_PER_DEGREE), Math.sin(angle * RADIANS_PER_DEGREE)];
      return {
        thetaDeg: Math.acos(along * Math.cos(theta)) / RADIANS_PER_DEGREE,
        phiDeg: phiDeg + Math.atan2(across, along * Math.sin(theta)) / RADIANS_PER_DEGREE,
      };
    },
  };
}
export const conicalTrack = (thetaDeg: number): Track => ({
  from: 0,
  to: 360,
  isClosed: true,
  direction: (phiDeg) => ({ thetaDeg, phiDeg }),
});

/** Degrees between scan points: a few on the narrowest lobe. */
export function scanStep({ narrowestLobe }: Pick<Pattern, 'narrowestLobe'>, coarsest: number): number {
  return 90 / Math.ceil(90 / Math.min(coarsest, (narrowestLobe * coarsest) / 10));
}

/** The seam of a cone reads 0, and that of a vertical circle 180. */
export function onTrack({ from, to, isClosed }: Track, angle: number): number {
  if (!isClosed) return Math.max(from, Math.min(to, angle));
  return from === 0 ? withinTurn(angle) : withinHalfTurn(angle === from ? to : angle);
}

export const oppositeOf = ({ thetaDeg, phiDeg }: Direction): Direction => ({
  thetaDeg: thetaDeg > 0 ? thetaDeg - 180 : thetaDeg + 180,
  phiDeg,
});

const FIRST_RUN = 8;

/** Degrees between the nearest half-power points on either side of a peak. */
export function halfPowerWidth(pattern: Pattern, track: Track, peak: number): number {
  const intensity = (angle: number): number => pattern.directivities([track.direction(angle)])[0];
  const half = intensity(peak) / 2;
  const step = scanStep(pattern, 1);
  const reach = (sign: number): number => {
    const limit = track.isClosed ? 360 : sign > 0 ? track.to - peak : peak - track.from;
    const excess = (distance: number): number => intensity(peak + sign * distance) / half - 1;
    const stops = (track.horizons ?? []).map((horizon) => withinTurn(sign * (horizon - peak)));
    // The steps are tried a run at a time, since the pattern is quickest for many directions together.
    for (let inside = { at: 0, value: 1 }, run = FIRST_RUN; inside.at < limit; run *= 2) {
      const places: number[] = [];
      for (let at = inside.at; at < limit && places.length < run; places.push(at))
        at = Math.min(limit, at + step, ...stops.filter((stop) => stop > at));
      const levels = pattern.directivities(places.map((at) => track.direction(peak + sign * at)));
      for (const [i, at] of places.entries()) {
        const next = { at, value: levels[i] / half - 1 };
        if (next.value < 0) return findZero(excess, [inside, next], 1e-9);
        inside = next;
      }
    }
    return limit;
  };
  return Math.min(track.to - track.from, reach(1) + reach(-1));
}

/** Both ends included, in equal steps. */
export function anglesBetween(from: number, to: number, largestStep: number): number[] {
  const steps = Math.ceil((to - from) / largestStep - 1e-9);
  return Array.from({ length: steps + 1 }, (_, i) => from + ((to - from) * i) / steps);
}
