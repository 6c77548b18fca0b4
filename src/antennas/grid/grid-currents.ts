// The currents of a grid as plain data: the functions of its element, and the amount of each on every site.
import { entryAt, rowsOf, transpose } from '../../math/blocks.js';
import type { ComplexMatrix } from '../../math/complex-array.js';
import type { Amounts, PlanarCurrents } from '../../radiation/planar-currents.js';
import { multiply } from '../../solver/multiply.js';
import type { StoredBasis } from '../array/port-currents.js';
import { currentsOf, loadPowerOf, piecesOf } from '../layout/drive.js';
import { sumOf } from '../layout/error-estimate.js';
import { dielectricShareOf } from '../layout/heat-share.js';
import type { AnyLayout, AnyShape, Artwork } from '../layout/layout.js';
import type { Solution } from '../layout/solve-layout.js';

export interface StoredStrip {
  strip: StoredBasis;
  /** ∫|I|² dx, over all the strips. */
  squaredNorm: number;
}

export interface StoredLayout {
  /** A patch's too is kept as a layout, which needs no solve to be read. */
  artwork: Required<Artwork<AnyShape>>;
  functions: PlanarCurrents[];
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
  const { metal, slots, vias, ports } = layout;
  // Heat is a square of the currents, so its sum over the sites needs only the sums of the amounts' products.
  const products = multiply(amounts, transpose({ ...amounts, im: amounts.im.map((part) => -part) }));
  const partners = multiply(products, functions);
  const [own, met] = [functions, partners].map((matrix) =>
    rowsOf(matrix).map((row) => piecesOf(solution, row)),
  );
  return {
    artwork: { metal, slots, vias, ports },
    functions: rowsOf(functions).map((row, m) => currentsOf(solution, row, own[m])),
    loadPower: loadPowerOf(layout, (k) =>
      sumOf(rowsOf(functions).map(({ re }, m) => re[k] * entryAt(partners, m, k).re)),
    ),
    dielectricShare: dielectricShareOf(solution, own, met),
  };
}
