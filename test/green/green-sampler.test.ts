import { it } from 'vitest';
import { greenFunctions } from '../../src/green/green-functions.js';
import { greenSampler } from '../../src/green/green-sampler.js';
import { slabOf } from '../../src/green/slab.js';
import { expectClose } from '../support/close.js';

const copper = { conductivity: 5.8e7, thickness: 35e-6 };

it.each([
  ['air', { thickness: 0.03, permittivity: 1, lossTangent: 0 }],
  ['a thin slab', { thickness: 0.005, permittivity: 2.2, lossTangent: 0 }],
  ['a lossy slab', { thickness: 0.05, permittivity: 4.4, lossTangent: 0.05 }],
  ['a slab near its second surface wave', { thickness: 0.058, permittivity: 10.2, lossTangent: 0 }],
  ['a slab past it', { thickness: 0.15, permittivity: 4.4, lossTangent: 0 }],
])('the sampler follows direct integration for 30 wavelengths along %s', (_, substrate) => {
  const slab = slabOf({ frequency: 299_792_458, substrate, conductor: copper });
  const distances = Float64Array.of(29.7, 0.01, 1.9, 1.92, 4.3, 0.7, 11.1, 17.77);
  const values = greenSampler(slab, 30, 3e-7)(distances);
  distances.forEach((distance, i) => {
    const { vector, scalar } = greenFunctions(slab, distance);
    const allowed = { absolute: 1e-4 * (vector.abs() + scalar.abs()) };
    expectClose({ re: values[4 * i], im: values[4 * i + 1] }, vector, allowed);
    expectClose({ re: values[4 * i + 2], im: values[4 * i + 3] }, scalar, allowed);
  });
});
