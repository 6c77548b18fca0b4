import { gradedSpans, nodesOf } from './grading.js';
import { uniformMesh, type Mesh } from './mesh.js';
import type { Gap, Strip } from './strip.js';

/** Rooftops, finest at the strip's ends and the gap's edges, where the charge is singular. */
export function gradedMesh(length: number, feed: Gap, segments: number): Mesh {
  if (segments < 4) return { ...uniformMesh(length, segments), degree: 1 };

  const spans = gradedSpans(
    { length, feed },
    {
      atEnds: (8 * length) / segments ** 3,
      atGapEdges: Math.min(length / segments, (feed.gap * 1600) / segments ** 2),
      largest: (1.4 * length) / segments,
      ratio: 1 + 60 / segments,
    },
  );
  const demand = spans.reduce((sum, span) => sum + span.demand, 0);
  const counts = spans.map((span) =>
    span.isGap ? 0 : Math.max(1, Math.round((segments * span.demand) / demand)),
  );
  const leftForGap = (): number => segments - counts.reduce((sum, count) => sum + count);
  while (leftForGap() < 1) {
    const most = Math.max(...counts);
    counts.forEach((count, index) => (counts[index] = count === most ? count - 1 : count));
  }
  counts[spans.findIndex((span) => span.isGap)] = leftForGap();
  return { nodes: nodesOf(length, spans, counts), degree: 1 };
}

/** The lengths, in metres, over which the board makes a current change. */
export interface BoardScales {
  wavelength: number;
  thickness: number;
}

export const FINEST_LEVEL = 8;
const LEVEL_RATIO = 6;

/**
 * One of a ladder of meshes. Each level adds a degree and a layer of smaller elements at every singular point,
 * which cuts the error about sixfold.
 */
export function ladderMesh(strip: Strip, { wavelength, thickness }: BoardScales, level: number): Mesh {
  const { length, feed } = strip;
  const degree = 3 + level;
  const shrink = LEVEL_RATIO ** -level;
  const smallest = 1e-12 * length;
  // An element much longer than the slab is thick would miss the fringing field, and so would its error estimate.
  const atEnds = Math.min(length / 900, wavelength / 1200, thickness / 2, feed.gap);
  const besideNarrowGap = Math.min(3 * feed.gap, thickness, length / 100);
  const atGapEdges = Math.min(Math.max(feed.gap / 2, besideNarrowGap), length / 30, wavelength / 40);
  const spans = gradedSpans(strip, {
    atEnds: Math.max(smallest, atEnds * shrink),
    // The charge is less singular at the gap than at the ends.
    atGapEdges: Math.max(smallest, atGapEdges * shrink ** 0.7),
    largest: (wavelength * (degree + 1)) / 27,
    ratio: LEVEL_RATIO,
  });
  // An element centred on the gap would carry no odd terms, which the error estimate looks for.
  const counts = spans.map(({ isGap, demand }) => (isGap ? 2 * roundUp(demand / 2) : roundUp(demand)));
  return { nodes: nodesOf(length, spans, counts), degree };
}

/** The margin keeps round sizes, such as a gap of two elements, from hanging on the last bit. */
const roundUp = (demand: number): number => Math.max(1, Math.ceil(demand - 0.0123));
