import { analyzeDipole, dielectrics } from 'microstrip-mom';
import { checkImpedances } from '../support/check.js';
import { atMostTimes, compare } from '../support/compare.js';
import { printedDipole } from '../support/dipoles.js';
import { interleave } from '../support/timing.js';

const POINTS = 301;
const ROUNDS = 9;

const mask = { ...dielectrics.solderMask, thickness: 25e-6 };
const air = { thickness: 5e-3, permittivity: 1 };
const STACKS = {
  'Dipole under an air gap and a radome': {
    cover: [air, { thickness: 1e-3, permittivity: 3, lossTangent: 0.01 }],
  },
  'Dipole under solder mask, with air below': { cover: mask, base: air },
  'Dipole with mask on both faces, no ground': { cover: mask, base: mask, ground: false },
};

/** From 7 to 12 GHz. Each round moves them by part of a step, so that no frequency comes twice. */
const frequencies = (round) =>
  Array.from({ length: POINTS }, (_, i) => 7e9 + (5e9 * (i + round / (ROUNDS + 1))) / POINTS);

const impedances = (layers, list) =>
  list.map((frequency) => analyzeDipole({ ...printedDipole, ...layers, frequency }).impedance);

export function run() {
  const jobs = Object.fromEntries(
    Object.entries({ slab: {}, ...STACKS }).map(([name, layers]) => [
      name,
      (round) => impedances(layers, frequencies(round)),
    ]),
  );
  for (const warmUp of Object.values(jobs)) warmUp(-1);
  const timed = interleave(ROUNDS, jobs);

  const everyTenth = (list) => list.filter((_, i) => i % 10 === 0);
  const peer = { name: 'ours, substrate alone', ms: timed.slab.ms / POINTS };
  const rows = Object.entries(STACKS).map(([work, layers]) => {
    checkImpedances(`${work} against a tighter tolerance`, {
      actual: everyTenth(timed[work].value),
      expected: impedances({ ...layers, tolerance: 1e-4 }, everyTenth(frequencies(ROUNDS - 1))),
      limit: 0.002,
    });
    return compare({ work, ms: timed[work].ms / POINTS, peer, target: atMostTimes(2) });
  });
  return {
    rows,
    method:
      'The mean call on the printed dipole across its band. The mask is 25 µm thick, the air 5 mm, and the radome 1 mm of εr 3. ' +
      'With no ground the call also finds the guided power, for its warning.',
  };
}
