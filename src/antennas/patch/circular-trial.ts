// One nearly square patch, solved, and how near it is to a matched, circular field.
import { div, type ComplexLike } from '../../math/complex.js';
import { radiatedFields } from '../../radiation/space-wave.js';
import { ellipseOf } from '../../sweep/ellipse.js';
import { drive, layoutTransmitter } from '../layout/drive.js';
import type { CircularGoal } from './design-input.js';
import { returnLossOf, solvePatch, type Sample, type SolvedPatch } from './trial.js';

/** Along x, then along y: the sides in metres, and the probe's reach. */
export type Outline = Record<'sides' | 'reaches', number[]>;

export interface CircularTrial extends SolvedPatch<CircularGoal['sketch']>, Outline {
  /** At broadside. It is infinite if the field turns the wrong way. */
  axialRatioDb: number;
  returnLossDb: number;
}

/** The hands are mirror images. With the longer side along x and the probe at −x, this is the sign of its y. */
export const SIDE_OF_PROBE = { right: 1, left: -1 };

/** Ex and Ey at broadside, for one ampere. */
export function broadsideFields({ layout, solved }: Sample): ComplexLike[] {
  const driven = drive(layout, solved, false);
  const { sheet } = layoutTransmitter(layout, driven);
  const [{ eTheta, ePhi }] = radiatedFields(sheet, [{ thetaDeg: 0, phiDeg: 0 }]);
  return [eTheta, ePhi].map((field) => div(field, driven.ports[0].current));
}

export function tryOutline(
  goal: CircularGoal,
  { sides, reaches }: Outline,
  tolerance: number,
): CircularTrial {
  const { sketch, polarization } = goal;
  const [length, width] = sides;
  const place = { x: (-reaches[0] * length) / 2, y: (SIDE_OF_PROBE[polarization] * reaches[1] * width) / 2 };
  const solved = solvePatch({ ...sketch, tolerance, length, width, feed: { ...sketch.feed, ...place } });
  const { hand, axialRatioDb } = ellipseOf(broadsideFields(solved));
  return {
    ...solved,
    sides,
    reaches,
    axialRatioDb: hand === polarization ? axialRatioDb : Infinity,
    returnLossDb: returnLossOf(solved, goal),
  };
}
