// The currents of a grid of equal elements as a sheet.
import { zeroVector, type ComplexMatrix, type ComplexVector } from '../math/complex-array.js';
import { arrayFactors, type Sites } from './array-factors.js';
import type { CurrentSheet, Spectrum } from './current-sheet.js';

/**
 * @param functions - Each on an element at the origin, and alike but for their currents.
 * @param amounts - A row for each function, and a column for each site.
 */
export function gridSheet(functions: CurrentSheet[], amounts: ComplexMatrix, sites: Sites): CurrentSheet {
  const [{ slab, levels, extent, poles }] = functions;
  const factorsAt = arrayFactors(amounts, sites);
  return {
    slab,
    levels,
    extent: extent + Math.hypot((sites.columns - 1) * sites.spacingX, (sites.rows - 1) * sites.spacingY),
    strips: [],
    poles,
    transform({ kx, ky }) {
      const own = functions.map((sheet) => sheet.transform({ kx, ky }));
      return {
        forward: weightedSum(
          own.map(({ forward }) => forward),
          factorsAt({ kx, ky }),
        ),
        backward: weightedSum(
          own.map(({ backward }) => backward),
          factorsAt({ kx: kx.map((k) => -k), ky: ky.map((k) => -k) }),
        ),
      };
    },
  };
}

function weightedSum(ofFunctions: Spectrum[][], factors: ComplexVector[]): Spectrum[] {
  const sumOf = (parts: (ComplexVector | undefined)[]): ComplexVector => {
    const sum = zeroVector(factors[0].re.length);
    parts.forEach((part, m) => part && addProducts(sum, part, factors[m]));
    return sum;
  };
  return ofFunctions[0].map(({ y }, level) => ({
    x: sumOf(ofFunctions.map((spectra) => spectra[level].x)),
    y: y && sumOf(ofFunctions.map((spectra) => spectra[level].y)),
  }));
}

function addProducts({ re, im }: ComplexVector, a: ComplexVector, b: ComplexVector): void {
  for (let i = 0; i < re.length; i++) {
    re[i] += a.re[i] * b.re[i] - a.im[i] * b.im[i];
    im[i] += a.re[i] * b.im[i] + a.im[i] * b.re[i];
  }
}
