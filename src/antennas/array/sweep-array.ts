import type { Complex } from 'complex.js';
import { InputError } from '../../input/input-error.js';
import type { Warning } from '../../input/warning.js';
import { entryAt } from '../../math/blocks.js';
import type { ComplexLike } from '../../math/complex.js';
import type { ComplexMatrix } from '../../math/complex-array.js';
import { distinctRising } from '../../math/sorted.js';
import { matchedSource, type Lumped } from '../../network/lumped.js';
import { scatteringFromImpedance, terminatedImpedances, toComplexRows } from '../../network/ports.js';
import { portMatch, type PortMatch } from '../../network/reflection.js';
import type { Direction } from '../../radiation/space-wave.js';
import { FEW_POINTS } from '../../sweep/fit-band.js';
import { solveEach, sweepAntenna, type PortFeatures } from '../../sweep/sweep-antenna.js';
import type { Estimate } from '../../sweep/swept-antenna.js';
import { readSweepInput, type SweepOptions, type SweepSettings } from '../sweep-input.js';
import { pointRadiation, type PointRadiation } from '../toward.js';
import { portPowers } from '../transmitter.js';
import { portMatrices, type PortMatrices } from './analyze-array.js';
import { ARRAY_KEYS, isPort, readArray, type ArrayInput, type PrintedArray } from './array-input.js';
import { activeGap, drivePorts, ownSources } from './port-drive.js';
import { sweptArray } from './swept-array.js';

/**
 * An array at one frequency of a sweep.
 *
 * @group Arrays
 */
export interface ArraySweepPoint extends PortMatrices, PointRadiation {
  /** Hertz. */
  frequency: number;
  /** Ohms at each port, for the feed voltages of the input. */
  activeImpedances: Complex[];
  /** Each port on its own, the others ending in `sourceImpedance` if that has a resistance, or else in the reference. */
  ports: PortMatch[];
}

/**
 * What {@link sweepArray} finds.
 *
 * @group Arrays
 */
export interface ArraySweepResult {
  /** The input, with its defaults filled in and the frequencies as a list. */
  input: Omit<PrintedArray, 'frequency'> & SweepSettings;
  /** One for each frequency, in the order given. */
  points: ArraySweepPoint[];
  /** The resonances and bands of each of the points' `ports`. */
  ports: PortFeatures[];
  /** As in {@link SweepResult.infill}. */
  infill?: Pick<ArraySweepPoint, 'frequency' | 'scatteringMatrix' | 'ports'>[];
  /** Each kind of warning once, from the highest frequency that has it. */
  warnings: Warning[];
}

/** Each entry costs about 130 bytes, as Z and as S. */
const MOST_ENTRIES = 4_000_000;
/** A fit takes about this many solves in each of its spans. */
const SOLVES_PER_SPAN = 20;
/** Up to this many spans times the square of the strips, a fit takes seconds at most, and is made however few the points. */
const QUICK_FIT = 10_000;
/** A fit keeps every entry of Z at every sample, at about 10 kB an entry. */
const MOST_FITTED_PORTS = 256;

/**
 * The port matrices of an array over frequency, with the match, the resonances and the bands of each port. Like
 * {@link sweepDipole} it solves at a few frequencies and fits the rest; each point is within `tolerance`.
 *
 * @param input - As for {@link analyzeArray}, with `frequencies` in place of `frequency`: up to 4,000,000 over the square of the ports.
 * @throws {@link InputError} for input that is malformed or past a limit.
 * @example
 * ```ts
 * import { sweepArray } from 'microstrip-mom';
 *
 * const elements = [0, 16e-3].map((y) => ({ x: 0, y, length: 10.5e-3, width: 0.5e-3 }));
 * const substrate = { thickness: 3.175e-3, permittivity: 2.55 };
 * const sweep = sweepArray({ frequencies: [8e9, 9e9, 10e9], substrate, elements });
 * console.log(sweep.points.map(({ scatteringMatrix }) => scatteringMatrix[1][0].abs().toFixed(2)).join()); // 0.06,0.14,0.10
 * ```
 * @group Arrays
 */
