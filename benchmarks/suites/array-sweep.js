import { analyzeArray, sweepArray } from 'microstrip-mom';
import { checkImpedances } from '../support/check.js';
import { compare, timesFaster } from '../support/compare.js';
import { printedDipole } from '../support/dipoles.js';
import { formatPercent } from '../support/format.js';
import { interleave } from '../support/timing.js';

const POINTS = 201;
const ROUNDS = 3;
const WARM_UPS = 3;

/** The second strip is driven, and the others are unbroken. */
const yagiOf = (places, lengths, width) =>
  places.map((y, i) => ({ x: 0, y, length: lengths[i], width, ...(i !== 1 && { load: 0 }) }));

const YAGIS = [
  {
    work: `Yagi on air, sweep of ${POINTS} points`,
    substrate: { thickness: 0.25, permittivity: 1 },
    elements: yagiOf([-0.2, 0, 0.2, 0.45, 0.7], [0.51, 0.48, 0.44, 0.435, 0.43], 2e-3),
    band: [250e6, 350e6],
  },
  {
    work: `Yagi on εr 2.55, sweep of ${POINTS} points`,
    substrate: printedDipole.substrate,
    elements: yagiOf([-6e-3, 0, 5e-3, 11e-3, 17e-3], [11.3e-3, 10.5e-3, 9.8e-3, 9.7e-3, 9.6e-3], 0.5e-3),
    band: [7e9, 12e9],
  },
];

function measure({ work, band: [start, stop], ...array }) {
  // Each round moves the band by a little, so that no frequency comes twice.
  const listOf = (round) =>
    Array.from(
      { length: POINTS },
      (_, i) => (1 + 1e-5 * round) * (start + ((stop - start) * i) / (POINTS - 1)),
    );
  const sweep = (round) => sweepArray({ ...array, frequencies: listOf(round) }).points;
  const solveEach = (round, tolerance) =>
    listOf(round).map((frequency) => analyzeArray({ ...array, frequency, tolerance }));
  for (let round = -WARM_UPS; round < 0; round++) sweep(round);
  const { fitted, solved } = interleave(ROUNDS, { fitted: sweep, solved: solveEach });

  const ohmsOf = (points) => points.map(({ impedanceMatrix }) => impedanceMatrix[0][0]);
  const expected = ohmsOf(solveEach(ROUNDS - 1, 5e-5));
  const [ours, theirs] = [fitted, solved].map(({ value }) =>
    checkImpedances(work, { actual: ohmsOf(value), expected, limit: 0.002 }),
  );
  return {
    row: compare({
      work,
      ms: fitted.ms,
      peer: { name: '`analyzeArray` at each point', ms: solved.ms },
      target: timesFaster(8),
    }),
    errors: { ours, theirs },
  };
}

export function run() {
  const measured = YAGIS.map(measure);
  const worstOf = (side) => formatPercent(Math.max(...measured.map(({ errors }) => errors[side])));
  return {
    rows: measured.map(({ row }) => row),
    method:
      "Five strips of different lengths, on the two dipoles' boards and across their bands. " +
      `The sweeps are within ${worstOf('ours')} of solves at a fortieth of the tolerance, and the peer within ${worstOf('theirs')}.`,
  };
}
