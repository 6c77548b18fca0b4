/**
 * A strip cut into elements, with the kind of current that each element can carry.
 *
 * @example
 * ```ts
 * import type { Mesh } from 'microstrip-mom/core';
 *
 * const twoCubics: Mesh = { nodes: Float64Array.of(-0.25, 0, 0.25), degree: 3 };
 * console.log((twoCubics.nodes.length - 1) * twoCubics.degree - 1, 'unknowns'); // 5 unknowns
 * ```
 * @group Meshes
 */
export interface Mesh {
  /** x of the elements' ends in metres, rising, from one end of the strip to the other. */
  nodes: Float64Array;
  /**
   * 0: a pulse centred on each inner node, for point matching. 1: a rooftop on each inner node. 2 to 12: rooftops,
   * and on each element one more function for each further degree.
   */
  degree: number;
}

export const MAX_UNIFORM_SEGMENTS = 20_000;
export const MAX_DEGREE = 12;

/** The textbook's mesh: equal cells with pulse functions. */
export function uniformMesh(length: number, segments: number): Mesh {
  const nodes = new Float64Array(segments + 1).map((_, node) => length * ((node - segments / 2) / segments));
  return { nodes, degree: 0 };
}

export const elementCount = (mesh: Mesh): number => mesh.nodes.length - 1;
export const meshLength = ({ nodes }: Mesh): number => nodes[nodes.length - 1] - nodes[0];
export const unknownCount = (mesh: Mesh): number => elementCount(mesh) * Math.max(1, mesh.degree) - 1;

/** Whether the mesh is its own mirror image, to within rounding. */
export function isSymmetric(mesh: Mesh): boolean {
  const { nodes } = mesh;
  const last = elementCount(mesh);
  for (let i = 0; 2 * i < last; i++) {
    const size = nodes[i + 1] - nodes[i];
    if (Math.abs(nodes[last - i] - nodes[last - i - 1] - size) > 1e-12 * size) return false;
  }
  return true;
}
