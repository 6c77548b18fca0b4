import { slabOf, type Slab } from '../../green/slab.js';
import { InputError } from '../../input/input-error.js';
import { brief, orDefault, readObject, readPositive, readResistance } from '../../input/read.js';
import { complex } from '../../math/complex.js';
import { VACUUM_IMPEDANCE } from '../../math/constants.js';
import { checkWavelengths, readBoard } from '../board-input.js';
import { FIRST_ACCURACY, meshAtLevel } from '../strip/converge.js';
import { kernelOf, solveGalerkin } from '../strip/solve-strip.js';
import type { Feed } from '../strip/strip-input.js';
import { analyzeDipole, type DipoleResult } from './analyze-dipole.js';
import type { Dipole, DipoleInput } from './dipole.js';
import { DIPOLE_KEYS, readDipole } from './dipole-input.js';
import { printedStrip, solveDipole } from './solve-dipole.js';
import {
  approach,
  mismatchOf,
  resonate,
  walk,
  type Evaluate,
  type MatchSearch,
  type Resonant,
  type Shape,
  type Trial,
} from './tune.js';

/**
 * A dipole whose length, and perhaps its feed offset, are to be found.
 *
 * @group Sweeps and design
 */
export interface DesignInput extends Omit<DipoleInput, 'length' | 'feed'> {
  /** The gap and its voltage. The offset is found for you. */
  feed?: Omit<Feed, 'offset'>;
  /**
   * The resistance to reach by moving the feed toward +x, in ohms. It is also the default `referenceImpedance`.
   * Left out, the feed stays at the centre, where the resistance is lowest.
   */
  match?: number;
}

const DESIGN_KEYS = [...DIPOLE_KEYS.filter((key) => key !== 'length'), 'match'] as const;
/** What is promised: |X| in ohms, or |Γ|, which is −35 dB. */
const LARGEST_REACTANCE = 0.2;
const LARGEST_REFLECTION = 10 ** (-35 / 20);

/**
 * Finds the first resonant length, and with `match` the feed offset that gives that resistance. The answer has |X| under
 * 0.2 Ω, or a reflection under −35 dB. Its size is in `input.length` and `input.feed.offset`.
 *
 * @param input - As for {@link analyzeDipole}, without `length` and `feed.offset`.
 * @returns What {@link analyzeDipole} gives for the dipole found.
 * @throws {@link InputError} for bad input, or a `match` that no offset gives. The message then says what can be reached.
 * @example
 * ```ts
 * import { designDipole } from 'microstrip-mom';
 *
 * const substrate = { thickness: 3.175e-3, permittivity: 2.55 };
 * const { input, returnLossDb } = designDipole({ frequency: 9e9, width: 0.5e-3, substrate, match: 50 });
 * console.log((1e3 * input.length).toFixed(1), (1e3 * input.feed.offset).toFixed(1), returnLossDb > 35); // 10.6 2.9 true
 * ```
 * @group Sweeps and design
 */
export function designDipole(
  input: DesignInput & { method?: 'galerkin' },
): DipoleResult & Record<'errorEstimate', number>;
/** With `point-matching` the result has no `errorEstimate`. */
export function designDipole(input: DesignInput): DipoleResult;
export function designDipole(input: DesignInput): DipoleResult {
  const { match: givenMatch, ...fields } = readObject('', input, DESIGN_KEYS);
  const match = givenMatch === undefined ? undefined : readResistance('match', givenMatch);
  const feed = readObject('feed', orDefault(fields.feed, {}), ['gap', 'voltage']);
  const width = readPositive('width', fields.width, 'metres');
  const slab = slabOf(readBoard(fields));
  checkWavelengths('width', width, slab, 0.5);
  const referenceImpedance = orDefault(fields.referenceImpedance, match);
  const dipoleOf = ({ length, offset }: Shape): Dipole =>
    withFeedAt(offset, readDipole({ ...fields, length, feed, referenceImpedance }));

  const guess = lineModel(slab, width);
  const quickly = quickEvaluator(dipoleOf, guess.length);
  let latest: (Shape & { result: DipoleResult }) | undefined;
  const resultOf = ({ length, offset }: Shape): DipoleResult => {
    if (latest?.length !== length || latest.offset !== offset)
      latest = { length, offset, result: analyzeDipole(dipoleOf({ length, offset })) };
    return latest.result;
  };
  const exactly: Evaluate = (shape) => resultOf(shape).impedance;
  const neverResonates = (): never => {
    const remedy =
      'on this substrate the reactance of such a strip never rises through zero. Use a narrower strip, or a board with less loss.';
    throw new InputError('out-of-range', 'width', width, remedy);
  };

  const centreFed = resonate(quickly, guess) ?? neverResonates();
  if (match === undefined) {
    const tuned = resonate(exactly, centreFed);
    return tuned && Math.abs(tuned.impedance.im) < LARGEST_REACTANCE ? resultOf(tuned) : neverResonates();
  }
  const farthest = (length: number): number => (length - seenGap(dipoleOf({ length, offset: 0 }))) / 2;
  const toReachHigher =
    input.method === 'point-matching'
      ? "More segments, or method 'galerkin', may reach higher."
      : 'A narrower strip or gap reaches higher.';
  return resultOf(findMatch({ evaluate: quickly, centreFed, farthest }, match, { exactly, toReachHigher }));
}

