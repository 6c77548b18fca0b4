// A user's program, written against what release 0.2.0 added. Never edit it.
import * as mom from 'microstrip-mom';
import * as plot from 'microstrip-mom/plot';

/** What the program keeps on disk, as JSON. */
export interface Stored {
  design: mom.DesignResult;
  sweep: mom.SweepResult;
  array: mom.ArrayResult;
  arraySweep: mom.ArraySweepResult;
  pattern: mom.RadiationPattern;
}

const substrate = { thickness: 3.175e-3, permittivity: 2.55 };
const toward = { thetaDeg: 50, phiDeg: 40 };
const parts = (value: number | mom.ComplexLike): number[] =>
  typeof value === 'number' ? [value, 0] : [value.re, value.im];
const ratio = (decibels = NaN): number => 10 ** (decibels / 10);

export function solve(): Stored {
  const chip: mom.Circuit = { resistance: 200, capacitance: 0.1e-12, connection: 'parallel' };
  const load: mom.Lumped = { resistance: 2, inductance: 0.3e-9 };
  const design = mom.designDipole({ frequency: 9e9, width: 0.5e-3, substrate, match: chip });
  const options: mom.SweepOptions = {
    frequencies: { start: 8.8e9, stop: 9.2e9, points: 3, spacing: 'log' },
    toward,
  };
  const reflector: mom.ArrayElement<mom.Lumped> = { x: 0, y: -20e-3, length: 10.5e-3, width: 0.5e-3, load };
  const driven = mom.rectangularGrid({ columns: 1, rows: 2, spacingY: 25e-3, element: design.input });
  const layout: mom.ArrayInput<mom.Lumped> = {
    frequency: 9e9,
    substrate,
    elements: [...driven, reflector],
    sourceImpedance: chip,
  };
  const array = mom.analyzeArray(layout);
  return {
    design,
    sweep: mom.sweepDipole({ ...design.input, ...options }),
    array,
    arraySweep: mom.sweepArray({ ...array.input, ...options, maxVswr: 2.6 }),
    pattern: mom.radiationPattern(array, { cut: 'H-plane', stepDeg: 10 }),
  };
}

export function answersFrom({
  design,
  sweep,
  array,
  arraySweep,
  pattern,
}: Stored): Record<string, string | number[]> {
  const settings: mom.SweepSettings = sweep.input;
  const watched: mom.PointRadiation = sweep.points[1];
  const port: mom.PortMatch = arraySweep.points[1].ports[0];
  const features: mom.PortFeatures = arraySweep.ports[0];
  const field = mom.farField(array, toward);
  const [scan] = mom.steerArray(array, { angles: pattern.lobes });
  const warnings: mom.Warning[] = mom.readTouchstone('# Hz S RI\n2 0 0\n1 0 0\n').warnings;
  const axis: plot.FrequencyPlotOptions = {
    frequencyScale: 'log',
    frequencyRange: [8.9e9, 9.1e9],
    markerFrequencies: [9e9],
  };
  const pictures = [
    plot.plotVswr([sweep, arraySweep], { ...axis, maxVswr: 2.6, vswrRange: [1, 3] }),
    plot.plotReflection(sweep, { ...axis, limitDb: -15, levelRangeDb: [-40, 0] }),
    plot.plotImpedance(arraySweep, { ...axis, port: 1, resistanceRange: [0, 200], reactanceRange: [0, 200] }),
    plot.plotPattern(pattern, { quantity: 'rightHandGainDbi' }),
  ];
  return {
    design: [design.radiationEfficiency, ratio(design.gainDbi)],
    frequencies: settings.frequencies,
    watched: [watched.radiationEfficiency ?? NaN, ratio(watched.farField?.gainDbi)],
    'load in ohms': parts(array.input.elements[2].load ?? NaN),
    'circuits at another frequency': parts(
      mom.analyzeArray({ ...array.input, frequency: 8e9 }).impedanceMatrix[0][0],
    ),
    port: parts(port.impedance),
    bands: features.bands.flatMap(({ start, stop }) => [start, stop]),
    polarization: [
      field.axialRatioDb,
      ratio(field.rightHandGainDbi),
      ratio(field.leftHandGainDbi),
      ratio(field.realizedGainDbi),
    ],
    lobes: [pattern.lobes.length, ratio(pattern.sideLobeLevelDb)],
    warnings: [...pattern.warnings, ...scan.warnings, ...warnings].map(({ code }) => code).join(),
    pictures: pictures.map((svg) => svg.startsWith('<svg') && !svg.includes('NaN')).join(),
  };
}
