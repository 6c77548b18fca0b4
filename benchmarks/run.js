// Usage: npm run bench -- [suite ...] [--no-write]
import { parseArgs } from 'node:util';
import { suites } from './suites/index.js';
import { inChild } from './support/child.js';
import { publish } from './support/page.js';
import { prettify } from './support/prettify.js';
import { describeMachine, renderResult } from './support/report.js';

const { names, write } = readArguments();
const machine = describeMachine();
console.log(`Measured on ${machine}.\n`);
for (const name of names) {
  console.log(`## ${suites[name].title}\n`);
  try {
    const result = await inChild('suite', name);
    console.log(await prettify(renderResult(result), 'markdown'));
    if (write) await publish({ name, machine }, result);
  } catch (error) {
    console.error(`The suite "${name}" failed. ${error.message}\n`);
    process.exitCode = 1;
  }
}

function readArguments() {
  const known = Object.keys(suites);
  try {
    const options = { 'no-write': { type: 'boolean' } };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find((name) => !known.includes(name));
    if (unknown !== undefined) throw new Error(`There is no suite "${unknown}".`);
    return { names: positionals.length > 0 ? positionals : known, write: !values['no-write'] };
  } catch (error) {
    console.error(`${error.message}\nUsage: npm run bench -- [${known.join(' | ')} ...] [--no-write]`);
    process.exit(2);
  }
}
