// Times the stages of one solve of the inset-fed patch, with all its degrees raised by some orders.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { answerParent, peakMegabytes } from '../support/child.js';
import { fdtdCase } from '../support/layouts.js';
import { median, timed } from '../support/timing.js';

const ROUNDS = 3;
const STAGES = ['layout-input', 'place', 'plan', 'model', 'solve-layout'].map(
  (name) => `antennas/layout/${name}`,
);

/** The package does not export these stages, so they are bundled from the source. */
async function importStages() {
  const contents = [...STAGES, 'green/slab', 'solver/symmetric']
    .map((path) => `export * from './${path}.ts';`)
    .join('\n');
  const resolveDir = fileURLToPath(new URL('../../src', import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

await answerParent(async (extraOrders) => {
  const stages = await importStages();
  const layout = stages.readLayout({ ...fdtdCase('inset-patch').layout, frequency: 5.85e9 });
  const plan = stages.planOf(stages.structureOf(layout), stages.slabOf(layout));
  let calls = 0;

  function pass(extra) {
    const degrees = plan.degrees.map((onAxis) => onAxis.map((degree) => degree + extra));
    const slab = stages.slabOf({ ...layout, frequency: layout.frequency * (1 + 1e-7 * calls++) });
    const model = timed(() => stages.modelOf(plan, { degrees, roughness: 1 }));
    const fill = timed(() => stages.fillLayout(model.value, slab, [{ re: 1 / 50, im: 0 }]).matrix);
    const solve = timed(() => stages.leadingInverse(fill.value, 1).solutions);
    const reflection = { re: -solve.value.re[0] / 25 - 1, im: -solve.value.im[0] / 25 };
    return { unknowns: fill.value.rows, reflection, geometry: model.ms, fill: fill.ms, solve: solve.ms };
  }

  const { unknowns, reflection } = pass(extraOrders);
  // Read now, before the repeats leave garbage.
  const megabytes = peakMegabytes();
  for (let i = 0; i < 5; i++) pass(0);
  const samples = Array.from({ length: ROUNDS }, () => pass(extraOrders));
  const typical = (stage) => median(samples.map((sample) => sample[stage]));
  return {
    unknowns,
    reflection,
    megabytes,
    geometry: typical('geometry'),
    fill: typical('fill'),
    solve: typical('solve'),
  };
});
