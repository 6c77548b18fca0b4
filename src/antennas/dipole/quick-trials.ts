// A design's trials share one kernel, as the frequency and the width stay the same, and take the first mesh of the ladder.
import type { StripKernel } from '../../integration/strip/strip-kernel.js';
import type { ComplexLike } from '../../math/complex.js';
import { FIRST_ACCURACY, meshAtLevel } from '../strip/converge.js';
import { kernelOf, solveGalerkin } from '../strip/solve-strip.js';
import type { Dipole } from './dipole.js';
import { printedStrip, solveDipole } from './solve-dipole.js';
import type { Evaluate, Shape } from './tune.js';

export interface QuickTrials {
  evaluate: Evaluate;
  /** Whether the reactance falls with frequency, as it does at a parallel resonance. */
  isParallel(shape: Shape): boolean;
}

/** So small a step in frequency changes no quadrature rule, whose errors then cancel. */
const NUDGE = 1 + 1e-7;

export function quickTrials(dipoleOf: (shape: Shape) => Dipole, guess: number): QuickTrials {
  const first = dipoleOf({ length: guess, offset: 0 });
  const nudged = (dipole: Dipole): Dipole => ({ ...dipole, frequency: NUDGE * dipole.frequency });
  if (first.segments) {
    const evaluate: Evaluate = (shape) => solveDipole(dipoleOf(shape)).impedance;
    return {
      evaluate,
      isParallel: (shape) => solveDipole(nudged(dipoleOf(shape))).impedance.im < evaluate(shape).im,
    };
  }

  const kernelFor = (dipole: Dipole, length: number): StripKernel =>
    kernelOf({ ...printedStrip(dipole), length }, 'edge-singular', FIRST_ACCURACY);
  function solve(dipole: Dipole, kernel: StripKernel): ComplexLike {
    const strip = printedStrip(dipole);
    return solveGalerkin(strip, meshAtLevel(strip, 0), kernel).impedance;
  }
  let kernel = kernelFor(first, 1.2 * guess);
  const known = new Map<string, ComplexLike>();
  const evaluate: Evaluate = (shape) => {
    if (shape.length > kernel.length) {
      kernel = kernelFor(first, 1.3 * shape.length);
      known.clear();
    }
    const key = `${shape.length} ${shape.offset}`;
    const impedance = known.get(key) ?? solve(dipoleOf(shape), kernel);
    known.set(key, impedance);
    return impedance;
  };
  return {
    evaluate,
    isParallel: (shape) =>
      evaluate(shape).im > solve(nudged(dipoleOf(shape)), kernelFor(nudged(first), kernel.length)).im,
  };
}
