// The pictures of the page on patches. `figures` maps file names to SVG text.
import {
  analyzePatch,
  laminates,
  metals,
  radiationPattern,
  surfaceCurrent,
  sweepPatch,
} from 'microstrip-mom';
import { plotLines, plotPattern, plotReflection } from 'microstrip-mom/plot';

const patch = analyzePatch({
  frequency: 2.45e9,
  substrate: { ...laminates.ro4003c, thickness: 1.524e-3 },
  conductor: metals.copper,
  length: 31.2e-3,
  width: 40.6e-3,
  feed: { kind: 'probe', x: -5.5e-3 },
});
const { length, width } = patch.input;
const sweep = sweepPatch({ ...patch.input, frequencies: { start: 2.4e9, stop: 2.5e9, points: 101 } });
const cuts = ['E-plane', 'H-plane'].map((cut) => radiationPattern(patch, { cut }));

/** |Jx| at the middles of 100 steps along a side, which stay off its singular edges. */
function currentAlong(side, pointAt) {
  const places = Array.from({ length: 100 }, (_, i) => side * ((i + 0.5) / 100 - 0.5));
  return surfaceCurrent(patch, places.map(pointAt)).map(({ jx }, i) => ({ x: places[i], y: jx.abs() }));
}
const currents = [
  { label: 'Along x, at y = 10 mm', points: currentAlong(length, (x) => ({ x, y: 10e-3 })) },
  { label: 'Along y, at x = 0', points: currentAlong(width, (y) => ({ x: 0, y })) },
];

export const figures = {
  'patch-reflection.svg': plotReflection(sweep, {
    title: 'A probe-fed patch on 1.524 mm of RO4003C',
    maxVswr: 2,
  }),
  'patch-pattern.svg': plotPattern(cuts, { title: 'Gain at 2.45 GHz', rangeDb: 30 }),
  'patch-current.svg': plotLines(currents, {
    title: 'Surface current at 2.45 GHz',
    x: { label: 'Position', unit: 'm' },
    y: { label: '|Jx|', unit: 'A/m' },
  }),
};
