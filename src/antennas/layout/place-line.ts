// Finds the edge that a line port leaves from.
import type { Point } from '../../geometry/outline/points.js';
import { distanceToEdge } from '../../geometry/outline/queries.js';
import { around, lengthOf, middleOf, otherAxis } from '../../geometry/planar/axes.js';
import { lineArea } from '../../geometry/planar/line.js';
import { brief } from '../../input/read.js';
import type { LinePort } from './layout.js';
import {
  covers,
  describeBounds,
  levelHint,
  misplaced,
  onLevel,
  pointOf,
  unitHint,
  type Site,
} from './site.js';
import type { Fitting } from './structure.js';

/** It is given in full, as a rounded one would miss again. */
function describeNearestEdge({ survey, bounds }: Site, point: Point): string | undefined {
  const edges = survey
    .edgesFacing(point)
    .map(({ axis, at }) => ({ axis, at, distance: Math.abs(at - point[axis]) }));
  const [nearest] = edges.sort((a, b) => a.distance - b.distance);
  if (!nearest || nearest.distance > Math.max(...bounds.map(lengthOf))) return undefined;
  return `The nearest edge is at ${'xy'[nearest.axis]} = ${Number(nearest.at.toPrecision(10))}.`;
}

export function placeLine(port: LinePort, site: Site): Fitting {
  const { level, form, survey, snap, bounds, field } = site;
  const point = pointOf(port);
  const edges = survey.edgesAt(point).map((edge) => ({ level, ...edge }));
  if (edges.length === 0 && 'outline' in form && distanceToEdge(form.outline, point) <= 2 * snap)
    throw misplaced(
      field,
      port,
      'it lies on a slanted or curved edge, and a line leaves along x or y. Draw a short rectangle of line there and put the port on its end, or turn the layout.',
    );
  if (edges.length === 0)
    throw misplaced(
      field,
      port,
      `it lies on no edge of the metal${onLevel(site)}. Put it on the end of the feed line. ${describeNearestEdge(site, point) ?? describeBounds(site, point)}${levelHint(site)}`,
    );
  if (edges.length > 1)
    throw misplaced(
      field,
      port,
      'it lies on a corner. Put it in the middle of the edge from which the line runs on.',
    );
  const [line] = edges;
  if (port.width !== undefined) {
    const across = around(point[otherAxis(line.axis)], port.width);
    if (!covers(line.across, across, snap)) {
      const remedy = `the edge runs only from ${brief(line.across.start)} to ${brief(line.across.end)} m, so the line would overhang it. Make it narrower, or move it.${unitHint(port.width, bounds)}`;
      throw misplaced(`${field}.width`, port.width, remedy);
    }
    line.across = across;
  }
  // Metal that only touches its side would join it too.
  const swept = { ...line, across: around(middleOf(line.across), lengthOf(line.across) + 4 * snap) };
  if (survey.hasMetalIn(lineArea(swept, line.outward * Infinity).box))
    throw misplaced(
      field,
      port,
      'the endless line that runs on from that edge would run into metal. Give it a clear way out.',
    );
  return { kind: 'line', ...line };
}