export function sweepArray(input: Omit<ArrayInput<Lumped>, 'frequency'> & SweepOptions): ArraySweepResult {
  const { antenna: layout, settings, onProgress } = readSweepInput(input, ARRAY_KEYS, readArray);
  const { frequencies, toward } = settings;
  const ports = layout.elements.filter(isPort).length;
  const mostPoints = Math.floor(MOST_ENTRIES / ports ** 2);
  if (frequencies.length > mostPoints) {
    const remedy = `with ${ports} ports the limit is ${mostPoints} points. Sweep the band in parts.`;
    throw new InputError('limit-exceeded', 'frequencies', frequencies, remedy);
  }

  const antenna = sweptArray(layout, toward);
  const wanted = distinctRising(frequencies);
  const interpolate = settings.interpolate && wanted.length > FEW_POINTS;
  const plan = { ...settings, interpolate, mostInfill: mostPoints - frequencies.length, onProgress };
  const spans = antenna.spansOf({ start: wanted[0], stop: wanted[wanted.length - 1] }).length;
  const unfitted = reasonsNotToFit({ strips: layout.elements.length, ports, spans, points: wanted.length });
  const swept = (unfitted.length > 0 ? solveEach : sweepAntenna)(antenna, plan);

  const points = swept.points.map((point, i) =>
    arrayPoint({ ...layout, frequency: frequencies[i] }, point, toward),
  );
  const infill = swept.infill.map(({ frequency, impedance }) => ({
    frequency,
    scatteringMatrix: toComplexRows(scatteringFromImpedance(impedance, layout.referenceImpedance)),
    ports: portMatches(impedance, matchedSource(layout, frequency)),
  }));
  onProgress(1);
  return {
    input: { ...layout, ...settings },
    points,
    ports: swept.ports,
    infill,
    warnings: [...swept.warnings, ...unfitted],
  };
}

const portMatches = (impedance: ComplexMatrix, source: ComplexLike): PortMatch[] =>
  terminatedImpedances(impedance, source).map((ohms) => portMatch(source, ohms));

function arrayPoint(array: PrintedArray, estimate: Estimate, toward?: Direction): ArraySweepPoint {
  const { frequency, referenceImpedance } = array;
  const { impedance, errorEstimate = 0 } = estimate;
  const source = matchedSource(array, frequency);
  const { volts, amperes } = drivePorts(impedance, ownSources(array));
  const gaps = Array.from({ length: impedance.rows }, (_, port) => ({
    voltage: entryAt(volts, port, 0),
    current: entryAt(amperes, port, 0),
  }));
  return {
    frequency,
    ...portMatrices(array, { impedance, errorEstimate }),
    activeImpedances: gaps.map(
      ({ voltage, current }) => activeGap(voltage, current, referenceImpedance).activeImpedance,
    ),
    ports: portMatches(impedance, source),
    ...pointRadiation(toward, estimate, portPowers(gaps, source).acceptedShare),
  };
}

function reasonsNotToFit({
  strips,
  ports,
  spans,
  points,
}: Record<'strips' | 'ports' | 'spans' | 'points', number>): Warning[] {
  const hasRoom = ports <= MOST_FITTED_PORTS || spans === 0;
  if (hasRoom && (spans * strips ** 2 <= QUICK_FIT || points >= SOLVES_PER_SPAN * spans)) return [];
  const remedy = hasRoom
    ? `On so large an array, ask for ${SOLVES_PER_SPAN * spans} points or more to get them.`
    : `They need ${MOST_FITTED_PORTS} ports or fewer: give the others a load.`;
  const message = `frequencies were solved one by one, and resonances and bands were not looked for. ${remedy}`;
  return [{ code: 'not-fitted', field: 'frequencies', message }];
}
