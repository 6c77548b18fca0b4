import type { ComplexLike } from '../math/complex.js';
import { farFieldOf } from '../radiation/far-field.js';

/** The polarization of Eθ and Eφ, just as a far field gives it. */
export function ellipseOf([eTheta, ePhi]: ComplexLike[]): { hand: 'right' | 'left'; axialRatioDb: number } {
  const field = farFieldOf({ thetaDeg: 0, phiDeg: 0 }, { eTheta, ePhi, directivity: 1, efficiency: 1 }, 1);
  const { rightHandGainDbi, leftHandGainDbi, axialRatioDb } = field;
  return { hand: rightHandGainDbi > leftHandGainDbi ? 'right' : 'left', axialRatioDb };
}
