import { firstUnknown, shapesOfDegree } from '../../geometry/strip/basis.js';
import { elementCount, isSymmetric, unknownCount, type Mesh } from '../../geometry/strip/mesh.js';
import { pairIntegrator } from '../../integration/strip/element-pairs.js';
import type { StripKernel } from '../../integration/strip/strip-kernel.js';
import { CHANNELS } from '../../math/channels.js';
import { complex, div, scale, type ComplexLike } from '../../math/complex.js';
import { zeroMatrix, type ComplexMatrix } from '../../math/complex-array.js';
import { VACUUM_IMPEDANCE } from '../../math/constants.js';

/** Equation (15), with `series` ohms per metre along the strip. */
export function galerkinMatrix(kernel: StripKernel, mesh: Mesh, series: ComplexLike): ComplexMatrix {
  const unknowns = unknownCount(mesh);
  const matrix = zeroMatrix(unknowns, unknowns);
  const integratePair = pairIntegrator(kernel, mesh);
  const addPair = pairAdder(matrix, mesh, kernel.wavenumber);
  const { nodes } = mesh;
  const perLength = div(series, complex(0, VACUUM_IMPEDANCE * kernel.wavenumber));
  const last = elementCount(mesh) - 1;
  // A centre-fed strip has each pair of elements twice, once as its mirror image.
  const mirrors = isSymmetric(mesh);
  for (let first = 0; first <= last; first++) {
    for (let second = first; second <= (mirrors ? last - first : last); second++) {
      const means = integratePair(first, second);
      if (first === second)
        addSeriesImpedance(means, mesh.degree + 1, scale(perLength, 1 / (nodes[first + 1] - nodes[first])));
      addPair(first, second, means);
      if (mirrors && first + second < last)
        addPair(last - second, last - first, mirror(means, mesh.degree + 1));
    }
  }
  return matrix;
}

/** A series impedance acts as a term Z'·δ(x − x')/jωμ0 in the vector kernel, which couples equal degrees alone. */
function addSeriesImpedance(means: Float64Array, terms: number, strength: ComplexLike): void {
  for (let n = 0; n < terms; n++) {
    means[n * (terms + 1) * CHANNELS] += strength.re / (2 * n + 1);
    means[n * (terms + 1) * CHANNELS + 1] += strength.im / (2 * n + 1);
  }
}

/** Reversing x swaps the two elements and changes the sign of each odd polynomial. */
function mirror(means: Float64Array, terms: number): Float64Array {
  for (let i = 0; i < terms; i++) {
    for (let j = 0; j < i; j++) {
      const sign = (i + j) % 2 === 0 ? 1 : -1;
      for (let c = 0; c < CHANNELS; c++) {
        const below = means[(i * terms + j) * CHANNELS + c];
        means[(i * terms + j) * CHANNELS + c] = sign * means[(j * terms + i) * CHANNELS + c];
        means[(j * terms + i) * CHANNELS + c] = sign * below;
      }
    }
  }
  return means;
}

type PairAdder = (first: number, second: number, means: Float64Array) => void;

/** Adds what two elements contribute to equation (15), on both sides of the diagonal. */
function pairAdder({ rows, re, im }: ComplexMatrix, mesh: Mesh, wavenumber: number): PairAdder {
  const { nodes } = mesh;
  const shapes = shapesOfDegree(mesh.degree);
  const terms = shapes.length;
  const capacitive = VACUUM_IMPEDANCE / wavenumber;
  return (first, second, means) => {
    const sizes = (nodes[first + 1] - nodes[first]) * (nodes[second + 1] - nodes[second]);
    const inductive = VACUUM_IMPEDANCE * wavenumber * sizes;
    for (let i = 0, row = firstUnknown(mesh, first); i < terms && row < rows; i++, row++) {
      for (let j = 0, column = firstUnknown(mesh, second); j < terms && column < rows; j++, column++) {
        if (row < 0 || column < 0) continue;
        const test = shapes[i];
        const source = shapes[j];
        const low = (test.low * terms + source.low) * CHANNELS;
        const testStep = (test.high - test.low) * terms * CHANNELS;
        const sourceStep = (source.high - source.low) * CHANNELS;
        const slopes = (test.slope * terms + source.slope) * CHANNELS + 2;
        for (let part = 0; part < 2; part++) {
          const at = low + part;
          const currents =
            test.lowWeight * (source.lowWeight * means[at] + source.highWeight * means[at + sourceStep]) +
            test.highWeight *
              (source.lowWeight * means[at + testStep] +
                source.highWeight * means[at + testStep + sourceStep]);
          const charges = test.slopeWeight * source.slopeWeight * means[slopes + part];
          // Z is j times this, so its real part goes to Im Z and its imaginary part to −Re Z.
          const entry = (inductive * currents - capacitive * charges) * (1 - 2 * part);
          const target = part === 0 ? im : re;
          target[row * rows + column] += entry;
          if (first !== second) target[column * rows + row] += entry;
        }
      }
    }
  };
}
