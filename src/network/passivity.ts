// A passive network returns no more power than it is sent. Where it loses almost none, a small error in S can break that.
import { entryAt, matrixOf } from '../math/blocks.js';
import { ONE, ZERO, add, complex, conj, mul, scale, sub, type ComplexLike } from '../math/complex.js';
import type { ComplexMatrix } from '../math/complex-array.js';
import { inverse, scaledAndShifted } from './ports.js';

/** Keeps 1 − S regular, so that an open circuit has an impedance. */
const LEAST_LOSS = 1e-12;

/** Whether gain² − SᴴS is positive definite, by elimination. */
function isBelow(scattering: ComplexMatrix, gain: number): boolean {
  const ports = scattering.rows;
  const rows = Array.from({ length: ports }, (_, i) =>
    Array.from({ length: i + 1 }, (_, j) => {
      let entry: ComplexLike = i === j ? complex(gain * gain) : ZERO;
      for (let k = 0; k < ports; k++)
        entry = sub(entry, mul(conj(entryAt(scattering, k, i)), entryAt(scattering, k, j)));
      return entry;
    }),
  );
  return rows.every((own, k) => {
    for (let i = k + 1; i < ports; i++)
      for (let j = k + 1; j <= i; j++)
        rows[i][j] = sub(rows[i][j], scale(mul(rows[i][k], conj(rows[j][k])), 1 / own[k].re));
    return own[k].re > 0;
  });
}

/** Z from S, once S is made symmetric and scaled down just enough to be passive. `excess` is the share that it lost. */
export function passiveImpedance(
  given: ComplexMatrix,
  reference: number,
): { impedance: ComplexMatrix; excess: number } {
  const scattering = matrixOf(given.rows, given.rows, (i, j) =>
    scale(add(entryAt(given, i, j), entryAt(given, j, i)), 0.5),
  );
  let excess = 0;
  while (excess < 1e3 && !isBelow(scattering, 1 + excess - LEAST_LOSS))
    excess = Math.max(LEAST_LOSS, 2 * excess);
  const returned = inverse(scaledAndShifted(scattering, complex(-1 / (1 + excess)), ONE));
  return { impedance: scaledAndShifted(returned, complex(2 * reference), complex(-reference)), excess };
}
