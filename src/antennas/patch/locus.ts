// Near one resonance a reflection runs round a circle as the frequency rises: Γ(u) = far + residue/(u − pole), where u is
// the frequency's relative offset. Three solves fix it, and it tells how far a patch is from a match.
import { abs, add, conj, div, mul, scale, sub, complex, type ComplexLike } from '../../math/complex.js';
import { clamp } from './cavity.js';

export const WIDEST_STEP = 0.015;

export interface Locus {
  /** The offset u at which the match is best. */
  best: number;
  /** Above 1 the circle encloses the perfect match, and the feed is coupled too strongly. */
  coupling: number;
  /** The pole's distance from the real axis: half the relative width of the resonance. */
  halfWidth: number;
}

/** Of anything that runs round such a circle, from its values at the offsets −step, 0 and step. */
export function poleThrough([below, at, above]: ComplexLike[], step: number): ComplexLike {
  const [rise, fall] = [sub(above, at), sub(at, below)];
  return scale(div(add(rise, fall), sub(rise, fall)), step);
}

/** @param reflections - At the offsets −step, 0 and step. */
export function locusThrough(reflections: ComplexLike[], step: number): Locus {
  const [, at, above] = reflections;
  const [rise, pole] = [sub(above, at), poleThrough(reflections, step)];
  const residue = scale(mul(mul(rise, pole), sub(complex(step), pole)), 1 / step);
  const far = add(at, div(residue, pole));
  // The real axis maps to a circle through `far`, on which `pole`'s mirror image is the centre.
  const spoke = div(residue, sub(conj(pole), pole));
  const centre = add(far, spoke);
  const miss = Math.max(-0.999, Math.min(0.999, abs(spoke) - abs(centre)));
  const nearest = scale(centre, 1 - abs(spoke) / abs(centre));
  return {
    best: add(pole, div(residue, sub(nearest, far))).re,
    coupling: (1 + miss) / (1 - miss),
    halfWidth: Math.abs(pole.im),
  };
}

/** The step that shows a resonance well from `offset` away. */
export const stepToSee = (offset: number, halfWidth: number): number =>
  clamp(Math.max(halfWidth, Math.abs(offset)) / 3, 1e-5, WIDEST_STEP);
