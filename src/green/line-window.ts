// An endless line is integrated out to where a taper has switched the kernel off. The line's wave is slower than any
// that the slab carries, so the integrand oscillates, and the taper gives its limit.
import { taper } from '../math/taper.js';
import { CHANNELS } from '../math/channels.js';
import { roughPermittivity } from './microstrip-formulas.js';
import type { SheetKernel } from './sheet-kernel.js';
import { groundDepth, largestWavenumber, type Slab } from './slab.js';
import { surfaceWaves } from './surface-waves.js';

/** Distances in metres between which the kernel is tapered. */
export interface Window {
  start: number;
  end: number;
}

const TAPER_ORDER = 5;
/** Radians by which the line's wave falls behind the nearest surface wave. */
const SLIP = 46;
/** On foam the two are nearly in step, and the taper is cut short. */
const MOST_WAVELENGTHS = 32;
/** Radians in the dielectric. The table's cost grows as the square of its reach. */
const MOST_PHASE = 600;
/** In sizes of the line's cross-section. A static field has died away by then. */
const MOST_SIZES = 2000;
/** Nepers. A wave that comes in from far along a lossy line starts that much larger. */
const MOST_GROWTH = 3;

export const roughWavenumber = (slab: Slab, width: number): number =>
  slab.wavenumber * Math.sqrt(roughPermittivity(slab, width));

/** Radians per metre. */
function slipOf(slab: Slab, width: number): number {
  return roughWavenumber(slab, width) - slab.wavenumber * (surfaceWaves(slab)[0]?.effectiveIndex ?? 1);
}

/** The length of taper that a line needs. It is smooth in frequency, as a sweep requires. */
export function taperLength(slab: Slab, width: number): number {
  const { wavenumber, thickness, permittivity } = slab;
  const lossTangent = -permittivity.im / permittivity.re - groundDepth(slab).im * (2 / thickness + 1 / width);
  const attenuation = (roughWavenumber(slab, width) * lossTangent) / 2;
  return (
    1 /
    Math.hypot(
      Math.max(0, slipOf(slab, width)) / SLIP,
      wavenumber / (2 * Math.PI * MOST_WAVELENGTHS),
      largestWavenumber(slab) / MOST_PHASE,
      1 / (MOST_SIZES * (thickness + width)),
      attenuation / MOST_GROWTH,
    )
  );
}

export const windowAt = ({ start, end }: Window, distance: number): number =>
  taper((distance - start) / (end - start), TAPER_ORDER);

export function windowed(kernel: SheetKernel, window: Window): SheetKernel {
  return (distances) => {
    const values = kernel(distances.map((distance) => Math.min(distance, window.end)));
    for (let i = 0; i < distances.length; i++) {
      if (distances[i] <= window.start) continue;
      const kept = windowAt(window, distances[i]);
      for (let at = i * CHANNELS; at < (i + 1) * CHANNELS; at++) values[at] *= kept;
    }
    return values;
  };
}
