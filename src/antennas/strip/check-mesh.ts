import { MAX_DEGREE, elementCount, meshLength, type Mesh } from '../../geometry/strip/mesh.js';
import type { Gap } from '../../geometry/strip/strip.js';
import { InputError } from '../../input/input-error.js';
import { isRecord, readCount, wrongType, type Fields } from '../../input/read.js';
import { checkGapMeetsPulses, readGap } from './strip-input.js';

export function checkMesh(mesh: Mesh): void {
  if (!isRecord(mesh) || !(mesh.nodes?.length >= 3)) {
    throw wrongType('mesh', mesh, '{ nodes, degree } with at least three nodes');
  }
  readCount('mesh.degree', mesh.degree, { min: 0, max: MAX_DEGREE });
  for (let i = 0; i < mesh.nodes.length; i++) {
    const node = mesh.nodes[i];
    if (!Number.isFinite(node) || node <= mesh.nodes[i - 1]) {
      throw new InputError('out-of-range', `mesh.nodes[${i}]`, node, 'the nodes must be finite and rising.');
    }
  }
}

/** Checks that a gap lies on a mesh, and on a part of it that carries current. */
export function checkGapOnMesh(mesh: Mesh, feed: Fields<keyof Gap>): Gap {
  const gap = readGap('feed', feed, meshLength(mesh));
  if (mesh.degree === 0) {
    const end = gap.offset < 0 ? 0 : elementCount(mesh) - 1;
    checkGapMeetsPulses(gap, meshLength(mesh), mesh.nodes[end + 1] - mesh.nodes[end]);
  }
  return gap;
}
