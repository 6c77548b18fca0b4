export const SMALLEST_POWER_RATIO = 1e-30;

/** 10·log10, with a floor of −300 dB in place of −∞. */
export function decibels(powerRatio: number): number {
  return 10 * Math.log10(Math.max(powerRatio, SMALLEST_POWER_RATIO));
}
