import { Complex } from 'complex.js';
import { CHANNELS } from '../math/channels.js';
import {
  evaluateTable,
  fitTable,
  samplePoints,
  termsPerOctave,
  type ChebyshevTable,
} from '../math/chebyshev-table.js';
import type { ComplexLike } from '../math/complex.js';
import { growingPanels, phaseForTerms } from '../math/panels.js';
import { airRemainder } from './air.js';
import { isAir, largestWavenumber, type Slab } from './slab.js';
import { sommerfeldRemainder, type Remainder } from './sommerfeld.js';
import type { Potentials } from './spectral.js';
import { addStaticPart } from './static-part.js';

/**
 * The Green functions of one slab, ready for interpolation. Made by {@link greenTable}.
 *
 * @group Green functions
 */
export interface GreenTable {
  /** The slab it was made for. */
  slab: Slab;
  /** The largest distance it holds, in metres. */
  reach: number;
  /** The relative error that it, and every integral made from it, aims at. */
  accuracy: number;
  /** Both functions less their singular static part, and the scalar one less `scalarOffset`, in 1/m. */
  remainder: ChebyshevTable;
  /** A constant part of the scalar function, in 1/m. It exerts no force, so the matrix leaves it out. */
  scalarOffset: ComplexLike;
}

/** The Sommerfeld integrals themselves are no better. */
export const BEST_ACCURACY = 1e-10;
export const MAX_REACH_IN_WAVELENGTHS = 300;

export function remainderAt(slab: Slab, distances: Float64Array, accuracy: number): Remainder {
  return isAir(slab) ? airRemainder(slab, distances) : sommerfeldRemainder(slab, distances, accuracy);
}

/** Equations (5) and (6) at one distance, by direct integration. */
export function greenFunctions(slab: Slab, distance: number): Potentials<Complex> {
  return withStaticPart(slab, distance, remainderAt(slab, Float64Array.of(distance), BEST_ACCURACY));
}

export function greenTable(slab: Slab, reach: number, accuracy: number): GreenTable {
  const fastest = largestWavenumber(slab);
  // Over many wavelengths, long panels of a high degree need fewer samples.
  const terms = termsPerOctave(accuracy) + (fastest * reach > 20 ? 6 : 0);
  const longest = phaseForTerms(terms, accuracy / 4) / fastest;
  // The nearest singularity of the remainder is the image, at ρ = ±2jh.
  const edges = [0, ...growingPanels(Math.min(slab.thickness, longest, reach), reach, 2, longest)];
  const { values, scalarOffset } = remainderAt(slab, samplePoints(edges, terms), accuracy);
  return { slab, reach, accuracy, remainder: fitTable(edges, terms, values), scalarOffset };
}

export function interpolateGreen(table: GreenTable, distance: number): Potentials<Complex> {
  const values = new Float64Array(CHANNELS);
  evaluateTable(table.remainder, Float64Array.of(distance), 1, values);
  return withStaticPart(table.slab, distance, { values, scalarOffset: table.scalarOffset });
}

function withStaticPart(
  slab: Slab,
  distance: number,
  { values, scalarOffset }: Remainder,
): Potentials<Complex> {
  addStaticPart(slab, Float64Array.of(distance), 1, values);
  return {
    vector: new Complex(values[0], values[1]),
    scalar: new Complex(values[2] + scalarOffset.re, values[3] + scalarOffset.im),
  };
}
