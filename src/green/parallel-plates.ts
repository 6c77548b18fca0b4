// The reactions between posts as they would be with the top face closed by metal: equation (42), a sum over the modes.
import { postSize, type Post } from '../geometry/planar/post.js';
import { addToEntry } from '../math/blocks.js';
import { add, complex, div, exp, mul, scale, sqrt, sub, type ComplexLike } from '../math/complex.js';
import { zeroMatrix, type ComplexMatrix } from '../math/complex-array.js';
import { scaledI0, scaledK0 } from '../math/modified-bessel.js';
import { surfaceImpedance } from './metal.js';
import { plateDecaySquared, slabAdmittivity } from './post-spectra.js';
import type { Slab } from './slab.js';

const MOST_MODES = 2000;
const NEGLIGIBLE_DECAY = 16;

/** One mode's reactions between the pins and the holes of two posts. */
type ModeReactions = Record<'pins' | 'pinHole' | 'holePin' | 'holes', ComplexLike>;

function modeReactions(slab: Slab, [a, b]: Post[], mode: number): ModeReactions {
  const decaySquared = plateDecaySquared(slab, mode);
  const decay = sqrt(decaySquared);
  const distance = Math.hypot(a.at[0] - b.at[0], a.at[1] - b.at[1]);
  const [grows, falls] = [scaledI0, scaledK0].map(
    (bessel) => (radius: number) => bessel(scale(decay, radius)),
  );
  // The mean of K0 between two rings, one inside the other or side by side.
  const rings = (r: number, s: number): ComplexLike =>
    a === b
      ? mul(mul(grows(Math.min(r, s)), falls(Math.max(r, s))), exp(scale(decay, -Math.abs(r - s))))
      : mul(mul(mul(grows(r), grows(s)), falls(distance)), exp(scale(decay, r + s - distance)));

  const length = mode === 0 ? slab.thickness : slab.thickness / 2;
  const ofPins = rings(a.radius, b.radius);
  const toHoleOfB = b.holeRadius ? sub(ofPins, rings(a.radius, b.holeRadius)) : complex(0);
  const toHoleOfA =
    a === b ? toHoleOfB : a.holeRadius ? sub(ofPins, rings(a.holeRadius, b.radius)) : complex(0);
  const [logA, logB] = [a, b].map(({ radius, holeRadius }) =>
    holeRadius ? Math.log(holeRadius / radius) : 1,
  );
  const ofHoles =
    a.holeRadius && b.holeRadius
      ? add(
          sub(add(toHoleOfA, toHoleOfB), ofPins),
          sub(rings(a.holeRadius, b.holeRadius), complex(a === b ? logA : 0)),
        )
      : complex(0);
  const stiffness = scale(div(decaySquared, slabAdmittivity(slab)), length / (2 * Math.PI));
  const atGround = mode % 2 === 0 ? 1 : -1;
  return {
    pins: add(mul(stiffness, ofPins), scale(a === b ? pinImpedance(slab, a.radius) : complex(0), length)),
    pinHole: scale(toHoleOfB, -atGround / logB),
    holePin: scale(toHoleOfA, -atGround / logA),
    holes: scale(div(ofHoles, stiffness), 1 / (logA * logB)),
  };
}

/** Ohms per metre of a solid wire. */
function pinImpedance({ conductor, wavenumber }: Slab, radius: number): ComplexLike {
  if (!conductor) return complex(0);
  return scale(
    surfaceImpedance({ ...conductor, thickness: radius / 2 }, wavenumber),
    1 / (2 * Math.PI * radius),
  );
}

/** The functions of a post that hold a mode, each with its sign. */
function holdersOf({ modes }: Post, mode: number): [number, number][] {
  if (mode === 0) return Array.from({ length: modes }, (_, index) => [index, index === 0 ? 1 : -1]);
  return mode < modes ? [[mode, 1]] : [];
}

export function closedReactions(slab: Slab, a: Post, b: Post): ComplexMatrix {
  const reactions = zeroMatrix(postSize(a), postSize(b));
  const [holeOfA, holeOfB] = [reactions.rows - 1, reactions.columns - 1];
  const apart =
    Math.hypot(a.at[0] - b.at[0], a.at[1] - b.at[1]) -
    (a.holeRadius ?? a.radius) -
    (b.holeRadius ?? b.radius);
  const fading =
    a === b
      ? a.holeRadius
        ? 12 + (10 * slab.thickness) / a.radius
        : 0
      : (NEGLIGIBLE_DECAY * slab.thickness) / (Math.PI * apart);
  const count = Math.max(a.modes, b.modes) + Math.min(MOST_MODES, Math.floor(fading));
  for (let mode = 0; mode < count; mode++) {
    const { pins, pinHole, holePin, holes } = modeReactions(slab, [a, b], mode);
    for (const [row, sign] of holdersOf(a, mode)) {
      for (const [column, other] of holdersOf(b, mode))
        addToEntry(reactions, row, column, scale(pins, sign * other));
      addToEntry(reactions, row, holeOfB, scale(pinHole, sign));
    }
    for (const [column, sign] of holdersOf(b, mode))
      addToEntry(reactions, holeOfA, column, scale(holePin, sign));
    // A mode that has no function of its own answers the hole's field here. The terms fall as 1/n², which gives the tail.
    const answered = a === b && mode >= a.modes ? sub(holes, div(mul(pinHole, holePin), pins)) : holes;
    addToEntry(reactions, holeOfA, holeOfB, scale(answered, a === b && mode === count - 1 ? count - 0.5 : 1));
  }
  return reactions;
}
