// A layout as the solver sees it: checked, and with every port placed on the metal.
import type { Gap } from '../../assembly/planar/gaps.js';
import type { Box } from '../../geometry/planar/axes.js';
import type { Line } from '../../geometry/planar/line.js';
import type { Post } from '../../geometry/planar/post.js';
import type { Region } from '../../geometry/planar/region.js';

export type Pin = Pick<Post, 'at' | 'radius' | 'holeRadius'> & {
  /** Metres to the nearest edge of the metal. */
  clearance: number;
};

/** A port, a load or a via. */
export type Fitting = ({ kind: 'post' } & Pin) | ({ kind: 'line' } & Line) | ({ kind: 'gap' } & Gap);

export interface Structure {
  metal: Box[];
  slots: Box[];
  /** Around the metal that is left. */
  bounds: Box;
  region: Region;
  /** One for each of the input's ports, in order, and then its vias. */
  fittings: Fitting[];
}

export const ofKind = <Part extends { kind: string }, Kind extends Part['kind']>(
  parts: Part[],
  kind: Kind,
): Extract<Part, { kind: Kind }>[] =>
  parts.filter((part): part is Extract<Part, { kind: Kind }> => part.kind === kind);
