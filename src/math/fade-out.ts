/**
 * Falls from 1 at x = 0 to 0 at x = 1, with `order` − 1 derivatives zero at both ends. Cutting off an oscillating
 * integral with it gives the integral's limit, with an error that falls as that power of the phase under the fade.
 */
export function fadeOut(x: number, order: number): number {
  if (x <= 0) return 1;
  if (x >= 1) return 0;
  // The chance of fewer than `order` successes in 2·order − 1 trials.
  const trials = 2 * order - 1;
  let term = 1;
  for (let trial = 0; trial < trials; trial++) term *= 1 - x;
  let sum = term;
  for (let successes = 1; successes < order; successes++) {
    term *= ((trials - successes + 1) * x) / (successes * (1 - x));
    sum += term;
  }
  return sum;
}
