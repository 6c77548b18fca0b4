import { expect, test } from 'vitest';
import * as core from '../../src/core.js';
import { expectRefusal } from '../input/refusal.js';
import { viaJson } from '../support/json.js';

const substrate = { thickness: 0.1, permittivity: 2 };
const slab = core.groundedSlab(3e8, substrate);
const table = core.greenTable(slab, 0.6);
const strip = { length: 0.5, width: 0.01, profile: 'uniform' };
const kernel = core.stripKernel(table, strip);
const feed = { offset: 0, gap: 0.01 };
const pulses = core.uniformMesh(0.5, 4);
const rooftops = core.gradedMesh(0.5, feed, 8);
const meshOf = (degree, ...nodes) => ({ nodes: Float64Array.from(nodes), degree });
const vector = (...re) => ({ re: Float64Array.from(re), im: new Float64Array(re.length) });
const matrix = (rows, columns, ...re) => ({ rows, columns, ...vector(...re) });

// prettier-ignore
test.each([
  ['groundedSlab', 'wrong-type', 'frequency', ['3e8', substrate]],
  ['groundedSlab', 'missing-field', 'substrate', [3e8]],
  ['groundedSlab', 'limit-exceeded', 'substrate.thickness', [3e11, substrate]],
  ['surfaceWaves', 'wrong-type', 'slab', [substrate]],
  ['greenFunctions', 'wrong-type', 'slab', [substrate, 1]],
  ['greenFunctions', 'wrong-type', 'slab', [{ ...slab, permittivity: { re: 2 } }, 1]],
  ['greenFunctions', 'out-of-range', 'distance', [slab, 0]],
  ['greenFunctions', 'limit-exceeded', 'distance', [slab, 1e3]],
  ['greenTable', 'wrong-type', 'reach', [slab, NaN]],
  ['greenTable', 'out-of-range', 'accuracy', [slab, 1, 0]],
  ['interpolateGreen', 'wrong-type', 'table', [slab, 0.1]],
  ['interpolateGreen', 'out-of-range', 'distance', [table, 0.61]],
  ['stripKernel', 'wrong-type', 'table', [slab, strip]],
  ['stripKernel', 'out-of-range', 'table.reach', [table, { ...strip, length: 0.6 }]],
  ['stripKernel', 'out-of-range', 'strip.profile', [table, { ...strip, profile: 'flat' }]],
  ['stripKernel', 'limit-exceeded', 'strip.width', [table, { ...strip, width: 1e-12 }]],
  ['cellIntegral', 'wrong-type', 'kernel', [table, 0, 0.1]],
  ['cellIntegral', 'out-of-range', 'from', [kernel, -0.6, 0]],
  ['cellIntegral', 'out-of-range', 'to', [kernel, 0.2, 0.1]],
  ['uniformMesh', 'out-of-range', 'length', [-1, 4]],
  ['uniformMesh', 'wrong-type', 'segments', [1, 4.5]],
  ['uniformMesh', 'limit-exceeded', 'segments', [1, 20_001]],
  ['gradedMesh', 'missing-field', 'feed.offset', [1, { gap: 0.1 }, 8]],
  ['gradedMesh', 'out-of-range', 'feed.offset', [1, { gap: 0.1, offset: 0.46 }, 8]],
  ['gradedMesh', 'limit-exceeded', 'segments', [1, feed, 4002]],
  ['gapExcitation', 'missing-field', 'mesh', [undefined, feed]],
  ['gapExcitation', 'out-of-range', 'mesh.nodes[2]', [meshOf(1, -1, 0, 0, 1), feed]],
  ['gapExcitation', 'out-of-range', 'feed.offset', [pulses, { offset: 0.24, gap: 0.01 }]],
  ['galerkinMatrix', 'out-of-range', 'mesh.degree', [kernel, pulses]],
  ['galerkinMatrix', 'limit-exceeded', 'mesh.degree', [kernel, { ...rooftops, degree: 13 }]],
  ['galerkinMatrix', 'out-of-range', 'kernel.length', [kernel, meshOf(1, -1, 0, 1)]],
  ['galerkinMatrix', 'limit-exceeded', 'mesh.nodes.length', [kernel, { ...core.uniformMesh(0.5, 4002), degree: 1 }]],
  ['pointMatchingRow', 'wrong-type', 'kernel', [pulses, kernel]],
  ['pointMatchingRow', 'out-of-range', 'mesh', [kernel, { ...rooftops, degree: 0 }]],
  ['sampleCurrent', 'wrong-type', 'coefficients', [pulses, vector(1, 2)]],
  ['sampleCurrent', 'wrong-type', 'coefficients.re[1]', [pulses, vector(1, NaN, 1)]],
  ['luFactor', 'singular-matrix', 'matrix', [matrix(2, 2, 1, 2, 2, 4)]],
  ['luSolve', 'missing-field', 'factors.rowOrder', [matrix(1, 1, 1), vector(1)]],
  ['toeplitzSolve', 'missing-field', 'firstRow', [undefined, vector(1)]],
  ['toRealMatrices', 'wrong-type', 'matrix', [[[1]]]],
])('%s reports %s for %s', (name, code, field, input) => {
  expectRefusal(() => core[name](...input), code, field);
});

test('a kernel or table that lost its typed arrays to JSON is refused', () => {
  expectRefusal(() => core.interpolateGreen(viaJson(table), 0.5), 'wrong-type', 'table');
  expectRefusal(() => core.cellIntegral(viaJson(kernel), 0.1, 0.2), 'wrong-type', 'kernel');
});

test('a feed is placed from the centre of a mesh that does not straddle x = 0', () => {
  const { re } = core.gapExcitation(meshOf(1, 0, 1, 2, 3, 4), { offset: 0, gap: 1 });
  [0.125, 0.75, 0.125].forEach((mean, node) => expect(re[node]).toBeCloseTo(mean, 12));
});
