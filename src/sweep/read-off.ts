// A point of a sweep from the fit, if that is good enough there.
import { entryAt } from '../math/blocks.js';
import { abs, sub, type ComplexLike } from '../math/complex.js';
import { valueOf } from '../network/rational-fit.js';
import { sizeOf, type Reading } from './curve.js';
import type { FittedSpan } from './fit-span.js';
import { entryIndex, firstRadiationIndex, isNearNull, responseOf } from './readings.js';
import type { Estimate, Response, SweptAntenna } from './swept-antenna.js';

/** Between the frequencies where it was tested, a fit can be somewhat worse than at them. */
const UNTESTED_MARGIN = 3;

export function fittedResponse(span: FittedSpan, frequency: number): Response {
  return responseOf(
    span,
    span.curves.map(({ fit }) => valueOf(fit(frequency))),
  );
}

/** One quantity, with how far the fit has moved with its last sample and how far it may therefore be off. */
function readCurve(
  { curves, previous }: FittedSpan,
  index: number,
  frequency: number,
): { reading: Reading; change: ComplexLike; ofFit: number } {
  const reading = curves[index].readingAt(frequency);
  const change = sub(reading.value, valueOf(previous[index](frequency)));
  return { reading, change, ofFit: abs(change) + UNTESTED_MARGIN * reading.share * sizeOf(reading) };
}

/** Its `errorEstimate` is the largest over the entries of the gauge's matrix, for the mesh and the fit together. */
export function readOff(
  antenna: SweptAntenna,
  span: FittedSpan,
  frequency: number,
): (Estimate & Record<'errorEstimate', number>) | undefined {
  if (!span.isSettled) return undefined;
  const { ports, curves } = span;
  const { tolerance, levels, sharesMesh } = antenna;
  const { aim } = antenna.gauge;
  const read = curves.map((_, index) => readCurve(span, index, frequency));
  const sizeAt = (port: number): number => sizeOf(read[entryIndex(ports, port, port)].reading);

  let errorEstimate = 0;
  for (let row = 0; row < ports; row++) {
    for (let column = 0; column <= row; column++) {
      const { reading, change, ofFit } = read[entryIndex(ports, row, column)];
      // The mesh's error in a mutual impedance is no more than at the worse of its two ports.
      const ofMesh = row === column ? reading.meshError + reading.noise : 0;
      const isGood =
        ofFit + (levels && !sharesMesh ? ofMesh : 0) <= tolerance * Math.min(sizeAt(row), sizeAt(column)) &&
        Math.abs(change.re) <= aim * Math.max(row === column ? reading.value.re : 0, reading.realFloor);
      if (!isGood) return undefined;
      errorEstimate = Math.max(errorEstimate, ofFit + ofMesh);
    }
  }
  const ofRadiation = read.slice(firstRadiationIndex(ports));
  if (!ofRadiation.every(({ reading, change }) => abs(change) <= aim * sizeOf(reading))) return undefined;
  const response = responseOf(
    span,
    read.map(({ reading }) => reading.value),
  );
  return isNearNull(response) ? undefined : Object.assign(response, { errorEstimate });
}

/** A fixed mesh can be far enough off to move a resonance, so its error at the samples says little about the rest. */
export function distanceFrom(better: FittedSpan, frequency: number, { impedance }: Response): number {
  let largest = 0;
  for (let row = 0; row < better.ports; row++) {
    for (let column = 0; column <= row; column++) {
      const { reading, ofFit } = readCurve(better, entryIndex(better.ports, row, column), frequency);
      const distance = abs(sub(reading.value, entryAt(impedance, row, column)));
      largest = Math.max(largest, distance + ofFit + reading.meshError + reading.noise);
    }
  }
  return largest;
}
