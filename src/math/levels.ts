/** What one level of a ladder of meshes gains, at the least. */
const GAIN_PER_LEVEL = 6;

/** Levels that divide the error by `factor`. */
export const levelsToGain = (factor: number): number =>
  Math.max(0, Math.ceil(Math.log(factor) / Math.log(GAIN_PER_LEVEL)));
