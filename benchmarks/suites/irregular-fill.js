import { analyzeArray } from 'microstrip-mom';
import { checkArray } from '../support/check-arrays.js';
import { atMostTimes, compare } from '../support/compare.js';
import { formatCount, formatTime, markdownTable } from '../support/format.js';
import { nextFrequency, printedStrip, slab } from '../support/strip-arrays.js';
import { median } from '../support/timing.js';

const ROUNDS = 5;
const [BASELINE, LARGEST] = [100, 400];
const COUNTS = [BASELINE, 200, LARGEST];
/** A cost in step with the pairs gives 1, so the limit leaves room for noise. One that grew as count^2.2 would give 1.3. */
const MOST_GROWTH_PER_PAIR = 1.2;

const pairsOf = (count) => (count * (count - 1)) / 2;

/** A sunflower spiral: the density is the same at any count, and no offset comes twice. */
function spiral(count) {
  const goldenAngle = Math.PI * (3 - Math.sqrt(5));
  return Array.from({ length: count }, (_, i) => {
    const radius = 0.35 * Math.sqrt(i + 0.5);
    return { ...printedStrip, x: radius * Math.cos(i * goldenAngle), y: radius * Math.sin(i * goldenAngle) };
  });
}

const solve = (count, onProgress) =>
  analyzeArray({ frequency: nextFrequency(), substrate: slab, elements: spiral(count), onProgress });

/** The first fill reports a share below 0.4 as it starts on each strip, so its reports span the pairs of all but the last. */
function msPerPair(count) {
  const times = [];
  solve(count, (share) => share < 0.4 && times.push(performance.now()));
  if (times.length !== count) throw new Error(`The fill of ${count} strips reported ${times.length} times.`);
  return (times.at(-1) - times[0]) / pairsOf(count - 1);
}

/** Over as many pairs as the largest array has. A shorter sample would mostly miss the garbage collector. */
function meanMsPerPair(count) {
  const calls = Math.round(pairsOf(LARGEST) / pairsOf(count));
  return Array.from({ length: calls }, () => msPerPair(count)).reduce((sum, ms) => sum + ms) / calls;
}

export function run() {
  checkArray(`${BASELINE} irregular strips`, solve(BASELINE));
  // Every round takes every count, so that a slow spell of the machine falls on all of them.
  const rounds = Array.from(
    { length: ROUNDS },
    () => new Map(COUNTS.map((count) => [count, meanMsPerPair(count)])),
  );
  const typical = (count) => median(rounds.map((round) => round.get(count)));
  const growths = rounds.map((round) => (round.get(LARGEST) / round.get(BASELINE)).toFixed(2));
  return {
    rows: [
      compare({
        work: `Array of ${LARGEST} irregular strips, fill per 1,000 pairs`,
        ms: 1000 * typical(LARGEST),
        peer: { name: `ours, ${BASELINE} strips`, ms: 1000 * typical(BASELINE) },
        target: atMostTimes(MOST_GROWTH_PER_PAIR),
      }),
    ],
    method:
      "The arrays' strips on εr 2.55, on a sunflower spiral, where no two pairs share a block of the matrix. " +
      `At ${BASELINE} strips the Z matrix is checked to 0.2% against a solve at a tenth of the tolerance.`,
    scaling: [
      markdownTable(
        ['Strips', 'Pairs', 'Fill', 'Per 1,000 pairs'],
        COUNTS.map((count) => [
          count,
          formatCount(pairsOf(count)),
          formatTime(typical(count) * pairsOf(count)),
          formatTime(1000 * typical(count)),
        ]),
      ),
    ],
    details: [`The ratio in each round: ${growths.join(', ')}.`],
  };
}
