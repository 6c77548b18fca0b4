// A user's program, written against what release 0.6.0 added. Never edit it.
import * as mom from 'microstrip-mom';
import * as files from 'microstrip-mom/export';

/** What the program keeps on disk, as JSON. */
export interface Stored {
  strips: mom.GridResult;
  patches: ReturnType<typeof mom.analyzeGrid>;
  discs: mom.GridResult;
}

const board = { frequency: 9e9, substrate: { thickness: 1.575e-3, permittivity: 2.2, lossTangent: 0.002 } };
const steer: mom.Direction = { thetaDeg: 35, phiDeg: 20 };
const parts = ({ re, im }: mom.ComplexLike): number[] => [re, im];
const weighting: mom.TaperInput = { kind: 'chebyshev', count: 3, sideLobeDb: 20 };

export function solve(): Stored {
  const lattice = { columns: 3, rows: 2, spacingX: 24e-3, spacingY: 16e-3, steer };
  const weights = mom.taper(weighting);
  const input: mom.GridInput = {
    ...board,
    ...lattice,
    element: { length: 11.5e-3, width: 0.5e-3 },
    voltages: [...weights, ...weights],
  };
  const disc: mom.GridElement = {
    metal: [{ kind: 'disc', x: 0, y: 0, radius: 6e-3 }],
    ports: [
      { kind: 'probe', x: -2e-3, y: 0, diameter: 0.6e-3 },
      { kind: 'probe', x: 0, y: -2e-3, diameter: 0.6e-3 },
    ],
  };
  const pair = {
    ...board,
    conductor: mom.metals.copper,
    columns: 1,
    rows: 2,
    spacingY: 16e-3,
    tolerance: 0.002,
  };
  return {
    strips: mom.analyzeGrid({
      ...input,
      tolerance: 2e-4,
      maxIterations: 100,
      sourceImpedance: 25,
      onProgress: () => {},
    }),
    patches: mom.analyzeGrid({
      ...pair,
      element: { length: 10e-3, width: 12e-3, feed: { kind: 'probe', x: -2.5e-3 } },
      steer,
    }),
    discs: mom.analyzeGrid({ ...pair, element: disc, port: 1 }),
  };
}

export function answersFrom({ strips, patches, discs }: Stored): Record<string, string | number[]> {
  const settings: mom.PrintedGrid = strips.input;
  const currents: mom.GridCurrents = strips.currents;
  const first: mom.GridElementResult = discs.elements[0];
  const { input, spaceWave, surfaceWave, dielectricLoss, conductorLoss } = mom.powerBudget(patches);
  return {
    sizes: [settings.columns, settings.rows, settings.substrate.thickness, settings.referenceImpedance],
    kinds: [strips.errorEstimate, strips.unknowns, strips.iterations, currents.format]
      .map((each) => typeof each)
      .join(),
    warnings: strips.warnings.map(({ code }) => code).join(),
    impedances: strips.elements.flatMap(({ activeImpedance }) => parts(activeImpedance)),
    volts: (first.ports ?? []).flatMap(({ gapVoltage }) => parts(gapVoltage)),
    beam: [mom.radiationPattern(strips, { cut: { phiDeg: 20 } }).beamwidthDeg],
    field: [patches, discs].flatMap((result) => parts(mom.farField(result, steer).eTheta)),
    power: [input, spaceWave, surfaceWave, dielectricLoss, conductorLoss],
    tapers: [
      ...mom.taper(weighting),
      ...mom.taper({ kind: 'taylor', count: 8, sideLobeDb: 30, nearLobes: 3 }),
    ],
    drawing: String(files.toDxf(patches).includes('ENTITIES')),
  };
}
