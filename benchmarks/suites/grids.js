import { analyzeArray, analyzeGrid, powerBudget, radiationPattern, rectangularGrid } from 'microstrip-mom';
import { checkNoWarnings, checkPowerBalance } from '../support/check-arrays.js';
import { checkCut, checkFanBeam } from '../support/check-patterns.js';
import { inChild } from '../support/child.js';
import { atMostTimes, compare, peakMemory } from '../support/compare.js';
import { formatCount, formatMemory, formatPercent, formatTime, markdownTable } from '../support/format.js';
import { SPEED_OF_LIGHT, nextFrequency, printedGrid, slab, wireArray } from '../support/strip-arrays.js';
import { interleave } from '../support/timing.js';

const ROUNDS = 5;
/** These calls are short, and the garbage collector makes them uneven. */
const LINE_ROUNDS = 21;
const SIDES = [16, 32, 64, 128, 256];
const LINE_COUNT = 128;
const PATCH_FREQUENCY = 4.74e9;
const DEFAULT_TOLERANCE = { strips: 0.002, patches: 0.02 };
const steer = { thetaDeg: 30, phiDeg: 0 };

const nameOf = (side, elements = 'strips') => `Grid of ${side} × ${side} ${elements}`;
const stripsOf = (side) => ({
  frequency: nextFrequency(),
  substrate: slab,
  ...printedGrid(side, side),
  steer,
});
const patchesOf = (side) => ({
  frequency: nextFrequency(PATCH_FREQUENCY),
  substrate: { thickness: 1.575e-3, permittivity: 2.2 },
  element: { length: 19.6e-3, width: 24e-3, feed: { kind: 'probe', x: -4e-3 } },
  columns: side,
  rows: side,
  spacingX: SPEED_OF_LIGHT / PATCH_FREQUENCY / 2,
  spacingY: SPEED_OF_LIGHT / PATCH_FREQUENCY / 2,
  steer,
});

function checkConverged(what, result, tolerance) {
  checkNoWarnings(what, result);
  if (!(result.errorEstimate <= tolerance))
    throw new Error(`${what}: the error estimate is ${result.errorEstimate}, past ${tolerance}.`);
}

function checkGrid(what, result, tolerance) {
  checkConverged(what, result, tolerance);
  const finer = analyzeGrid({ ...result.input, tolerance: tolerance / 10 });
  checkConverged(`${what} at a tenth of the tolerance`, finer, tolerance / 10);
  const error = finer.elements.reduce(
    (worst, { activeReflection }, i) =>
      Math.max(worst, activeReflection.sub(result.elements[i].activeReflection).abs()),
    0,
  );
  if (!(error <= result.errorEstimate))
    throw new Error(`${what}: a finer solve is ${error} away, past the estimate of ${result.errorEstimate}.`);
  return { what, error, estimate: result.errorEstimate, imbalance: checkPowerBalance(what, result) };
}

function raceGrids() {
  // The cut and the budget get each round's new result, so that neither meets the same currents twice.
  let latest;
  const ours = {
    strips: () => (latest = analyzeGrid(stripsOf(64))),
    cut: () => radiationPattern(latest, { cut: 'E-plane' }),
    budget: () => powerBudget(latest),
    patches: () => analyzeGrid(patchesOf(16)),
    larger: () => analyzeGrid(stripsOf(128)),
  };
  interleave(1, ours);
  return interleave(ROUNDS, { wire: wireArray.contender, ...ours });
}

function raceLine() {
  const work = `Array of 1 × ${LINE_COUNT} strips, hemisphere`;
  const elements = rectangularGrid(printedGrid(1, LINE_COUNT));
  let latest;
  const contenders = {
    solve: () => (latest = analyzeArray({ frequency: nextFrequency(), substrate: slab, elements })),
    hemisphere: () => radiationPattern(latest, { cut: 'hemisphere' }),
  };
  interleave(1, contenders);
  const { solve, hemisphere } = interleave(LINE_ROUNDS, contenders);
  checkNoWarnings(work, solve.value);
  checkPowerBalance(work, solve.value);
  checkFanBeam(work, hemisphere.value, LINE_COUNT);
  const peer = { name: 'its `analyzeArray` call', ms: solve.ms };
  return compare({ work, ms: hemisphere.ms, peer, target: atMostTimes(1) });
}

