// The currents of a grid as plain data: the functions of its element, and the amount of each on every site.
import { sampleCurrent } from '../../geometry/strip/current-samples.js';
import { slabOf } from '../../green/slab.js';
import { entryAt, rowOf, transpose } from '../../math/blocks.js';
import { zeroVector, type ComplexMatrix, type ComplexVector } from '../../math/complex-array.js';
import { matchedSource } from '../../network/lumped.js';
import type { CurrentSheet } from '../../radiation/current-sheet.js';
import type { Transmitter } from '../../radiation/far-field.js';
import { gridSheet } from '../../radiation/grid-sheet.js';
import { asMatrix, type Amounts, type PlanarCurrents } from '../../radiation/planar-currents.js';
import { planarSheet } from '../../radiation/planar-sheet.js';
import { stripSheet } from '../../radiation/strip-sheet.js';
import { multiply } from '../../solver/multiply.js';
import { readBasis, type StoredBasis } from '../array/port-currents.js';
import { currentsOf, loadPowerOf, piecesOf } from '../layout/drive.js';
import { sumOf } from '../layout/error-estimate.js';
import { dielectricShareOf } from '../layout/heat-share.js';
import type { AnyLayout } from '../layout/layout.js';
import { littleInputWarnings } from '../layout/little-input.js';
import type { Solution } from '../layout/solve-layout.js';
import { portPowers, type GapState } from '../transmitter.js';
import { inElementTerms } from './element-names.js';
import type { CheckedGrid } from './grid-input.js';

interface StoredStrip {
  strip: StoredBasis;
  /** ∫|I|² dx, over all the strips. */
  squaredNorm: number;
}

interface StoredLayout {
  layout: PlanarCurrents[];
  /** Watts. */
  loadPower: number;
  dielectricShare: number;
}

export type StoredElement = StoredStrip | StoredLayout;

/** The amounts run through the sites, one function after another. */
export type StoredGrid = { format: 1; amounts: Amounts } & StoredElement;

/** @param functions - A row of real unknowns for each, and in `amounts` its amount on every site. */
export function storeLayout(
  layout: AnyLayout,
  solution: Solution,
  { functions, amounts }: Record<'functions' | 'amounts', ComplexMatrix>,
): StoredLayout {
  // Heat is a square of the currents, so its sum over the sites needs only the sums of the amounts' products.
  const products = multiply(amounts, transpose({ ...amounts, im: amounts.im.map((part) => -part) }));
  const partners = multiply(products, functions);
  const rowsOf = (matrix: ComplexMatrix): ComplexVector[] =>
    Array.from({ length: matrix.rows }, (_, m) => rowOf(matrix, m));
  const [own, met] = [functions, partners].map((matrix) =>
    rowsOf(matrix).map((row) => piecesOf(solution, row)),
  );
  return {
    layout: rowsOf(functions).map((row) => currentsOf(solution, row)),
    loadPower: loadPowerOf(layout, (k) =>
      sumOf(rowsOf(functions).map(({ re }, m) => re[k] * entryAt(partners, m, k).re)),
    ),
    dielectricShare: dielectricShareOf(solution, own, met),
  };
}

function stripSheets({ grid }: CheckedGrid, stored: StoredBasis, width: number): CurrentSheet[] {
  const { mesh, combinations, count } = readBasis(stored) as NonNullable<ReturnType<typeof readBasis>>;
  return Array.from({ length: count }, (_, m) => {
    const coefficients = combinations ? rowOf(combinations, m) : zeroVector(count);
    if (!combinations) coefficients.re[m] = 1;
    const samples = sampleCurrent(mesh, coefficients);
    return stripSheet(slabOf(grid), [
      { samples, degree: mesh.degree, x: 0, y: 0, width, profile: 'edge-singular' },
    ]);
  });
}

/** @param ports - Of all the elements. */
export function gridTransmitter(checked: CheckedGrid, stored: StoredGrid, ports: GapState[]): Transmitter {
  const { grid, sites, antenna } = checked;
  const powers = portPowers(ports, matchedSource(grid, grid.frequency));
  const sheetOf = (functions: CurrentSheet[]): CurrentSheet =>
    gridSheet(functions, asMatrix(stored.amounts, functions.length), sites);
  if (antenna.kind === 'strip') {
    const [{ strip, squaredNorm }, { width }] = [stored as StoredStrip, antenna.strip];
    const sheet = { ...sheetOf(stripSheets(checked, strip, width)), strips: [{ width, squaredNorm }] };
    return { ...powers, sheet, loadPower: 0 };
  }
  const { layout, loadPower, dielectricShare } = stored as StoredLayout;
  return {
    ...powers,
    sheet: { ...sheetOf(layout.map((currents) => planarSheet(slabOf(grid), currents))), dielectricShare },
    loadPower,
    warnings: inElementTerms(
      antenna.kind,
      littleInputWarnings(antenna.layout, { ports, posts: layout[0].posts }),
    ),
  };
}
