// The currents of a grid of equal elements as a sheet.
import { eachAxis } from '../geometry/planar/axes.js';
import { zeroVector, type ComplexMatrix, type ComplexVector } from '../math/complex-array.js';
import { addProducts } from '../solver/vector.js';
import { arrayFactors, type Sites } from './array-factors.js';
import { eachWay, type CurrentSheet, type Spectrum, type WaveVectors } from './current-sheet.js';
import { planarSpectra } from './planar-spectra.js';

/** Of one function with its array factor. */
const EFFORTS = { strip: 8, planar: 25 };

/**
 * @param functions - Each on an element at the origin, and alike but for their currents.
 * @param amounts - A row for each function, and a column for each site.
 */
export function gridSheet(functions: CurrentSheet[], amounts: ComplexMatrix, sites: Sites): CurrentSheet {
  const [{ slab, levels, extent, footprint, poles }] = functions;
  const spans = [(sites.columns - 1) * sites.spacingX, (sites.rows - 1) * sites.spacingY];
  const factorsAt = arrayFactors(amounts, sites);
  const planar = functions.flatMap((sheet) => sheet.planar ?? []);
  const spectraAt =
    planar.length > 0
      ? planarSpectra(slab, planar)
      : (waves: WaveVectors) => functions.map((sheet) => sheet.transform(waves).forward);
  return {
    slab,
    levels,
    extent: extent + Math.hypot(...spans),
    footprint: { ...footprint, halves: eachAxis((axis) => footprint.halves[axis] + spans[axis] / 2) },
    effort: functions.length * (planar.length > 0 ? EFFORTS.planar : EFFORTS.strip),
    strips: [],
    poles,
    transform: eachWay((waves) => weightedSum(spectraAt(waves), factorsAt(waves))),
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
