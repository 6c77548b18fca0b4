// The Sommerfeld integrals of posts: the potentials that they set up on the metal, and their reactions through the board.
// Each is prepared for a slab `top`, and then serves any frequency from that slab's down to half of it.
import { hasTails, narrowestSinkOf, postSize, widestSinkOf, type Post } from '../geometry/planar/post.js';
import { rowOf, scaleColumns } from '../math/blocks.js';
import { ONE, complex, div, mul, type ComplexLike } from '../math/complex.js';
import { zeroMatrix, zeroVector, type ComplexMatrix, type ComplexVector } from '../math/complex-array.js';
import { VACUUM_IMPEDANCE } from '../math/constants.js';
import { multiply } from '../solver/multiply.js';
import { addProducts, addScaled } from '../solver/vector.js';
import { hankelRule } from './hankel-rule.js';
import { byPair, type ByPair, type Levels } from './levels.js';
import { platesOf } from './plate-modes.js';
import { postShapes, postSpectra } from './post-spectra.js';
import type { Slab } from './slab.js';
import { spectralPotentials } from './spectral.js';

export type PostIntegral<Value> = (slab: Slab) => Value;

/** The wavenumber past which a post's sinks are spent. The mesh resolves nothing finer beside it. */
const bandwidthOf = (post: Post): number => 12 / narrowestSinkOf(post);

export const sizeOf = (post: Post): number => Math.max(widestSinkOf(post), post.holeRadius ?? 0);

/** Radians across a post, which bounds the nodes of its rule. */
const MOST_HOLE_PHASE = 2000;

/** With another post, or itself, the modes along its pin reach farther. */
function fullBandwidthOf(post: Post, slab: Slab): number {
  const { radius, holeRadius, stretches } = post;
  const spacings = platesOf(slab, post).map(({ spacing }) => spacing);
  // A plate close over the hole has a large capacitance, which the integral must take away again where there is no metal.
  const ofHole =
    holeRadius && hasTails(post) && spacings[0] < radius ? (6 * Math.cbrt(radius / spacings[0])) / radius : 0;
  return Math.max(
    2 * bandwidthOf(post),
    Math.min(ofHole, MOST_HOLE_PHASE / sizeOf(post)),
    ...stretches.map(({ modes }, stretch) => (5 * Math.PI * (modes - 1)) / spacings[stretch]),
  );
}

const levelsOf = ({ stretches }: Post): number[] => stretches.map(({ level }) => level);

type DivergenceKernels = Record<'whole' | 'magnetic', ComplexVector>;

/** Equation (41): the reaction between two divergences of each wavenumber in all, and through their currents alone. */
function divergenceKernels(slab: Slab, radials: ComplexLike[], levels: Levels): DivergenceKernels {
  const [whole, magnetic] = [zeroVector(radials.length), zeroVector(radials.length)];
  const [inductive, capacitive] = [VACUUM_IMPEDANCE * slab.wavenumber, VACUUM_IMPEDANCE / slab.wavenumber];
  const potentialsAt = spectralPotentials(slab, levels);
  for (let node = 0; node < radials.length; node++) {
    const { vector, scalar } = potentialsAt(radials[node]);
    const current = div(vector, mul(radials[node], radials[node]));
    magnetic.re[node] = -inductive * current.im;
    magnetic.im[node] = inductive * current.re;
    whole.re[node] = magnetic.re[node] + capacitive * scalar.im;
    whole.im[node] = magnetic.im[node] - capacitive * scalar.re;
  }
  return { whole, magnetic };
}

/** What the `postSpectra` of each function set up on a level. */
function fieldsOn(
  level: number,
  post: Post,
  spectra: ComplexMatrix[],
  kernels: ByPair<DivergenceKernels>,
): ComplexMatrix {
  const [sum, ...others] = levelsOf(post).map((own, stretch) =>
    scaleColumns(spectra[stretch], kernels(own, level).whole),
  );
  for (const other of others) addScaled(sum, ONE, other);
  return sum;
}

