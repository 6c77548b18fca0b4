import type { Complex } from 'complex.js';
import type { Warning } from '../../input/warning.js';
import { matchedSource, type Lumped } from '../../network/lumped.js';
import { portMatches } from '../../network/ports.js';
import type { PortMatch } from '../../network/reflection.js';
import type { Direction } from '../../radiation/space-wave.js';
import type { SweepRadiation } from '../../sweep/axial-ratio-bands.js';
import type { PortFeatures } from '../../sweep/sweep-antenna.js';
import type { Estimate } from '../../sweep/swept-antenna.js';
import { networkPoint, roomForInfill } from '../network-points.js';
import { activeGap, portStates } from '../port-drive.js';
import { readSweepInput, type SweepOptions, type SweepSettings } from '../sweep-input.js';
import { pointRadiation, type PointRadiation } from '../toward.js';
import { portPowers } from '../transmitter.js';
import { portMatrices, type PortMatrices } from './analyze-array.js';
import { ARRAY_KEYS, isPort, readArray, type ArrayInput, type PrintedArray } from './array-input.js';
import { fitOrSolve } from './fit-or-solve.js';
import { ownSources } from './own-sources.js';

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
export interface ArraySweepResult extends SweepRadiation {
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
  const mostInfill = roomForInfill(frequencies, layout.elements.filter(isPort).length);
  const swept = fitOrSolve(layout, toward, { ...settings, mostInfill, onProgress });

  const points = swept.points.map((point, i) =>
    arrayPoint({ ...layout, frequency: frequencies[i] }, point, toward),
  );
  const infill = swept.infill.map((point) => networkPoint(layout, point));
  onProgress(1);
  return {
    input: { ...layout, ...settings },
    points,
    ports: swept.ports,
    ...swept.radiation,
    infill,
    warnings: swept.warnings,
  };
}

function arrayPoint(array: PrintedArray, estimate: Estimate, toward?: Direction): ArraySweepPoint {
  const { frequency, referenceImpedance } = array;
  const { impedance, errorEstimate = 0 } = estimate;
  const source = matchedSource(array, frequency);
  const gaps = portStates(impedance, ownSources(array));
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
