import { analyzeDipole, designDipole } from 'microstrip-mom';
import { atMostTimes, compare } from '../support/compare.js';
import { printedDipole } from '../support/dipoles.js';
import { interleave } from '../support/timing.js';

const CALLS = 50;
const ROUNDS = 5;
const { width, substrate } = printedDipole;

/** Times a batch of calls. Each is 10 kHz above the one before, so that no frequency comes twice. */
function batchOf(call) {
  return (round) =>
    Array.from({ length: CALLS }, (_, i) => call(printedDipole.frequency + 1e4 * (round * CALLS + i)));
}

function checkAfresh(what, designs, holds) {
  if (!designs.every(({ input }) => holds(analyzeDipole(input)))) throw new Error(`A design misses ${what}.`);
}

export function run() {
  const contenders = {
    analysis: batchOf((frequency) => analyzeDipole({ ...printedDipole, frequency })),
    resonant: batchOf((frequency) => designDipole({ frequency, width, substrate })),
    matched: batchOf((frequency) => designDipole({ frequency, width, substrate, match: 50 })),
  };
  for (const warmUp of Object.values(contenders)) warmUp(-1);
  const { analysis, resonant, matched } = interleave(ROUNDS, contenders);
  checkAfresh('|X| < 0.2 Ω', resonant.value, ({ impedance }) => Math.abs(impedance.im) < 0.2);
  checkAfresh('a reflection under −35 dB', matched.value, ({ returnLossDb }) => returnLossDb > 35);

  const peer = { name: 'one `analyzeDipole` call', ms: analysis.ms / CALLS };
  return {
    rows: [
      compare({
        work: 'Dipole design, resonant length',
        ms: resonant.ms / CALLS,
        peer,
        target: atMostTimes(20),
      }),
      compare({
        work: 'Dipole design, matched to 50 Ω',
        ms: matched.ms / CALLS,
        peer,
        target: atMostTimes(20),
      }),
    ],
    method:
      `The mean of ${CALLS} calls near 9 GHz, on the printed dipole's board. ` +
      'Analysed afresh, each design has |X| under 0.2 Ω, or if matched a reflection under −35 dB.',
  };
}
