// A user's program, written against release 0.1.0 with every export of its three entry points. Never edit it.
import type { Complex } from 'complex.js';
import * as mom from 'microstrip-mom';
import * as core from 'microstrip-mom/core';
import * as plot from 'microstrip-mom/plot';

/** What the program keeps on disk, as JSON. */
export interface Stored {
  dipole: mom.DipoleResult;
  textbook: mom.DipoleResult;
  design: mom.DipoleResult;
  received: mom.ReceiveResult;
  sweep: mom.SweepResult;
  array: mom.ArrayResult;
  steered: mom.ArrayResult;
  arraySweep: mom.ArraySweepResult;
  pattern: mom.RadiationPattern;
  budget: mom.PowerBudget;
  measured: mom.TouchstoneData;
}

export type Answers = Record<string, string | number[]>;

const parts = (value: number | mom.ComplexLike): number[] =>
  typeof value === 'number' ? [value, 0] : [value.re, value.im];

const laminate: mom.LaminatePreset = mom.laminates.ro4003c;
const metal: mom.MetalPreset = mom.metals.copper;
const substrate: mom.Substrate = { thickness: 3.175e-3, permittivity: 2.55 };
const conductor: mom.Conductor = { ...metal, thickness: 17.5e-6 };
const feed: mom.Feed = { offset: 2.5e-3, gap: 0.5e-3, voltage: { re: 0, im: 2 } };
const strip = { length: 10.5e-3, width: 0.5e-3 };
const dipole: mom.DipoleInput = { frequency: 9e9, ...strip, substrate, feed, conductor, tolerance: 1e-3 };
const oblique: mom.Direction = { thetaDeg: 30, phiDeg: 60 };

function arrayInput(): mom.ArrayInput {
  const grid: mom.Grid = { columns: 1, rows: 2, spacingY: 16e-3, element: strip };
  const reflector: mom.ArrayElement = { x: 0, y: -20e-3, ...strip, load: { re: 5, im: 20 } };
  const elements = mom.rectangularGrid(grid);
  elements.push(reflector);
  return { frequency: 9e9, substrate, elements, sourceImpedance: 50, basis: 'reduced' };
}

export function solve(): Stored {
  const method: mom.Method = 'point-matching';
  const wanted: mom.DesignInput = {
    frequency: 5.8e9,
    width: 1e-3,
    substrate: { ...laminate, thickness: 3.048e-3 },
    match: 50,
  };
  const wave: mom.PlaneWave = { ...oblique, polarization: 'phi', amplitude: 2 };
  const reception: mom.ReceiveInput = { ...dipole, wave, load: { re: 40, im: -10 } };
  const frequencies: mom.FrequencyRange = { start: 8e9, stop: 11e9, points: 7 };
  const onProgress: mom.ProgressListener = (share) => void share.toFixed();
  const band: mom.SweepInput = { ...strip, substrate, feed, frequencies, maxVswr: 2.5, onProgress };
  const drive: mom.DriveOptions = { steer: oblique, voltages: [1, { re: 0, im: 0.5 }] };
  const cut: mom.PatternOptions = { cut: { phiDeg: 45 }, stepDeg: 15 };
  const { frequency, ...layout } = arrayInput();
  const result = mom.analyzeDipole(dipole);
  const array = mom.analyzeArray({ ...layout, frequency, onProgress });
  return {
    dipole: result,
    textbook: mom.analyzeDipole({ frequency, ...strip, substrate, method, segments: 20 }),
    design: mom.designDipole(wanted),
    received: mom.receiveDipole(reception),
    sweep: mom.sweepDipole(band),
    array,
    steered: mom.driveArray(array, drive),
    arraySweep: mom.sweepArray({ ...layout, frequencies: [8.5e9, 9e9, 9.5e9] }),
    pattern: mom.radiationPattern(result, cut),
    budget: mom.powerBudget(result),
    measured: mom.readTouchstone('# GHz S MA R 75\n8 0.5 40\n9 0.1 0\n10 0.4 -60\n', { ports: 1 }),
  };
}

