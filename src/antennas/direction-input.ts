import { readFinite, readInRange, type Fields } from '../input/read.js';
import type { Direction } from '../radiation/space-wave.js';

const THETA_RANGE = {
  min: -90,
  max: 90,
  unit: 'degrees from the normal, since nothing passes the ground plane',
};

export function readDirection(prefix: string, { thetaDeg, phiDeg }: Fields<keyof Direction>): Direction {
  return {
    thetaDeg: readInRange(
      `${prefix}thetaDeg`,
      readFinite(`${prefix}thetaDeg`, thetaDeg, 'degrees'),
      THETA_RANGE,
    ),
    phiDeg: readFinite(`${prefix}phiDeg`, phiDeg, 'degrees'),
  };
}
