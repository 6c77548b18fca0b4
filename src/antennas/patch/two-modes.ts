// A nearly square patch as a circuit: its mode along x and its mode along y in series with the pin, and a susceptance
// across the port. A mode of resistance R whose field lags by α adds R·cos α·exp(−jα) to the impedance, and radiates the
// power of that term's real part. The field is circular when the real parts are equal and the lags 90° apart.
import { ONE, abs, add, complex, div, scale, type ComplexLike } from '../../math/complex.js';
import { findMinimum } from '../../math/roots.js';
import { acceptedShare } from '../../network/reflection.js';

export interface Mode {
  /** The relative offset of its resonance from the frequency. */
  offset: number;
  /** Half the relative width of the resonance. */
  halfWidth: number;
  /** Ohms at its resonance. */
  resistance: number;
}

export interface TwoModes {
  /** Along x, then along y. */
  modes: Mode[];
  /** Ohms. */
  pinReactance: number;
  /** Siemens, of the pin and its hole. It is large on a thick ceramic. */
  susceptance: number;
  /** Radians by which the fields are farther apart than the lags explain. */
  skew: number;
}

/** A mode is detuned by no more than this share of the frequency, unless it is so wide that its usual lag takes more. */
const LARGEST_OFFSET = 0.25;
/** Radians: the usual lag with some room, and one at which a mode takes next to no power. */
const LAGS = { usual: 1.1, largest: 1.53 };

export const shunted = (impedance: ComplexLike, susceptance: number): ComplexLike =>
  div(ONE, add(div(ONE, impedance), complex(0, susceptance)));

/**
 * Of the modes that make a circular field, with the one along x the lower, those that match a source best.
 *
 * @param mostResistances - What each mode has with the probe at its edge.
 */
export function circularModes(circuit: TwoModes, source: ComplexLike, mostResistances: number[]): Mode[] {
  const { modes, pinReactance, susceptance, skew } = circuit;
  const apart = Math.PI / 2 - skew;
  const seenByModes = add(shunted(source, susceptance), complex(0, pinReactance));

  function choiceAt(lag: number): { modes: Mode[]; accepted: number } {
    const tangents = [lag, lag - apart].map(Math.tan);
    const perOhm = complex(2, -tangents[0] - tangents[1]);
    const realPart = Math.min(
      abs(seenByModes) / abs(perOhm),
      ...tangents.map((tangent, i) => mostResistances[i] / (1 + tangent ** 2)),
    );
    return {
      modes: modes.map(({ halfWidth }, i) => ({
        offset: -tangents[i] * halfWidth,
        halfWidth,
        resistance: realPart * (1 + tangents[i] ** 2),
      })),
      accepted: acceptedShare(scale(perOhm, realPart), seenByModes),
    };
  }

  const [mostLag, mostLead] = modes.map(({ halfWidth }) =>
    Math.min(LAGS.largest, Math.max(LAGS.usual, Math.atan(LARGEST_OFFSET / halfWidth))),
  );
  return choiceAt(findMinimum((lag) => -choiceAt(lag).accepted, apart - mostLead, mostLag)).modes;
}
