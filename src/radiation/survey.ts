// The lobes of a cut, the hemisphere or the sphere, and the step that shows them.
import { distinctRising } from '../math/sorted.js';
import { conesOf, type Run } from './bearings.js';
import { lobesOnHemisphere, lobesOnSphere, lobesOnTrack } from './lobes.js';
import type { Direction } from './space-wave.js';
import {
  anglesBetween,
  crossTrack,
  halfPowerWidth,
  verticalCircle,
  verticalTrack,
  type Pattern,
  type Surface,
  type Track,
} from './tracks.js';

/** Degrees throughout. */
export interface Survey {
  /** Strongest first. None where it is all a null. */
  lobes: Direction[];
  /** Stands in for the peak of a null. */
  middle: Direction;
  beamwidthDeg: number;
  /** The main beam's half-power width where it is narrowest. */
  narrowestBeam: number;
  usualStep: number;
  /** In runs, so that they need not all be held at once. */
  directions(step: number): Iterable<Run>;
}

const POINTS_ON_A_LOBE = 5;
const SURFACE_STEPS = [5, 2.5, 1];

export function surveyTrack(pattern: Pattern, track: Track): Survey {
  const angles = lobesOnTrack(pattern, track);
  const beamwidthDeg = angles.length > 0 ? halfPowerWidth(pattern, track, angles[0]) : 0;
  const narrowest = distinctRising(angles).reduce(
    (least, angle, i, rising) => (i === 0 ? least : Math.min(least, angle - rising[i - 1])),
    beamwidthDeg || Infinity,
  );
  return {
    lobes: angles.map(track.direction),
    middle: track.direction(0),
    beamwidthDeg,
    narrowestBeam: beamwidthDeg,
    // Whole degrees stay among the points.
    usualStep: 1 / Math.max(1, Math.ceil(POINTS_ON_A_LOBE / narrowest)),
    directions: (step) => [{ directions: anglesBetween(track.from, track.to, step).map(track.direction) }],
  };
}

export const surveyHemisphere = (pattern: Surface): Survey =>
  surveySurface(pattern, lobesOnHemisphere(pattern), verticalTrack);
export const surveySphere = (pattern: Surface): Survey =>
  surveySurface(pattern, lobesOnSphere(pattern), verticalCircle);

/** @param planeAt - The surface's cut at one φ. */
function surveySurface(pattern: Pattern, lobes: Direction[], planeAt: (phiDeg: number) => Track): Survey {
  const [peak] = lobes;
  const plane = planeAt(peak.phiDeg);
  const beamwidthDeg = halfPowerWidth(pattern, plane, peak.thetaDeg);
  // A fan beam is wide in the vertical plane through its peak, and narrow across it.
  const narrowestBeam = Math.min(beamwidthDeg, halfPowerWidth(pattern, crossTrack(peak), 0));
  return {
    lobes,
    middle: peak,
    beamwidthDeg,
    narrowestBeam,
    usualStep: SURFACE_STEPS.find((step) => step <= narrowestBeam / 2) ?? 0,
    directions: (step) => conesOf(anglesBetween(0, plane.to, step), anglesBetween(0, 360, step)),
  };
}
