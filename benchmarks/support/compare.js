// Rows of the results table. A target has a `text`, and judges our time against the peer's, both in milliseconds.
import { formatMemory, formatNumber, formatTime, markdownTable } from './format.js';

const COLUMNS = { work: 'Work', ours: 'Ours', peer: 'Peer', peerTime: 'Its time', ratio: 'Ratio' };

export const atMostTimes = (factor) => ({
  text: factor === 1 ? 'no slower' : `at most ${factor}× the time`,
  isMet: (ours, peer) => ours <= factor * peer,
});

export const timesFaster = (factor) => ({
  text: `${factor}× faster`,
  isMet: (ours, peer) => ours * factor <= peer,
});

export const atMostMsMore = (extra) => ({
  text: `at most ${extra} ms more`,
  isMet: (ours, peer) => ours - peer <= extra,
});

/** @param {{ work: string, ms: number, peer: { name: string, ms?: number, install?: string }, target: object }} row */
export function compare({ work, ms, peer, target }) {
  const row = { work, ours: formatTime(ms), peer: peer.name, target: target.text };
  if (peer.install) return { ...row, peerTime: `missing: run \`${peer.install}\`` };
  return {
    ...row,
    peerTime: formatTime(peer.ms),
    ratio: ms < peer.ms ? `${formatNumber(peer.ms / ms)}× faster` : `${formatNumber(ms / peer.ms)}× the time`,
    met: target.isMet(ms, peer.ms),
  };
}

/** `under` is the target, in megabytes too. */
export const peakMemory = ({ work, megabytes, under }) => ({
  work: `${work}, peak memory`,
  ours: formatMemory(megabytes),
  target: `under ${formatMemory(under)}`,
  met: megabytes < under,
});

/** @param {Record<string, string>} [moreColumns] Headings by the field of a row. */
export function comparisonTable(rows, moreColumns = {}) {
  const columns = { ...COLUMNS, ...moreColumns };
  return markdownTable(
    Object.values(columns),
    rows.map((row) => Object.keys(columns).map((field) => row[field])),
  );
}
