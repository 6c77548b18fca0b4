// A layout as the solver sees it: checked, and with every port placed on the metal.
import type { Gap } from '../../assembly/planar/gaps.js';
import type { Segment } from '../../geometry/outline/points.js';
import type { Ring } from '../../geometry/outline/ring.js';
import type { Box } from '../../geometry/planar/axes.js';
import type { Line } from '../../geometry/planar/line.js';
import type { Pin, PostRoom } from '../../geometry/planar/post.js';
import type { Drawing, Region } from '../../geometry/planar/region.js';
import type { AnyShape } from './layout.js';
import type { Survey } from './survey.js';

export interface PlacedPin extends Pin, Pick<PostRoom, 'covers'> {
  /** At which it ends. */
  level: number;
  /** Metres from its side to the nearest metal that it passes, but at most its radius. */
  leeway: number;
}

export interface PlacedGap extends Gap {
  /** On an outline, where the metal passes its two ends. */
  cuts?: Segment[];
}

/** The metal of one level. */
export interface Face {
  level: number;
  /** Boxes, if every edge of the layout lies along x or y. */
  form: { drawing: Drawing; region: Region } | { outline: Ring[] };
  survey: Survey;
  /** Around the metal that the slots leave. */
  bounds: Box;
}

/** A port, a load or a via. */
export type Fitting =
  ({ kind: 'post' } & PlacedPin) | ({ kind: 'line' } & Line) | ({ kind: 'gap' } & PlacedGap);

export interface Structure {
  /** The input's `metal`, for a refusal to show. */
  shapes: readonly AnyShape[];
  /** Rising. */
  faces: Face[];
  /** Around them all. */
  bounds: Box;
  /** Metres within which two edges count as one. */
  snap: number;
  /** One for each of the input's ports, in order, and then its vias. */
  fittings: Fitting[];
}

export const ofKind = <Part extends { kind: string }, Kind extends Part['kind']>(
  parts: Part[],
  kind: Kind,
): Extract<Part, { kind: Kind }>[] =>
  parts.filter((part): part is Extract<Part, { kind: Kind }> => part.kind === kind);
