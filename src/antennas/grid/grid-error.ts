// Equation (57): each doubt about the element is a stray field on every site, whose effect spreads through the grid.
import { transpose } from '../../math/blocks.js';
import { ONE } from '../../math/complex.js';
import type { ComplexMatrix } from '../../math/complex-array.js';
import { multiply } from '../../solver/multiply.js';
import { addScaled, maxNorm, rescale, sizesOf } from '../../solver/vector.js';
import { basisDoubt, type Doubts } from './element.js';
import type { GridSystem, Waves } from './solve-grid.js';

/** An error needs only its first digit. */
const ROUGH_REDUCTION = 0.1;
const WEAKEST = 1e-4;

/** The weakest source that is on, against the strongest. Its element needs that much more of the iteration. */
export function weakestShare(sent: ComplexMatrix): number {
  const sizes = sizesOf(sent);
  const weakest = sizes.reduce((least, size) => (size > 0 ? Math.min(least, size) : least), Infinity);
  return Math.max(WEAKEST, weakest / maxNorm(sizes));
}

/** For each port, what one volt of error in its outgoing wave does to its reflection. */
function sensitivitiesOf(waves: Waves): Float64Array {
  const [sent, incoming, outgoing] = [waves.sent, waves.incoming, waves.outgoing].map(sizesOf);
  const strongest = maxNorm(incoming);
  return sent.map((size, at) =>
    size === 0 ? 1 / strongest : size / incoming[at] / Math.max(incoming[at], outgoing[at]),
  );
}

/** √(xᴴ·D·x) for each column x. */
function normsIn(doubt: ComplexMatrix, columns: ComplexMatrix): Float64Array {
  const { re, im } = multiply(doubt, columns);
  const squares = new Float64Array(columns.columns);
  for (let at = 0; at < re.length; at++)
    squares[at % squares.length] += re[at] * columns.re[at] + im[at] * columns.im[at];
  return squares.map((square) => Math.sqrt(Math.abs(square)));
}

export function estimateErrors(
  { element, driven, fieldsOf, solve }: GridSystem,
  waves: Waves,
  { solution, residual }: ReturnType<GridSystem['solve']>,
  mostSteps: number,
): { errors: Doubts<number>; errorEstimate: number } {
  const effort = { reduction: ROUGH_REDUCTION * weakestShare(waves.sent), mostSteps };
  /** The change of each outgoing wave under a stray field, and with amounts that the elements still lack. */
  const effectOf = (doubt: ComplexMatrix, lacking?: ComplexMatrix): Float64Array => {
    const stray = multiply(doubt, solution);
    const alone = multiply(driven.response, stray);
    rescale(alone, -1);
    if (lacking) addScaled(alone, ONE, lacking);
    addScaled(stray, ONE, fieldsOf(solve(alone, effort).solution));
    return sizesOf(multiply(driven.received, stray));
  };

  // The mesh's errors have phases of their own, so an element's own share may be larger than their sum shows.
  const [ofPorts, ofSites] = [transpose(driven.received), solution].map((columns) =>
    normsIn(element.meshDoubt, columns),
  );
  const mesh = effectOf(element.meshDoubt).map((effect, at) =>
    Math.max(effect, ofPorts[Math.floor(at / ofSites.length)] * ofSites[at % ofSites.length]),
  );
  const basis = effectOf(basisDoubt(element, driven), residual);

  const sensitivities = sensitivitiesOf(waves);
  const worstOf = (...parts: Float64Array[]): number =>
    maxNorm(
      sensitivities.map((sensitivity, at) => sensitivity * parts.reduce((sum, part) => sum + part[at], 0)),
    );
  return { errors: { mesh: worstOf(mesh), basis: worstOf(basis) }, errorEstimate: worstOf(mesh, basis) };
}
