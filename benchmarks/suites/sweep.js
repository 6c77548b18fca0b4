import { analyzeDipole, sweepDipole } from 'microstrip-mom';
import { checkImpedances } from '../support/check.js';
import { compare, timesFaster } from '../support/compare.js';
import { printedDipole, textbookDipole } from '../support/dipoles.js';
import { formatPercent } from '../support/format.js';
import { nec2c } from '../support/peers.js';
import { interleave } from '../support/timing.js';

const POINTS = 1001;
const ROUNDS = 7;
const WARM_UPS = 10;
const { length, width, substrate } = printedDipole;

/** Each round moves the band by part of a step, so that no frequency comes twice. Warm-ups have negative numbers. */
function band(start, stop, round) {
  const shift = ((stop - start) / (POINTS - 1)) * (round / (ROUNDS + WARM_UPS));
  return { start: start + shift, stop: stop + shift, points: POINTS };
}

export function run() {
  const sweep = (round) => sweepDipole({ length, width, substrate, frequencies: band(7e9, 12e9, round) });
  for (let round = -WARM_UPS; round < 0; round++) sweep(round);
  const { ours, wire } = interleave(ROUNDS, {
    ours: sweep,
    wire:
      !nec2c.install &&
      ((round) => nec2c.run({ ...textbookDipole, segments: 41, frequency: band(250e6, 350e6, round) })),
  });

  const worst = checkImpedances('The sweep against direct solves', {
    actual: ours.value.points.map(({ impedance }) => impedance),
    expected: ours.value.points.map(
      ({ frequency }) => analyzeDipole({ ...printedDipole, frequency }).impedance,
    ),
    limit: 0.002,
  });
  if (wire && nec2c.impedances(wire.value).length !== POINTS) throw new Error('nec2c left out some points.');

  const peer = { name: 'nec2c on air, 41 segments', ms: wire && wire.ms, install: nec2c.install };
  return {
    rows: [
      compare({
        work: 'Dipole on εr 2.55, sweep of 1,001 points',
        ms: ours.ms,
        peer,
        target: timesFaster(10),
      }),
    ],
    method: `The time includes finding resonances and bands. Every point is within ${formatPercent(worst)} of its own direct solve.`,
  };
}
