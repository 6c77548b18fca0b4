// The lobes of a cut or of the hemisphere, and the step that shows them.
import { distinctRising } from '../math/sorted.js';
import { lobesOnHemisphere, lobesOnTrack } from './lobes.js';
import type { Direction } from './space-wave.js';
import {
  anglesBetween,
  crossTrack,
  halfPowerWidth,
  verticalTrack,
  type Pattern,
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
  directions(step: number): Direction[];
}

const POINTS_ON_A_LOBE = 5;
const HEMISPHERE_STEPS = [5, 2.5, 1];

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
    directions: (step) => anglesBetween(track.from, track.to, step).map(track.direction),
  };
}

export function surveyHemisphere(pattern: Pattern): Survey {
  const lobes = lobesOnHemisphere(pattern);
  const [peak] = lobes;
  const beamwidthDeg = halfPowerWidth(pattern, verticalTrack(peak.phiDeg), peak.thetaDeg);
  // A fan beam is wide in the vertical plane through its peak, and narrow across it.
  const narrowestBeam = Math.min(beamwidthDeg, halfPowerWidth(pattern, crossTrack(peak), 0));
  return {
    lobes,
    middle: peak,
    beamwidthDeg,
    narrowestBeam,
    usualStep: HEMISPHERE_STEPS.find((step) => step <= narrowestBeam / 2) ?? 0,
    directions: (step) =>
      anglesBetween(0, 90, step).flatMap((thetaDeg) =>
        anglesBetween(0, 360, step).map((phiDeg) => ({ thetaDeg, phiDeg })),
      ),
  };
}
