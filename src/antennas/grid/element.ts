// An element of any kind as the solver of a grid sees it: a few real functions, and the ports that they answer.
import type { Pair } from '../../geometry/planar/axes.js';
import { entryAt, subMatrix, transpose } from '../../math/blocks.js';
import { ONE, add, complex, div, scale, sub, type ComplexLike } from '../../math/complex.js';
import { zeroMatrix, type ComplexMatrix } from '../../math/complex-array.js';
import { inverse, scaledAndShifted } from '../../network/ports.js';
import { multiply } from '../../solver/multiply.js';
import { addScaled } from '../../solver/vector.js';
import type { GapState } from '../transmitter.js';
import type { StoredElement } from './grid-currents.js';

/** The sources of error that a finer element lessens. */
export type Doubts<Value> = Record<'mesh' | 'basis', Value>;

export interface Element {
  /** The reactions between its functions, while each port ends in `ending` ohms. */
  matrix: ComplexMatrix;
  ending: number;
  /** A column for each port: the right side for an incoming wave of one volt. */
  excitation: ComplexMatrix;
  /** What a port reflects before any function answers: 1 if they are currents through it, −1 if voltages across it. */
  bareReflection: 1 | -1;
  /** So many functions come first that would do on their own. What the others change shows the error of the basis. */
  roughCount: number;
  /** Real and positive: the size of what the mesh and the integrals leave wrong in `matrix`. */
  meshDoubt: ComplexMatrix;
  /** Prepares the blocks between copies of it. A shift, in metres, leads from the source to the tested copy. */
  couple(): (shift: Pair<number>) => ComplexMatrix;
  /** With these errors so many times smaller, or nothing if it cannot be refined. */
  finer(gains: Doubts<number>): Element | undefined;
  /** @param amounts - A row for each function, and a column for each site. */
  store(amounts: ComplexMatrix): StoredElement;
}

/** Equation (54), with the sources in place. Waves are in volts, and a field is its reaction with each function. */
export interface DrivenElement {
  /** The wave that a source of one volt sends into the ending. */
  waveOfVolt: ComplexLike;
  /** What a source sends back of an outgoing wave. */
  mismatch: ComplexLike;
  /** The amounts of the functions, for each source's wave. */
  launched: ComplexMatrix;
  /** Minus their amounts, for a field. */
  response: ComplexMatrix;
  /** The outgoing waves, for each source's wave. */
  reflected: ComplexMatrix;
  /** The outgoing waves, for a field. */
  received: ComplexMatrix;
}

const times = (factor: ComplexLike, matrix: ComplexMatrix): ComplexMatrix =>
  scaledAndShifted(matrix, factor, complex(0));

export function behindSources(element: Element, source: ComplexLike): DrivenElement {
  const { matrix, ending, excitation, bareReflection } = element;
  const response = inverse(matrix);
  const launched = multiply(response, excitation);
  const received = times(complex(ending / 2), transpose(launched));
  const scattering = scaledAndShifted(multiply(received, excitation), complex(-1), complex(bareReflection));

  const loop = add(source, complex(ending));
  const mismatch = div(sub(source, complex(ending)), loop);
  const echoes = inverse(scaledAndShifted(scattering, scale(mismatch, -1), ONE));
  const echoed = multiply(launched, echoes);
  addScaled(response, scale(mismatch, -1), multiply(echoed, received));
  return {
    waveOfVolt: div(complex(ending), loop),
    mismatch,
    launched: echoed,
    response,
    reflected: multiply(scattering, echoes),
    received: multiply(echoes, received),
  };
}

/** By site, then by port. The functions give the current through a port or the voltage across it, and the wave the other. */
export function statesOf(
  { excitation, ending, bareReflection }: Element,
  incoming: ComplexMatrix,
  amounts: ComplexMatrix,
): GapState[][] {
  const answers = multiply(transpose(excitation), amounts);
  return Array.from({ length: answers.columns }, (_, site) =>
    Array.from({ length: answers.rows }, (_, port) => {
      const own = scale(entryAt(answers, port, site), (bareReflection * ending) / 2);
      const other = sub(scale(entryAt(incoming, port, site), 2), own);
      const [voltage, drop] = bareReflection > 0 ? [other, own] : [own, other];
      return { voltage, current: scale(drop, 1 / ending) };
    }),
  );
}

/** The reactions which, added to its own, would to first order keep the last functions from answering. */
export function basisDoubt({ roughCount }: Element, { response }: DrivenElement): ComplexMatrix {
  const count = response.rows;
  const doubt = zeroMatrix(count, count);
  if (roughCount === count) return doubt;
  const last = { start: roughCount, end: count };
  const { re, im, rows } = inverse(subMatrix(response, last, last));
  for (let row = 0; row < rows; row++) {
    doubt.re.set(re.subarray(row * rows, (row + 1) * rows), (roughCount + row) * count + roughCount);
    doubt.im.set(im.subarray(row * rows, (row + 1) * rows), (roughCount + row) * count + roughCount);
  }
  return doubt;
}
