export const distinctRising = (frequencies: readonly number[]): number[] =>
  [...new Set(frequencies)].sort((a, b) => a - b);
