// Dolph's line, whose array factor is T_degree(x0·cos(ψ/2)) for a phase step ψ between neighbours.

export interface Line {
  count: number;
  /** The main beam's field over a side lobe's. */
  beamRatio: number;
}

/** acosh(x0). On a long line x0 itself is too near 1 to keep its digits. */
const stretchOf = ({ count, beamRatio }: Line): number => Math.acosh(beamRatio) / (count - 1);

/** The phase step at the array factor's nth null, counted from 1. */
export function chebyshevNull(line: Line, n: number): number {
  const angle = ((n - 0.5) * Math.PI) / (line.count - 1);
  return 2 * Math.atan2(Math.hypot(Math.sinh(stretchOf(line)), Math.sin(angle)), Math.cos(angle));
}

/**
 * Element k's amplitude over the first one's, up to the middle of the line. With M = count − 1 and α = 1 − 1/x0², it is
 * (M/k)·Σ C(k, s)·C(M − k − 1, s − 1)·α^s over s from 1. No term is negative, and a few dozen do at any count.
 */
export function chebyshevAmplitudes(line: Line): (k: number) => number {
  const degree = line.count - 1;
  const alpha = Math.tanh(stretchOf(line)) ** 2;
  return (k) => {
    if (k === 0) return 1;
    let sum = 0;
    for (let s = 1, term = degree * alpha; term > Number.EPSILON * sum; s++) {
      sum += term;
      term *= (alpha * (k - s) * (degree - k - s)) / (s * (s + 1));
    }
    return sum;
  };
}
