/** A point with the value of a function there. */
export interface Sample {
  at: number;
  value: number;
}

/**
 * The zero of `f` between two samples of opposite sign, by regula falsi with the Anderson–Björck damping.
 * Stops once |f| is `closeEnough`, or at the limit of rounding.
 */
export function findZero(
  f: (x: number) => number,
  bracket: [Sample, Sample],
  closeEnough = 0,
  mostSteps = 200,
): number {
  let [kept, latest] = bracket;
  if (Math.abs(kept.value) <= closeEnough) return kept.at;
  for (let step = 0; step < mostSteps && Math.abs(latest.value) > closeEnough; step++) {
    const at = latest.at - (latest.value * (latest.at - kept.at)) / (latest.value - kept.value);
    if (at === latest.at || at === kept.at) return at;
    const value = f(at);
    if (value > 0 !== latest.value > 0) kept = latest;
    else
      kept = { at: kept.at, value: kept.value * (value / latest.value < 1 ? 1 - value / latest.value : 0.5) };
    latest = { at, value };
  }
  return latest.at;
}

/** Where `f` is least between two points, by golden section. It must have one minimum there. */
export function findMinimum(f: (x: number) => number, from: number, to: number, steps = 30): number {
  const golden = (Math.sqrt(5) - 1) / 2;
  let [near, far] = [from, to];
  let best = { at: near + golden * (far - near), value: f(near + golden * (far - near)) };
  for (let step = 0; step < steps; step++) {
    const at = near + golden * (best.at - near);
    const value = f(at);
    if (value < best.value) [far, best] = [best.at, { at, value }];
    else [near, far] = [far, at];
  }
  return best.at;
}
