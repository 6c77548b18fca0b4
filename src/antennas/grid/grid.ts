// What describes a grid. Its checks are in grid-input.ts.
import type { Lumped } from '../../network/lumped.js';
import type { ComplexLike } from '../../math/complex.js';
import type { Direction } from '../../radiation/space-wave.js';
import type { ArrayElement } from '../array/array-input.js';
import type { AnyShape, Artwork, PlanarOptions, PlanarSettings } from '../layout/layout.js';
import type { Patch, PatchInput } from '../patch/patch.js';
import type { Feed } from '../strip/strip-input.js';

/**
 * What stands at every site of a grid: a strip, a patch or a small layout, drawn about the site as its origin. A `feed`
 * with a `kind` makes it a patch. The `input` of a design or an analysis serves, and its board is passed over.
 *
 * @group Grids
 */
export type GridElement =
  | Pick<ArrayElement, 'length' | 'width' | 'feed'>
  | Pick<PatchInput, 'length' | 'width' | 'feed'>
  | Artwork<AnyShape>;

/**
 * Equal elements on a rectangular lattice that is centred on the origin, and one way to drive them. Elements are
 * numbered row by row: index = row × columns + column, from −x and −y.
 *
 * @group Grids
 */
export interface GridInput extends PlanarOptions {
  /** The strip, patch or layout at every site. */
  element: GridElement;
  /** Elements along x. In all there may be 65,536 strips, or 16,384 patches or layouts. */
  columns: number;
  /** Elements along y. */
  rows: number;
  /** Metres from centre to centre along x. Not needed for one column. */
  spacingX?: number;
  /** Metres from centre to centre along y. Not needed for one row. */
  spacingY?: number;
  /** Phases the sources to point the beam this way. Default: they keep the phases of `voltages`. */
  steer?: Direction;
  /**
   * Open-circuit peak volts, before any steering. One for each element multiplies the element's own voltages, which are
   * 1 V on its first port unless it says otherwise. If it has several ports, one for each port of each element replaces
   * them. Default: all 1.
   */
  voltages?: readonly (number | ComplexLike)[];
  /** In place of `voltages`: 1 V on this port alone, for its embedded pattern. Ports are counted element by element. */
  port?: number;
  /** In series with each source. Realized gain refers to it. Default: `referenceImpedance`. */
  sourceImpedance?: Lumped;
  /** The element is refined until `errorEstimate` is under this. Above 0, up to 1. Default 0.002 for strips, else 0.02. */
  tolerance?: number;
  /** Steps after which the iteration gives up, with a warning. From 1 to 10,000. Default 500. */
  maxIterations?: number;
}

/**
 * A {@link GridInput} with its defaults filled in. It is a valid input itself.
 *
 * @group Grids
 */
export interface PrintedGrid
  extends
    PlanarSettings,
    Pick<GridInput, 'columns' | 'rows' | 'spacingX' | 'spacingY' | 'steer' | 'voltages' | 'port'> {
  /** Of the kind that was given. */
  element:
    | (Pick<ArrayElement, 'length' | 'width'> & Record<'feed', Required<Feed>>)
    | Pick<Patch, 'length' | 'width' | 'feed'>
    | Required<Artwork<AnyShape>>;
  /** Steps after which the iteration gives up. */
  maxIterations: number;
}
