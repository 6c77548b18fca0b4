import { it } from 'vitest';
import { scaledI0, scaledK0 } from '../../src/math/modified-bessel.js';
import { expectClose, fromPair } from '../support/close.js';

// z, I0(z)·exp(−z) and K0(z)·exp(z), from SciPy.
it.each([
  [
    [0.0001, 0],
    [0.9999000075, 0],
    [9.327204587, 0],
  ],
  [
    [0, 0.7],
    [0.6739796151, -0.5676851985],
    [1.120784825, -0.865744231],
  ],
  [
    [2, 1],
    [0.2744670899, -0.07888765224],
    [0.7840813885, -0.1698781884],
  ],
  [
    [9, 0.1],
    [0.1349528604, -0.0007733900747],
    [0.4122773893, -0.002232805326],
  ],
  [
    [11.9, 3],
    [0.11414053, -0.01448062729],
    [0.3517708518, -0.04283166504],
  ],
  [
    [12.1, 3],
    [0.1132604319, -0.01413329719],
    [0.3491495867, -0.04184237801],
  ],
  [
    [1, 30],
    [0.04346888075, -0.05553809842],
    [0.1650547595, -0.1583225112],
  ],
  [
    [800, 5],
    [0.01410673824, -4.409691946e-5],
    [0.04430377892, -0.0001384047469],
  ],
])('the scaled I0 and K0 are right at %j', (z, growing, falling) => {
  expectClose(scaledI0(fromPair(z)), fromPair(growing), { relative: 1e-8 });
  // Just before the expansion takes over, K0 is the small difference of two large series.
  expectClose(scaledK0(fromPair(z)), fromPair(falling), { relative: 1e-4 });
});
