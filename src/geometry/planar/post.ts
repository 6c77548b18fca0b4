// A probe or a via: a round pin from the ground plane up to the metal, and the currents that it may carry.
import type { Pair } from './axes.js';

/**
 * Its functions, in order: a uniform current that spreads from the top into the widest sink; the further modes along the
 * pin, less that uniform one; currents from each sink to the next; and a probe's field across its hole.
 */
export interface Post {
  at: Pair<number>;
  radius: number;
  /** Of the hole in the ground plane. A via has none. */
  holeRadius?: number;
  /** The radii of the discs over which a current from the pin sinks into the metal, widest first. */
  sinks: number[];
  /** Cosines along the pin. */
  modes: number;
}

export const postSize = ({ modes, sinks, holeRadius }: Post): number =>
  modes + sinks.length - (holeRadius ? 0 : 1);

/** Equation (39): where one ampere sinks, per square metre. */
export function sinkDensity(sink: number, distance: number): number {
  return (3.5 * Math.max(0, 1 - (distance / sink) ** 2) ** 2.5) / (Math.PI * sink ** 2);
}

/** The share of it that sinks farther out than a distance. */
export function sinkShareBeyond(sink: number, distance: number): number {
  return Math.max(0, 1 - (distance / sink) ** 2) ** 3.5;
}

const SINK_RATIO = 1.8;
const MOST_SINKS = 6;
const MOST_EVANESCENT_MODES = 6;

/** @param room - Metres to the nearest edge of the metal; the slab's thickness; and its largest wavenumber. */
export function planPost(
  pin: Pick<Post, 'at' | 'radius' | 'holeRadius'>,
  { clearance, thickness, wavenumber }: Record<'clearance' | 'thickness' | 'wavenumber', number>,
): Post {
  const sinks = [Math.max(pin.radius, Math.min(clearance, 2 / wavenumber))];
  while (sinks.length < MOST_SINKS && sinks[sinks.length - 1] > 2 * pin.radius)
    sinks.push(sinks[sinks.length - 1] / SINK_RATIO);
  // A mode that dies away within the narrowest sink does not see past the metal above it, and is summed in closed form.
  const evanescent = Math.min(MOST_EVANESCENT_MODES, Math.floor((2 * thickness) / sinks[sinks.length - 1]));
  return { ...pin, sinks, modes: 1 + Math.floor((wavenumber * thickness) / Math.PI) + evanescent };
}
