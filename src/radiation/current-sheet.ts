// Currents on the top face, as the far field and the surface waves see them: through their Fourier transform.
import { extentOf } from '../geometry/strip/placement.js';
import { largestWavenumber, type Slab } from '../green/slab.js';
import { DISTRIBUTIONS, type WidthProfile } from '../integration/strip/width-profile.js';
import { CHANNELS } from '../math/channels.js';
import { evaluateTable } from '../math/chebyshev-table.js';
import { absSquared, type ComplexLike } from '../math/complex.js';
import { zeroVector, type ComplexVector } from '../math/complex-array.js';
import { termsForWave } from '../math/panels.js';
import { currentPoints, currentSpectrum, type SampledCurrent } from './current-spectrum.js';

/** A current along x on a strip centred at (x, y). Metres. */
export interface StripCurrent extends SampledCurrent {
  x: number;
  y: number;
  width: number;
  profile: WidthProfile;
}

/** Wave vectors along the slab, in radians per metre, up to the slab's largest wavenumber. */
export interface WaveVectors {
  kx: Float64Array;
  ky: Float64Array;
}

export interface CurrentSheet {
  slab: Slab;
  /** The diagonal of the box around all the currents, in metres. */
  extent: number;
  /** Each strip's width, and its ∫|I|² dx. */
  strips: { width: number; squaredNorm: number }[];
  /** ∬ Jx·exp(j(kx·x + ky·y)) dS in ampere-metres, at each wave vector and at its opposite. */
  transform(waves: WaveVectors): { forward: ComplexVector; backward: ComplexVector };
}

export function currentSheet(slab: Slab, currents: StripCurrent[]): CurrentSheet {
  const wavenumber = largestWavenumber(slab);
  const strips = currents.map((current) => {
    const points = currentPoints(current, wavenumber);
    const squaredNorm = points.reduce((sum, point) => sum + point.weight * absSquared(point), 0);
    return { ...current, squaredNorm, spectrum: currentSpectrum(points, wavenumber) };
  });
  const extent = extentOf(
    currents.map((current) => ({
      ...current,
      length: 2 * Math.max(-current.samples[0].x, current.samples[current.samples.length - 1].x),
    })),
  );

  function transform({ kx, ky }: WaveVectors): ReturnType<CurrentSheet['transform']> {
    const forward = zeroVector(kx.length);
    const backward = zeroVector(kx.length);
    const sizes = kx.map(Math.abs);
    const along = new Float64Array(kx.length * CHANNELS);
    let across: Float64Array = ky;
    strips.forEach(({ x, y, width, profile, spectrum }, index) => {
      if (width !== strips[index - 1]?.width)
        across = ky.map((k) => DISTRIBUTIONS[profile].transform(k * width));
      evaluateTable(spectrum, sizes, sizes.length, along);
      for (let i = 0; i < kx.length; i++) {
        const cosine = across[i] * Math.cos(kx[i] * x + ky[i] * y);
        const sine = across[i] * Math.sin(kx[i] * x + ky[i] * y);
        const same = i * CHANNELS + (kx[i] < 0 ? 2 : 0);
        const opposite = i * CHANNELS + (kx[i] < 0 ? 0 : 2);
        forward.re[i] += along[same] * cosine - along[same + 1] * sine;
        forward.im[i] += along[same + 1] * cosine + along[same] * sine;
        backward.re[i] += along[opposite] * cosine + along[opposite + 1] * sine;
        backward.im[i] += along[opposite + 1] * cosine - along[opposite] * sine;
      }
    });
    return { forward, backward };
  }
  return { slab, extent, strips, transform };
}

export const entry = ({ re, im }: ComplexVector, index: number): ComplexLike => ({
  re: re[index],
  im: im[index],
});

/** The means around a circle of radius `radial` of |transform|²·cos²φ, which drives TM waves, and ·sin²φ, for TE. */
export function ringMeans(sheet: CurrentSheet, radial: number): Record<'TM' | 'TE', number> {
  // The trapezoid rule is exact once it has more points than the integrand has harmonics.
  const count = Math.ceil(harmonicsOf(radial * sheet.extent) / 2) + 2;
  const angles = new Float64Array(count).map((_, i) => (Math.PI * (i + 0.5)) / count);
  const { forward, backward } = sheet.transform({
    kx: angles.map((angle) => radial * Math.cos(angle)),
    ky: angles.map((angle) => radial * Math.sin(angle)),
  });
  const means = { TM: 0, TE: 0 };
  angles.forEach((angle, i) => {
    const share = (absSquared(entry(forward, i)) + absSquared(entry(backward, i))) / (2 * count);
    means.TM += share * Math.cos(angle) ** 2;
    means.TE += share * Math.sin(angle) ** 2;
  });
  return means;
}

/** The order past which the Bessel functions of this argument are below 1e-8. */
export function harmonicsOf(argument: number): number {
  return argument < 10 ? termsForWave(2 * argument, 1e-8) : Math.ceil(argument + 7 * Math.cbrt(argument));
}
