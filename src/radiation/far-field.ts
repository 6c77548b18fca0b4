import { Complex } from 'complex.js';
import type { Warning } from '../input/warning.js';
import type { ComplexLike } from '../math/complex.js';
import { VACUUM_IMPEDANCE } from '../math/constants.js';
import { decibels } from '../math/decibels.js';
import { beaconOf, directivityAt, type Beacon } from './beacon.js';
import { bearingsOf, inBatches, type Run } from './bearings.js';
import type { CurrentSheet } from './current-sheet.js';
import { fieldAt, fieldsAt, type Direction } from './space-wave.js';

/**
 * The field far from the antenna in one direction. A null reads −300 dBi, so that it survives JSON.
 *
 * @group Radiation
 */
export interface FarField extends Direction {
  /** r·Eθ·exp(jk0r), in peak volts. The phase refers to the origin, on level 0. */
  eTheta: Complex;
  /** r·Eφ·exp(jk0r), likewise. */
  ePhi: Complex;
  /** Against the power in the space wave. */
  directivityDbi: number;
  /** Against the input power, so that surface waves and heat count as lost. */
  gainDbi: number;
  /**
   * Against the power that the sources have available, so that mismatch counts too. They are of `sourceImpedance` if
   * that has a resistance, and otherwise of `referenceImpedance`.
   */
  realizedGainDbi: number;
  /** The polarization ellipse's long axis over its short one: 0 dB is circular, and linear reads up to 300 dB. */
  axialRatioDb: number;
  /** The part of `gainDbi` that turns clockwise, looking along the wave's way: right-handed as the IEEE defines it. */
  rightHandGainDbi: number;
  /** The rest of `gainDbi`. */
  leftHandGainDbi: number;
}

/** An antenna that is being driven. */
export interface Transmitter {
  sheet: CurrentSheet;
  /** Watts that enter the ports. */
  inputPower: number;
  /** Of the power that the sources have available, the share that enters. */
  acceptedShare: number;
  /** Watts that its loads take. */
  loadPower: number;
  /** Im(V·I*)/2, summed over all the gaps. */
  reactivePower: number;
  /** Why its efficiency and gain are in doubt. */
  warnings?: Warning[];
}

/** What an antenna sends in one direction, as plain ratios. */
export interface Radiation {
  eTheta: ComplexLike;
  ePhi: ComplexLike;
  directivity: number;
  efficiency: number;
}

export interface SolvedRadiation extends Radiation {
  /** The r·|E| that a directivity of 1 would have, in volts. */
  isotropicField: number;
}

/** Rounding, or point matching's own error, must not make a lossless antenna more than perfect. */
export function efficiencyOf(spaceWave: number, inputPower: number): number {
  return spaceWave / Math.max(spaceWave, inputPower);
}

/** Returns a function for any number of directions, since the space wave is integrated only once. */
export function radiationOf({
  sheet,
  inputPower,
}: Transmitter): (directions: readonly Direction[]) => SolvedRadiation[] {
  const beacon = beaconOf(sheet);
  const efficiency = efficiencyOf(beacon.spaceWave, inputPower);
  const isotropicField = Math.sqrt((VACUUM_IMPEDANCE * beacon.spaceWave) / (2 * Math.PI));
  return (directions) =>
    inBatches(directions, (batch) => {
      const fields = fieldsAt(beacon.sheet, bearingsOf(batch));
      return batch.map((_, i) => ({ ...radiationAt(beacon, fields, i, efficiency), isotropicField }));
    });
}

function radiationAt(beacon: Beacon, fields: Float64Array, index: number, efficiency: number): Radiation {
  const { eTheta, ePhi } = fieldAt(fields, index);
  return { eTheta, ePhi, directivity: directivityAt(beacon, fields, index), efficiency };
}

export function farFieldsOf(
  { inputPower, acceptedShare }: Transmitter,
  beacon: Beacon,
  { directions, bearings = bearingsOf(directions) }: Run,
): FarField[] {
  const efficiency = efficiencyOf(beacon.spaceWave, inputPower);
  const fields = fieldsAt(beacon.sheet, bearings);
  return directions.map((direction, i) =>
    farFieldOf(direction, radiationAt(beacon, fields, i, efficiency), acceptedShare),
  );
}

export function farFieldOf(
  { thetaDeg, phiDeg }: Direction,
  radiation: Radiation,
  acceptedShare: number,
): FarField {
  const { eTheta, ePhi, directivity, efficiency } = radiation;
  const gain = directivity * efficiency;
  const { rightShare, leftShare, axialRatio } = polarizationOf(eTheta, ePhi);
  return {
    thetaDeg,
    phiDeg,
    eTheta: new Complex(eTheta.re, eTheta.im),
    ePhi: new Complex(ePhi.re, ePhi.im),
    directivityDbi: decibels(directivity),
    gainDbi: decibels(gain),
    realizedGainDbi: decibels(gain * acceptedShare),
    axialRatioDb: 0 - decibels(1 / (axialRatio * axialRatio)),
    rightHandGainDbi: decibels(gain * rightShare),
    leftHandGainDbi: decibels(gain * leftShare),
  };
}

/** Equation (32). */
function polarizationOf(
  eTheta: ComplexLike,
  ePhi: ComplexLike,
): Record<'rightShare' | 'leftShare' | 'axialRatio', number> {
  const right = Math.sqrt((eTheta.re - ePhi.im) ** 2 + (eTheta.im + ePhi.re) ** 2);
  const left = Math.sqrt((eTheta.re + ePhi.im) ** 2 + (eTheta.im - ePhi.re) ** 2);
  const total = right ** 2 + left ** 2;
  if (total === 0) return { rightShare: 0, leftShare: 0, axialRatio: Infinity };
  // This is right² − left², with its digits kept when the field is nearly linear.
  const excess = 4 * (eTheta.im * ePhi.re - eTheta.re * ePhi.im);
  return {
    rightShare: right ** 2 / total,
    leftShare: left ** 2 / total,
    axialRatio: Math.max(1, (right + left) ** 2 / Math.abs(excess)),
  };
}
