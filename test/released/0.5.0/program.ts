// A user's program, written against what release 0.5.0 added. Never edit it.
import * as mom from 'microstrip-mom';
import * as files from 'microstrip-mom/export';
import * as plot from 'microstrip-mom/plot';

/** What the program keeps on disk, as JSON. */
export interface Stored {
  outline: mom.LayoutResult<mom.AnyShape>;
  plain: ReturnType<typeof mom.analyzeLayout>;
  design: mom.PatchDesignResult<mom.ProbeFeed>;
  sweep: mom.PatchSweepResult;
}

const board = { frequency: 5e9, substrate: { thickness: 1.524e-3, permittivity: 3.55 } };
const broadside = { thetaDeg: 0, phiDeg: 0 };
const parts = ({ re, im }: mom.ComplexLike): number[] => [re, im];
const ratio = (decibels = NaN): number => 10 ** (decibels / 10);

export function solve(): Stored {
  const disc: mom.Disc = { kind: 'disc', x: 0, y: 0, radius: 4e-3 };
  const wedge: mom.Polygon = {
    kind: 'polygon',
    points: [
      [2e-3, 1e-3],
      [6e-3, 2e-3],
      [3e-3, 5e-3],
    ],
  };
  const strip: mom.Shape = { kind: 'rectangle', x: -4e-3, y: 0, length: 4e-3, width: 2e-3 };
  const ports: mom.Port[] = [{ kind: 'line', x: -6e-3, y: 0 }];
  const vias = [{ x: 0, y: -1e-3, diameter: 1e-3 }];
  const input: mom.LayoutInput<mom.AnyShape> = {
    ...board,
    tolerance: 0.002,
    metal: [disc, strip],
    slots: [wedge],
    vias,
    ports,
  };
  const design = mom.designPatch({
    ...board,
    tolerance: 0.002,
    feed: { kind: 'probe' },
    polarization: 'left',
  });
  return {
    outline: mom.analyzeLayout(input),
    plain: mom.analyzeLayout({ ...board, tolerance: 0.002, metal: [strip], ports }),
    design,
    sweep: mom.sweepPatch({ ...design.input, frequencies: [4.9e9, 5.1e9], toward: broadside }),
  };
}

export function answersFrom({ outline, plain, design, sweep }: Stored): Record<string, string | number[]> {
  // The shapes of a layout of rectangles keep their type.
  const shape: mom.Shape = plain.input.metal[0];
  const anyResult: mom.AntennaResult<mom.AnyShape> = outline;
  const [band]: mom.AxialRatioBand[] = sweep.axialRatioBands ?? [];
  const options: files.FabricationOptions = { name: 'disc', comment: 'A test', margin: 5e-3 };
  const antenna: files.Antenna = outline;
  const [{ jx }] = mom.surfaceCurrent(outline, [{ x: -2.5e-3, y: 1.5e-3 }]);
  return {
    kinds: [...outline.input.metal, ...outline.input.slots].map(({ kind }) => kind).join(),
    sizes: [shape.length, shape.width, design.input.length, design.input.width],
    scattering: parts(outline.scatteringMatrix[0][0]),
    directivity: [ratio(mom.farField(anyResult, { thetaDeg: 50, phiDeg: 20 }).directivityDbi)],
    'current on the disc': String(Math.hypot(jx.re, jx.im) > 0),
    circular: `${band.hand} ${Number(design.axialRatioDb) < 1}`,
    band: [band.start, band.best.frequency, band.stop],
    gerber: Object.keys(files.toGerber(antenna, options)).join(),
    footprint: String(files.toKicadFootprint(design, options).includes('(footprint "disc"')),
    drawing: String(files.toDxf(outline.input).includes('ENTITIES')),
    picture: String(!plot.plotSmith(outline).includes('NaN')),
  };
}
