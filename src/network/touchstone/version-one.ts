// Version 1 keeps the number of ports in the file's name, so here it comes from the layout or from the caller.
import { attempt, counted, faultAt } from './lines.js';
import { versionOneOrder } from './notation.js';
import type { Row } from './numbers.js';
import { findPoints, type Layout } from './points.js';
import type { Sections } from './sections.js';

export function versionOneLayout({ network: { rows }, options: { unit } }: Sections, given?: number): Layout {
  const layoutFor = (ports: number): Layout => {
    const shape = { ports, order: versionOneOrder(ports), unit, allowsNoise: ports === 2 };
    return { ...shape, starts: findPoints(rows, shape) };
  };
  const opening = firstPoint(rows);
  const shown = portsShownBy(opening, opening.length === rows.length);
  if (given === undefined) {
    if (shown) return checkWholePairs(rows, layoutFor(shown));
    const last = opening[opening.length - 1];
    const cause = `the number of ports is uncertain: the point that starts on line ${rows[0].number} seems to end there, after ${counted(last.start + last.count, 'number')}. N ports take 1 + 2N², so a number may be lost or extra. If the file is whole, pass { ports }.`;
    throw faultAt(last, cause);
  }
  // Three points of a one-port have as many numbers as one point of a two-port.
  if (shown && shown !== given && attempt(() => layoutFor(shown))) {
    throw faultAt(
      rows[0],
      `the data from there on are laid out for ${counted(shown, 'port')}, and ports is ${given}.`,
    );
  }
  return layoutFor(given);
}

/** A line with a frequency has an odd count of numbers; the lines that continue it hold whole pairs. */
function firstPoint(rows: Row[]): Row[] {
  const next = rows.findIndex(({ count }, at) => at > 0 && count % 2 === 1);
  return next < 0 ? rows : rows.slice(0, next);
}

function portsShownBy(opening: Row[], isOnlyPoint: boolean): number | undefined {
  const ends = opening.map(({ start, count }) => start + count);
  const ports = Math.sqrt((ends[ends.length - 1] - 1) / 2);
  if (!Number.isInteger(ports) || ports < 1) return undefined;
  if (!isOnlyPoint || opening.length === 1) return ports;
  // A lone point may be the stump of a larger one, unless its lines end where its matrix rows do.
  const rowEnds = ends.filter((end) => end > 1 && (end - 1) % (2 * ports) === 0);
  return rowEnds.length === ports ? ports : undefined;
}

/** The count of ports was inferred from lines that hold whole pairs, so the rest of the file must bear that out. */
function checkWholePairs(rows: Row[], layout: Layout): Layout {
  const size = 1 + 2 * layout.ports ** 2;
  const end = size * layout.starts.length;
  const split = rows.find(({ start, count }) => start < end && start % size !== 0 && count % 2 === 1);
  if (!split) return layout;
  throw faultAt(
    split,
    'it splits a pair of numbers, which leaves the number of ports uncertain. If the file is whole, pass { ports }.',
  );
}
