// Currents on the faces of a board, as the far field and the surface waves see them: through their Fourier transform.
import type { Pair } from '../geometry/planar/axes.js';
import type { Slab } from '../green/slab.js';
import type { Polarized } from '../green/transmission-lines.js';
import { CHANNELS } from '../math/channels.js';
import { complex, type ComplexLike } from '../math/complex.js';
import type { ComplexVector } from '../math/complex-array.js';
import { decayPerTerm, termsForWave } from '../math/panels.js';
import type { Bearings } from './bearings.js';
import type { Footprint } from './footprint.js';
import type { PlanarCurrents } from './planar-currents.js';

/** Wave vectors along the slab, in radians per metre, up to the slab's largest wavenumber. */
export interface WaveVectors {
  kx: Float64Array;
  ky: Float64Array;
  /** Whether their opposites may be left out of the answer. */
  isOneWay?: boolean;
}

/** ∬ J·exp(j(kx·x + ky·y)) dS in ampere-metres, at each wave vector. Strips have no current along y. */
export interface Spectrum {
  x: ComplexVector;
  y?: ComplexVector;
}

/** At the wave vectors, and at their opposites: one for each of the sheet's levels. */
export type Spectra = Record<'forward' | 'backward', Spectrum[]>;

export interface CurrentSheet {
  slab: Slab;
  /** Those that carry a current. */
  levels: number[];
  /** The diagonal of the box around the currents, in metres. */
  extent: number;
  footprint: Footprint;
  /** The work of one wave vector, where one strip takes 1. Without it the transform is never tabulated. */
  effort?: number;
  /** A layout's currents themselves. */
  planar?: PlanarCurrents;
  /** Each strip's width, and its ∫|I|² dx. */
  strips: { width: number; squaredNorm: number }[];
  /** Of the heat made near the antenna, the dielectric's share, if that was found with the currents. */
  dielectricShare?: number;
  /** The wavenumbers of currents that reach out of that box for ever, along lines and all around posts. */
  poles?: Record<'lines' | 'posts', ComplexLike[]>;
  transform(waves: WaveVectors): Spectra;
}

export const polesOf = ({ poles }: CurrentSheet): ComplexLike[] =>
  poles ? [...poles.lines, ...poles.posts] : [];

/** A `transform` for currents whose opposite wave vectors share no work. */
export const eachWay =
  (spectraAt: (waves: WaveVectors) => Spectrum[]): CurrentSheet['transform'] =>
  ({ kx, ky, isOneWay }) => ({
    forward: spectraAt({ kx, ky }),
    backward: isOneWay ? [] : spectraAt({ kx: kx.map((k) => -k), ky: ky.map((k) => -k) }),
  });

/** Turns transforms, in place, into those of the same currents moved by so many metres. */
export function moveBy(transforms: ComplexVector[], { kx, ky }: WaveVectors, [x, y]: Pair<number>): void {
  if (x === 0 && y === 0) return;
  for (let i = 0; i < kx.length; i++) {
    const cosine = Math.cos(kx[i] * x + ky[i] * y);
    const sine = Math.sin(kx[i] * x + ky[i] * y);
    for (const { re, im } of transforms) {
      const turnedRe = re[i] * cosine - im[i] * sine;
      im[i] = im[i] * cosine + re[i] * sine;
      re[i] = turnedRe;
    }
  }
}

/**
 * The parts of the currents along each wave vector, which drives TM waves, and across it, for TE, summed over the levels.
 *
 * @param weights - For each level, the channels TM re, TM im, TE re and TE im on each cone.
 * @returns The same channels for each wave vector.
 */
export function polarized(
  spectra: Spectrum[],
  { cones, cosines, sines }: Omit<Bearings, 'thetas'>,
  weights: Float64Array[],
): Float64Array {
  const sums = new Float64Array(CHANNELS * cones.length);
  for (let level = 0; level < spectra.length; level++) {
    const { x, y } = spectra[level];
    const { re, im } = x;
    const own = weights[level];
    for (let i = 0, to = 0; i < cones.length; i++, to += CHANNELS) {
      // prettier-ignore
      const cosine = cosines[i], sine = sines[i], yRe = y ? y.re[i] : 0, yIm = y ? y.im[i] : 0;
      const alongRe = re[i] * cosine + yRe * sine;
      const alongIm = im[i] * cosine + yIm * sine;
      const acrossRe = yRe * cosine - re[i] * sine;
      const acrossIm = yIm * cosine - im[i] * sine;
      const from = CHANNELS * cones[i];
      // prettier-ignore
      const tmRe = own[from], tmIm = own[from + 1], teRe = own[from + 2], teIm = own[from + 3];
      sums[to] += alongRe * tmRe - alongIm * tmIm;
      sums[to + 1] += alongRe * tmIm + alongIm * tmRe;
      sums[to + 2] += acrossRe * teRe - acrossIm * teIm;
      sums[to + 3] += acrossRe * teIm + acrossIm * teRe;
    }
  }
  return sums;
}

const MOST_POLE_TERMS = 300;

/** Chebyshev terms that follow a function to 1e-6 on [−1, 1], when it has a pole at this place. */
export function termsForPole({ re, im }: ComplexLike): number {
  return Math.min(MOST_POLE_TERMS, Math.ceil(14 / decayPerTerm(re, im)));
}

/** The mean squares of the `polarized` parts around a circle of wave vectors, for the weights of one cone. */
export type Ring = (weights: Float64Array[]) => Polarized<number>;

export function ringOf(sheet: CurrentSheet, radial: number): Ring {
  const ofLines = (sheet.poles?.lines ?? []).map(({ re, im }) =>
    termsForPole(complex(re / radial, im / radial)),
  );
  // The trapezoid rule is exact once it has more points than the integrand has harmonics.
  const count = Math.ceil((harmonicsOf(radial * sheet.extent) + Math.max(0, ...ofLines)) / 2) + 2;
  const [cosines, sines, kx, ky] = [0, 1, 2, 3].map(() => new Float64Array(count));
  for (let i = 0; i < count; i++) {
    cosines[i] = Math.cos((Math.PI * (i + 0.5)) / count);
    sines[i] = Math.sin((Math.PI * (i + 0.5)) / count);
    kx[i] = radial * cosines[i];
    ky[i] = radial * sines[i];
  }
  const { forward, backward } = sheet.transform({ kx, ky });
  const around = { cones: new Int32Array(count), cosines, sines };
  return (weights) => {
    let [TM, TE] = [0, 0];
    for (const spectra of [forward, backward]) {
      const parts = polarized(spectra, around, weights);
      for (let at = 0; at < parts.length; at += CHANNELS) {
        TM += parts[at] * parts[at] + parts[at + 1] * parts[at + 1];
        TE += parts[at + 2] * parts[at + 2] + parts[at + 3] * parts[at + 3];
      }
    }
    return { TM: TM / (2 * count), TE: TE / (2 * count) };
  };
}

/** The weights of a `Ring` that takes both parts alike. */
export const weightsOf = (ofLevels: ComplexLike[]): Float64Array[] =>
  ofLevels.map(({ re, im }) => Float64Array.of(re, im, re, im));

/** The order past which the Bessel functions of this argument are below `accuracy`. */
export function harmonicsOf(argument: number, accuracy = 1e-8): number {
  if (argument < 10) return termsForWave(2 * argument, accuracy);
  return Math.ceil(argument + 7 * Math.cbrt(argument * (Math.log(accuracy) / Math.log(1e-8)) ** 2));
}
