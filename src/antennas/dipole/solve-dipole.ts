// Chooses the mesh for a checked dipole, solves it, and says how far the answer can be trusted.
import { gradedMesh } from '../../geometry/strip/graded-mesh.js';
import { uniformMesh } from '../../geometry/strip/mesh.js';
import { dielectricWavelength, slabOf } from '../../green/slab.js';
import { brief } from '../../input/read.js';
import type { Warning } from '../../input/warning.js';
import { abs, sub } from '../../math/complex.js';
import { errorScale } from '../../network/reflection.js';
import { lumpedWarnings } from '../lumped-input.js';
import { converge } from '../strip/converge.js';
import {
  kernelOf,
  solveGalerkin,
  solvePointMatching,
  type PrintedStrip,
  type StripSolution,
} from '../strip/solve-strip.js';
import { toleranceWarning } from '../board-warnings.js';
import { coarseMeshWarning, modelWarnings, passivityWarning } from '../strip/warnings.js';
import type { Dipole } from './dipole.js';

export interface DipoleSolution extends StripSolution {
  errorEstimate?: number;
  warnings: Warning[];
}

/** A fixed Galerkin mesh is called coarse past this share of max(|Z|, 50 Ω). */
const COARSE_ERROR = 0.01;
const FEWEST_CELLS = 10;

export function printedStrip(dipole: Dipole): PrintedStrip {
  const { length, width, feed } = dipole;
  return { slab: slabOf(dipole), length, width, feed };
}

export function solveDipole(dipole: Dipole): DipoleSolution {
  const strip = printedStrip(dipole);
  const { method, segments, tolerance } = dipole;
  let solution: DipoleSolution;
  if (segments === undefined) solution = toTolerance(strip, tolerance);
  else solution = method === 'galerkin' ? onGradedMesh(strip, segments) : onUniformMesh(strip, segments);
  const ofInput = [
    ...modelWarnings('', strip, strip.slab),
    ...lumpedWarnings('sourceImpedance', dipole.sourceImpedance),
  ];
  return { ...solution, warnings: [...ofInput, ...solution.warnings] };
}

function toTolerance(strip: PrintedStrip, tolerance: number): DipoleSolution {
  const solution = converge(strip, (impedance) => tolerance * errorScale(impedance));
  const reached = solution.errorEstimate / errorScale(solution.impedance);
  return { ...solution, warnings: reached > tolerance ? [toleranceWarning(tolerance, reached)] : [] };
}

/** Rooftops have no higher degree to judge themselves by, so they are held against a converged solution. */
function onGradedMesh(strip: PrintedStrip, segments: number): DipoleSolution {
  const mesh = gradedMesh(strip.length, strip.feed, segments);
  const solution = solveGalerkin(strip, mesh, kernelOf(strip, 'edge-singular'));
  const better = converge(strip, (impedance) => {
    const scale = errorScale(impedance);
    return (
      Math.min(COARSE_ERROR * scale, Math.max(abs(sub(impedance, solution.impedance)), 1e-5 * scale)) / 2
    );
  });
  const errorEstimate = abs(sub(better.impedance, solution.impedance)) + better.errorEstimate;
  const isCoarse = errorEstimate > COARSE_ERROR * errorScale(solution.impedance);
  const evidence = `the impedance may be off by ${brief(errorEstimate)} ohms`;
  return { ...solution, errorEstimate, warnings: isCoarse ? [coarseMeshWarning(segments, evidence)] : [] };
}

function onUniformMesh(strip: PrintedStrip, segments: number): DipoleSolution {
  const wanted = Math.ceil(
    FEWEST_CELLS * Math.max(1, strip.length / dielectricWavelength(strip.slab)) - 1e-9,
  );
  const evidence = `there are fewer than ${FEWEST_CELLS} on the strip or per wavelength in the dielectric, which takes ${wanted}`;
  const warnings = segments < wanted ? [coarseMeshWarning(segments, evidence)] : [];
  const solution = solvePointMatching(strip, uniformMesh(strip.length, segments));
  if (solution.impedance.re < 0) warnings.push(passivityWarning(solution.impedance.re));
  return { ...solution, warnings };
}
