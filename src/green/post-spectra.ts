// Under a top face closed by metal, a post would induce a radial current in it. Seen from outside, the post is the
// opposite of that current, so it needs no Green function of its own: equation (40).
import type { Post } from '../geometry/planar/post.js';
import { besselJ0MinusOne } from '../math/bessel.js';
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
import { VACUUM_IMPEDANCE } from '../math/constants.js';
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
export function sinkSpectrum(x: ComplexLike): ComplexLike {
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

/** At a radial wavenumber λ, the divergence of each of a post's functions, leaving out the first one's sink. */
export function postSpectra(slab: Slab, post: Post): (radial: ComplexLike) => ComplexLike[] {
  const { radius, holeRadius, sinks, modes } = post;
  const decays = Array.from({ length: modes }, (_, mode) => plateDecaySquared(slab, mode));
  const inSlab = scale(slab.permittivity, slab.wavenumber ** 2);
  const [load, admittivity] = [groundLoad(slab), slabAdmittivity(slab)];
  const wave = new Float64Array(2);
  const ringLessOne = (radial: ComplexLike, size: number): ComplexLike => {
    besselJ0MinusOne(radial.re * size, radial.im * size, wave);
    return complex(wave[0], wave[1]);
  };

  return (radial) => {
    const square = mul(radial, radial);
    const pin = ringLessOne(radial, radius);
    const [uniform, ...higher] = decays.map((decay) => div(mul(add(ONE, pin), decay), add(square, decay)));
    const discs = sinks.map((sink) => sinkSpectrum(scale(radial, sink)));
    const spectra = [
      uniform,
      ...higher.map((mode) => sub(mode, uniform)),
      ...discs.slice(1).map((disc, i) => sub(disc, discs[i])),
    ];
    if (!holeRadius) return spectra;

    const decay = sqrt(sub(square, inSlab));
    const echo = expm1(scale(decay, -2 * slab.thickness));
    const through = div(
      exp(scale(decay, -slab.thickness)),
      sub(mul(load, add(complex(2), echo)), mul(decay, echo)),
    );
    const hole = sub(pin, ringLessOne(radial, holeRadius));
    return [
      ...spectra,
      scale(mul(mul(admittivity, hole), through), (-4 * Math.PI) / Math.log(holeRadius / radius)),
    ];
  };
}
