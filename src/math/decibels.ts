export const SMALLEST_POWER_RATIO = 1e-30;

/** The natural logarithm is the quicker one, and a pattern takes six for each of its points. */
const DECIBELS_PER_E = 10 / Math.LN10;

/** 10·log10, with a floor of −300 dB in place of −∞. */
export function decibels(powerRatio: number): number {
  return powerRatio <= SMALLEST_POWER_RATIO ? -300 : DECIBELS_PER_E * Math.log(powerRatio);
}
