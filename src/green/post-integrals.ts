// The Sommerfeld integrals of posts: the potentials that they set up on the top face, and their reactions through it.
import { postSize, type Post } from '../geometry/planar/post.js';
import { besselJ0MinusOne } from '../math/bessel.js';
import { matrixOf, transpose } from '../math/blocks.js';
import { add, complex, div, mul, scale, sub, timesJ, type ComplexLike } from '../math/complex.js';
import { zeroMatrix, type ComplexMatrix } from '../math/complex-array.js';
import { VACUUM_IMPEDANCE } from '../math/constants.js';
import { compositeRule } from '../math/legendre.js';
import { taper } from '../math/taper.js';
import { multiply } from '../solver/multiply.js';
import { postSpectra, sinkSpectrum } from './post-spectra.js';
import type { Slab } from './slab.js';
import { sommerfeldPath, type PathNode } from './sommerfeld-path.js';
import { spectralPotentials } from './spectral.js';

const PATH_ACCURACY = 1e-6;
/** The real axis is cut off by a taper, under which J0 turns by this phase past the sources' own size. */
const TAPERED_PHASE = 70;
const TAPER_ORDER = 7;
const UNTAPERED_SHARE = 0.25;
const [PANEL_ORDER, PANEL_PHASE] = [12, 18];

/** The wavenumber past which a post's sinks are spent. The mesh resolves nothing finer beside it. */
const bandwidthOf = ({ sinks }: Post): number => 12 / sinks[sinks.length - 1];

/** With another post, or itself, the modes along its pin reach farther. */
const fullBandwidthOf = (post: Post, { thickness }: Slab): number =>
  Math.max(2 * bandwidthOf(post), (5 * Math.PI * (post.modes - 1)) / thickness);

interface Sources {
  /** Metres, of the disc that holds them. */
  radius: number;
  bandwidth: number;
}

/** A path for sources seen from rising distances, and λ·J0(λρ)·dλ/2π on it: a row for each node, a column for each distance. */
function hankelWeights(
  slab: Slab,
  { radius, bandwidth }: Sources,
  distances: ArrayLike<number>,
): { path: PathNode[]; weights: ComplexMatrix } {
  const farthest = distances[distances.length - 1] + radius;
  const { detour } = sommerfeldPath(slab, { nearest: farthest, farthest }, PATH_ACCURACY);
  const landing = detour.reduce((sum, { step }) => sum + step.re, 0);
  const stops = Array.from(distances, (distance) =>
    Math.min(bandwidth, TAPERED_PHASE / Math.max(0, distance - radius)),
  );

  // Past the detour, `edges` count from its landing. The poles may be as near to that as the detour is high.
  const edges = [0];
  const clear = Math.max(...detour.map(({ radial }) => radial.im));
  for (let edge = 0; edge < stops[0]; edges.push(edge)) {
    const longest = PANEL_PHASE / Math.min(farthest, 2 * radius + TAPERED_PHASE / edge);
    edge = Math.min(stops[0], edge + Math.min(longest, 2 * (edge + clear)));
  }
  const tail = compositeRule(edges, PANEL_ORDER);
  const path = [
    ...detour,
    ...Array.from(tail.nodes, (node, i) => ({
      radial: complex(landing + node),
      step: complex(tail.weights[i]),
    })),
  ];

  const weights = zeroMatrix(path.length, distances.length);
  const wave = new Float64Array(2);
  path.forEach(({ radial, step }, node) => {
    const { re, im } = scale(mul(radial, step), 1 / (2 * Math.PI));
    for (let i = 0; i < distances.length && radial.re < landing + stops[i]; i++) {
      const kept = taper(
        ((radial.re - landing) / stops[i] - UNTAPERED_SHARE) / (1 - UNTAPERED_SHARE),
        TAPER_ORDER,
      );
      besselJ0MinusOne(radial.re * distances[i], radial.im * distances[i], wave);
      weights.re[node * distances.length + i] = kept * (re * (1 + wave[0]) - im * wave[1]);
      weights.im[node * distances.length + i] = kept * (im * (1 + wave[0]) + re * wave[1]);
    }
  });
  return { path, weights };
}

/** Equation (41): the reaction between two divergences of one wavenumber in all, and through their currents alone. */
function divergenceKernels(slab: Slab, radial: ComplexLike): Record<'whole' | 'magnetic', ComplexLike> {
  const { vector, scalar } = spectralPotentials(slab, radial);
  const magnetic = scale(timesJ(div(vector, mul(radial, radial))), slab.wavenumber * VACUUM_IMPEDANCE);
  return { magnetic, whole: sub(magnetic, scale(timesJ(scalar), VACUUM_IMPEDANCE / slab.wavenumber)) };
}

const widestSink = ({ sinks }: Post, radial: ComplexLike): ComplexLike =>
  sinkSpectrum(scale(radial, sinks[0]));
const sizeOf = ({ sinks, holeRadius = 0 }: Post): number => Math.max(sinks[0], holeRadius);

/** The reaction of each function (a row) with a unit divergence at each of rising `distances` (a column), in ohms. */
export function postPotentials(slab: Slab, post: Post, distances: Float64Array): ComplexMatrix {
  const { path, weights } = hankelWeights(
    slab,
    { radius: sizeOf(post), bandwidth: bandwidthOf(post) },
    distances,
  );
  const spectraAt = postSpectra(slab, post);
  const fields = path.map(({ radial }) => {
    const { whole, magnetic } = divergenceKernels(slab, radial);
    const [first, ...others] = spectraAt(radial).map((spectrum) => mul(whole, spectrum));
    // The sink's charge is the mesh's to carry, so only its current counts here.
    return [sub(first, mul(magnetic, widestSink(post, radial))), ...others];
  });
  return multiply(
    matrixOf(postSize(post), path.length, (row, node) => fields[node][row]),
    weights,
  );
}

/** The reactions between the functions of two posts through the top face, in ohms. */
export function openReactions(slab: Slab, a: Post, b: Post): ComplexMatrix {
  const { path, weights } = hankelWeights(
    slab,
    {
      radius: sizeOf(a) + sizeOf(b),
      bandwidth: Math.max(fullBandwidthOf(a, slab), fullBandwidthOf(b, slab)),
    },
    [Math.hypot(a.at[0] - b.at[0], a.at[1] - b.at[1])],
  );
  const sampled = (post: Post): ComplexLike[][] =>
    path.map(({ radial }) => radial).map(postSpectra(slab, post));
  const ofA = sampled(a);
  const ofB = a === b ? ofA : sampled(b);
  let ofSinks = complex(0);
  const kernel = path.map(({ radial }, node) => {
    const { whole, magnetic } = divergenceKernels(slab, radial);
    const weight = complex(weights.re[node], weights.im[node]);
    ofSinks = add(ofSinks, mul(mul(weight, magnetic), mul(widestSink(a, radial), widestSink(b, radial))));
    return mul(weight, whole);
  });
  const reactions = multiply(
    transpose(matrixOf(path.length, postSize(a), (node, row) => mul(kernel[node], ofA[node][row]))),
    matrixOf(path.length, postSize(b), (node, column) => ofB[node][column]),
  );
  reactions.re[0] -= ofSinks.re;
  reactions.im[0] -= ofSinks.im;
  return reactions;
}
