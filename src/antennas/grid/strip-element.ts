// A strip as the element of a grid, from the stages of an array. Its probes are solved for too.
import { functionCount, mutualIntegrator } from '../../assembly/strip/mutual-block.js';
import { FINEST_LEVEL } from '../../geometry/strip/graded-mesh.js';
import { BEST_ACCURACY, greenTable } from '../../green/green-functions.js';
import { slabOf } from '../../green/slab.js';
import { transpose } from '../../math/blocks.js';
import { zeroMatrix, type ComplexMatrix } from '../../math/complex-array.js';
import { levelsToGain } from '../../math/levels.js';
import { multiply } from '../../solver/multiply.js';
import { copyOf, innerProduct } from '../../solver/vector.js';
import type { PrintedElement } from '../array/array-input.js';
import { addLoad } from '../array/array-system.js';
import { modelLibrary, overlapsOf, type Detail, type ElementModel } from '../array/element-model.js';
import { SHARE_IN_A_CROWD, firstDetails } from '../array/first-details.js';
import { storeBasis } from '../array/port-currents.js';
import { TABLE_GAIN, couplingAccuracy } from '../array/solve-array.js';
import { endingFor } from '../layout/respond.js';
import type { Element } from './element.js';
import type { PrintedGrid } from './grid.js';
import { checkFunctions, mostFunctions } from './grid-size.js';
import { placesOf, sitesOf, spanOf, type Sites } from './sites.js';

/** That of the middle one of up to nine, which has every kind of neighbour. */
function firstDetail(grid: PrintedGrid, strip: PrintedElement, sites: Sites): Detail {
  const few = placesOf({ ...sites, columns: sites.columns > 1 ? 3 : 1, rows: sites.rows > 1 ? 3 : 1 });
  const elements = few.map((place) => ({ ...strip, ...place }));
  return firstDetails({ elements, basis: 'reduced' }, slabOf(grid), sites.columns * sites.rows)[
    (few.length - 1) / 2
  ];
}

/** The terms of equation (17), as a matrix. */
function meshDoubtOf(model: ElementModel): ComplexMatrix {
  const { topFunctions, storedReactance, accuracy, solvedCount } = model;
  const count = functionCount(model);
  const doubt = zeroMatrix(count, count);
  storedReactance.forEach((ohms, at) => {
    doubt.re[Math.floor(at / solvedCount) * count + (at % solvedCount)] = accuracy * ohms;
  });
  for (const { weight, shares } of topFunctions)
    for (const row of shares)
      for (const column of shares)
        doubt.re[row.index * count + column.index] += weight * row.share * column.share;
  return doubt;
}

export function stripElement(grid: PrintedGrid, strip: PrintedElement): Element {
  const [{ tolerance }, ending] = [grid, endingFor(grid.referenceImpedance)];
  const [slab, sites] = [slabOf(grid), sitesOf(grid)];
  const modelOf = modelLibrary(slab, SHARE_IN_A_CROWD * tolerance);

  function elementOf(detail: Detail): Element {
    const functions = modelOf(strip, detail);
    const count = functionCount(functions);
    const matrix = { ...functions.selfBlock, ...copyOf(functions.selfBlock) };
    addLoad(matrix, { functions, firstUnknown: 0, load: { re: ending, im: 0 } });
    const excitation = zeroMatrix(count, 1);
    excitation.re.set(functions.gapWeights.map((weight) => 2 * weight));
    return {
      matrix,
      ending,
      excitation,
      bareReflection: 1,
      roughCount: functions.solvedCount,
      meshDoubt: meshDoubtOf(functions),
      couple() {
        const [length, width] = spanOf(sites);
        const reach = Math.hypot(length + strip.length, width + strip.width);
        const accuracy = couplingAccuracy({ ...grid, elements: [strip] }, detail.accuracy);
        const integrate = mutualIntegrator(greenTable(slab, reach, accuracy));
        // A strip is its own mirror image across its axis, so the shifts of a row pair off.
        const ahead = new Map<number, { y: number; block: ComplexMatrix }>();
        return ([x, y]) => {
          const outline = { ...strip, x: Math.abs(x), y };
          const known = ahead.get(outline.x);
          const block =
            known?.y === y ? known.block : integrate({ outline, functions }, { outline: strip, functions });
          ahead.set(outline.x, { y, block });
          return x < 0 ? transpose(block) : block;
        };
      },
      finer({ mesh, basis }) {
        const levels = Math.min(mesh > 1 ? levelsToGain(mesh) : 0, FINEST_LEVEL - functions.level);
        const next = {
          spots: detail.spots,
          extraLevels: detail.extraLevels + levels,
          fields: detail.fields + (basis > 1 ? 2 * Math.ceil(detail.fields / 4) : 0),
          accuracy: mesh > 1 ? Math.max(BEST_ACCURACY, functions.accuracy / TABLE_GAIN) : detail.accuracy,
        };
        const model = modelOf(strip, next);
        const gains = levels > 0 || model.accuracy < functions.accuracy || functionCount(model) > count;
        return gains && functionCount(model) <= mostFunctions(sites) ? elementOf(next) : undefined;
      },
      store(amounts) {
        const all = { ...functions, solvedCount: count };
        const overlaps = { ...zeroMatrix(count, count), re: overlapsOf(all) };
        return { strip: storeBasis(all), squaredNorm: innerProduct(amounts, multiply(overlaps, amounts)).re };
      },
    };
  }

  const detail = firstDetail(grid, strip, sites);
  if (detail.fields < Infinity) checkFunctions(sites, detail.fields);
  checkFunctions(sites, functionCount(modelOf(strip, detail)));
  return elementOf(detail);
}
