import { planeWaveFactors } from '../green/spectral.js';
import { adaptiveIntegral } from '../math/adaptive-integral.js';
import { CHANNELS } from '../math/channels.js';
import { evaluateTable, fitTable, samplePoints } from '../math/chebyshev-table.js';
import { absSquared, complex, mul, scale, timesJ, type ComplexLike } from '../math/complex.js';
import { VACUUM_IMPEDANCE } from '../math/constants.js';
import { growingPanels } from '../math/panels.js';
import { harmonicsOf, polarized, ringMeans, termsForPole, type CurrentSheet } from './current-sheet.js';

/**
 * A direction above the slab.
 *
 * @group Radiation
 */
export interface Direction {
  /** Degrees from the slab's normal, from −90 to 90. A negative angle lies on the far side, at φ + 180°. */
  thetaDeg: number;
  /** Degrees from +x, the strip's axis, toward +y. The E-plane is 0 and the H-plane is 90. */
  phiDeg: number;
}

/** r·E·exp(jk0r) in peak volts, and the watts per steradian that it carries. */
export interface RadiatedField {
  eTheta: ComplexLike;
  ePhi: ComplexLike;
  intensity: number;
}

export const RADIANS_PER_DEGREE = Math.PI / 180;

/** On air a pole lies on the horizon, where the slab's factors vanish. This near to it, their product has its limit. */
function leastCosineOf(sheet: CurrentSheet): number {
  const { wavenumber } = sheet.slab;
  return polesOf(sheet).some(({ re, im }) => Math.hypot(Math.abs(re) - wavenumber, im) < 1e-6 * wavenumber)
    ? 1e-4
    : 0;
}

const polesOf = ({ poles }: CurrentSheet): ComplexLike[] => (poles ? [...poles.lines, ...poles.posts] : []);

/** Equation (22). */
export function radiatedFields(sheet: CurrentSheet, directions: readonly Direction[]): RadiatedField[] {
  const { wavenumber } = sheet.slab;
  const lowest = Math.acos(leastCosineOf(sheet));
  const thetas = Float64Array.from(directions, ({ thetaDeg }) =>
    Math.max(-lowest, Math.min(lowest, thetaDeg * RADIANS_PER_DEGREE)),
  );
  const phis = Float64Array.from(directions, ({ phiDeg }) => (phiDeg % 360) * RADIANS_PER_DEGREE);
  const { forward } = sheet.transform({
    kx: thetas.map((theta, i) => wavenumber * Math.sin(theta) * Math.cos(phis[i])),
    ky: thetas.map((theta, i) => wavenumber * Math.sin(theta) * Math.sin(phis[i])),
  });
  return directions.map((_, i) => {
    const factors = planeWaveFactors(sheet.slab, Math.cos(thetas[i]));
    const { TM, TE } = polarized(forward, i, phis[i]);
    const strength = (-wavenumber * VACUUM_IMPEDANCE) / (2 * Math.PI);
    const eTheta = scale(timesJ(mul(TM, factors.theta)), strength);
    const ePhi = scale(timesJ(mul(TE, factors.phi)), strength);
    return { eTheta, ePhi, intensity: (absSquared(eTheta) + absSquared(ePhi)) / (2 * VACUUM_IMPEDANCE) };
  });
}

const MOST_TABLE_TERMS_FOR_POLES = 40;

/** The means over φ, by cos θ. They are smooth in sin²θ unless a pole is near, so they are tabulated. */
function meansByCosine(sheet: CurrentSheet): (cosTheta: number) => ArrayLike<number> {
  const { slab, extent } = sheet;
  const meansAt = (sineSquared: number): number[] => {
    const { TM, TE } = ringMeans(sheet, slab.wavenumber * Math.sqrt(sineSquared));
    return [TM, TE];
  };
  const ofPoles = polesOf(sheet).map((pole) => {
    const { re, im } = scale(mul(pole, pole), 2 / slab.wavenumber ** 2);
    return termsForPole(complex(re - 1, im));
  });
  const extra = Math.max(0, ...ofPoles);
  if (extra > MOST_TABLE_TERMS_FOR_POLES) return (cosTheta) => meansAt(1 - cosTheta ** 2);

  const edges = [0, 1];
  const terms = Math.ceil(harmonicsOf(slab.wavenumber * extent) / 2) + 2 + extra;
  const samples = new Float64Array(terms * CHANNELS);
  samplePoints(edges, terms).forEach((sineSquared, i) => samples.set(meansAt(sineSquared), i * CHANNELS));
  const table = fitTable(edges, terms, samples);
  const point = new Float64Array(1);
  const means = new Float64Array(CHANNELS);
  return (cosTheta) => {
    evaluateTable(table, point.fill(1 - cosTheta ** 2), 1, means);
    return means;
  };
}

/** Equation (23): the intensity integrated over the hemisphere, in watts. */
export function spaceWavePower(sheet: CurrentSheet): number {
  const { slab, extent } = sheet;
  const meansAt = meansByCosine(sheet);
  const least = leastCosineOf(sheet);
  // The slab's factors have sharp peaks, and are cheap.
  const perCosine = (cosTheta: number): number => {
    const { theta, phi } = planeWaveFactors(slab, Math.max(least, cosTheta));
    const means = meansAt(Math.max(least, cosTheta));
    return absSquared(theta) * means[0] + absSquared(phi) * means[1];
  };
  // A surface wave near its cut-off leaves a narrow feature at the horizon.
  const longest = Math.min(0.5, 6 / (slab.wavenumber * (extent + 2 * slab.thickness)));
  const integral = adaptiveIntegral(
    perCosine,
    [0, ...growingPanels(Math.max(least, 1e-6), 1, 8, longest)],
    1e-7,
  );
  return (slab.wavenumber ** 2 * VACUUM_IMPEDANCE * integral) / (4 * Math.PI);
}
