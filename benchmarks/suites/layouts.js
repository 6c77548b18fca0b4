import { analyzeLayout } from 'microstrip-mom';
import { inChild } from '../support/child.js';
import { compare, peakMemory, timesFaster } from '../support/compare.js';
import { formatNumber, formatTime, markdownTable } from '../support/format.js';
import { FDTD_CASES, fdtdCase, patchArray, turnedBy } from '../support/layouts.js';
import { openEms } from '../support/peers.js';
import { median } from '../support/timing.js';

const TURN = 37;
const turned = (layout) => turnedBy(layout, TURN);

const CASES = [
  { name: 'probe-patch', work: 'Probe-fed patch, sweep', factor: 40 },
  { name: 'probe-patch', work: `Probe-fed patch turned by ${TURN}°, sweep`, factor: 5, change: turned },
  { name: 'inset-patch', work: 'Inset-fed patch, sweep', factor: 10 },
  { name: 'line-fed-patch', work: 'Line-fed patch, sweep from 2 to 20 GHz', factor: 3 },
  { name: 'proximity-patch', work: 'Patch over a buried line, sweep', factor: 5 },
];
const ROUNDS = 3;
const OURS_PER_ROUND = 3;
const CHECKED_EVERY = 15;

async function race({ name, work, factor, change = (layout) => layout }) {
  const { layout, frequencies } = fdtdCase(name);
  const rounds = [];
  while (rounds.length < ROUNDS) {
    const ours = [];
    while (ours.length < OURS_PER_ROUND)
      ours.push(await inChild('one-layout-sweep', { layout: change(layout), frequencies }));
    rounds.push({ ours, theirs: openEms.install ? undefined : openEms.run(FDTD_CASES, name) });
  }
  const ours = rounds.flatMap((round) => round.ours);
  const { theirs } = rounds[0];

  const { start, stop, points } = frequencies;
  const exact = Array.from({ length: (points - 1) / CHECKED_EVERY + 1 }, (_, i) => {
    const frequency = start + ((stop - start) * i * CHECKED_EVERY) / (points - 1);
    return analyzeLayout({ ...layout, frequency, tolerance: 0.002 }).ports[0].reflection;
  });
  const errorOf = (reflections) =>
    Math.max(...exact.map((value, i) => value.sub(reflections[i * CHECKED_EVERY]).abs()));
  const error = errorOf(ours[0].reflections);
  if (!(error <= 0.02)) throw new Error(`${work}: the sweep is ${error} from finer solves.`);

  const [first, second] = ['first', 'second'].map((call) => median(ours.map((run) => run[call])));
  const peer = {
    name: 'openEMS, coarse mesh',
    ms: theirs && median(rounds.map((round) => round.theirs.ms)),
    install: openEms.install,
  };
  const ratios =
    theirs && rounds.map((round) => round.theirs.ms / median(round.ours.map((run) => run.first)));
  const peerError = theirs && errorOf(theirs.reflections);
  return {
    error,
    peerError,
    row: compare({ work, ms: first, peer, target: timesFaster(factor) }),
    details: [
      work,
      ratios?.map((ratio) => `${ratio.toPrecision(2)}×`).join(', '),
      formatTime(second),
      error.toPrecision(1),
      peerError?.toPrecision(1),
    ],
  };
}

function rangeOf(errors) {
  return `${Math.min(...errors).toPrecision(1)} to ${Math.max(...errors).toPrecision(1)}`;
}

export async function run() {
  const races = [];
  for (const each of CASES) races.push(await race(each));
  const array = await inChild('one-layout', patchArray);
  if (array.warnings.length > 0 || !(array.broadside.directivityDbi > 10))
    throw new Error('The array of patches gives a warning, or no beam.');

  const peerErrors = races.flatMap(({ peerError }) => peerError ?? []);
  return {
    rows: [
      ...races.map(({ row }) => row),
      peakMemory({ work: '2 × 2 inset patches and their feed', megabytes: array.megabytes, under: 1000 }),
    ],
    method:
      '181 points, for layouts from `test/reference/layouts.json`. Ours is the first call of a new process, on one core. ' +
      "openEMS runs `test/reference/fdtd.py` with each case's own cell, on all cores, and its time leaves out starting Python. " +
      'The turned patch is a polygon for us; openEMS solves it unturned. ' +
      `Against solves at a tolerance of 0.002, at every ${CHECKED_EVERY}th point, our largest error in S is ${rangeOf(races.map(({ error }) => error))}` +
      (peerErrors.length > 0 ? `, and that of openEMS ${rangeOf(peerErrors)}. ` : '. ') +
      `The 2 × 2 array has ${formatNumber(array.unknowns)} unknowns, and takes ${formatTime(array.ms)} at one frequency.`,
    details: [
      markdownTable(
        ['Work', 'Faster, in each round', 'Our second call', 'Our error in S', "The peer's"],
        races.map(({ details }) => details),
      ),
    ],
  };
}
