// The currents on strips as a sheet.
import { extentOf } from '../geometry/strip/placement.js';
import { largestWavenumber, type Slab } from '../green/slab.js';
import { DISTRIBUTIONS, type WidthProfile } from '../integration/strip/width-profile.js';
import { CHANNELS } from '../math/channels.js';
import { evaluateTable } from '../math/chebyshev-table.js';
import { absSquared } from '../math/complex.js';
import { zeroVector, type ComplexVector } from '../math/complex-array.js';
import type { CurrentSheet, Spectra, WaveVectors } from './current-sheet.js';
import { currentPoints, currentSpectrum, type SampledCurrent } from './current-spectrum.js';
import { footprintOf } from './footprint.js';

/** A current along x on a strip centred at (x, y). Metres. */
export interface StripCurrent extends SampledCurrent {
  x: number;
  y: number;
  width: number;
  profile: WidthProfile;
}

export function stripSheet(slab: Slab, currents: StripCurrent[]): CurrentSheet {
  const outlines = currents.map(({ x, y, width, samples }) => ({
    x,
    y,
    width,
    length: 2 * Math.max(-samples[0].x, samples[samples.length - 1].x),
  }));
  const footprint = footprintOf(outlines);
  // A table of the whole sheet is square to its footprint, so its corners may lie past the slab's own waves.
  const corner = slab.wavenumber * (Math.abs(footprint.heading[0]) + Math.abs(footprint.heading[1]));
  const wavenumber = Math.max(largestWavenumber(slab), corner);
  const strips = currents.map((current) => {
    const points = currentPoints(current, wavenumber);
    const squaredNorm = points.reduce((sum, point) => sum + point.weight * absSquared(point), 0);
    return { ...current, squaredNorm, spectrum: currentSpectrum(points, wavenumber) };
  });

  function transform({ kx, ky }: WaveVectors): Spectra {
    const forward = zeroVector(kx.length);
    const backward = zeroVector(kx.length);
    const sizes = kx.map(Math.abs);
    const along = new Float64Array(kx.length * CHANNELS);
    let across: Float64Array = ky;
    strips.forEach((strip, index) => {
      const { width, profile, spectrum } = strip;
      if (width !== strips[index - 1]?.width)
        across = ky.map((k) => DISTRIBUTIONS[profile].transform(k * width));
      evaluateTable(spectrum, sizes, sizes.length, along);
      addStrip([forward, backward], { kx, ky }, strip, along, across);
    });
    return { forward: [{ x: forward }], backward: [{ x: backward }] };
  }
  return {
    slab,
    levels: [0],
    extent: extentOf(outlines),
    footprint,
    effort: strips.length,
    strips,
    transform,
  };
}

/**
 * @param along - The channels of its `currentSpectrum` at each |kx|.
 * @param across - The transform of its profile at each ky.
 */
function addStrip(
  [forward, backward]: ComplexVector[],
  { kx, ky }: WaveVectors,
  { x, y }: StripCurrent,
  along: Float64Array,
  across: Float64Array,
): void {
  for (let i = 0; i < kx.length; i++) {
    const phase = kx[i] * x + ky[i] * y;
    const cosine = across[i] * Math.cos(phase);
    const sine = across[i] * Math.sin(phase);
    const same = i * CHANNELS + (kx[i] < 0 ? 2 : 0);
    const opposite = i * CHANNELS + (kx[i] < 0 ? 0 : 2);
    forward.re[i] += along[same] * cosine - along[same + 1] * sine;
    forward.im[i] += along[same + 1] * cosine + along[same] * sine;
    backward.re[i] += along[opposite] * cosine + along[opposite + 1] * sine;
    backward.im[i] += along[opposite + 1] * cosine - along[opposite] * sine;
  }
}
