import type { Substrate } from '../green/slab.js';
import { SPEED_OF_LIGHT } from '../math/constants.js';
import type { Span } from '../sweep/swept-antenna.js';

const LARGEST_RATIO = 3;

/**
 * Z has a kink at each surface wave's cut-off, so no span crosses one; and none holds more than about two resonances.
 *
 * @param size - The antenna's largest dimension, in metres.
 */
export function firstSpans(substrate: Substrate, size: number, { start, stop }: Span): Span[] {
  const cutOffStep = SPEED_OF_LIGHT / (4 * substrate.thickness * Math.sqrt(substrate.permittivity - 1));
  const widest =
    SPEED_OF_LIGHT / (Math.sqrt(substrate.permittivity) * Math.max(size, 2 * substrate.thickness));
  const spans: Span[] = [];
  for (let from = start; from < stop;) {
    const cutOff = (Math.floor(from / cutOffStep + 1e-6) + 1) * cutOffStep;
    const end = cutOff < stop * (1 - 1e-6) ? cutOff : stop;
    const pieces = Math.ceil(Math.max((end - from) / widest, Math.log(end / from) / Math.log(LARGEST_RATIO)));
    const to = pieces <= 1 ? end : Math.min(from + (end - from) / pieces, from * LARGEST_RATIO);
    spans.push({ start: from, stop: to });
    from = to;
  }
  return spans;
}