function dipoleAnswers({ dipole, textbook, design, received, sweep }: Stored): Answers {
  const input: mom.Dipole = dipole.input;
  const match: mom.Match = dipole;
  const thickness: number = input.substrate.thickness;
  const reference: number = input.referenceImpedance;
  const load: number | mom.ComplexLike | 'conjugate' = received.input.load;
  const middle: mom.CurrentSample = textbook.current[10];
  const point: mom.SweepPoint = sweep.points[2];
  const [resonance]: mom.Resonance[] = sweep.resonances;
  const [band]: mom.Band[] = sweep.bands;
  const again = mom.analyzeDipole({ ...input, method: 'galerkin' });
  const estimate: number = again.errorEstimate;
  const impedance: Complex = again.impedance;
  return {
    thickness: [thickness],
    reference: [reference],
    impedance: parts(dipole.impedance),
    'impedance from the input': [impedance.abs(), estimate],
    match: [match.vswr, ...parts(match.reflection)],
    textbook: parts(textbook.impedance),
    'textbook current': parts(middle.value),
    design: [design.input.length, design.input.feed.offset],
    load: load === 'conjugate' ? load : parts(load),
    reception: parts(received.openCircuitVoltage),
    'reception from the input': [mom.receiveDipole(received.input).loadPower],
    'sweep point': parts(point.impedance),
    'sweep from the input': parts(mom.sweepDipole(sweep.input).points[2].impedance),
    resonance: [resonance.frequency, band.start, band.stop],
    'resonance kind': resonance.kind,
  };
}

function arrayAnswers({ array, steered, arraySweep }: Stored): Answers {
  const input: mom.PrintedArray = array.input;
  const given: readonly mom.ArrayElement[] = arrayInput().elements;
  const source: number | mom.ComplexLike = input.sourceImpedance;
  const sweptSource: number | mom.ComplexLike = arraySweep.input.sourceImpedance;
  const loads: (number | mom.ComplexLike | undefined)[] = [
    input.elements[2].load,
    arraySweep.input.elements[2].load,
    given[2].load,
    mom.rectangularGrid({ columns: 1, rows: 1, element: { ...strip, load: 7 } })[0].load,
  ];
  const matrices: mom.PortMatrices = array;
  const currents: mom.PortCurrents = array.portCurrents;
  const parasitic: mom.ElementResult = steered.elements[2];
  const sources: mom.SourceOptions = { voltages: [1, 2], sourceImpedance: { re: 40, im: 5 } };
  const [scan]: mom.ScanPoint[] = mom.steerArray(array, { ...sources, angles: [oblique] });
  const gap: mom.ActiveGap = scan.ports[1];
  const point: mom.ArraySweepPoint = arraySweep.points[1];
  return {
    sources: [source, sweptSource].flatMap(parts),
    loads: loads.flatMap((load) => parts(load ?? NaN)),
    'port impedances': matrices.impedanceMatrix.flat().flatMap(parts),
    scattering: matrices.scatteringMatrix.flat().flatMap(parts),
    'array from the input': parts(mom.analyzeArray(input).impedanceMatrix[0][0]),
    format: [currents.format],
    parasitic: parts(parasitic.gapCurrent),
    scan: parts(gap.activeImpedance),
    embedded: parts(mom.farField(mom.driveArray(array, { port: 1 }), oblique).ePhi),
    'array sweep': point.activeImpedances.flatMap(parts),
    'array sweep from the input': mom.sweepArray(arraySweep.input).points[1].activeImpedances.flatMap(parts),
  };
}

function radiationAnswers({ dipole, textbook, steered, pattern, budget }: Stored): Answers {
  const gains = ({ directivityDbi, gainDbi, realizedGainDbi }: mom.FarField): number[] =>
    [directivityDbi, gainDbi, realizedGainDbi].map((decibels) => 10 ** (decibels / 10));
  const beamwidth: number = pattern.beamwidthDeg;
  const whole = mom.radiationPattern(steered, { cut: 'hemisphere' });
  const plane = mom.radiationPattern(dipole);
  const shared = mom.powerBudget(steered);
  return {
    gains: gains(mom.farField(dipole, pattern.points[8])),
    'textbook gains': gains(mom.farField(textbook, oblique)),
    'array gains': gains(whole.peak),
    'array peak': [whole.peak.thetaDeg, whole.peak.phiDeg],
    directions: `${plane.points.length} ${whole.points.length}`,
    beamwidths: [beamwidth, plane.beamwidthDeg, whole.beamwidthDeg],
    budget: [budget.input, budget.spaceWave, budget.surfaceWaveModes[0].power, budget.conductorLoss],
    'array budget': [shared.input, shared.spaceWave, shared.surfaceWave, shared.loadLoss],
  };
}

function fileAnswers({ sweep, arraySweep, measured }: Stored): Answers {
  const options: mom.TouchstoneOptions = { format: 'DB', frequencyUnit: 'GHz', referenceImpedance: 60 };
  const own: mom.TouchstoneData = { ports: 1, referenceImpedance: [50], points: measured.points };
  const reread = (text: string): number[] =>
    mom.readTouchstone(text).points.flatMap(({ scatteringMatrix }) => scatteringMatrix.flat().flatMap(parts));
  return {
    'dipole file': reread(mom.toTouchstone(sweep, { ...options, comment: 'Board A' })),
    'array file': reread(mom.toTouchstone(arraySweep)),
    'measured file': reread(mom.toTouchstone(measured, options)),
    'own file': reread(mom.toTouchstone(own)),
  };
}

