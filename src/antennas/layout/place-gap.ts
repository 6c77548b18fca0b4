// Finds the strip that a gap cuts.
import { boxAround, type Segment } from '../../geometry/outline/points.js';
import { distanceToEdge, isInside, isSquareTo, partIn, sectionsOf } from '../../geometry/outline/queries.js';
import { areaOf, edgesOf, type Ring } from '../../geometry/outline/ring.js';
import { around, oriented, otherAxis, type Axis, type Extent } from '../../geometry/planar/axes.js';
import type { Region } from '../../geometry/planar/region.js';
import type { InputError } from '../../input/input-error.js';
import { brief } from '../../input/read.js';
import type { GapPort } from './layout.js';
import { describeBounds, levelHint, misplaced, pointOf, unitHint, type Site } from './site.js';
import type { PlacedGap } from './structure.js';

const axisOf = ({ along }: GapPort): Axis => (along === 'y' ? 1 : 0);

const offMetal = (port: GapPort, site: Site): InputError =>
  misplaced(
    site.field,
    port,
    `there is no metal there, so it cuts nothing. Draw the strip unbroken through the gap. ${describeBounds(site, pointOf(port))}${levelHint(site)}`,
  );

const atAnEnd = (port: GapPort, { field, bounds }: Site): InputError =>
  misplaced(
    field,
    port,
    `its gap of ${brief(port.gap)} m along ${port.along} reaches the end of the metal, so it cuts nothing in two. Shorten it, move it, or set along to the strip's direction.${unitHint(port.gap, bounds)}`,
  );

const uneven = (port: GapPort, { field }: Site): InputError =>
  misplaced(
    field,
    port,
    'the strip changes its width inside the gap. Move the gap to an even stretch, or shorten it.',
  );

export const placeGap = (port: GapPort, site: Site): PlacedGap =>
  'region' in site.form ? inRegion(port, site, site.form.region) : inOutline(port, site, site.form.outline);

function inRegion(port: GapPort, site: Site, { lines }: Region): PlacedGap {
  const { level, survey, snap } = site;
  const [given, axis] = [pointOf(port), axisOf(port)];
  const across = otherAxis(axis);
  // A point on either side of the strip counts as on it.
  const point =
    [0, -snap, snap]
      .map((nudge) => oriented(axis, given[axis], given[across] + nudge))
      .find((nudged) => survey.metalThrough(nudged, across)) ?? given;
  const section = survey.metalThrough(point, across);
  if (!section) throw offMetal(port, site);
  const along = around(point[axis], port.gap);
  const sectionAt = (at: number): Extent | undefined =>
    survey.metalThrough(oriented(axis, at, point[across]), across);
  const metalAt = (at: number): boolean => survey.hasMetalIn(oriented(axis, around(at, 2 * snap), section));
  if (!metalAt(along.start - 2 * snap) || !metalAt(along.end + 2 * snap)) throw atAnEnd(port, site);
  const steps = lines[axis].filter((at) => at > along.start + snap && at < along.end - snap);
  const isEven = steps.every((at) =>
    [at - snap / 2, at + snap / 2]
      .map(sectionAt)
      .every((other) => other?.start === section.start && other.end === section.end),
  );
  if (!isEven) throw uneven(port, site);
  return { level, axis, box: oriented(axis, along, section) };
}

/** In snaps: metal that is narrower just past the gap by no more than this only tapers. */
const TAPERING = 50;

/** The strip may slant or taper in the gap, but neither step nor fork. */
function inOutline(port: GapPort, site: Site, outline: Ring[]): PlacedGap {
  const { level, snap } = site;
  const [point, axis] = [pointOf(port), axisOf(port)];
  const across = otherAxis(axis);
  const along = around(point[axis], port.gap);
  const parts = partIn(outline, oriented(axis, along, { start: -Infinity, end: Infinity }), snap);
  const holders = parts.filter(
    (ring) => areaOf(ring) > 0 && (isInside([ring], point) || distanceToEdge([ring], point) <= snap),
  );
  if (holders.length === 0) throw offMetal(port, site);
  if (holders.length > 1 && holders.every((ring) => distanceToEdge([ring], point) <= snap))
    throw misplaced(
      site.field,
      port,
      'the metal narrows to a point there, where no current can pass. Join the two sides by a short strip, and cut that.',
    );
  const [ring] = holders;

  const square = edgesOf(ring).filter((edge) => isSquareTo(axis, edge, snap));
  const ends = [along.start, along.end].map((at) =>
    square.filter(([from]) => Math.abs(from[axis] - at) <= snap),
  );
  const cuts = ends.map((edges, end) =>
    edges.flatMap(([from, to]): Segment[] => {
      const [low, high] = [Math.min(from[across], to[across]), Math.max(from[across], to[across])];
      return sectionsOf(outline, across, from[axis] + (end === 0 ? -2 : 2) * snap)
        .filter(({ start, end }) => start < high - snap && end > low + snap)
        .map(({ start, end }) => [
          oriented(axis, from[axis], start > low + TAPERING * snap ? start : low),
          oriented(axis, from[axis], end < high - TAPERING * snap ? end : high),
        ]);
    }),
  );
  if (cuts.some((onEnd) => onEnd.length === 0)) throw atAnEnd(port, site);
  const hasHole = parts.some((other) => other !== ring && isInside([ring], other[0]));
  if (hasHole || square.length > 2) throw uneven(port, site);
  return { level, axis, box: oriented(axis, along, boxAround(ring)[across]), ring, cuts: cuts.flat() };
}
