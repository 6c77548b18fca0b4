// Checks of whole results, which throw as those of check.js do.
import { analyzeArray, powerBudget } from 'microstrip-mom';
import { checkImpedances } from './check.js';

/** The distance of the Z matrix from a solve at a tenth of the default tolerance. */
export function checkArray(what, result) {
  return checkImpedances(`${what} against a tighter tolerance`, {
    actual: result.impedanceMatrix.flat(),
    expected: analyzeArray({ ...result.input, tolerance: 2e-4 }).impedanceMatrix.flat(),
    limit: 0.002,
  });
}

export function checkNoWarnings(what, { warnings = [] }) {
  if (warnings.length > 0) throw new Error(`${what}: ${warnings.map(({ message }) => message).join(' ')}`);
}

/** The share of a lossless antenna's input power that its space and surface waves miss or overshoot. */
export function checkPowerBalance(what, result) {
  const budget = powerBudget(result);
  checkNoWarnings(`${what}, power budget`, budget);
  const imbalance = Math.abs((budget.spaceWave + budget.surfaceWave) / budget.input - 1);
  if (!(imbalance <= 0.005)) throw new Error(`${what}: the power is out of balance by ${imbalance}.`);
  return imbalance;
}
