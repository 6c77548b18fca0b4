// Polygon booleans and triangulation. They are set up on first use, so a dipole or a rectangle never pays for them.
import type { ClipType, Clipper64, FillRule } from 'clipper2-ts';
import type Delaunator from 'delaunator';
import { loadLibraries } from './libraries.generated.js';

interface Libraries {
  Clipper64: typeof Clipper64;
  ClipType: typeof ClipType;
  FillRule: typeof FillRule;
  Delaunator: typeof Delaunator;
  /** Flips edges in place, until the triangulation holds the given ones. */
  Constrainautor: new (triangulation: Delaunator<ArrayLike<number>>, edges: [number, number][]) => object;
}

let loaded: Libraries | undefined;

export const libraries = (): Libraries => (loaded ??= loadLibraries() as Libraries);
