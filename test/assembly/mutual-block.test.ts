import { Complex } from 'complex.js';
import { expect, it } from 'vitest';
import { mutualIntegrator } from '../../src/assembly/strip/mutual-block.js';
import { compositeRule } from '../../src/math/legendre.js';
import { greenTable } from '../../src/green/green-functions.js';
import { groundedSlab } from '../../src/stages/green.js';
import { SPEED_OF_LIGHT } from '../support/boards.js';
import { expectClose } from '../support/close.js';

// On air the Green function is a source less its image, so the slow version needs no table. Lengths are in wavelengths.
const [k0, height] = [2 * Math.PI, 0.1];
const integrate = mutualIntegrator(
  greenTable(groundedSlab(SPEED_OF_LIGHT, { thickness: height, permittivity: 1 }), 5, 1e-8),
);
const ACROSS = Array.from({ length: 6 }, (_, i) => Math.cos((Math.PI * (i + 0.5)) / 6) / 2);

function meanGreen(a, b, along) {
  let [re, im] = [0, 0];
  for (const p of ACROSS) {
    for (const q of ACROSS) {
      for (const [depth, sign] of [
        [0, 1],
        [2 * height, -1],
      ]) {
        const r = Math.hypot(along, a.y + p * a.width - b.y - q * b.width, depth);
        re += (sign * Math.cos(k0 * r)) / r;
        im -= (sign * Math.sin(k0 * r)) / r;
      }
    }
  }
  return new Complex(re, im).div(4 * Math.PI * ACROSS.length ** 2);
}

/** Two unequal elements of degree 2: a bubble, the rooftop, a bubble. */
const nodesOf = ({ length }) => [-length / 2, 0.1 * length, length / 2];
const placed = (outline, combinations?) => ({
  outline,
  functions: { mesh: { nodes: Float64Array.from(nodesOf(outline)), degree: 2 }, combinations },
});

function pointsOn(outline) {
  const edges = nodesOf(outline);
  const { nodes, weights } = compositeRule([0, 0.2, 0.4, 0.6, 0.8, 1], 8);
  return [0, 1].flatMap((element) => {
    const size = edges[element + 1] - edges[element];
    return Array.from(nodes, (t, q) => {
      const bubble = { value: t * (t - 1), slope: (2 * t - 1) / size };
      const none = { value: 0, slope: 0 };
      const shapes =
        element === 0
          ? [bubble, { value: t, slope: 1 / size }, none]
          : [none, { value: 1 - t, slope: -1 / size }, bubble];
      return { x: outline.x + edges[element] + t * size, weight: weights[q] * size, shapes };
    });
  });
}

function slowBlock(a, b) {
  const block = new Array(9).fill(Complex.ZERO);
  const sources = pointsOn(b);
  for (const test of pointsOn(a)) {
    for (const source of sources) {
      const green = meanGreen(a, b, test.x - source.x).mul(0, 376.730313 * test.weight * source.weight);
      test.shapes.forEach((f, i) =>
        source.shapes.forEach((g, j) => {
          block[3 * i + j] = block[3 * i + j].add(
            green.mul(k0 * f.value * g.value - (f.slope * g.slope) / k0),
          );
        }),
      );
    }
  }
  return block;
}

const a = { x: 0.1, y: 0, length: 0.45, width: 0.01 };

it.each([
  ['side by side', { x: 0.1, y: 0.05, length: 0.45, width: 0.01 }],
  ['staggered and unequal', { x: -0.1, y: -0.06, length: 0.7, width: 0.02 }],
  ['tip to tip', { x: 0.52, y: 0, length: 0.3, width: 0.004 }],
  ['far apart', { x: 3, y: 2, length: 0.5, width: 0.03 }],
])('the block between strips %s equals a plain quadrature', (_, b) => {
  const expected = slowBlock(a, b);
  const bounds = { absolute: 1e-6 * Math.max(...expected.map((entry) => entry.abs())) };
  const { re, im } = integrate(placed(a), placed(b));
  expect(re).toHaveLength(9);
  expected.forEach((entry, at) => expectClose({ re: re[at], im: im[at] }, entry, bounds));

  const combined = integrate(placed(a, [Float64Array.of(1, 0, -2)]), placed(b, [Float64Array.of(0, 1, 0)]));
  expectClose({ re: combined.re[0], im: combined.im[0] }, expected[1].sub(expected[7].mul(2)), bounds);
});
