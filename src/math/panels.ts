/**
 * Edges from `start` (above zero) to `end` for a function that is singular at zero and oscillates far from it:
 * each edge is at most `ratio` times the one before, and no panel is longer than `longest`.
 */
export function growingPanels(start: number, end: number, ratio: number, longest = Infinity): number[] {
  const edges = [start];
  let edge = start;
  while (edge < end) {
    edge = Math.min(edge * ratio, edge + longest, end);
    edges.push(edge);
  }
  return edges;
}

/**
 * Gauss points needed on a panel for a relative error `accuracy`, when the integrand is singular `clearance`
 * panel lengths beyond one end. The error falls with the square of the Bernstein ellipse's size per point.
 */
export function orderNearSingularity(clearance: number, accuracy: number): number {
  const focus = 1 + 2 * clearance;
  return -Math.log(accuracy) / (2 * Math.log(focus + Math.sqrt(focus * focus - 1)));
}

/** The logarithm of the factor by which Chebyshev terms on [−1, 1] shrink, for a singularity at re + j·im (Bernstein). */
export function decayPerTerm(re: number, im: number): number {
  const major = (Math.hypot(re - 1, im) + Math.hypot(re + 1, im)) / 2;
  return Math.acosh(Math.max(1, major));
}

/** Polynomial terms needed for a relative error `accuracy` in a wave that turns by `phase` over the panel. */
export function termsForWave(phase: number, accuracy: number): number {
  let terms = 0;
  for (let error = 1; error > accuracy; error *= phase / (4 * terms)) terms++;
  return terms;
}

/** The inverse of `termsForWave`: the phase that a polynomial of so many terms can follow. */
export function phaseForTerms(terms: number, accuracy: number): number {
  let factorial = 1;
  for (let n = 2; n <= terms; n++) factorial *= n;
  return 4 * (accuracy * factorial) ** (1 / terms);
}