async function solveEachSide() {
  const runs = new Map();
  for (const side of SIDES) {
    runs.set(side, await inChild('one-grid', stripsOf(side)));
    checkConverged(nameOf(side), runs.get(side), DEFAULT_TOLERANCE.strips);
  }
  return runs;
}

function rowsOf({ wire, strips, cut, budget, patches, larger }, bySide) {
  const wires = wireArray.peer(wire);
  const itsSolve = { name: 'its `analyzeGrid` call', ms: strips.ms };
  const smaller = { name: 'ours, 64 × 64', ms: strips.ms };
  const time = (work, { ms }, peer, factor) => compare({ work, ms, peer, target: atMostTimes(factor) });
  const memory = (side, under) =>
    peakMemory({ work: nameOf(side), megabytes: bySide.get(side).megabytes, under });
  return [
    time(`${nameOf(64)}, one beam`, strips, wires, 1),
    memory(64, 400),
    time(`${nameOf(64)}, E-plane cut`, cut, itsSolve, 1),
    time(`${nameOf(64)}, \`powerBudget\``, budget, itsSolve, 1),
    time(`${nameOf(128)}, one beam`, larger, smaller, 6),
    memory(128, 1000),
    time(`${nameOf(16, 'patches')}, one beam`, patches, wires, 2),
  ];
}

const scalingTable = (bySide) =>
  markdownTable(
    ['Strips', 'Unknowns', 'Iterations', 'Time', 'Peak memory'],
    [...bySide].map(([side, { unknowns, iterations, ms, megabytes }]) => [
      `${side} × ${side}`,
      formatCount(unknowns),
      iterations,
      formatTime(ms),
      formatMemory(megabytes),
    ]),
  );

const accuracyTable = (checks) =>
  markdownTable(
    ['Work', 'Error', 'Its estimate', 'Power imbalance'],
    checks.map(({ what, error, estimate, imbalance }) => [
      what,
      error.toPrecision(2),
      estimate.toPrecision(2),
      formatPercent(imbalance),
    ]),
  );

export async function run() {
  const lineRow = raceLine();
  const race = raceGrids();
  const lobes = checkCut(`${nameOf(64)}, E-plane cut`, race.cut.value, {
    count: 64,
    thetaDeg: steer.thetaDeg,
  });
  const checks = [
    checkGrid(nameOf(64), race.strips.value, DEFAULT_TOLERANCE.strips),
    checkGrid(nameOf(128), race.larger.value, DEFAULT_TOLERANCE.strips),
    checkGrid(nameOf(16, 'patches'), race.patches.value, DEFAULT_TOLERANCE.patches),
  ];
  const bySide = await solveEachSide();
  return {
    rows: [lineRow, ...rowsOf(race, bySide)],
    method:
      "The arrays' strips on εr 2.55, and probe-fed patches of 19.6 × 24 mm on 1.575 mm of εr 2.2 at 4.74 GHz, all λ0/2 apart. " +
      'The grids are steered to θ = 30° in the E-plane, and the line is in phase. ' +
      'Every active reflection is within `errorEstimate` of a solve at a tenth of the tolerance, ' +
      `and the power balances within ${formatPercent(Math.max(...checks.map(({ imbalance }) => imbalance)))}. ` +
      `Patterns take their default step, at which the cut shows ${lobes} lobes.`,
    scaling: [
      scalingTable(bySide),
      'One beam from `analyzeGrid`, as the first call of a new process, run once.',
    ],
    details: [accuracyTable(checks)],
  };
}
