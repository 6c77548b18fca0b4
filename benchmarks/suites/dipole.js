import { analyzeDipole } from 'microstrip-mom';
import { checkImpedances } from '../support/check.js';
import { atMostTimes, compare } from '../support/compare.js';
import { printedDipole, textbookDipole } from '../support/dipoles.js';
import { formatPercent } from '../support/format.js';
import { nec2c } from '../support/peers.js';
import { interleave } from '../support/timing.js';

const POINTS = 1001;
const ROUNDS = 5;
const airBand = { start: 250e6, stop: 350e6 };
const printedBand = { start: 7e9, stop: 12e9 };

/** Each round moves the band by part of a step, so that no frequency comes twice. */
function shifted({ start, stop }, round) {
  const shift = ((stop - start) / (POINTS - 1)) * (round / (ROUNDS + 1));
  return { start: start + shift, stop: stop + shift, points: POINTS };
}

function frequencies(band, round) {
  const { start, stop } = shifted(band, round);
  return Array.from({ length: POINTS }, (_, i) => start + ((stop - start) * i) / (POINTS - 1));
}

const impedances = (dipole, list) =>
  list.map((frequency) => analyzeDipole({ ...dipole, frequency }).impedance);

export function run() {
  const ours = {
    air: (round) => impedances(textbookDipole, frequencies(airBand, round)),
    printed: (round) => impedances(printedDipole, frequencies(printedBand, round)),
  };
  for (const warmUp of Object.values(ours)) warmUp(-1);
  const { air, printed, wire } = interleave(ROUNDS, {
    ...ours,
    wire:
      !nec2c.install &&
      ((round) => nec2c.run({ ...textbookDipole, segments: 41, frequency: shifted(airBand, round) })),
  });

  let method = 'The mean of 1,001 calls across the band.';
  if (wire) {
    // The feeds differ: our default gap is 1 mm and nec2c's is a 12 mm segment.
    const expected = nec2c.impedances(wire.value);
    const worst = checkImpedances('Air against nec2c', { actual: air.value, expected, limit: 0.05 });
    method += ` On air the impedances are within ${formatPercent(worst)} of nec2c's, with our 1 mm gap against its 12 mm segment.`;
  }
  const everyTenth = (list) => list.filter((_, i) => i % 10 === 0);
  checkImpedances('εr 2.55 against a tighter tolerance', {
    actual: everyTenth(printed.value),
    expected: impedances(
      { ...printedDipole, tolerance: 1e-4 },
      everyTenth(frequencies(printedBand, ROUNDS - 1)),
    ),
    limit: 0.002,
  });

  const peer = { name: 'nec2c on air, 41 segments', ms: wire && wire.ms / POINTS, install: nec2c.install };
  return {
    rows: [
      compare({ work: 'Dipole on air, one frequency', ms: air.ms / POINTS, peer, target: atMostTimes(1) }),
      compare({
        work: 'Dipole on εr 2.55, one frequency',
        ms: printed.ms / POINTS,
        peer,
        target: atMostTimes(4),
      }),
    ],
    method,
  };
}