function plotAnswers(stored: Stored): Answers {
  const page: plot.PlotOptions = { title: 'Board A', width: 600, height: 500 };
  const own: plot.Sweep = {
    referenceImpedance: [50],
    points: [{ frequency: 9e9, scatteringMatrix: [[{ re: 0.1, im: -0.2 }]] }],
  };
  const sweeps: plot.Traces<plot.Sweep> = [stored.sweep, { label: 'Measured', data: stored.measured }, own];
  const axis: plot.Axis = { label: 'Thickness', unit: 'm', scale: 'log' };
  const points = [1, 2].map((x) => ({ x, y: x }));
  const pictures: string[] = [
    plot.plotCurrent([stored.dipole, stored.received, stored.array.elements[2]], page),
    plot.plotImpedance(sweeps, { ...page, port: 0, referenceImpedance: 75 }),
    plot.plotReflection(sweeps, page),
    plot.plotReflection(stored.arraySweep, { ...page, entry: [1, 0] }),
    plot.plotSmith([stored.sweep, stored.arraySweep, stored.dipole], page),
    plot.plotPattern(stored.pattern, { ...page, quantity: 'directivityDbi', rangeDb: 30 }),
    plot.plotPowerBudget(stored.budget, page),
    plot.plotArrayLayout(stored.array, page),
    plot.plotArrayLayout(arrayInput(), page),
    plot.plotConvergence([stored.textbook, stored.dipole], page),
    plot.plotLines([{ label: 'Line', points }], { ...page, x: axis, y: { label: 'Share' } }),
  ];
  const isWhole = (svg: string): boolean => /^<svg[^]*Board A[^]*<\/svg>\s*$/.test(svg) && !/NaN/.test(svg);
  return { pictures: pictures.map(isWhole).join() };
}

function faultAnswers(): Answers {
  const [warning]: mom.Warning[] = mom.analyzeDipole({ ...dipole, width: 2e-3 }).warnings;
  try {
    mom.analyzeDipole({ ...dipole, length: 10.5 });
  } catch (error) {
    if (!(error instanceof mom.InputError)) throw error;
    const code: mom.InputErrorCode = error.code;
    return { warning: `${warning.code} ${warning.field}`, error: `${code} ${error.field} ${error.value}` };
  }
  return {};
}

function coreAnswers(): Answers {
  const slab: core.Slab = core.groundedSlab(9e9, substrate, conductor);
  const green: core.GreenTable = core.greenTable(slab, 11e-3, 1e-8);
  const remainder: core.ChebyshevTable = green.remainder;
  const profile: core.WidthProfile = 'edge-singular';
  const kernel: core.StripKernel = core.stripKernel(green, { ...strip, profile });
  const gap: core.Gap = { offset: 1e-3, gap: 0.5e-3 };
  const mesh: core.Mesh = core.gradedMesh(strip.length, gap, 30);
  const series: Complex = core.stripImpedance(slab, strip.width);
  const matrix: core.ComplexMatrix = core.galerkinMatrix(kernel, mesh, series);
  const factors: core.LuFactors = core.luFactor(matrix);
  const solution: core.ComplexVector = core.luSolve(factors, core.gapExcitation(mesh, gap));
  const cells = core.uniformMesh(strip.length, 20);
  const row = core.pointMatchingRow(core.stripKernel(green, { ...strip, profile: 'uniform' }), cells);
  const pulses = core.toeplitzSolve(row, core.gapExcitation(cells, gap));
  const [wave]: core.SurfaceWave[] = core.surfaceWaves(slab);
  const both = ({ vector, scalar }: core.Potentials<Complex>): number[] => [vector, scalar].flatMap(parts);
  return {
    slab: [slab.wavenumber, ...parts(slab.permittivity)],
    reach: [remainder.edges[remainder.edges.length - 1]],
    green: both(core.greenFunctions(slab, 2e-3)),
    table: both(core.interpolateGreen(green, 2e-3)),
    cell: both(core.cellIntegral(kernel, -1e-4, 3e-4)),
    series: parts(series),
    trace: [core.toRealMatrices(matrix).re.trace()],
    rooftops: parts(core.sampleCurrent(mesh, solution)[15].value),
    pulses: parts(core.sampleCurrent(cells, pulses)[10].value),
    wave: [wave.effectiveIndex],
    'wave name': wave.name,
  };
}

export function answersFrom(stored: Stored): Answers {
  return {
    ...dipoleAnswers(stored),
    ...arrayAnswers(stored),
    ...radiationAnswers(stored),
    ...fileAnswers(stored),
    ...plotAnswers(stored),
    ...faultAnswers(),
    ...coreAnswers(),
  };
}
