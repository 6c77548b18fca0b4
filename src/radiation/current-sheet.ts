// Currents on the top face, as the far field and the surface waves see them: through their Fourier transform.
import type { Slab } from '../green/slab.js';
import { absSquared, complex, type ComplexLike } from '../math/complex.js';
import type { ComplexVector } from '../math/complex-array.js';
import { termsForWave } from '../math/panels.js';

/** Wave vectors along the slab, in radians per metre, up to the slab's largest wavenumber. */
export interface WaveVectors {
  kx: Float64Array;
  ky: Float64Array;
}

/** ∬ J·exp(j(kx·x + ky·y)) dS in ampere-metres, at each wave vector. Strips have no current along y. */
export interface Spectrum {
  x: ComplexVector;
  y?: ComplexVector;
}

/** At the wave vectors, and at their opposites. */
export type Spectra = Record<'forward' | 'backward', Spectrum>;

export interface CurrentSheet {
  slab: Slab;
  /** The diagonal of the box around the currents, in metres. */
  extent: number;
  /** Each strip's width, and its ∫|I|² dx. */
  strips: { width: number; squaredNorm: number }[];
  /** Of the heat made near the antenna, the dielectric's share, if that was found with the currents. */
  dielectricShare?: number;
  /** The wavenumbers of currents that reach out of that box for ever, along lines and all around posts. */
  poles?: Record<'lines' | 'posts', ComplexLike[]>;
  transform(waves: WaveVectors): Spectra;
}

/** The parts of a spectrum along its wave vector, which drives TM waves, and across it, for TE. */
export function polarized(
  { x, y }: Spectrum,
  index: number,
  angle: number,
): Record<'TM' | 'TE', ComplexLike> {
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  const [yRe, yIm] = y ? [y.re[index], y.im[index]] : [0, 0];
  return {
    TM: complex(x.re[index] * cosine + yRe * sine, x.im[index] * cosine + yIm * sine),
    TE: complex(yRe * cosine - x.re[index] * sine, yIm * cosine - x.im[index] * sine),
  };
}

const MOST_POLE_TERMS = 300;

/** Chebyshev terms that follow a function to 1e-6 on [−1, 1], when it has a pole at this place. */
export function termsForPole({ re, im }: ComplexLike): number {
  const major = (Math.hypot(re - 1, im) + Math.hypot(re + 1, im)) / 2;
  return Math.min(MOST_POLE_TERMS, Math.ceil(14 / Math.acosh(Math.max(1, major))));
}

/** The means around a circle of radius `radial` of the squares of the `polarized` parts. */
export function ringMeans(sheet: CurrentSheet, radial: number): Record<'TM' | 'TE', number> {
  const ofLines = (sheet.poles?.lines ?? []).map(({ re, im }) =>
    termsForPole(complex(re / radial, im / radial)),
  );
  // The trapezoid rule is exact once it has more points than the integrand has harmonics.
  const count = Math.ceil((harmonicsOf(radial * sheet.extent) + Math.max(0, ...ofLines)) / 2) + 2;
  const angles = new Float64Array(count).map((_, i) => (Math.PI * (i + 0.5)) / count);
  const { forward, backward } = sheet.transform({
    kx: angles.map((angle) => radial * Math.cos(angle)),
    ky: angles.map((angle) => radial * Math.sin(angle)),
  });
  const means = { TM: 0, TE: 0 };
  for (const spectrum of [forward, backward]) {
    angles.forEach((angle, i) => {
      const { TM, TE } = polarized(spectrum, i, angle);
      means.TM += absSquared(TM) / (2 * count);
      means.TE += absSquared(TE) / (2 * count);
    });
  }
  return means;
}

/** The order past which the Bessel functions of this argument are below 1e-8. */
export function harmonicsOf(argument: number): number {
  return argument < 10 ? termsForWave(2 * argument, 1e-8) : Math.ceil(argument + 7 * Math.cbrt(argument));
}
