// Makes the pads and holes, and numbers them from 1: the ports, then the loads, and last the ground.
import type { Box } from '../../geometry/planar/axes.js';
import { hasGround } from '../../green/slab.js';
import type { Part, Sketch } from '../sketch.js';
import type { CircuitBoard, CopperLayer, Hole, Pad } from './board.js';
import { boxed, holeOf } from './holes.js';
import { endsOf, padFinder } from './pads.js';

interface Terminals extends Pick<CircuitBoard, 'pads' | 'holes' | 'ground'> {
  /** The pads of lines at the board's edge. */
  launches: Pad[];
}

const isVia = (part: Part): boolean => part.kind === 'post' && !part.holeRadius;
const rankOf = (part: Part): number => (isVia(part) ? 2 : Number(part.isLoad));

export function terminalsOf({ slab, parts, slack }: Sketch, layers: CopperLayer[], outline: Box): Terminals {
  const finders = layers.map((layer) => padFinder(layer, slack));
  const boxedLayers = layers.map(boxed);
  const [pads, launches, holes]: [Pad[], Pad[], Hole[]] = [[], [], []];
  let next = 1;
  for (const part of [...parts].sort((a, b) => rankOf(a) - rankOf(b))) {
    const depth = layers.findIndex(({ level }) => level === part.level);
    if (part.kind === 'post')
      holes.push({ ...holeOf(part, boxedLayers.slice(depth)), number: isVia(part) ? next : next++ });
    const own = endsOf(part, outline).map((end) => ({ ...finders[depth](end, part), number: next++ }));
    pads.push(...own);
    if (part.kind === 'line' && !part.isLoad) launches.push(...own);
  }
  return { pads, launches, holes, ground: hasGround(slab) ? next : undefined };
}
