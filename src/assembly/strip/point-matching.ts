import { elementCount, meshLength, type Mesh } from '../../geometry/strip/mesh.js';
import { momentIntegrator } from '../../integration/strip/kernel-moments.js';
import type { StripKernel } from '../../integration/strip/strip-kernel.js';
import { CHANNELS } from '../../math/channels.js';
import type { ComplexLike } from '../../math/complex.js';
import { zeroVector, type ComplexVector } from '../../math/complex-array.js';
import { VACUUM_IMPEDANCE } from '../../math/constants.js';

/** The first row of the textbook's Toeplitz matrix, with `series` ohms per metre along the strip. */
export function pointMatchingRow(kernel: StripKernel, mesh: Mesh, series: ComplexLike): ComplexVector {
  const cells = elementCount(mesh);
  const size = meshLength(mesh) / cells;

  // Γ for a cell m steps from the observer. The observer's own cell is two equal halves.
  const integrate = momentIntegrator(kernel, 1);
  const gamma = new Float64Array(cells * CHANNELS);
  gamma.set(integrate(0, size / 2).map((half) => 2 * half));
  for (let m = 1; m < cells; m++) gamma.set(integrate((m - 0.5) * size, size), m * CHANNELS);

  // Equation (13).
  const inductive = VACUUM_IMPEDANCE * kernel.wavenumber * size;
  const capacitive = VACUUM_IMPEDANCE / (kernel.wavenumber * size);
  const reactance = (m: number, part: number): number => {
    const scalar = (step: number): number => gamma[Math.abs(step) * CHANNELS + 2 + part];
    return (
      inductive * gamma[m * CHANNELS + part] - capacitive * (2 * scalar(m) - scalar(m - 1) - scalar(m + 1))
    );
  };
  const row = zeroVector(cells - 1);
  for (let m = 0; m < cells - 1; m++) {
    row.re[m] = -reactance(m, 1);
    row.im[m] = reactance(m, 0);
  }
  row.re[0] += series.re * size;
  row.im[0] += series.im * size;
  return row;
}
