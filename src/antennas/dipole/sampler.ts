// Solves a dipole at the frequencies that a fit asks for. A fit needs a smooth function, so the mesh stays fixed.
import { gradedMesh } from '../../geometry/strip/graded-mesh.js';
import { uniformMesh } from '../../geometry/strip/mesh.js';
import { BEST_ACCURACY } from '../../green/green-functions.js';
import type { Sampler } from '../../sweep/fit-span.js';
import { discretisationError, meshAtLevel, storedReactance } from '../strip/converge.js';
import { FIXED_MESH_ACCURACY, kernelOf, solveGalerkin, solvePointMatching } from '../strip/solve-strip.js';
import type { Dipole } from './dipole.js';
import { printedStrip } from './solve-dipole.js';

/** The tables' share of the tolerance: small, as their jitter would hide the tails of a faint resonance. */
const TABLE_SHARE = 1e-4;

/** @param dipole - Its frequency is the highest that the mesh has to serve. */
export function ladderSampler(dipole: Dipole, level: number): Sampler {
  const mesh = meshAtLevel(printedStrip(dipole), level);
  const accuracy = Math.max(BEST_ACCURACY, (TABLE_SHARE * Math.min(dipole.tolerance, 0.002)) / 2 ** level);
  return (frequency) => {
    const strip = printedStrip({ ...dipole, frequency });
    const solution = solveGalerkin(strip, mesh, kernelOf(strip, 'edge-singular', accuracy));
    const noise = accuracy * storedReactance(strip, solution);
    return { frequency, impedance: solution.impedance, meshError: discretisationError(solution), noise };
  };
}

export function fixedMeshSampler(dipole: Dipole, segments: number): Sampler {
  return (frequency) => {
    const strip = printedStrip({ ...dipole, frequency });
    const solution =
      dipole.method === 'galerkin'
        ? solveGalerkin(
            strip,
            gradedMesh(strip.length, strip.feed, segments),
            kernelOf(strip, 'edge-singular'),
          )
        : solvePointMatching(strip, uniformMesh(strip.length, segments));
    const noise = FIXED_MESH_ACCURACY * storedReactance(strip, solution);
    return { frequency, impedance: solution.impedance, meshError: 0, noise };
  };
}
