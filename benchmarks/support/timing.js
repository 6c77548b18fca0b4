export function timed(work) {
  const start = performance.now();
  const value = work();
  return { ms: performance.now() - start, value };
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Runs the contenders in turn, round after round, so that a slow spell of the machine falls on all of them.
 * Each is a function of the round's number; a missing peer is passed as a falsy value and skipped.
 *
 * @returns For each contender that ran, the median `ms` and the `value` of its last round.
 */
export function interleave(rounds, contenders) {
  const present = Object.entries(contenders).filter(([, work]) => work);
  const times = Object.fromEntries(present.map(([name]) => [name, []]));
  const values = {};
  for (let round = 0; round < rounds; round++) {
    for (const [name, work] of present) {
      const { ms, value } = timed(() => work(round));
      times[name].push(ms);
      // The answers of earlier rounds would only slow the garbage collector.
      if (round === rounds - 1) values[name] = value;
    }
  }
  return Object.fromEntries(
    present.map(([name]) => [name, { ms: median(times[name]), value: values[name] }]),
  );
}
