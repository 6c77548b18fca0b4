import { planeWaveFactors } from '../green/spectral.js';
import { adaptiveIntegral } from '../math/adaptive-integral.js';
import { CHANNELS } from '../math/channels.js';
import { evaluateTable, fitTable, samplePoints } from '../math/chebyshev-table.js';
import { absSquared, mul, scale, timesJ, type ComplexLike } from '../math/complex.js';
import { VACUUM_IMPEDANCE } from '../math/constants.js';
import { growingPanels } from '../math/panels.js';
import { entry, harmonicsOf, ringMeans, type CurrentSheet } from './current-sheet.js';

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

/** Equation (22). */
export function radiatedFields(sheet: CurrentSheet, directions: readonly Direction[]): RadiatedField[] {
  const { wavenumber } = sheet.slab;
  const thetas = Float64Array.from(directions, ({ thetaDeg }) => thetaDeg * RADIANS_PER_DEGREE);
  const phis = Float64Array.from(directions, ({ phiDeg }) => (phiDeg % 360) * RADIANS_PER_DEGREE);
  const { forward } = sheet.transform({
    kx: thetas.map((theta, i) => wavenumber * Math.sin(theta) * Math.cos(phis[i])),
    ky: thetas.map((theta, i) => wavenumber * Math.sin(theta) * Math.sin(phis[i])),
  });
  return directions.map((_, i) => {
    const factors = planeWaveFactors(sheet.slab, Math.cos(thetas[i]));
    const source = scale(timesJ(entry(forward, i)), (wavenumber * VACUUM_IMPEDANCE) / (2 * Math.PI));
    const eTheta = scale(mul(source, factors.theta), -Math.cos(phis[i]));
    const ePhi = scale(mul(source, factors.phi), Math.sin(phis[i]));
    return { eTheta, ePhi, intensity: (absSquared(eTheta) + absSquared(ePhi)) / (2 * VACUUM_IMPEDANCE) };
  });
}

/** Equation (23): the intensity integrated over the hemisphere, in watts. */
export function spaceWavePower(sheet: CurrentSheet): number {
  const { slab, extent } = sheet;
  // The means over φ are smooth in sin²θ, so they are tabulated. The slab's factors have sharp peaks and are cheap.
  const edges = [0, 1];
  const terms = Math.ceil(harmonicsOf(slab.wavenumber * extent) / 2) + 2;
  const samples = new Float64Array(terms * CHANNELS);
  samplePoints(edges, terms).forEach((sineSquared, i) => {
    const { TM, TE } = ringMeans(sheet, slab.wavenumber * Math.sqrt(sineSquared));
    samples.set([TM, TE], i * CHANNELS);
  });
  const table = fitTable(edges, terms, samples);

  const point = new Float64Array(1);
  const means = new Float64Array(CHANNELS);
  const perCosine = (cosTheta: number): number => {
    const { theta, phi } = planeWaveFactors(slab, cosTheta);
    evaluateTable(table, point.fill(1 - cosTheta ** 2), 1, means);
    return absSquared(theta) * means[0] + absSquared(phi) * means[1];
  };
  // A surface wave near its cut-off leaves a narrow feature at the horizon.
  const longest = Math.min(0.5, 6 / (slab.wavenumber * (extent + 2 * slab.thickness)));
  const integral = adaptiveIntegral(perCosine, [0, ...growingPanels(1e-6, 1, 8, longest)], 1e-7);
  return (slab.wavenumber ** 2 * VACUUM_IMPEDANCE * integral) / (4 * Math.PI);
}
