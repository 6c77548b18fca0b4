import { Complex } from 'complex.js';
import type { Warning } from '../input/warning.js';
import type { ComplexLike } from '../math/complex.js';
import { VACUUM_IMPEDANCE } from '../math/constants.js';
import { decibels } from '../math/decibels.js';
import { bearingsOf, inBatches, type Bearings } from './bearings.js';
import { factorsOf, tabulatedFactors, type BoardFactors } from './board-factors.js';
import type { CurrentSheet } from './current-sheet.js';
import { wavesForPower } from './ring-table.js';
import { fieldAt, fieldsAt, intensityAt, spaceWavePower, type Direction } from './space-wave.js';
import { tabulatedSheet } from './tabulated-sheet.js';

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

/** What an antenna's directions share, so that its space wave is integrated only once. */
export interface Beacon extends Pick<SolvedRadiation, 'efficiency' | 'isotropicField'> {
  sheet: CurrentSheet;
  acceptedShare: number;
  /** The directivity of a watt per steradian. */
  perIntensity: number;
  factors: BoardFactors[];
  searchFactors: BoardFactors[];
}

/** A search of fewer directions takes the board's factors as they are. */
const LONG_SEARCH = 20_000;

/** @param expected - About how many directions it will be asked for. */
export function beaconOf(transmitter: Transmitter, expected = 0): Beacon {
  const sheet = tabulatedSheet(transmitter.sheet, wavesForPower(transmitter.sheet) + expected);
  const spaceWave = spaceWavePower(sheet);
  const factors = factorsOf(sheet);
  return {
    sheet,
    acceptedShare: transmitter.acceptedShare,
    efficiency: efficiencyOf(spaceWave, transmitter.inputPower),
    isotropicField: Math.sqrt((VACUUM_IMPEDANCE * spaceWave) / (2 * Math.PI)),
    perIntensity: (4 * Math.PI) / spaceWave,
    factors,
    searchFactors: expected > LONG_SEARCH ? tabulatedFactors(sheet) : factors,
  };
}

export function directivitiesAt(
  { sheet, perIntensity, searchFactors }: Beacon,
  bearings: Bearings,
): Float64Array {
  const fields = fieldsAt(sheet, bearings, searchFactors);
  const directivities = new Float64Array(bearings.cones.length);
  for (let i = 0; i < directivities.length; i++) directivities[i] = perIntensity * intensityAt(fields, i);
  return directivities;
}

function radiationAt(beacon: Beacon, fields: Float64Array, index: number): SolvedRadiation {
  const { eTheta, ePhi } = fieldAt(fields, index);
  const { perIntensity, efficiency, isotropicField } = beacon;
  return { eTheta, ePhi, directivity: perIntensity * intensityAt(fields, index), efficiency, isotropicField };
}

/** Returns a function for any number of directions. */
export function radiationOf(
  transmitter: Transmitter,
): (directions: readonly Direction[]) => SolvedRadiation[] {
  const beacon = beaconOf(transmitter);
  return (directions) =>
    inBatches(directions, (batch) => {
      const fields = fieldsAt(beacon.sheet, bearingsOf(batch), beacon.factors);
      return batch.map((_, i) => radiationAt(beacon, fields, i));
    });
}

export function farFieldsOf(beacon: Beacon, directions: readonly Direction[]): FarField[] {
  const fields = fieldsAt(beacon.sheet, bearingsOf(directions), beacon.factors);
  const points: FarField[] = [];
  for (let i = 0; i < directions.length; i++)
    points.push(farFieldOf(directions[i], radiationAt(beacon, fields, i), beacon.acceptedShare));
  return points;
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
