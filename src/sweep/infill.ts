// Chooses the frequencies that a plot needs between those that were asked for.
import { abs, absSquared, add, complex, scale, sub, type ComplexLike } from '../math/complex.js';
import { decibels } from '../math/decibels.js';
import { distinctRising } from '../math/sorted.js';
import { matchedSource, type PortSetting } from '../network/lumped.js';
import { valueOf, type RationalFit } from '../network/rational-fit.js';
import { errorScale, reflectionOf } from '../network/reflection.js';

/** A port over the whole band. */
export interface PortCurve {
  fit: RationalFit;
  /** Frequencies that resolve it. */
  scan: number[];
  /** Its resonances, band edges and dips. */
  landmarks: number[];
}

/** How far a straight line may be from the curve: in Γ and as a share of max(|Z|, 50 Ω), and in dB of |Γ|. */
const LARGEST_SAG = 0.005;
const LARGEST_SAG_DB = 0.2;

/** @returns Up to `most` rising frequencies, none of them in `wanted`. */
export function infillFrequencies(
  curves: PortCurve[],
  setting: PortSetting,
  { wanted, most }: { wanted: number[]; most: number },
): number[] {
  const asked = new Set(wanted);
  const isExtra = (frequency: number): boolean => !asked.has(frequency);
  const landmarks = distinctRising(curves.flatMap((curve) => curve.landmarks)).filter(isExtra);
  // A large array has too many to keep, but a curve that passes close to them all does as well.
  const kept = 2 * landmarks.length <= most ? landmarks : [];
  const candidates = distinctRising(curves.flatMap(({ scan, landmarks }) => [...scan, ...landmarks]));
  for (let slack = 1; ; slack *= 4) {
    let corners = distinctRising([...wanted, ...kept]);
    for (const { fit } of curves) corners = withCorners(corners, candidates, sagOf(fit, setting, slack));
    const extra = corners.filter(isExtra);
    if (extra.length <= most) return extra;
  }
}

type Sag = (from: number, at: number, to: number) => number;

/** How far the curve is from the chord between two frequencies. Above 1 it shows. */
function sagOf(fit: RationalFit, setting: PortSetting, slack: number): Sag {
  const known = new Map<number, ComplexLike[]>();
  const drawnAt = (frequency: number): ComplexLike[] => {
    let drawn = known.get(frequency);
    if (drawn) return drawn;
    const impedance = valueOf(fit(frequency));
    const reflection = reflectionOf(impedance, matchedSource(setting, frequency));
    drawn = [impedance, reflection, complex(decibels(absSquared(reflection)))];
    known.set(frequency, drawn);
    return drawn;
  };
  return (from, at, to) => {
    const [first, middle, last] = [from, at, to].map(drawnAt);
    const allowed = [LARGEST_SAG * errorScale(middle[0]), LARGEST_SAG, LARGEST_SAG_DB];
    const chord = (i: number): ComplexLike =>
      add(first[i], scale(sub(last[i], first[i]), (at - from) / (to - from)));
    return Math.max(...allowed.map((limit, i) => abs(sub(middle[i], chord(i))) / (slack * limit)));
  };
}

/** Douglas and Peucker's rule: the worst candidate between two corners becomes one, until none sags. */
function withCorners(corners: number[], candidates: number[], sag: Sag): number[] {
  const between = (from: number, to: number, inside: number[]): number[] => {
    const sags = inside.map((at) => sag(from, at, to));
    const worst = sags.reduce((best, value, i) => (value > sags[best] ? i : best), 0);
    if (!(sags[worst] > 1)) return [to];
    return [
      ...between(from, inside[worst], inside.slice(0, worst)),
      ...between(inside[worst], to, inside.slice(worst + 1)),
    ];
  };
  let next = 0;
  return corners.flatMap((to, i) => {
    const inside: number[] = [];
    for (; candidates[next] <= to; next++) if (candidates[next] < to) inside.push(candidates[next]);
    return inside.length === 0 ? to : between(corners[i - 1], to, inside);
  });
}
