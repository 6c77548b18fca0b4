// What describes a layout. Its checks are in layout-input.ts and place.ts.
import type { Conductor } from '../../green/metal.js';
import type { Layer, StackUp, Substrate } from '../../green/slab.js';
import type { ProgressListener } from '../../input/progress.js';
import type { ComplexLike } from '../../math/complex.js';
import type { Lumped } from '../../network/lumped.js';

/**
 * A place on the board.
 *
 * @group Layouts
 */
export interface Position {
  /** Metres. */
  x: number;
  /** Metres. */
  y: number;
  /** The face that it is on: 0, the default, is the substrate's top, 1 that of the first cover, and −1 the substrate's underside. */
  level?: number;
}

/**
 * A rectangle, placed by its centre.
 *
 * @group Layouts
 */
export interface Rectangle extends Position {
  /** Tells it from other shapes. */
  kind: 'rectangle';
  /** Metres along x. */
  length: number;
  /** Metres along y. */
  width: number;
}

/**
 * A disc, placed by its centre. With a smaller one among the slots it is a ring.
 *
 * @group Layouts
 */
export interface Disc extends Position {
  /** Tells it from other shapes. */
  kind: 'disc';
  /** Metres. */
  radius: number;
}

/**
 * What a closed line encloses. The line may touch itself, but not cross itself.
 *
 * @group Layouts
 */
export interface Polygon extends Pick<Position, 'level'> {
  /** Tells it from other shapes. */
  kind: 'polygon';
  /** From 3 to 2,000 of `[x, y]`, in metres, running either way round. The last joins the first. */
  points: readonly (readonly number[])[];
}

/**
 * A piece of metal, or of a slot. Later releases may add kinds.
 *
 * @group Layouts
 */
export type AnyShape = Rectangle | Disc | Polygon;

/**
 * The shape that the types of layouts hold unless they are given another, as in `LayoutInput<AnyShape>`.
 *
 * @group Layouts
 */
export type Shape = Rectangle;

/**
 * A round pin from the ground plane up to the metal on its `level`, which must cover its top. It joins any metal that it
 * runs through on the way: cut a slot there to let it pass.
 *
 * @group Layouts
 */
export interface Via extends Position {
  /** Metres. */
  diameter: number;
}

/**
 * What stands behind a port of any kind.
 *
 * @group Layouts
 */
export interface PortEnding {
  /** Peak volts behind `sourceImpedance`. Default 0; but if no port has one, the first gets 1. */
  voltage?: number | ComplexLike;
  /** Makes it a lumped part. It is then no port, and has no place in the matrices or in a result's `ports`. */
  load?: Lumped;
}

/**
 * The pin of a coaxial line, which rises like a {@link Via}. The reference plane is the ground plane.
 *
 * @group Layouts
 */
export interface ProbePort extends Via, PortEnding {
  /** Tells it from other ports. */
  kind: 'probe';
  /** Metres: of the hole in the ground plane. Default 3.35 pins, which is 50 Ω in PTFE. */
  outerDiameter?: number;
}

/**
 * A microstrip that runs on for ever from a point on an edge of the metal. The reference plane is that edge.
 *
 * @group Layouts
 */
export interface LinePort extends Position, PortEnding {
  /** Tells it from other ports. */
  kind: 'line';
  /** Metres, for a line centred on the point. Default: the line covers the whole edge. */
  width?: number;
}

/**
 * A uniform field across the whole width of a strip. Draw the strip unbroken: the gap is part of it.
 *
 * @group Layouts
 */
export interface GapPort extends Position, PortEnding {
  /** Tells it from other ports. */
  kind: 'gap';
  /** Metres along the current, centred on the point. */
  gap: number;
  /** The direction of the current. Default `x`. */
  along?: 'x' | 'y';
}

/**
 * A port, or with a `load` a lumped part.
 *
 * @group Layouts
 */
export type Port = ProbePort | LinePort | GapPort;

/**
 * What layouts and patches share: the board, the accuracy and the sources.
 *
 * @group Layouts
 */
export interface PlanarOptions extends StackUp {
  /** Hertz. */
  frequency: number;
  /** The layer under level 0. */
  substrate: Substrate;
  /** The metal of the layout, its pins and the ground plane. Default: perfect. */
  conductor?: Conductor;
  /** The basis grows until `errorEstimate`, an error in S, is under this. Above 0, up to 1. Default 0.02. */
  tolerance?: number;
  /** Ohms that S refers to. Default 50. */
  referenceImpedance?: number;
  /**
   * Behind each port. If it has a resistance, reflection, return loss, VSWR, bands and realized gain refer to it.
   * Default: `referenceImpedance`.
   */
  sourceImpedance?: Lumped;
  /** Told how far the work has got. */
  onProgress?: ProgressListener;
}

/**
 * {@link PlanarOptions} with the defaults filled in.
 *
 * @group Layouts
 */
export interface PlanarSettings extends Omit<PlanarOptions, 'onProgress'> {
  substrate: Required<Substrate>;
  cover?: Required<Layer>[];
  base?: Required<Layer>[];
  conductor?: Required<Conductor>;
  tolerance: number;
  referenceImpedance: number;
}

/**
 * Metal of any outline, with its ports.
 *
 * @group Layouts
 */
export interface Artwork<Kind extends AnyShape = Shape> {
  /** The metal of each level is their union: they may overlap, touch or repeat. Up to 500. */
  metal: readonly Kind[];
  /** Each is cut out of the metal on its own level. Up to 500. */
  slots?: readonly Kind[];
  /** Up to 64. */
  vias?: readonly Via[];
  /** From 1 to 32, loads included. At least one must be no load. */
  ports: readonly Port[];
}

/**
 * A printed layout, and how to solve it. One with discs or polygons is a `LayoutInput<AnyShape>`.
 *
 * @group Layouts
 */
export interface LayoutInput<Kind extends AnyShape = Shape> extends PlanarOptions, Artwork<Kind> {}

/**
 * A {@link LayoutInput} with its defaults filled in. It is a valid input itself.
 *
 * @group Layouts
 */
export interface Layout<Kind extends AnyShape = Shape> extends PlanarSettings, Required<Artwork<Kind>> {}

export type AnyLayout = Layout<AnyShape>;
