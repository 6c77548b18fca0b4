import type { Mesh } from './mesh.js';

const SIZE_OVER_DISTANCE = 3;

/** A point beside a strip: `x` along it from its centre, and `distance` from its edge. */
export interface Spot {
  x: number;
  distance: number;
}

/** Halves the elements of a mesh until none is much longer than its distance from a spot. */
export function refineNear(mesh: Mesh, spots: readonly Spot[]): Mesh {
  const split = (from: number, to: number): number[] => {
    const isCoarse = spots.some(
      ({ x, distance }) =>
        to - from > SIZE_OVER_DISTANCE * Math.hypot(distance, Math.max(0, from - x, x - to)),
    );
    return isCoarse ? [...split(from, (from + to) / 2), ...split((from + to) / 2, to)] : [to];
  };
  const [first, ...rest] = mesh.nodes;
  return { ...mesh, nodes: Float64Array.from([first, ...rest.flatMap((to, i) => split(mesh.nodes[i], to))]) };
}
