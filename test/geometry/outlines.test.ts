import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ringOfShape } from '../../src/antennas/layout/shapes.js';
import { curveAt, curveThrough } from '../../src/geometry/outline/curve.js';
import { outlineOf } from '../../src/geometry/outline/outline.js';
import { cross, distance } from '../../src/geometry/outline/points.js';
import { distanceToEdge, isInside } from '../../src/geometry/outline/queries.js';
import { areaOf, ringOfCircle, windingAround } from '../../src/geometry/outline/ring.js';
import { sidesOfOutline } from '../../src/geometry/outline/sides.js';
import { frameAt, nearestIn } from '../../src/geometry/quads/cell-map.js';
import { cellOf, cutThrough, meshOfQuads } from '../../src/geometry/quads/quad-mesh.js';
import { tilingOf } from '../../src/geometry/quads/tiles.js';
import { gaussRule } from '../../src/math/legendre.js';
import { uniform } from '../support/boards.js';
import { randomArtwork } from '../support/outlines.js';

const SNAP = 2e-5;
const shift = 1e-6;
const sumOf = (values) => values.reduce((sum, value) => sum + value, 0);
const ringsOf = ({ metal, slots }) => ({
  metal: metal.map((shape) => ringOfShape(shape, SNAP)),
  slots: slots.map((shape) => ringOfShape(shape, SNAP)),
});
const tilesOf = (rings) =>
  tilingOf(sidesOfOutline(rings, new Set(), shift), [], { shift, mostSides: 500 }).tiles;

/** A fold would count twice. */
function coveredBy({ map }) {
  const { nodes, weights } = gaussRule(8);
  const strip = (a) =>
    sumOf(nodes.map((b, j) => weights[j] * Math.abs(cross(...frameAt(map, [2 * a - 1, 2 * b - 1]).slopes))));
  return 4 * sumOf(nodes.map((a, i) => weights[i] * strip(a)));
}

describe('an outline', () => {
  it('of two discs has their area, less that of their lens', () => {
    const metal = [0, 1].map((x) => ringOfCircle([x, 0], 1, SNAP));
    const lens = (2 * Math.PI) / 3 - Math.sqrt(3) / 2;
    expect(sumOf(outlineOf({ metal, slots: [] }, SNAP).map(areaOf))).toBeCloseTo(2 * Math.PI - lens, 5);
  });

  it('holds the points that some shape does and no slot', () => {
    const points = fc.array(fc.tuple(uniform(-1.5, 1.5), uniform(-1.5, 1.5)), {
      minLength: 20,
      maxLength: 20,
    });
    fc.assert(
      fc.property(randomArtwork, points, (artwork, tried) => {
        const drawn = ringsOf(artwork);
        const outline = outlineOf(drawn, SNAP);
        const isIn = (rings, point) => rings.some((ring) => windingAround(ring, point) !== 0);
        for (const point of tried.filter((each) => distanceToEdge(outline, each) > 2 * SNAP))
          expect(isInside(outline, point)).toBe(isIn(drawn.metal, point) && !isIn(drawn.slots, point));
      }),
      { numRuns: 25 },
    );
  });
});

it('a curve follows a quarter of a circle', () => {
  const curve = curveThrough(ringOfCircle([0, 0], 1, 1e-7).filter(([x, y]) => x >= 0 && y >= 0));
  for (const s of [-1, -0.6, 0, 0.3, 0.9]) expect(Math.hypot(...curveAt(curve, s).point)).toBeCloseTo(1, 6);
});

describe('tiles', () => {
  it('are one for a disc, and four for a ring', () => {
    const [outer, inner] = [1, 0.6].map((radius) => ringOfCircle([0, 0], radius, SNAP));
    expect([[], [inner]].map((slots) => tilesOf(outlineOf({ metal: [outer], slots }, SNAP)).length)).toEqual([
      1, 4,
    ]);
  });

  it('cover an outline once and meet side to side, before and after a cut', () => {
    fc.assert(
      fc.property(randomArtwork, fc.constantFrom(0, 1), uniform(-0.8, 0.8), (artwork, axis, at) => {
        const outline = outlineOf(ringsOf(artwork), SNAP);
        const whole = tilesOf(outline).map((tile) => cellOf(tile, 0));
        for (const cells of [
          whole,
          cutThrough(whole, whole[0], axis, { at, sharpBefore: true, sharpAfter: false }),
        ]) {
          expect(sumOf(cells.map(coveredBy)) / sumOf(outline.map(areaOf))).toBeCloseTo(1, 4);
          const { maps, joins } = meshOfQuads(cells).quads;
          const onSide = (cell, across, end, share) =>
            frameAt(maps[cell], across === 0 ? [2 * end - 1, share] : [share, 2 * end - 1]).point;
          const joined = new Set();
          for (const { cells: pair, axes, ends, isReversed } of joins) {
            const [one, other] = [0, 1].map((k) =>
              onSide(pair[k], axes[k], ends[k], k === 1 && isReversed ? -0.3 : 0.3),
            );
            expect(distance(one, other)).toBeLessThan(1e-9);
            [0, 1].forEach((k) => joined.add([pair[k], axes[k], ends[k]].join()));
          }
          const free = maps
            .flatMap((_, cell) =>
              [
                [0, 0],
                [0, 1],
                [1, 0],
                [1, 1],
              ].map((side) => [cell, ...side]),
            )
            .filter((side) => !joined.has(side.join()));
          for (const side of free) expect(distanceToEdge(outline, onSide(...side, 0.3))).toBeLessThan(0.002);
        }
      }),
      { numRuns: 25 },
    );
  });

  it('find the place of any point on them', () => {
    const shares = fc.tuple(uniform(-0.99, 0.99), uniform(-0.99, 0.99));
    fc.assert(
      fc.property(randomArtwork, shares, (artwork, place) => {
        for (const { map } of tilesOf(outlineOf(ringsOf(artwork), SNAP)))
          expect(nearestIn(map, frameAt(map, place).point).distance).toBeLessThan(1e-9);
      }),
      { numRuns: 25 },
    );
  });
});
