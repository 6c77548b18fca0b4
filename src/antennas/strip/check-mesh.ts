import { MAX_DEGREE, type Mesh } from '../../geometry/strip/mesh.js';
import { InputError } from '../../input/input-error.js';
import { isRecord, readCount, wrongType } from '../../input/read.js';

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
