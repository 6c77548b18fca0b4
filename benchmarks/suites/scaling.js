import { timeChart } from '../support/chart.js';
import { inChild } from '../support/child.js';
import { formatMemory, formatNumber, formatTime, markdownTable } from '../support/format.js';

const FIGURE = 'figures/scaling.svg';
const TITLE = 'Time of each stage against the number of segments';
const stages = { green: 'Green table', fill: 'Fill', solve: 'Solve' };
const denseSizes = [20, 50, 100, 200, 500, 1000, 2000];
const methods = [
  {
    method: 'point-matching',
    title: 'Point matching (Toeplitz)',
    sizes: [...denseSizes, 5000, 10_000, 20_000],
  },
  { method: 'galerkin', title: 'Galerkin rooftops (dense)', sizes: denseSizes },
];

export async function run() {
  const rows = [];
  const panels = [];
  for (const { method, title, sizes } of methods) {
    const runs = [];
    for (const segments of sizes) runs.push(await inChild('stages', { method, segments }));
    for (const one of runs) {
      const times = Object.keys(stages).map((stage) => formatTime(one[stage]));
      rows.push([`\`${method}\``, formatNumber(one.segments), ...times, formatMemory(one.megabytes)]);
    }
    const series = Object.entries(stages).map(([stage, name]) => ({
      name,
      points: runs.map((one) => [one.segments, one[stage]]),
    }));
    panels.push({ title, series });
  }
  return {
    scaling: [
      `![${TITLE}](${FIGURE})`,
      markdownTable(['Method', 'N', ...Object.values(stages), 'Peak memory'], rows),
      'The printed dipole, through `microstrip-mom/core`. The Green table includes `stripKernel`, at accuracy 1e-6. `galerkin` uses N rooftop segments.',
    ],
    files: { [FIGURE]: timeChart(TITLE, panels) },
  };
}
