export const formatNumber = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
export const formatCount = (count) => count.toLocaleString('en-US');
export const formatMemory = (megabytes) => `${formatCount(Math.round(megabytes))} MB`;
export const formatTime = (ms) => (ms < 1000 ? `${formatNumber(ms)} ms` : `${formatNumber(ms / 1000)} s`);
export const formatPercent = (share) => `${Number((100 * share).toPrecision(2))}%`;

/** An absent cell is shown as a dash. */
export function markdownTable(headings, rows) {
  const line = (cells) =>
    `| ${cells.map((cell) => String(cell ?? '–').replaceAll('|', '\\|')).join(' | ')} |`;
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
}
