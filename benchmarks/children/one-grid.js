// The time and the peak memory of a process that solves one grid and nothing else.
import { analyzeGrid } from 'microstrip-mom';
import { answerParent, peakMegabytes } from '../support/child.js';
import { timed } from '../support/timing.js';

await answerParent((input) => {
  const { ms, value } = timed(() => analyzeGrid(input));
  const { unknowns, iterations, errorEstimate, warnings } = value;
  return { ms, megabytes: peakMegabytes(), unknowns, iterations, errorEstimate, warnings };
});
