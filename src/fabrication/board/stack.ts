// Which copper layer each level becomes, and which faces of the board the model had under solder mask.
import { bottomLevel, layerUnder, levelsFrom, topLevel } from '../../green/levels.js';
import { hasGround, type Slab } from '../../green/slab.js';
import { brief } from '../../input/read.js';

/** Metres. A dielectric on the outside is a solder mask if it is thinner than this. */
const THICKEST_MASK = 0.1e-3;

export interface Ply {
  /** As KiCad names it. */
  name: string;
  /** A bare face of the board has none. */
  level?: number;
}

/** From the top, and at least a front and a back. `levels` carry the antenna's metal, and rise. */
export function pliesOf(slab: Slab, levels: number[]): Ply[] {
  const used: (number | undefined)[] = [...(hasGround(slab) ? [bottomLevel(slab)] : []), ...levels].reverse();
  if (used.length === 1) used.splice(levels[0] < 0 ? 0 : 1, 0, undefined);
  return used.map((level, i) => ({
    name: i === 0 ? 'F.Cu' : i === used.length - 1 ? 'B.Cu' : `In${i}.Cu`,
    level,
  }));
}

/** At the front, and at the back. Behind a ground plane the model sees nothing, so the usual mask stays. */
export function maskedFaces(slab: Slab, plies: Ply[]): [boolean, boolean] {
  const isMask = (level: number): boolean => {
    const { thickness, permittivity } = layerUnder(slab, level);
    return thickness < THICKEST_MASK && permittivity.re > 1;
  };
  const [front, back] = [plies[0].level, plies[plies.length - 1].level];
  return [
    front === undefined ? levelsFrom(1, topLevel(slab)).some(isMask) : isMask(front + 1),
    hasGround(slab) || (back === undefined ? levelsFrom(bottomLevel(slab), -1).some(isMask) : isMask(back)),
  ];
}

/** In words, since none of the formats holds a stack-up. */
export function describeStack(slab: Slab, plies: Ply[]): string[] {
  const lines = levelsFrom(bottomLevel(slab), topLevel(slab)).flatMap((level) => {
    const { thickness, permittivity } = layerUnder(slab, level);
    return [
      ...(level > bottomLevel(slab)
        ? [`${brief(1e3 * thickness)} mm of permittivity ${brief(permittivity.re)}`]
        : []),
      ...plies.filter((ply) => ply.level === level).map(({ name }) => name),
    ];
  });
  return ['Modelled from the top as:', ...lines.reverse()];
}
