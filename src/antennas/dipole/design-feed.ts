// Where a design may put its gap, so that the result can be built and the method can see it.
import type { Dipole } from './dipole.js';
import type { Shape } from './tune.js';

/** The arm beyond the gap, in gaps: at least this long, so that there is metal to solder to. */
const SHORTEST_ARM = 0.5;
/** A gap that is left to the design narrows near the end, to stay no longer than the arm, but only to this share. */
const NARROWEST_GAP = 1 / 8;

export interface FeedPlacer {
  /** The largest offset on a strip of this length. */
  farthest(length: number): number;
  dipoleOf(shape: Shape): Dipole;
}

/** @param centreFed - The checked dipole of a length, with its gap at the centre. */
export function feedPlacer(centreFed: (length: number) => Dipole, isGapFree: boolean): FeedPlacer {
  return {
    farthest(length) {
      const gap = seenGap(centreFed(length));
      return Math.max(0, length / 2 - (isGapFree ? 1.5 * NARROWEST_GAP : 0.5 + SHORTEST_ARM) * gap);
    },
    dipoleOf({ length, offset }) {
      const dipole = centreFed(length);
      const gap = isGapFree ? Math.min(dipole.feed.gap, (length / 2 - offset) / 1.5) : dipole.feed.gap;
      return withFeedAt(offset, { ...dipole, feed: { ...dipole.feed, gap } });
    },
  };
}

/** The gap as the method sees it: point matching resolves nothing under one cell. */
const seenGap = ({ method, segments, length, feed }: Dipole): number =>
  method === 'point-matching' && segments ? Math.max(feed.gap, length / segments) : feed.gap;

/**
 * A gap shorter than a cell changes Z only while it crosses from one cell to the next, and no search can climb such
 * stairs. So it goes where it shares its voltage between two cells as a gap of one cell at `offset` would.
 */
function withFeedAt(offset: number, dipole: Dipole): Dipole {
  const { length, feed } = dipole;
  const cell = seenGap(dipole);
  if (cell === feed.gap || offset === 0) return { ...dipole, feed: { ...feed, offset } };
  const boundary = (Math.floor((offset + length / 2) / cell) + 0.5) * cell - length / 2;
  return { ...dipole, feed: { ...feed, offset: boundary + ((offset - boundary) * feed.gap) / cell } };
}
