// What the sweeps of one port, and those of several, make of a fitted impedance.
import type { Complex } from 'complex.js';
import { InputError } from '../input/input-error.js';
import { entryAt } from '../math/blocks.js';
import type { ComplexMatrix } from '../math/complex-array.js';
import { matchedSource, type PortSetting } from '../network/lumped.js';
import { portMatches, scatteringFromImpedance, toComplexRows } from '../network/ports.js';
import { acceptedShare, portMatch, type PortMatch } from '../network/reflection.js';
import type { Swept } from '../sweep/sweep-antenna.js';
import type { SweepSettings } from './sweep-input.js';
import { pointRadiation, type PointRadiation } from './toward.js';

/** Each entry costs about 130 bytes, as Z and as S. */
const MOST_ENTRIES = 4_000_000;

/** How many more points a sweep has room for. It is refused if it has none for its own. */
export function roomForInfill(frequencies: number[], ports: number): number {
  const mostPoints = Math.floor(MOST_ENTRIES / ports ** 2);
  if (frequencies.length <= mostPoints) return mostPoints - frequencies.length;
  const remedy = `with ${ports} ports the limit is ${mostPoints} points. Sweep the band in parts.`;
  throw new InputError('limit-exceeded', 'frequencies', frequencies, remedy);
}

export function networkPoint(
  setting: PortSetting,
  { frequency, impedance }: { frequency: number; impedance: ComplexMatrix },
): { frequency: number; scatteringMatrix: Complex[][]; ports: PortMatch[] } {
  return {
    frequency,
    scatteringMatrix: toComplexRows(scatteringFromImpedance(impedance, setting.referenceImpedance)),
    ports: portMatches(impedance, matchedSource(setting, frequency)),
  };
}

type OnePort = PortMatch & Record<'frequency', number>;

export function onePortPoints(
  setting: PortSetting,
  { frequencies, toward }: SweepSettings,
  swept: Swept,
): { points: (OnePort & PointRadiation)[]; infill: OnePort[] } {
  const pointAt = (frequency: number, impedance: ComplexMatrix): OnePort => ({
    frequency,
    ...portMatch(matchedSource(setting, frequency), entryAt(impedance, 0, 0)),
  });
  return {
    points: swept.points.map((estimate, i) => {
      const point = pointAt(frequencies[i], estimate.impedance);
      return Object.assign(
        point,
        pointRadiation(
          toward,
          estimate,
          acceptedShare(point.impedance, matchedSource(setting, point.frequency)),
        ),
      );
    }),
    infill: swept.infill.map(({ frequency, impedance }) => pointAt(frequency, impedance)),
  };
}
