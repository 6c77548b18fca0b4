// A response as the list of quantities that are fitted. With N ports it holds, in this order: each port
// while the others are terminated; the entries of the gauge's matrix on and below the diagonal, row by row, unless N is 1; and, if a
// direction is watched, Eθ, Eφ, directivity and efficiency.
import { entryAt, matrixOf } from '../math/blocks.js';
import { abs, complex, type ComplexLike } from '../math/complex.js';
import { matchedSource } from '../network/lumped.js';
import { terminatedImpedances } from '../network/ports.js';
import type { Reading } from './curve.js';
import type { Gauge } from './gauge.js';
import type { Response, SmoothResponse, SweptAntenna } from './swept-antenna.js';

/** The fit's shares of the tolerance: on the matrix, small enough to notice a faint resonance by its tails, and on the rest. */
const MATRIX_SHARE = 0.01;
const PLAIN_SHARE = 0.25;
/** −30 dBi: below it, the far field is fitted to a fixed error and not a relative one. */
const WEAK_DIRECTIVITY = 1e-3;

/** Where an entry of the matrix is in the list. */
export function entryIndex(ports: number, row: number, column: number): number {
  const [low, high] = row < column ? [row, column] : [column, row];
  return ports === 1 ? 0 : ports + (high * (high + 1)) / 2 + low;
}

export const firstRadiationIndex = (ports: number): number => entryIndex(ports, ports - 1, ports - 1) + 1;

export function readingsOf(antenna: SweptAntenna, frequency: number, response: SmoothResponse): Reading[] {
  const { impedance, radiation, noise, meshErrors } = response;
  const { gauge } = antenna;
  const { aim } = gauge;
  const matrix = gauge.ofMatrix(impedance);
  const entry = (value: ComplexLike, row: number, column: number): Reading => ({
    frequency,
    value,
    share: MATRIX_SHARE * aim,
    realShare: PLAIN_SHARE * aim,
    ...gauge.floorsOf(matrix, row, column),
    noise: Math.sqrt(noise[row] * noise[column]),
    meshError: Math.sqrt(meshErrors[row] * meshErrors[column]),
  });
  const readings = terminatedImpedances(impedance, matchedSource(antenna, frequency)).map((ohms, port) =>
    entry(gauge.ofPort(ohms), port, port),
  );
  for (let row = 0; row < matrix.rows && matrix.rows > 1; row++)
    for (let column = 0; column <= row; column++)
      readings.push(entry(entryAt(matrix, row, column), row, column));
  if (!radiation) return readings;

  const { eTheta, ePhi, directivity, efficiency, isotropicField } = radiation;
  const plain = (value: ComplexLike, floor: number, jitter = 0): Reading => ({
    frequency,
    value,
    share: PLAIN_SHARE * aim,
    floor,
    realShare: 1,
    realFloor: Infinity,
    noise: jitter * abs(value),
    meshError: 0,
  });
  const field = isotropicField * Math.sqrt(Math.max(directivity, WEAK_DIRECTIVITY));
  const currentJitter = Math.max(...noise.map((error, port) => error / abs(entryAt(impedance, port, port))));
  return [
    ...readings,
    plain(eTheta, field, currentJitter),
    plain(ePhi, field, currentJitter),
    plain(complex(directivity), WEAK_DIRECTIVITY),
    plain(complex(efficiency), 0),
  ];
}

/** The inverse of `readingsOf`. */
export function responseOf(
  { ports, gauge }: { ports: number; gauge: Gauge },
  values: ComplexLike[],
): Response {
  const impedance = gauge.impedanceOf(
    matrixOf(ports, ports, (row, column) => values[entryIndex(ports, row, column)]),
  );
  const [eTheta, ePhi, directivity, efficiency] = values.slice(firstRadiationIndex(ports));
  if (!efficiency) return { impedance };
  return {
    impedance,
    radiation: { eTheta, ePhi, directivity: directivity.re, efficiency: Math.min(1, efficiency.re) },
  };
}

/** A fixed error is too much in the depth of a null. */
export const NULL_DIRECTIVITY = WEAK_DIRECTIVITY / 10;

export const isNearNull = ({ radiation }: Response): boolean =>
  radiation !== undefined && radiation.directivity < NULL_DIRECTIVITY;
