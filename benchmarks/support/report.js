// A suite's result as Markdown for the console: all of it, with the targets.
import { cpus } from 'node:os';
import { comparisonTable } from './compare.js';

/**
 * @typedef {object} Result
 * @property {object[]} [rows] From `compare()` and `peakMemory()`. Each must make sense among those of other suites.
 * @property {string} [method] A few sentences on the case and its accuracy check, for the page's Method.
 * @property {string[]} [scaling] Blocks of Markdown, for the page's Scaling.
 * @property {string[]} [details] Blocks of Markdown, for the console only.
 * @property {Record<string, string>} [files] Contents by path, relative to docs/.
 */

const VERDICTS = { true: 'yes', false: '**no**' };

/** @param {Result} result */
export function renderResult({ rows = [], method, scaling = [], details = [] }) {
  const judged = rows.map((row) => ({ ...row, met: VERDICTS[row.met] }));
  const table = rows.length > 0 && comparisonTable(judged, { target: 'Target', met: 'Met' });
  return [table, method, ...scaling, ...details].filter(Boolean).join('\n\n');
}

export function describeMachine() {
  const { platform, arch, versions } = process;
  return `${cpus()[0]?.model.trim() ?? 'an unknown processor'}, ${cpus().length} logical cores, ${platform} ${arch}, Node ${versions.node}`;
}
