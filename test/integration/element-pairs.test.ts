import { describe, test } from 'vitest';
import { greenTable, groundedSlab, stripKernel } from '../../src/core.js';
import { pairIntegrator } from '../../src/integration/strip/element-pairs.js';
import { legendreValues } from '../../src/math/legendre.js';
import { SPEED_OF_LIGHT } from '../support/boards.js';
import { expectClose } from '../support/close.js';
import { slowPairMeans } from './slow.js';

const slab = groundedSlab(SPEED_OF_LIGHT, { thickness: 0.05, permittivity: 4.4, lossTangent: 0.02 });
const kernel = stripKernel(greenTable(slab, 1.3, 1e-8), {
  length: 1.2,
  width: 0.01,
  profile: 'edge-singular',
});
const nodes = Float64Array.of(0, 1e-7, 1e-4, 0.02, 0.021, 0.05, 0.079, 0.1, 0.9, 1.2);

describe.each([1, 6])('at degree %i the pair integral meets brute force', (degree) => {
  const integrate = pairIntegrator(kernel, { nodes, degree });
  test.each([
    ['a tiny element and itself', 0, 0],
    ['an element and itself', 2, 2],
    ['an element of two wavelengths and itself', 7, 7],
    ['equal neighbours', 4, 5],
    ['a small element before a large one', 1, 2],
    ['a large element before a small one', 2, 3],
    ['elements that nearly touch', 2, 4],
    ['elements one apart', 4, 6],
    ['far elements', 0, 8],
    ['a long and a far element', 3, 7],
  ])('for %s', (_, first, second) => {
    const ends = (element) => [nodes[element], nodes[element + 1]];
    const legendre = new Float64Array(degree + 1);
    const slow = slowPairMeans(kernel, ends(first), ends(second), (x) => [
      ...legendreValues(x, legendre),
    ]).flat(2);
    const fast = integrate(first, second);
    const largest = [0, 1, 2, 3].map((channel) =>
      Math.max(...slow.filter((_, at) => at % 4 === channel).map(Math.abs)),
    );
    slow.forEach((value, at) => expectClose(fast[at], value, { absolute: 1e-6 * largest[at % 4] }));
  });
});
