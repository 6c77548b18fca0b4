import { analyzeDipole } from 'microstrip-mom';
import { checkImpedances } from '../support/check.js';
import { inChild } from '../support/child.js';
import { atMostTimes, compare, peakMemory, timesFaster } from '../support/compare.js';
import { textbookDipole } from '../support/dipoles.js';
import { formatPercent } from '../support/format.js';
import { nec2c } from '../support/peers.js';
import { interleave } from '../support/timing.js';

const dipole = { ...textbookDipole, method: 'point-matching' };

export async function run() {
  let calls = 0;
  // Too small a step to matter when the answers are compared.
  const nextFrequency = () => dipole.frequency * (1 + 1e-7 * calls++);
  const solve = (segments) => () =>
    analyzeDipole({ ...dipole, segments, frequency: nextFrequency() }).impedance;

  interleave(10, { warmUp: solve(2000) });
  const { small, large } = interleave(5, { small: solve(2000), large: solve(20_000) });
  const { wire } = interleave(1, {
    wire: !nec2c.install && (() => nec2c.run({ ...dipole, segments: 2001 })),
  });
  const megabytes = await inChild('one-call', { ...dipole, segments: 20_000 });

  // The gap is one cell, so the answer drifts with N and the limits are wide.
  checkImpedances('N = 20,000 against 2,000', {
    actual: [large.value],
    expected: [small.value],
    limit: 0.05,
  });
  let method = 'A whole `analyzeDipole` call on the textbook strip.';
  if (wire) {
    const expected = nec2c.impedances(wire.value);
    const worst = checkImpedances('N = 2,000 against nec2c', {
      actual: [small.value],
      expected,
      limit: 0.05,
    });
    method += ` At 2,000 segments the impedance is within ${formatPercent(worst)} of nec2c's.`;
  }

  const finest = 'Dipole by point matching, 20,000 segments';
  return {
    rows: [
      compare({
        work: 'Dipole by point matching, 2,000 segments',
        ms: small.ms,
        peer: { name: 'nec2c, 2,001 segments', ms: wire?.ms, install: nec2c.install },
        target: timesFaster(200),
      }),
      compare({
        work: finest,
        ms: large.ms,
        peer: { name: 'ours, 2,000 segments', ms: small.ms },
        target: atMostTimes(120),
      }),
      peakMemory({ work: finest, megabytes, under: 150 }),
    ],
    method,
  };
}
