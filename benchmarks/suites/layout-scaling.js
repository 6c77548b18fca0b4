import { inChild } from '../support/child.js';
import { formatCount, formatMemory, formatTime, markdownTable } from '../support/format.js';

const EXTRA_ORDERS = [-1, 0, 2, 4, 7, 10];
const STAGES = { geometry: 'Geometry', fill: 'Fill', solve: 'Solve' };

export async function run() {
  const runs = [];
  for (const extra of EXTRA_ORDERS) runs.push(await inChild('layout-stages', extra));
  const finest = runs.at(-1).reflection;
  const rows = runs.map((one) => {
    const error = Math.hypot(one.reflection.re - finest.re, one.reflection.im - finest.im);
    if (!(error < 0.05))
      throw new Error(`With ${one.unknowns} unknowns S is ${error} from the finest solve.`);
    const times = Object.keys(STAGES).map((stage) => formatTime(one[stage]));
    return [
      formatCount(one.unknowns),
      ...times,
      formatMemory(one.megabytes),
      error > 0 ? error.toPrecision(1) : undefined,
    ];
  });
  return {
    scaling: [
      markdownTable(['N', ...Object.values(STAGES), 'Peak memory', 'Distance of S from the last row'], rows),
      'The inset-fed patch at its resonance, with every degree raised alike. The second row is the first mesh of a default call. ' +
        "A sweep works out the geometry's integrals once. The fill includes the Green functions and the line port.",
    ],
  };
}
