// The first sweep of a new process, before any of its code is compiled, and then the same band shifted a little.
import { sweepLayout } from 'microstrip-mom';
import { answerParent } from '../support/child.js';
import { timed } from '../support/timing.js';

await answerParent(({ layout, frequencies }) => {
  const first = timed(() => sweepLayout({ ...layout, frequencies }));
  const shifted = { ...frequencies, start: 1.0001 * frequencies.start, stop: 1.0001 * frequencies.stop };
  const second = timed(() => sweepLayout({ ...layout, frequencies: shifted }));
  return {
    first: first.ms,
    second: second.ms,
    reflections: first.value.points.map(({ ports }) => ports[0].reflection),
  };
});
