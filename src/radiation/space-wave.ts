import { edgesAtLeakyWaves } from '../green/leaky-waves.js';
import { depthOf } from '../green/levels.js';
import { hasGround } from '../green/slab.js';
import { adaptiveIntegral } from '../math/adaptive-integral.js';
import { CHANNELS } from '../math/channels.js';
import { complex, type ComplexLike } from '../math/complex.js';
import { VACUUM_IMPEDANCE } from '../math/constants.js';
import { growingPanels } from '../math/panels.js';
import { bearingsOf, type Bearings } from './bearings.js';
import { factorsOf } from './board-factors.js';
import { polarized, polesOf, type CurrentSheet } from './current-sheet.js';
import { ringsByCosine, wavesForPower } from './ring-table.js';
import { tabulatedSheet } from './tabulated-sheet.js';

/**
 * A direction away from the board.
 *
 * @group Radiation
 */
export interface Direction {
  /** Degrees from the board's normal, from −90 to 90, or with no ground from −180 to 180. A negative angle lies on the far side, at φ + 180°. */
  thetaDeg: number;
  /** Degrees from +x, the strip's axis, toward +y. The E-plane is 0 and the H-plane is 90. */
  phiDeg: number;
}

/** r·E·exp(jk0r) in peak volts. */
export interface RadiatedField {
  eTheta: ComplexLike;
  ePhi: ComplexLike;
}

export { RADIANS_PER_DEGREE } from './bearings.js';

/** On air a pole lies on the horizon, where the slab's factors vanish. This near to it, their product has its limit. */
function leastCosineOf(sheet: CurrentSheet): number {
  const { wavenumber } = sheet.slab;
  return polesOf(sheet).some(({ re, im }) => Math.hypot(Math.abs(re) - wavenumber, im) < 1e-6 * wavenumber)
    ? 1e-4
    : 0;
}

/** Equation (22): the channels Eθ re, Eθ im, Eφ re and Eφ im at each of some bearings. */
export function fieldsAt(sheet: CurrentSheet, bearings: Bearings, factors = factorsOf(sheet)): Float64Array {
  const { wavenumber } = sheet.slab;
  const { thetas, cones, cosines, sines } = bearings;
  const lowest = hasGround(sheet.slab) ? Math.acos(leastCosineOf(sheet)) : Math.PI;
  const [radials, verticals] = [new Float64Array(thetas.length), new Float64Array(thetas.length)];
  for (let cone = 0; cone < thetas.length; cone++) {
    const theta = Math.max(-lowest, Math.min(lowest, thetas[cone]));
    radials[cone] = wavenumber * Math.sin(theta);
    verticals[cone] = Math.cos(theta);
  }
  const [kx, ky] = [new Float64Array(cones.length), new Float64Array(cones.length)];
  for (let i = 0; i < cones.length; i++) {
    kx[i] = radials[cones[i]] * cosines[i];
    ky[i] = radials[cones[i]] * sines[i];
  }
  const strength = (-wavenumber * VACUUM_IMPEDANCE) / (2 * Math.PI);
  const weights = factors.map((factorsAt) => turned(factorsAt(verticals), strength));
  return polarized(sheet.transform({ kx, ky, isOneWay: true }).forward, bearings, weights);
}

/** Multiplies each re, im by j·strength, in place. */
function turned(channels: Float64Array, strength: number): Float64Array {
  for (let at = 0; at < channels.length; at += 2) {
    const re = channels[at];
    channels[at] = -channels[at + 1] * strength;
    channels[at + 1] = re * strength;
  }
  return channels;
}

/** Watts per steradian in one of some `fieldsAt`. */
export function intensityAt(fields: Float64Array, index: number): number {
  let sum = 0;
  for (let at = CHANNELS * index; at < CHANNELS * (index + 1); at++) sum += fields[at] * fields[at];
  return sum / (2 * VACUUM_IMPEDANCE);
}

export const fieldAt = (fields: Float64Array, index: number): RadiatedField => ({
  eTheta: complex(fields[CHANNELS * index], fields[CHANNELS * index + 1]),
  ePhi: complex(fields[CHANNELS * index + 2], fields[CHANNELS * index + 3]),
});

export function radiatedFields(sheet: CurrentSheet, directions: readonly Direction[]): RadiatedField[] {
  const fields = fieldsAt(sheet, bearingsOf(directions));
  return directions.map((_, index) => fieldAt(fields, index));
}

/** Equation (23): the intensity integrated over all directions, in watts. */
export function spaceWavePower(sheet: CurrentSheet): number {
  const { slab, extent } = sheet;
  const [ringAt, factors] = [ringsByCosine(tabulatedSheet(sheet, wavesForPower(sheet))), factorsOf(sheet)];
  const least = leastCosineOf(sheet);
  const sides = hasGround(slab) ? [1] : [1, -1];
  const cone = new Float64Array(1);
  // The board's factors have sharp peaks, and are cheap.
  const perCosine = (cosTheta: number): number => {
    const ring = ringAt(Math.max(least, cosTheta));
    let sum = 0;
    for (const side of sides) {
      cone[0] = side * Math.max(least, cosTheta);
      const { TM, TE } = ring(factors.map((factorsAt) => factorsAt(cone)));
      sum += TM + TE;
    }
    return sum;
  };
  // A surface wave near its cut-off leaves a narrow feature at the horizon.
  const longest = Math.min(0.5, 6 / (slab.wavenumber * (extent + 2 * depthOf(slab))));
  const integral = adaptiveIntegral(
    perCosine,
    [0, ...edgesAtLeakyWaves(slab, growingPanels(Math.max(least, 1e-6), 1, 8, longest))],
    1e-7,
  );
  return (slab.wavenumber ** 2 * VACUUM_IMPEDANCE * integral) / (4 * Math.PI);
}
