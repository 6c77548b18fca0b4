import type { ArrayResult } from '../antennas/array/analyze-array.js';
import type { DipoleResult } from '../antennas/dipole/analyze-dipole.js';
import { readDirection } from '../antennas/direction-input.js';
import { InputError } from '../input/input-error.js';
import { isRecord, orDefault, readChoice, readInRange, readObject } from '../input/read.js';
import { farFieldsOf, type FarField } from '../radiation/far-field.js';
import {
  conicalTrack,
  halfPowerWidth,
  peakOnHemisphere,
  peakOnTrack,
  verticalTrack,
  type Track,
} from '../radiation/lobes.js';
import { readTransmitter } from './kinds.js';

/**
 * Which directions a pattern holds.
 *
 * @group Radiation
 */
export interface PatternOptions {
  /**
   * `'E-plane'` (the default), `'H-plane'` or `{ phiDeg }`: θ from −90° to 90° in that plane. `{ thetaDeg }`: φ from
   * 0° to 360° on that cone. `'hemisphere'`: for each θ from 0° to 90°, φ from 0° to 360°.
   */
  cut?: 'E-plane' | 'H-plane' | 'hemisphere' | Record<'phiDeg', number> | Record<'thetaDeg', number>;
  /**
   * The largest step between points, in degrees, up to 90. Both ends are included. Default 1 and at least 0.01; for the
   * hemisphere, default 5 and at least 0.5.
   */
  stepDeg?: number;
}

/**
 * What {@link radiationPattern} finds.
 *
 * @group Radiation
 */
export interface RadiationPattern {
  /** The cut that was asked for. */
  cut: NonNullable<PatternOptions['cut']>;
  /** The field in each direction. */
  points: FarField[];
  /** The strongest direction of the cut. It is searched for, and need not be among `points`. */
  peak: FarField;
  /**
   * Degrees between the half-power points around the peak; for the hemisphere, in the vertical plane through the peak.
   * It is 360 on a cone that never falls to half power.
   */
  beamwidthDeg: number;
}

function readCut(value: unknown): RadiationPattern['cut'] {
  if (!isRecord(value)) return readChoice('cut', value, ['E-plane', 'H-plane', 'hemisphere'] as const);
  const fields = readObject('cut', value, ['thetaDeg', 'phiDeg']);
  if ((fields.thetaDeg === undefined) === (fields.phiDeg === undefined)) {
    throw new InputError(
      'wrong-type',
      'cut',
      value,
      'it must fix one angle: { phiDeg } for a plane, or { thetaDeg } for a cone.',
    );
  }
  const { thetaDeg, phiDeg } = readDirection('cut.', {
    thetaDeg: orDefault(fields.thetaDeg, 0),
    phiDeg: orDefault(fields.phiDeg, 0),
  });
  return fields.phiDeg === undefined ? { thetaDeg } : { phiDeg };
}

function trackOf(cut: Exclude<RadiationPattern['cut'], 'hemisphere'>): Track {
  if (typeof cut === 'string') return verticalTrack(cut === 'E-plane' ? 0 : 90);
  return 'phiDeg' in cut ? verticalTrack(cut.phiDeg) : conicalTrack(cut.thetaDeg);
}

function anglesBetween(from: number, to: number, largestStep: number): number[] {
  const steps = Math.ceil((to - from) / largestStep - 1e-9);
  return Array.from({ length: steps + 1 }, (_, i) => from + ((to - from) * i) / steps);
}

/**
 * The far field along a cut or over the hemisphere, with its peak and half-power beamwidth.
 *
 * @param result - From {@link analyzeDipole}, {@link designDipole}, {@link analyzeArray} or {@link driveArray}, or a copy.
 * @param options - Default: the E-plane in steps of 1°.
 * @example
 * ```ts
 * import { analyzeDipole, radiationPattern } from 'microstrip-mom';
 *
 * const substrate = { thickness: 3.175e-3, permittivity: 2.55 };
 * const result = analyzeDipole({ frequency: 9e9, length: 10.5e-3, width: 0.5e-3, substrate });
 * const { peak, beamwidthDeg } = radiationPattern(result, { cut: 'H-plane' });
 * console.log(peak.directivityDbi.toFixed(1), beamwidthDeg.toFixed(0)); // 7.6 97
 * ```
 * @group Radiation
 */
export function radiationPattern(
  result: DipoleResult | ArrayResult,
  options: PatternOptions = {},
): RadiationPattern {
  const fields = readObject('options', options, ['cut', 'stepDeg']);
  const cut = readCut(orDefault(fields.cut, 'E-plane'));
  const [usualStep, finestStep] = cut === 'hemisphere' ? [5, 0.5] : [1, 0.01];
  const step = readInRange('stepDeg', orDefault(fields.stepDeg, usualStep), {
    min: finestStep,
    max: 90,
    unit: 'degrees',
  });
  const transmitter = readTransmitter(result);
  const { sheet } = transmitter;

  const summit = cut === 'hemisphere' ? peakOnHemisphere(sheet) : undefined;
  const track = cut === 'hemisphere' ? verticalTrack(summit?.phiDeg ?? 0) : trackOf(cut);
  const peakAngle = summit?.thetaDeg ?? peakOnTrack(sheet, track);
  const directions = summit
    ? anglesBetween(0, 90, step).flatMap((thetaDeg) =>
        anglesBetween(0, 360, step).map((phiDeg) => ({ thetaDeg, phiDeg })),
      )
    : anglesBetween(track.from, track.to, step).map(track.direction);
  const [peak, ...points] = farFieldsOf(transmitter)([track.direction(peakAngle), ...directions]);
  return { cut, points, peak, beamwidthDeg: halfPowerWidth(sheet, track, peakAngle) };
}
