import { execFileSync } from 'node:child_process';
import { analyzeDipole } from 'microstrip-mom';
import { atMostMsMore, compare } from '../support/compare.js';
import { printedDipole } from '../support/dipoles.js';
import { interleave } from '../support/timing.js';

const root = new URL('../..', import.meta.url);
const node = (...options) => execFileSync(process.execPath, options, { cwd: root });

export function run() {
  // The process checks its own answer, because loading what it takes to print would be timed too.
  const expected = JSON.stringify(analyzeDipole(printedDipole).impedance);
  const call = `const { impedance } = analyzeDipole(${JSON.stringify(printedDipole)});
    if (!(impedance.sub(${expected}).abs() < 1e-9)) throw new Error('The first call gave ' + impedance);`;
  const { bare, ...loaders } = interleave(15, {
    bare: () => node('-e', '0'),
    'Start-up and first call, by `import`': () =>
      node('--input-type=module', '-e', `import { analyzeDipole } from 'microstrip-mom'; ${call}`),
    'Start-up and first call, by `require`': () =>
      node('-e', `const { analyzeDipole } = require('microstrip-mom'); ${call}`),
  });
  const peer = { name: '`node -e 0`', ms: bare.ms };
  return {
    rows: Object.entries(loaders).map(([work, { ms }]) =>
      compare({ work, ms, peer, target: atMostMsMore(100) }),
    ),
    method: 'A whole process that loads the package and analyses the printed dipole once.',
  };
}
