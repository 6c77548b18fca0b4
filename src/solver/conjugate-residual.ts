// Generalised conjugate residuals. Like GMRES it minimises the residual over every direction tried so far, so it
// converges even when the rough inverse is badly wrong in a few directions.
import { zeroVector, type ComplexVector } from '../math/complex-array.js';
import { addScaled, copyOf, euclideanNorm, innerProduct, rescale, type Operator } from './vector.js';

export interface Effort {
  /** The share of the right side that the residual may keep. */
  reduction: number;
  mostSteps: number;
  /** Each step stores two vectors. After so many it forgets them, and starts again from where it is. */
  mostKept?: number;
  /** Told the share that is left. */
  onStep?(left: number): void;
}

export interface Iterated {
  solution: ComplexVector;
  residual: ComplexVector;
  steps: number;
  isConverged: boolean;
}

export function conjugateResiduals(
  { matrix, roughInverse }: Record<'matrix' | 'roughInverse', Operator>,
  vector: ComplexVector,
  { reduction, mostSteps, mostKept = mostSteps, onStep }: Effort,
): Iterated {
  const solution = zeroVector(vector.re.length);
  const residual = copyOf(vector);
  const whole = euclideanNorm(vector);
  // The images, matrix · direction, are kept orthonormal.
  const tried: { direction: ComplexVector; image: ComplexVector }[] = [];
  let [steps, left] = [0, whole];
  for (; steps < mostSteps && left > reduction * whole; steps++) {
    if (tried.length === mostKept) tried.length = 0;
    const direction = roughInverse(residual);
    const image = matrix(direction);
    const fullLength = euclideanNorm(image);
    for (const earlier of tried) {
      const { re, im } = innerProduct(earlier.image, image);
      addScaled(image, { re: -re, im: -im }, earlier.image);
      addScaled(direction, { re: -re, im: -im }, earlier.direction);
    }
    const length = euclideanNorm(image);
    // What is left of the image is rounding error, or NaN.
    if (!(length > 1e-10 * fullLength)) break;
    tried.push({ direction: rescale(direction, 1 / length), image: rescale(image, 1 / length) });
    const step = innerProduct(image, residual);
    addScaled(solution, step, direction);
    addScaled(residual, { re: -step.re, im: -step.im }, image);
    left = euclideanNorm(residual);
    onStep?.(left / whole);
  }
  return { solution, residual, steps, isConverged: left <= reduction * whole };
}

/** An approximate inverse of `matrix`. The caller's refinement supplies the remaining digits. */
export function conjugateResidualInverse(matrix: Operator, roughInverse: Operator): Operator {
  return (vector) =>
    conjugateResiduals({ matrix, roughInverse }, vector, { reduction: 1e-6, mostSteps: 20 }).solution;
}
