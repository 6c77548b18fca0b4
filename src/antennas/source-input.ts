// The sources behind the ports of an array or a grid.
import type { Slab } from '../green/slab.js';
import { InputError } from '../input/input-error.js';
import { readAmplitude, readCount, readList, type Fields } from '../input/read.js';
import { absSquared, phasor, toComplex, type ComplexLike } from '../math/complex.js';
import { RADIANS_PER_DEGREE, type Direction } from '../radiation/space-wave.js';

/**
 * @param counts - The lengths that the list may have.
 * @param meaning - What those lengths stand for.
 */
export function readVoltages(value: unknown, counts: number[], meaning: string): (number | ComplexLike)[] {
  const given = readList('voltages', value, Infinity);
  if (!counts.includes(given.length))
    throw new InputError(
      'out-of-range',
      'voltages',
      given,
      `it must hold ${counts.join(' or ')}, ${meaning}.`,
    );
  const voltages = given.map((voltage, i) => readAmplitude(`voltages[${i}]`, voltage, 'volts', 0));
  if (voltages.some((voltage) => absSquared(toComplex(voltage)) > 0)) return voltages;
  throw new InputError('out-of-range', 'voltages', given, 'at least one must not be zero.');
}

export function readDrivenPort({ port, voltages }: Fields<'port' | 'voltages'>, ports: number): number {
  if (voltages === undefined) return readCount('port', port, { min: 0, max: ports - 1 });
  throw new InputError('out-of-range', 'port', port, 'voltages is given too. Give one or the other.');
}

/** Equation (29): for each place, the phase that brings it in step with the others toward a direction. */
export function phasesToward(
  { wavenumber }: Slab,
  places: Record<'x' | 'y', number>[],
): (direction: Direction) => ComplexLike[] {
  return ({ thetaDeg, phiDeg }) => {
    const radial = wavenumber * Math.sin(thetaDeg * RADIANS_PER_DEGREE);
    const phi = (phiDeg % 360) * RADIANS_PER_DEGREE;
    return places.map(({ x, y }) => phasor(-radial * (x * Math.cos(phi) + y * Math.sin(phi))));
  };
}
