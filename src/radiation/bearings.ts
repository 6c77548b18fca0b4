// Many directions at once, in flat arrays.
import type { Direction } from './space-wave.js';

export const RADIANS_PER_DEGREE = Math.PI / 180;

/** Directions to take at a time, so that what is made for them stays in the cache. */
const BATCH = 1024;

/** Directions of one θ lie on one cone, and share the board's factors. */
export interface Bearings {
  /** Of each cone, in radians. */
  thetas: Float64Array;
  /** For each direction its cone, and the cosine and the sine of its φ. */
  cones: Int32Array;
  cosines: Float64Array;
  sines: Float64Array;
}

/** Some directions, with their bearings if those are at hand. */
export interface Run {
  directions: readonly Direction[];
  bearings?: Bearings;
}

/** A run for each cone, which all share their values of φ. Degrees. */
export function* conesOf(thetas: number[], phis: number[]): Iterable<Run> {
  const around = bearingsOf(phis.map((phiDeg) => ({ thetaDeg: 0, phiDeg })));
  for (const thetaDeg of thetas) {
    const bearings = { ...around, thetas: Float64Array.of(thetaDeg * RADIANS_PER_DEGREE) };
    yield { directions: phis.map((phiDeg) => ({ thetaDeg, phiDeg })), bearings };
  }
}

export function bearingsOf(directions: readonly Direction[]): Bearings {
  const count = directions.length;
  const [thetas, cosines, sines] = [
    new Float64Array(count),
    new Float64Array(count),
    new Float64Array(count),
  ];
  const cones = new Int32Array(count);
  let cone = -1;
  for (let i = 0; i < count; i++) {
    const { thetaDeg, phiDeg } = directions[i];
    if (i === 0 || thetaDeg !== directions[i - 1].thetaDeg) thetas[++cone] = thetaDeg * RADIANS_PER_DEGREE;
    cones[i] = cone;
    // The remainder is slow, and seldom needed.
    const phi = (Math.abs(phiDeg) < 360 ? phiDeg : phiDeg % 360) * RADIANS_PER_DEGREE;
    cosines[i] = Math.cos(phi);
    sines[i] = Math.sin(phi);
  }
  return { thetas: thetas.slice(0, cone + 1), cones, cosines, sines };
}

export function inBatches<Value>(
  directions: readonly Direction[],
  valuesAt: (batch: readonly Direction[]) => ArrayLike<Value>,
): Value[] {
  const values: Value[] = [];
  for (let start = 0; start < directions.length; start += BATCH) {
    const own = valuesAt(directions.slice(start, start + BATCH));
    for (let i = 0; i < own.length; i++) values.push(own[i]);
  }
  return values;
}