const times = (a: ComplexVector, b: ComplexVector): ComplexVector =>
  scaleColumns({ rows: 1, columns: a.re.length, re: a.re, im: a.im }, b);

/** For each of some levels, the ohms between each function (a row) and a unit divergence at each of rising `distances` (a column). */
export function postPotentials(
  top: Slab,
  post: Post,
  levels: number[],
  distances: Float64Array,
): PostIntegral<ComplexMatrix[]> {
  const { radials, weights } = hankelRule(
    top,
    { radius: sizeOf(post), bandwidth: bandwidthOf(post) },
    distances,
  );
  const shapes = postShapes(post, radials);
  return (slab) => {
    const kernels = byPair((pair) => divergenceKernels(slab, radials, pair));
    const spectra = postSpectra(slab, shapes);
    return levels.map((level) => {
      const fields = fieldsOn(level, post, spectra, kernels);
      // A sink's charge is the mesh's to carry, so only its current counts here.
      post.contacts.forEach((contact, row) =>
        addScaled(
          rowOf(fields, row),
          complex(-1),
          times(shapes.sinks[row][0], kernels(contact.level, level).magnetic),
        ),
      );
      return multiply(fields, weights);
    });
  };
}

/** The reactions between the functions of two posts through the open board, in ohms. */
export function openReactions(top: Slab, a: Post, b: Post): PostIntegral<ComplexMatrix> {
  const reactionsAt = openReactionsApart(top, [a, b], [Math.hypot(a.at[0] - b.at[0], a.at[1] - b.at[1])]);
  return (slab) => ({ ...reactionsAt(slab), rows: postSize(a), columns: postSize(b) });
}

/** The same, were the posts each of rising `distances` apart: a row for each pair of functions, a column for each distance. */
export function openReactionsApart(
  top: Slab,
  [a, b]: Post[],
  distances: ArrayLike<number>,
): PostIntegral<ComplexMatrix> {
  const { radials, weights } = hankelRule(
    top,
    {
      radius: sizeOf(a) + sizeOf(b),
      bandwidth: Math.max(fullBandwidthOf(a, top), fullBandwidthOf(b, top)),
    },
    distances,
  );
  const shapesOfA = postShapes(a, radials);
  const shapesOfB = a === b ? shapesOfA : postShapes(b, radials);
  const ofSinks = shapesOfA.sinks.map(([one]) => shapesOfB.sinks.map(([other]) => times(one, other)));
  return (slab) => {
    const kernels = byPair((pair) => divergenceKernels(slab, radials, pair));
    const ofA = postSpectra(slab, shapesOfA);
    const ofB = a === b ? ofA : postSpectra(slab, shapesOfB);
    const integrands = zeroMatrix(postSize(a) * postSize(b), radials.length);
    const between = (row: number, column: number): ComplexVector =>
      rowOf(integrands, row * postSize(b) + column);
    levelsOf(b).forEach((level, stretch) => {
      const fields = fieldsOn(level, a, ofA, kernels);
      for (let row = 0; row < fields.rows; row++)
        for (let column = 0; column < postSize(b); column++)
          addProducts(between(row, column), rowOf(fields, row), rowOf(ofB[stretch], column));
    });
    a.contacts.forEach((one, row) =>
      b.contacts.forEach((other, column) =>
        addScaled(
          between(row, column),
          complex(-1),
          times(ofSinks[row][column], kernels(one.level, other.level).magnetic),
        ),
      ),
    );
    return multiply(integrands, weights);
  };
}

/** The same for any frequency. It prepares again only on moving to another octave below `top`. */
export function byOctave<Value>(top: Slab, prepare: (top: Slab) => PostIntegral<Value>): PostIntegral<Value> {
  let prepared: { octave: number; integral: PostIntegral<Value> } | undefined;
  return (slab) => {
    const octave = Math.floor(Math.log2(top.wavenumber / slab.wavenumber));
    if (prepared?.octave !== octave)
      prepared = { octave, integral: prepare({ ...top, wavenumber: top.wavenumber / 2 ** octave }) };
    return prepared.integral(slab);
  };
}
