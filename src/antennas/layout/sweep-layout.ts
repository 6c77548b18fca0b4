import type { Complex } from 'complex.js';
import type { Warning } from '../../input/warning.js';
import { matchedSource } from '../../network/lumped.js';
import { toComplexRows } from '../../network/ports.js';
import type { PortMatch } from '../../network/reflection.js';
import type { SweepRadiation } from '../../sweep/axial-ratio-bands.js';
import type { PortFeatures } from '../../sweep/sweep-antenna.js';
import { networkPoint, roomForInfill } from '../network-points.js';
import { readSweepInput, type SweepOptions, type SweepSettings } from '../sweep-input.js';
import { pointRadiation, type PointRadiation } from '../toward.js';
import { portPowers } from '../transmitter.js';
import { statesOf } from './drive.js';
import type { AnyShape, Layout, LayoutInput, Shape } from './layout.js';
import { LAYOUT_KEYS, readLayout } from './layout-input.js';
import { portRows } from './respond.js';
import { sweepOfLayout } from './swept-layout.js';

/**
 * A layout at one frequency of a sweep.
 *
 * @group Layouts
 */
export interface LayoutSweepPoint extends PointRadiation {
  /** Hertz. */
  frequency: number;
  /** S against `referenceImpedance`, row by row. It is symmetric and passive. */
  scatteringMatrix: Complex[][];
  /** Ohms, likewise. */
  impedanceMatrix: Complex[][];
  /** The largest error in any entry of S, for the mesh and the fit together but not the model. */
  errorEstimate: number;
  /** Each port on its own, the others ending in `sourceImpedance` if that has a resistance, or else in the reference. */
  ports: PortMatch[];
}

/**
 * What {@link sweepLayout} finds.
 *
 * @group Layouts
 */
export interface LayoutSweepResult<Kind extends AnyShape = Shape> extends SweepRadiation {
  /** The input, with its defaults filled in, the frequencies as a list, and no `onProgress`. */
  input: Omit<Layout<Kind>, 'frequency'> & SweepSettings;
  /** One for each frequency, in the order given. */
  points: LayoutSweepPoint[];
  /** The resonances and bands of each of the points' `ports`. */
  ports: PortFeatures[];
  /** As in {@link SweepResult.infill}. */
  infill: Pick<LayoutSweepPoint, 'frequency' | 'scatteringMatrix' | 'ports'>[];
  /** Each kind of warning once, from the highest frequency that has it. */
  warnings: Warning[];
}

/**
 * The S matrix of a layout over frequency, with the match, the resonances and the bands of each port. It solves at a few
 * frequencies, all on one mesh, and fits the rest; each point is within `tolerance`.
 *
 * @param input - As for {@link analyzeLayout}, with `frequencies` in place of `frequency`: up to 4,000,000 over the square of the ports.
 * @throws {@link InputError} for input that is malformed or past a limit, or a port that does not fit the metal.
 * @example
 * ```ts
 * import { sweepLayout } from 'microstrip-mom';
 *
 * // An open stub stops the frequency at which it is a quarter of a wavelength long.
 * const { points } = sweepLayout({
 *   frequencies: { start: 4e9, stop: 6e9, points: 5 },
 *   substrate: { thickness: 0.794e-3, permittivity: 2.2 },
 *   metal: [
 *     { kind: 'rectangle', x: 0, y: 0, length: 10e-3, width: 2.4e-3 },
 *     { kind: 'rectangle', x: 0, y: 6e-3, length: 2.4e-3, width: 12e-3 },
 *   ],
 *   ports: [-5e-3, 5e-3].map((x) => ({ kind: 'line', x, y: 0 })),
 * });
 * const stopped = points.filter(({ scatteringMatrix }) => scatteringMatrix[1][0].abs() < 0.1);
 * console.log(stopped.map(({ frequency }) => frequency / 1e9).join()); // 5
 * ```
 * @group Layouts
 */
export function sweepLayout(input: Omit<LayoutInput, 'frequency'> & SweepOptions): LayoutSweepResult;
/** With discs or polygons, which the result's `input` may then hold too. */
export function sweepLayout(
  input: Omit<LayoutInput<AnyShape>, 'frequency'> & SweepOptions,
): LayoutSweepResult<AnyShape>;
/**
 * `ReturnType` and callbacks see the last signature alone.
 *
 * @hidden
 */
// eslint-disable-next-line @typescript-eslint/unified-signatures
export function sweepLayout(input: Omit<LayoutInput, 'frequency'> & SweepOptions): LayoutSweepResult;
export function sweepLayout(
  input: Omit<LayoutInput<AnyShape>, 'frequency'> & SweepOptions,
): LayoutSweepResult<AnyShape> {
  const { antenna: shape, settings, onProgress } = readSweepInput(input, LAYOUT_KEYS, readLayout);
  const { frequencies, toward } = settings;
  const mostInfill = roomForInfill(frequencies, portRows(shape).length);
  const swept = sweepOfLayout(shape, { ...settings, mostInfill, onProgress }, toward);

  const points = swept.points.map((estimate, i): LayoutSweepPoint => {
    const frequency = frequencies[i];
    const { impedance, errorEstimate = 0 } = estimate;
    const accepted = toward
      ? portPowers(statesOf({ ...shape, frequency }, impedance), matchedSource(shape, frequency))
          .acceptedShare
      : 0;
    return {
      ...networkPoint(shape, { frequency, impedance }),
      impedanceMatrix: toComplexRows(impedance),
      errorEstimate,
      ...pointRadiation(toward, estimate, accepted),
    };
  });
  const infill = swept.infill.map((point) => networkPoint(shape, point));
  onProgress(1);
  return {
    input: { ...shape, ...settings },
    points,
    ports: swept.ports,
    ...swept.radiation,
    infill,
    warnings: swept.warnings,
  };
}
