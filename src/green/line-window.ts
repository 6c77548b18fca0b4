// An endless line is integrated out to where a taper has switched the kernel off. The line's wave is slower than any
// that the slab carries, so the integrand oscillates, and the taper gives its limit.
import { lengthOf } from '../geometry/planar/axes.js';
import type { Line } from '../geometry/planar/line.js';
import { fadeOut } from '../math/fade-out.js';
import { CHANNELS } from '../math/channels.js';
import { heightOf, isPlain, layerUnder } from './levels.js';
import { roughPermittivity, staticPermittivity } from './microstrip-formulas.js';
import type { SheetKernel } from './sheet-kernel.js';
import { groundDepth, largestWavenumber, lossTangentOf, type Slab } from './slab.js';
import { slowestIndex } from './surface-waves.js';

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

/** The cross-section of an endless line. */
export interface Microstrip {
  width: number;
  level: number;
}

export const microstripOf = ({ level, across }: Line): Microstrip => ({ width: lengthOf(across), level });

export const roughWavenumber = (slab: Slab, { width, level }: Microstrip): number =>
  slab.wavenumber * Math.sqrt(roughPermittivity(slab, width, level));

/** The length of taper that a line needs. It is smooth in frequency, as a sweep requires. */
export function taperLength(slab: Slab, line: Microstrip): number {
  const { wavenumber } = slab;
  const { width, level } = line;
  const height = heightOf(slab, level);
  const ofLine = roughWavenumber(slab, line);
  const slip = ofLine - wavenumber * slowestIndex(slab);
  const filling = isPlain(slab, level)
    ? layerUnder(slab, level).permittivity
    : staticPermittivity(slab, width, level);
  const attenuation =
    (ofLine * (lossTangentOf(filling) - groundDepth(slab).im * (2 / height + 1 / width))) / 2;
  return (
    1 /
    Math.hypot(
      Math.max(0, slip) / SLIP,
      wavenumber / (2 * Math.PI * MOST_WAVELENGTHS),
      largestWavenumber(slab) / MOST_PHASE,
      1 / (MOST_SIZES * (height + width)),
      attenuation / MOST_GROWTH,
    )
  );
}

export const windowAt = ({ start, end }: Window, distance: number): number =>
  fadeOut((distance - start) / (end - start), TAPER_ORDER);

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
