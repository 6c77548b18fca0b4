import { analyzeArray, rectangularGrid } from 'microstrip-mom';
import { parseOutput } from '../../test/validation/nec2c/output.js';
import { checkArray } from '../support/check-arrays.js';
import { checkImpedances } from '../support/check.js';
import { inChild } from '../support/child.js';
import { atMostTimes, compare, peakMemory, timesFaster } from '../support/compare.js';
import { formatPercent } from '../support/format.js';
import { nextFrequency, onAir, printedGrid, slab, wireArray } from '../support/strip-arrays.js';
import { interleave } from '../support/timing.js';

const ROUNDS = 5;
const WARM_UPS = 10;

const printed = { substrate: slab, elements: rectangularGrid(printedGrid(16, 16)) };
const solve = (array) => analyzeArray({ ...array, frequency: nextFrequency() });

export async function run() {
  for (let i = 0; i < WARM_UPS; i++) solve(onAir);
  // Timed apart, because a small array straight after a large one takes about three times as long.
  const { air, wire } = interleave(ROUNDS, { air: () => solve(onAir), wire: wireArray.contender });
  const { large, wireAgain } = interleave(ROUNDS, {
    large: () => solve(printed),
    wireAgain: wireArray.contender,
  });
  const megabytes = await inChild('one-array', { ...printed, frequency: nextFrequency() });

  let method =
    'On air, strips of 0.48 × 0.001 λ0, 0.25 λ0 high, on a 0.6 × 0.5 λ0 grid; nec2c gives each 21 segments and drives all at once. ' +
    'On εr 2.55, strips of 0.39 × 0.01 λ0 on a slab 0.19 λ0 thick, λ0/2 apart, ' +
    `whose Z matrix is within ${formatPercent(checkArray('16 × 16', large.value))} of a solve at a tenth of the tolerance.`;
  if (wire) {
    // nec2c is not converged at this mesh; test/validation holds the close comparison.
    const worst = checkImpedances('8 × 8 against nec2c', {
      actual: air.value.elements.map(({ activeImpedance }) => activeImpedance),
      expected: parseOutput(wire.value)[0].sources.map(({ impedance: [re, im] }) => ({ re, im })),
      limit: 0.03,
    });
    method += ` On air the active impedances are within ${formatPercent(worst)} of nec2c's.`;
  }

  const work = 'Array of 16 × 16 strips on εr 2.55';
  return {
    rows: [
      compare({
        work: 'Array of 8 × 8 strips on air, whole S matrix',
        ms: air.ms,
        peer: wireArray.peer(wire),
        target: timesFaster(20),
      }),
      compare({
        work: `${work}, whole S matrix`,
        ms: large.ms,
        peer: wireArray.peer(wireAgain),
        target: atMostTimes(1),
      }),
      peakMemory({ work, megabytes, under: 400 }),
    ],
    method,
  };
}
