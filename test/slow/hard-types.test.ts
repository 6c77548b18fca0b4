import { expect, it } from 'vitest';
import { createProgram, typeErrors } from '../docs/program.js';

const code = `
import * as mom from 'microstrip-mom';
import { toDxf } from 'microstrip-mom/export';
import * as plot from 'microstrip-mom/plot';

const substrate = { thickness: 1.575e-3, permittivity: 2.2 };
const [frequency, frequencies] = [4.74e9, [4.5e9, 5e9]];
const patch = mom.analyzePatch({ frequency, substrate, length: 19.6e-3, width: 24e-3, feed: { kind: 'probe', x: -4e-3 } });
const design = mom.designPatch({ frequency, substrate, feed: { kind: 'line' } });
const layout = mom.analyzeLayout({ ...patch.layout, vias: [...patch.layout.vias, { x: 0, y: 0, diameter: 1e-3 }] });
const patchSweep = mom.sweepPatch({ ...design.input, frequencies });
const layoutSweep = mom.sweepLayout({ ...layout.input, frequencies });
const sizes: number[] = [patch.input.feed.x, design.input.feed.inset, patchSweep.input.feed.notch];
mom.analyzePatch({ ...patchSweep.input, frequency });
mom.sweepLayout(patchSweep.layout);

const sweeps: plot.AnySweep[] = [patchSweep, layoutSweep, mom.readTouchstone(mom.toTouchstone(layoutSweep))];
for (const draw of [plot.plotReflection, plot.plotVswr, plot.plotImpedance, plot.plotSmith]) {
  draw(patchSweep);
  draw([layoutSweep, { label: 'patch', data: patchSweep }, ...sweeps]);
}
mom.toTouchstone(patchSweep);
for (const result of [patch, design, layout, patchSweep, layoutSweep]) [toDxf(result), toDxf(result.input)];
plot.plotSmith([patchSweep, patch, design, layout]);
for (const result of [patch, design, layout]) {
  mom.farField(result, { thetaDeg: 0, phiDeg: 0 });
  mom.surfaceCurrent(result, [{ x: sizes[0], y: 0 }]);
  plot.plotPattern(mom.radiationPattern(result));
  plot.plotPowerBudget(mom.powerBudget(result));
}

// @ts-expect-error It is for strips.
plot.plotCurrent(patch);
// @ts-expect-error Likewise.
plot.plotConvergence([patch]);
// @ts-expect-error A sweep keeps no currents.
mom.powerBudget(patchSweep);
// @ts-expect-error A probe has no inset.
patch.input.feed.inset;
`;

it('patches and layouts reach the fields, the plots and Touchstone under strict TypeScript, with no cast', () => {
  const source = { origin: 'layouts', file: 'layouts.ts', code };
  expect(typeErrors(createProgram([source]), source)).toEqual([]);
});
