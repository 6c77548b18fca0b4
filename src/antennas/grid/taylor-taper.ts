// Taylor's n̄ pattern in Villeneuve's form for separate elements: the first n̄ − 1 nulls are Dolph's, stretched to join
// those of a uniform line. Samples of Taylor's continuous aperture would miss the level on a short line.
import { chebyshevAmplitudes, chebyshevNull, type Line } from './chebyshev-taper.js';

const uniformNull = ({ count }: Line, n: number): number => (2 * Math.PI * n) / count;

/** Taylor's σ. */
const dilationOf = (line: Line, nearLobes: number): number =>
  uniformNull(line, nearLobes) / chebyshevNull(line, nearLobes);

const movesEveryNull = ({ count }: Line, nearLobes: number): boolean => 2 * nearLobes >= count;

/** The lobes stay under the level once σ has passed its peak. That is at 2A² + ½ on a long line, and later on a short one. */
export function usualNearLobes(line: Line): number {
  let nearLobes = Math.ceil(2 * (Math.acosh(line.beamRatio) / Math.PI) ** 2 + 0.5);
  while (!movesEveryNull(line, nearLobes) && dilationOf(line, nearLobes) < dilationOf(line, nearLobes + 1))
    nearLobes++;
  return nearLobes;
}

/** Element k's amplitude, to any scale, up to the middle of the line. */
export function taylorAmplitudes(line: Line, nearLobes: number): (k: number) => number {
  if (movesEveryNull(line, nearLobes)) return chebyshevAmplitudes(line);
  const harmonics = harmonicsOf(line, nearLobes);
  const middle = (line.count - 1) / 2;
  return (k) =>
    harmonics.reduce((sum, { step, field }) => sum + 2 * field * Math.cos(step * (k - middle)), 1);
}

/** The array factor, over its peak, at the uniform line's first n̄ − 1 nulls. At the others it is zero. */
function harmonicsOf(line: Line, nearLobes: number): { step: number; field: number }[] {
  const dilation = dilationOf(line, nearLobes);
  const nulls = Array.from({ length: nearLobes - 1 }, (_, i) => ({
    uniform: uniformNull(line, i + 1),
    moved: dilation * chebyshevNull(line, i + 1),
  }));
  return nulls.map(({ uniform: step }, m) => {
    const zeroAt = (root: number): number => 1 - (Math.sin(step / 2) / Math.sin(root / 2)) ** 2;
    // The limit of the uniform line's factor over its own zero here.
    const ofUniform = (-1) ** m / (2 * Math.cos(step / 2));
    const field = nulls.reduce(
      (product, { uniform, moved }, n) => (product * zeroAt(moved)) / (n === m ? 1 : zeroAt(uniform)),
      ofUniform,
    );
    return { step, field };
  });
}
