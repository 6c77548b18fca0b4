import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gradedMesh, uniformMesh } from '../../src/core.js';
import { FINEST_LEVEL, ladderMesh } from '../../src/geometry/strip/graded-mesh.js';
import { logUniform, uniform } from '../support/boards.js';

const strips = fc
  .tuple(
    logUniform(1e-4, 100),
    fc.oneof(logUniform(1e-8, 0.99), uniform(0.01, 0.99)),
    fc.oneof(fc.constantFrom(0, 1, -1), uniform(-1, 1)),
  )
  .map(([length, share, position]) => ({
    length,
    width: length / 50,
    feed: { gap: share * length, offset: (position * length * (1 - share)) / 2 },
  }));

/** Checks what every graded mesh promises, and returns the nodes. */
function soundNodes(build, { length, feed }) {
  const nodes = [...build(feed).nodes];
  const isNear = (a, b) => Math.abs(a - b) <= 1e-12 * length;
  expect([nodes[0], nodes.at(-1)]).toEqual([-length / 2, length / 2]);
  expect(
    nodes.findIndex((node, i) => i > 0 && !(node > nodes[i - 1])),
    'first node that does not rise',
  ).toBe(-1);
  for (const edge of [feed.offset - feed.gap / 2, feed.offset + feed.gap / 2]) {
    expect(
      nodes.some((node) => isNear(node, edge)),
      'a node on the edge of the gap',
    ).toBe(true);
  }
  const mirrored = build({ ...feed, offset: -feed.offset }).nodes.reverse();
  expect(
    nodes.findIndex((node, i) => !isNear(node, -mirrored[i])),
    'first node without a mirror image',
  ).toBe(-1);
  return nodes;
}

test('a graded mesh has the segments asked for, rises, meets the gap, and mirrors with the feed', () => {
  const counts = fc.oneof(fc.integer({ min: 4, max: 12 }), fc.integer({ min: 4, max: 4001 }));
  fc.assert(
    fc.property(strips, counts, (strip, segments) => {
      expect(soundNodes((feed) => gradedMesh(strip.length, feed, segments), strip)).toHaveLength(
        segments + 1,
      );
    }),
    { numRuns: 400 },
  );
});

test('so does every mesh of the ladder, and each level has more unknowns', () => {
  fc.assert(
    fc.property(strips, logUniform(1 / 30, 1e5), logUniform(1e-8, 10), (strip, wavelength, thickness) => {
      const board = { wavelength: wavelength * strip.length, thickness: thickness * strip.length };
      let previous = 0;
      for (let level = 0; level <= FINEST_LEVEL; level++) {
        const nodes = soundNodes((feed) => ladderMesh({ ...strip, feed }, board, level), strip);
        const unknowns = (nodes.length - 1) * ladderMesh(strip, board, level).degree - 1;
        expect(unknowns).toBeGreaterThan(previous);
        expect((previous = unknowns)).toBeLessThanOrEqual(4000);
      }
    }),
  );
});

test('a uniform mesh, and a graded one too small to grade, has equal cells', () => {
  expect(uniformMesh(3, 3)).toEqual({ nodes: Float64Array.of(-1.5, -0.5, 0.5, 1.5), degree: 0 });
  expect(gradedMesh(2, { offset: 0, gap: 0.1 }, 2)).toEqual({ nodes: Float64Array.of(-1, 0, 1), degree: 1 });
});
