// Writes docs/performance.md. A Markdown table has no place for markers between the suites' rows, so each suite's last
// figures are kept in results.json, and the page's blocks are drawn afresh from that.
import { readFileSync, writeFileSync } from 'node:fs';
import { suites } from '../suites/index.js';
import { comparisonTable } from './compare.js';
import { prettify } from './prettify.js';

const PAGE = new URL('../../docs/performance.md', import.meta.url);
const STORE = new URL('../results.json', import.meta.url);

/**
 * Replaces one suite's figures and files, and keeps those of the others.
 *
 * @param {import('./report.js').Result} result
 */
export async function publish({ name, machine }, { rows, method, scaling, files = {} }) {
  const shown = rows?.map(({ work, ours, peer, peerTime, ratio }) => ({ work, ours, peer, peerTime, ratio }));
  const stored = {
    ...JSON.parse(readFileSync(STORE, 'utf8')),
    [name]: { machine, rows: shown, method, scaling },
  };
  const names = Object.keys(suites).filter((each) => each in stored);
  const blocks = blocksOf(names.map((each) => ({ ...suites[each], ...stored[each] })));
  const page = Object.entries(blocks).reduce(replaceBlock, readFileSync(PAGE, 'utf8'));
  const store = JSON.stringify(Object.fromEntries(names.map((each) => [each, stored[each]])), null, 2);

  for (const [path, content] of Object.entries(files)) writeFileSync(new URL(path, PAGE), content);
  writeFileSync(STORE, await prettify(store, 'json'));
  writeFileSync(PAGE, await prettify(page, 'markdown'));
}

function blocksOf(results) {
  return {
    machine: machinesOf(results),
    table: comparisonTable(results.flatMap(({ rows = [] }) => rows)),
    scaling: results
      .flatMap(({ title, scaling }) => (scaling ? [`### ${title}`, ...scaling] : []))
      .join('\n\n'),
    method: results.flatMap(({ title, method }) => (method ? `- **${title}.** ${method}` : [])).join('\n'),
  };
}

/** After a run of some suites elsewhere, says which figures come from which machine. */
function machinesOf(results) {
  const machines = [...new Set(results.map(({ machine }) => machine))];
  if (machines.length === 1) return `Measured on ${machines[0]}.`;
  const titlesOn = (machine) => results.filter((each) => each.machine === machine).map(({ title }) => title);
  return machines.map((machine) => `Measured on ${machine}: ${titlesOn(machine).join('; ')}.`).join('\n\n');
}

function replaceBlock(text, [name, content]) {
  const [opening, closing] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const start = text.indexOf(opening);
  const end = text.indexOf(closing, start);
  if (start < 0 || end < 0) throw new Error(`docs/performance.md needs ${opening} and ${closing}.`);
  return `${text.slice(0, start)}${opening}\n\n${content}\n\n${text.slice(end)}`;
}
