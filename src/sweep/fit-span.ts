// Fits one span of frequencies. It solves wherever the last two fits disagree most, then tests the fit where no sample
// is near, and at its resonances.
import { scanFrequencies, valueOf, type RationalFit } from '../network/rational-fit.js';
import { findResonances } from '../network/resonances.js';
import { fitCurve, misfit, type Curve, type Reading } from './curve.js';
import type { Gauge } from './gauge.js';
import { readingsOf } from './readings.js';
import type { SmoothResponse, Span, SweptAntenna } from './swept-antenna.js';

export interface FittedSpan extends Span {
  ports: number;
  gauge: Gauge;
  /** One for each of the quantities of `readingsOf`. */
  curves: Curve[];
  /** The same without the last sample. */
  previous: RationalFit[];
  /** Whether the fit passed its tests. */
  isSettled: boolean;
}

interface Sample {
  frequency: number;
  readings: Reading[];
}

const MOST_SAMPLES = 32;
const BLIND_TESTS = 2;
const GRID_POINTS = 200;

/** From 0 to 1, crowding toward both ends. */
const placeIn = ({ start, stop }: Span, share: number): number =>
  share === 1 ? stop : start + (stop - start) * Math.sin((Math.PI * share) / 2) ** 2;

export function fitSpan(
  span: Span,
  antenna: SweptAntenna,
  solve: (frequency: number) => SmoothResponse,
): FittedSpan {
  const { start, stop } = span;
  let ports = 0;
  const sample = (frequency: number): Sample => {
    const response = solve(frequency);
    ports = response.impedance.rows;
    return { frequency, readings: readingsOf(antenna, frequency, response) };
  };
  const samples = [0, 1, 0.5, 0.25, 0.75].map((share) => sample(placeIn(span, share)));
  const grid = Array.from({ length: GRID_POINTS }, (_, i) => placeIn(span, (i + 0.5) / GRID_POINTS));
  const isNew = (frequency: number, within = 1e-9 * (stop - start)): boolean =>
    samples.every((known) => Math.abs(known.frequency - frequency) > within);

  let previous = curvesThrough(samples.slice(0, -1));
  let latest = curvesThrough(samples);
  const quantities = samples[0].readings.map((_, index) => index);

  /** The search ends at the first quantity that is in doubt, so that most of a large matrix is fitted only near the end. */
  function mostDoubtful(): number | undefined {
    const untried = grid.filter((frequency) => isNew(frequency));
    for (const index of quantities) {
      const [before, now] = [previous(index), latest(index)];
      const disagreements = untried.map((frequency) => disagreement(before.fit, now, frequency));
      const worst = Math.max(...disagreements);
      if (worst > 1) return untried[disagreements.indexOf(worst)];
    }
    return undefined;
  }

  // A sample within a resonance's own width has tested it already.
  const untestedResonance = (): number | undefined =>
    quantities
      .slice(0, ports)
      .map((port) => antenna.gauge.impedanceFit(latest(port).fit))
      .flatMap((fit) => findResonances(fit, scanFrequencies(fit, span, { referenceImpedance: 50 })))
      .find(
        ({ frequency, qualityFactor }) =>
          isNew(frequency) && isNew(frequency, frequency / (4 * qualityFactor)),
      )?.frequency;

  for (let passed = 0; samples.length < MOST_SAMPLES;) {
    const doubtful = mostDoubtful();
    if (doubtful !== undefined) passed = 0;
    const next = doubtful ?? (passed < BLIND_TESTS ? loneliest(samples) : untestedResonance());
    if (next === undefined) break;

    const solved = sample(next);
    const isForetold = solved.readings.every(
      (reading, index) => misfit(valueOf(latest(index).fit(next)), reading) <= 1,
    );
    passed = isForetold ? passed + 1 : 0;
    samples.push(solved);
    [previous, latest] = [latest, curvesThrough(samples)];
  }
  return {
    start,
    stop,
    ports,
    gauge: antenna.gauge,
    curves: quantities.map(latest),
    previous: quantities.map((index) => previous(index).fit),
    isSettled: samples.length < MOST_SAMPLES,
  };
}

/** Each curve is fitted when it is first asked for. */
function curvesThrough([...samples]: Sample[]): (index: number) => Curve {
  const curves: Curve[] = [];
  return (index) => (curves[index] ??= fitCurve(samples.map(({ readings }) => readings[index])));
}

const disagreement = (before: RationalFit, now: Curve, frequency: number): number =>
  misfit(valueOf(before(frequency)), now.readingAt(frequency));

/** The middle of the widest gap between samples. */
function loneliest(samples: Sample[]): number {
  const known = samples.map(({ frequency }) => frequency).sort((a, b) => a - b);
  const gaps = known.slice(1).map((frequency, i) => frequency - known[i]);
  const widest = gaps.indexOf(Math.max(...gaps));
  return known[widest] + gaps[widest] / 2;
}
