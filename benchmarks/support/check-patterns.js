// Checks of the patterns of uniform arrays at half-wave spacing, against what their array factors must show.
import { checkNoWarnings } from './check-arrays.js';

const RADIANS_PER_DEGREE = Math.PI / 180;
const LEAST_POINTS_ON_A_LOBE = 4;
/** The element's own pattern and the coupling may swallow a few. */
const LEAST_SHARE_OF_LOBES = 0.9;

/** `count` elements give count − 1 lobes, the narrowest 2/count radians wide. Returns how many the points show. */
export function checkCut(what, pattern, { count, thetaDeg }) {
  checkNoWarnings(what, pattern);
  const { points, peak, lobes } = pattern;
  const lobeDeg = 2 / count / RADIANS_PER_DEGREE;
  if (!(Math.abs(peak.thetaDeg - thetaDeg) <= lobeDeg / 4))
    throw new Error(`${what}: the beam is at ${peak.thetaDeg}°, not ${thetaDeg}°.`);
  const stepDeg = points[1].thetaDeg - points[0].thetaDeg;
  if (!(stepDeg <= lobeDeg / LEAST_POINTS_ON_A_LOBE))
    throw new Error(`${what}: a step of ${stepDeg}° is too coarse for lobes of ${lobeDeg}°.`);
  const levels = points.map(({ directivityDbi }) => directivityDbi);
  const shown = levels.filter((level, i) => level > levels[i - 1] && level >= levels[i + 1]).length;
  if (!(Math.min(shown, lobes.length) >= LEAST_SHARE_OF_LOBES * (count - 1)))
    throw new Error(
      `${what}: of ${count - 1} lobes, ${lobes.length} are listed and the points show ${shown}.`,
    );
  return shown;
}

/** A line of `count` elements along y, in phase, has its peak in the plane y = 0. */
export function checkFanBeam(what, { points, peak, warnings }, count) {
  // A long line's fan is thinner than the finest step of a hemisphere can show, and the pattern says so.
  checkNoWarnings(what, { warnings: warnings.filter(({ code }) => code !== 'coarse-step') });
  const alongLine = Math.sin(peak.thetaDeg * RADIANS_PER_DEGREE) * Math.sin(peak.phiDeg * RADIANS_PER_DEGREE);
  const highest = points.reduce((most, { directivityDbi }) => Math.max(most, directivityDbi), -Infinity);
  if (!(Math.abs(alongLine) <= 0.5 / count && Math.abs(highest - peak.directivityDbi) <= 0.05))
    throw new Error(
      `${what}: the peak is ${peak.directivityDbi} dBi at θ = ${peak.thetaDeg}°, φ = ${peak.phiDeg}°, and the highest point ${highest} dBi.`,
    );
}
