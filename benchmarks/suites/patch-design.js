import { analyzePatch, designPatch, metals } from 'microstrip-mom';
import { atMostTimes, compare } from '../support/compare.js';
import { interleave } from '../support/timing.js';

const ROUNDS = 5;
const FEEDS = { probe: 'Patch design, probe feed', line: 'Patch design, inset feed' };
const substrate = { thickness: 1.524e-3, permittivity: 3.55, lossTangent: 0.0027 };

function rowOf([kind, work]) {
  let latest;
  const contenders = {
    design: (round) =>
      (latest = designPatch({
        frequency: 2.45e9 + 1e6 * round,
        substrate,
        conductor: metals.copper,
        feed: { kind },
      })),
    analysis: () => analyzePatch({ ...latest.input, frequency: latest.input.frequency + 1e3 }),
  };
  for (const warmUp of Object.values(contenders)) warmUp(-1);
  const { design, analysis } = interleave(ROUNDS, contenders);
  if (!(analysis.value.returnLossDb > 25))
    throw new Error(`${work}: the design is no match when analysed afresh.`);
  return compare({
    work,
    ms: design.ms,
    peer: { name: 'one `analyzePatch` call', ms: analysis.ms },
    target: atMostTimes(20),
  });
}

export function run() {
  return {
    rows: Object.entries(FEEDS).map(rowOf),
    method:
      'Copper patches near 2.45 GHz on 1.524 mm of εr 3.55. ' +
      'The peer analyses the patch that was found, and must find a return loss over 25 dB.',
  };
}
