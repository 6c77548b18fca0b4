// The time and the peak memory of a process that solves one layout and nothing else.
import { analyzeLayout, farField } from 'microstrip-mom';
import { answerParent, peakMegabytes } from '../support/child.js';
import { timed } from '../support/timing.js';

await answerParent((input) => {
  const { ms, value } = timed(() => analyzeLayout(input));
  const { unknowns, errorEstimate, warnings } = value;
  const megabytes = peakMegabytes();
  return {
    ms,
    megabytes,
    unknowns,
    errorEstimate,
    warnings,
    broadside: farField(value, { thetaDeg: 0, phiDeg: 0 }),
  };
});
