import fc from 'fast-check';
import { expect, it } from 'vitest';
import { clearance, nearestNeighbours } from '../../../src/geometry/strip/placement.js';
import { rectangularGrid } from '../../../src/index.js';
import { logUniform, uniform } from '../../support/boards.js';

it('centres a grid on the origin, row by row, with a feed of its own at each site', () => {
  const element = { length: 1, width: 0.1, feed: { offset: 0.2 } };
  const sites = rectangularGrid({ columns: 3, rows: 2, spacingX: 2, spacingY: 1, element });
  expect(sites).toEqual([-0.5, 0.5].flatMap((y) => [-2, 0, 2].map((x) => ({ x, y, ...element }))));
  expect(sites[0].feed).not.toBe(sites[1].feed);
});

it('finds the nearest neighbours that trying every pair finds', () => {
  const outline = fc.record({
    x: uniform(-9, 9),
    y: uniform(-9, 9),
    length: logUniform(0.1, 5),
    width: logUniform(0.01, 1),
  });
  const property = fc.property(fc.array(outline, { minLength: 1, maxLength: 30 }), (outlines) => {
    const nearest = outlines.map((a, i) =>
      Math.min(...outlines.map((b, j) => (i === j ? Infinity : clearance(a, b)))),
    );
    expect(nearestNeighbours(outlines).map(({ distance }) => distance)).toEqual(nearest);
  });
  fc.assert(property);
});