/** Tries one leap from the centre. Failing that, it walks the feed out, which also finds what can be reached. */
function findMatch(
  search: MatchSearch,
  match: number,
  { exactly, toReachHigher }: { exactly: Evaluate; toReachHigher: string },
): Shape {
  const isMatched = ({ impedance }: Trial): boolean => mismatchOf(impedance, match) < LARGEST_REFLECTION;
  const confirm = (rough: Trial): Trial | undefined => {
    if (!isMatched(rough)) return undefined;
    const tuned = approach({ ...search, evaluate: exactly }, { ...rough, impedance: exactly(rough) }, match);
    return isMatched(tuned) ? tuned : undefined;
  };
  const leap = confirm(approach(search, search.centreFed, match));
  if (leap) return leap;

  // This path does not depend on the target, so every refusal quotes the same range.
  const path = walk(search, search.centreFed);
  const [lowest, highest] = [path[0].impedance.re, path[path.length - 1].impedance.re];
  const below = path.filter(({ impedance }) => impedance.re < match).pop();
  const above = path.find(({ impedance }) => impedance.re >= match);
  const found =
    (above && confirm(approach(search, above, match))) ??
    (below && confirm(walk(search, below, match).pop() ?? below));
  if (found) return found;

  const range = `${brief(lowest)} ohms, at the centre, to about ${brief(highest)} ohms`;
  const advice = above ? 'A thinner substrate reaches lower.' : toReachHigher;
  const remedy =
    above && below
      ? `the search did not settle on it, though moving the feed gives ${range}. Try a nearby value, or a smaller tolerance.`
      : `moving the feed gives only ${range}. ${advice}`;
  throw new InputError('out-of-range', 'match', match, remedy);
}

/** The gap as the method sees it: point matching resolves nothing under one cell. */
const seenGap = ({ method, segments, length, feed }: Dipole): number =>
  method === 'point-matching' && segments ? Math.max(feed.gap, length / segments) : feed.gap;

/**
 * A gap shorter than a cell changes Z only while it crosses from one cell to the next, and no search can climb such
 * stairs. So it goes where it shares its voltage between two cells as a gap of one cell at `offset` would.
 */
function withFeedAt(offset: number, dipole: Dipole): Dipole {
  const { length, feed } = dipole;
  const cell = seenGap(dipole);
  if (cell === feed.gap || offset === 0) return { ...dipole, feed: { ...feed, offset } };
  const boundary = (Math.floor((offset + length / 2) / cell) + 0.5) * cell - length / 2;
  return { ...dipole, feed: { ...feed, offset: boundary + ((offset - boundary) * feed.gap) / cell } };
}

/** A half wave of microstrip line, by Schneider's effective permittivity and a narrow strip's inductance. */
function lineModel(
  { wavenumber, thickness, permittivity }: Slab,
  width: number,
): Pick<Resonant, 'length' | 'slope'> {
  const effective =
    (permittivity.re + 1) / 2 + (permittivity.re - 1) / 2 / Math.sqrt(1 + (10 * thickness) / width);
  const halfWave = Math.PI / (wavenumber * Math.sqrt(effective));
  const height = Math.min(thickness, halfWave / 5);
  const inductance = Math.log1p((8 * height) / width) / (2 * Math.PI);
  return { length: 0.92 * halfWave, slope: complex(0, wavenumber * VACUUM_IMPEDANCE * inductance) };
}

/** Trials share one kernel, as the frequency and the width stay the same, and take the first mesh of the ladder. */
function quickEvaluator(dipoleOf: (shape: Shape) => Dipole, guess: number): Evaluate {
  const first = dipoleOf({ length: guess, offset: 0 });
  if (first.segments) return (shape) => solveDipole(dipoleOf(shape)).impedance;
  const kernelUpTo = (length: number): ReturnType<typeof kernelOf> =>
    kernelOf({ ...printedStrip(first), length }, 'edge-singular', FIRST_ACCURACY);
  let kernel = kernelUpTo(1.2 * guess);
  return (shape) => {
    const strip = printedStrip(dipoleOf(shape));
    if (strip.length > kernel.length) kernel = kernelUpTo(1.3 * strip.length);
    return solveGalerkin(strip, meshAtLevel(strip, 0), kernel).impedance;
  };
}
