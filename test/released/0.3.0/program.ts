// A user's program, written against what release 0.3.0 added. Never edit it.
import * as mom from 'microstrip-mom';
import * as plot from 'microstrip-mom/plot';

/** What the program keeps on disk, as JSON. */
export interface Stored {
  design: mom.PatchDesignResult<mom.ProbeFeed>;
  patch: mom.PatchResult;
  patchSweep: mom.PatchSweepResult;
  layout: mom.LayoutResult;
  layoutSweep: mom.LayoutSweepResult;
  line: mom.MicrostripLine;
}

const board = { frequency: 5e9, substrate: { thickness: 1.575e-3, permittivity: 2.2, lossTangent: 0.001 } };
const fine = { ...board, tolerance: 0.0005 };
const toward = { thetaDeg: 30, phiDeg: 20 };
const parts = ({ re, im }: mom.ComplexLike): number[] => [re, im];
const ratio = (decibels = NaN): number => 10 ** (decibels / 10);

export function solve(): Stored {
  const request: mom.PatchDesignInput = { ...board, feed: { kind: 'probe' }, match: 50 };
  const feed: mom.PatchFeed = { kind: 'probe', x: -4e-3, y: 1e-3 };
  const patch = mom.analyzePatch({ ...fine, length: 19e-3, width: 22e-3, feed });
  const metal: mom.Shape[] = [{ kind: 'rectangle', x: 0, y: 0, length: 14e-3, width: 4e-3 }];
  const ports: mom.Port[] = [
    { kind: 'line', x: -7e-3, y: 0, voltage: 2 },
    { kind: 'gap', x: 0, y: 0, gap: 1e-3, along: 'x' },
    { kind: 'probe', x: 4.5e-3, y: 0, diameter: 1e-3, load: { resistance: 20, inductance: 1e-9 } },
  ];
  const input: mom.LayoutInput = { ...fine, conductor: mom.metals.copper, metal, ports };
  const layout = mom.analyzeLayout(input);
  return {
    design: mom.designPatch({ ...request, feed: { kind: 'probe' } }),
    patch,
    patchSweep: mom.sweepPatch({ ...patch.input, frequencies: [4.9e9, 5e9], toward }),
    layout,
    layoutSweep: mom.sweepLayout({ ...layout.input, frequencies: [5e9] }),
    line: mom.microstripLine({ ...board, impedance: 70 }),
  };
}

export function answersFrom({
  design,
  patch,
  patchSweep,
  layout,
  layoutSweep,
  line,
}: Stored): Record<string, string | number[]> {
  const results: mom.AntennaResult[] = [patch, layout];
  const port: mom.LayoutPort = layout.ports[0];
  const watched: mom.PatchSweepPoint = patchSweep.points[1];
  const point: mom.LayoutSweepPoint = layoutSweep.points[0];
  const [{ jx }]: mom.SurfaceCurrent[] = mom.surfaceCurrent(layout, [{ x: -20e-3, y: 0 }]);
  const { input, loadLoss, spaceWave } = mom.powerBudget(layout);
  const pictures = [plot.plotReflection([patchSweep, layoutSweep]), plot.plotSmith(patch)];
  return {
    design: [design.input.length, design.input.width, design.input.feed.diameter],
    matched: String(design.returnLossDb > 25 && design.input.feed.x < 0),
    merit: [design.radiationEfficiency],
    gain: [ratio(design.gainDbi)],
    impedances: [...parts(patch.impedance), ...parts(watched.impedance)],
    scattering: [...layout.scatteringMatrix, ...point.scatteringMatrix].flat().flatMap(parts),
    gains: [...results.map((result) => mom.farField(result, toward)), watched.farField].map((field) =>
      ratio(field?.gainDbi),
    ),
    power: [input, loadLoss, spaceWave],
    'current on the line': String(Math.hypot(jx.re, jx.im) > 0),
    impedance: [line.impedance, port.line?.impedance ?? NaN],
    width: [line.width],
    shapes: [patch.layout, layout.input].map(({ metal, ports }) => `${metal.length} ${ports[0].kind}`).join(),
    touchstone: [mom.readTouchstone(mom.toTouchstone(layoutSweep)).points[0].scatteringMatrix.length],
    pictures: pictures.map((svg) => svg.startsWith('<svg') && !svg.includes('NaN')).join(),
  };
}
