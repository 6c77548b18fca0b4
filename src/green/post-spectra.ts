// Under a top face closed by metal, a post would induce a radial current in it. Seen from outside, the post is the
// opposite of that current, so it needs no Green function of its own: equation (40).
import { postSize, type Post } from '../geometry/planar/post.js';
import { besselJ0MinusOne } from '../math/bessel.js';
import { addToEntry, rowOf } from '../math/blocks.js';
import {
  ONE,
  abs,
  add,
  complex,
  div,
  exp,
  expm1,
  mul,
  scale,
  sqrt,
  sub,
  timesJ,
  type ComplexLike,
} from '../math/complex.js';
import { zeroMatrix, type ComplexMatrix, type ComplexVector } from '../math/complex-array.js';
import { VACUUM_IMPEDANCE } from '../math/constants.js';
import { addScaled, copyOf } from '../solver/vector.js';
import { groundDepth, type Slab } from './slab.js';

/** jωε in the slab, in siemens per metre. */
export const slabAdmittivity = ({ permittivity, wavenumber }: Slab): ComplexLike =>
  scale(timesJ(permittivity), wavenumber / VACUUM_IMPEDANCE);

/** What real metal adds to u·tanh uh, as in equation (19). */
const groundLoad = (slab: Slab): ComplexLike =>
  scale(mul(slab.permittivity, groundDepth(slab)), -(slab.wavenumber ** 2));

/** γ² for the wave between two plates that has `mode` half periods from one to the other, and varies as K0(γρ). */
export function plateDecaySquared(slab: Slab, mode: number): ComplexLike {
  const { thickness, wavenumber, permittivity } = slab;
  const load = scale(groundLoad(slab), thickness);
  const phaseSquared =
    mode === 0
      ? div(load, add(ONE, scale(load, 1 / 3)))
      : add(complex((mode * Math.PI) ** 2), scale(load, 2));
  return sub(scale(phaseSquared, thickness ** -2), scale(permittivity, wavenumber ** 2));
}

/** The transform of `sinkDensity`: 105·j3(x)/x³, for x = λ times the sink's radius. Only a small x may be complex. */
function sinkSpectrum(x: ComplexLike): ComplexLike {
  if (x.im === 0 && x.re > 3) {
    const square = x.re * x.re;
    return complex(
      (105 * ((15 - 6 * square) * Math.sin(x.re) - x.re * (15 - square) * Math.cos(x.re))) /
        (x.re * square * square * square),
    );
  }
  const step = scale(mul(x, x), -0.5);
  let sum: ComplexLike = ONE;
  for (let n = 6 + Math.ceil(2 * abs(x)); n > 0; n--)
    sum = add(ONE, scale(mul(sum, step), 1 / (n * (7 + 2 * n))));
  return sum;
}

/** What of a post's spectra does not depend on frequency, at some radial wavenumbers λ. */
export interface PostShapes {
  post: Post;
  squares: ComplexLike[];
  /** The rows of `postSpectra`, before the slab acts on those of the pin and of the hole. */
  bare: ComplexMatrix;
  /** One row. */
  widestSink: ComplexMatrix;
}

export function postShapes(post: Post, radials: ComplexLike[]): PostShapes {
  const { radius, holeRadius, sinks, modes } = post;
  const bare = zeroMatrix(postSize(post), radials.length);
  const widestSink = zeroMatrix(1, radials.length);
  const wave = new Float64Array(2);
  const ringLessOne = (radial: ComplexLike, size: number): ComplexLike => {
    besselJ0MinusOne(radial.re * size, radial.im * size, wave);
    return complex(wave[0], wave[1]);
  };
  radials.forEach((radial, node) => {
    const pin = ringLessOne(radial, radius);
    for (let mode = 0; mode < modes; mode++) addToEntry(bare, mode, node, add(ONE, pin));
    let wider = sinkSpectrum(scale(radial, sinks[0]));
    addToEntry(widestSink, 0, node, wider);
    for (let i = 1; i < sinks.length; i++) {
      const disc = sinkSpectrum(scale(radial, sinks[i]));
      addToEntry(bare, modes + i - 1, node, sub(disc, wider));
      wider = disc;
    }
    if (holeRadius) addToEntry(bare, bare.rows - 1, node, sub(pin, ringLessOne(radial, holeRadius)));
  });
  return { post, squares: radials.map((radial) => mul(radial, radial)), bare, widestSink };
}

/** The divergence of each of a post's functions (a row) at each λ (a column), leaving out the first one's sink. */
export function postSpectra(slab: Slab, { post, squares, bare }: PostShapes): ComplexMatrix {
  const { radius, holeRadius, modes } = post;
  const spectra = { ...bare, ...copyOf(bare) };
  for (let mode = 0; mode < modes; mode++) {
    const decay = plateDecaySquared(slab, mode);
    const row = rowOf(spectra, mode);
    multiplyEach(row, (node) => div(decay, add(squares[node], decay)));
    if (mode > 0) addScaled(row, complex(-1), rowOf(spectra, 0));
  }
  if (!holeRadius) return spectra;

  const inSlab = scale(slab.permittivity, slab.wavenumber ** 2);
  const load = groundLoad(slab);
  const strength = scale(slabAdmittivity(slab), (-4 * Math.PI) / Math.log(holeRadius / radius));
  multiplyEach(rowOf(spectra, spectra.rows - 1), (node) => {
    const decay = sqrt(sub(squares[node], inSlab));
    const echo = expm1(scale(decay, -2 * slab.thickness));
    return div(
      mul(strength, exp(scale(decay, -slab.thickness))),
      sub(mul(load, add(complex(2), echo)), mul(decay, echo)),
    );
  });
  return spectra;
}

function multiplyEach({ re, im }: ComplexVector, factorAt: (index: number) => ComplexLike): void {
  for (let i = 0; i < re.length; i++) {
    const factor = factorAt(i);
    const real = re[i] * factor.re - im[i] * factor.im;
    im[i] = re[i] * factor.im + im[i] * factor.re;
    re[i] = real;
  }
}
