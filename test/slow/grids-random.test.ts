// Random layouts as elements, against the same two as one layout.
import { expect, it } from 'vitest';
import { readBoard } from '../../src/antennas/board-input.js';
import { unknownCount } from '../../src/antennas/layout/first-degrees.js';
import { structureOf } from '../../src/antennas/layout/place.js';
import { planOf } from '../../src/antennas/layout/plan.js';
import { slabOf } from '../../src/green/slab.js';
import { analyzeGrid } from '../../src/index.js';
import { asLayout, imbalanceOf, largestError, reflectionsOf, steer } from '../support/grids.js';
import { sampleLayouts } from '../support/random-layouts.js';
import { sampleLevels } from '../support/random-levels.js';
import { expectFigure } from '../validation/layout-checks/figure.js';

/** Two larger ones take minutes as one layout. */
const MOST_UNKNOWNS = 1200;
const GAPS = [0.15, 0.4, 1.5];

/** Nothing for a large layout, or one whose lines leave along both axes. */
function pairOf({ metal, slots = [], vias = [], ports, ...board }, index) {
  const structure = structureOf({ metal, slots, vias, ports });
  const { bounds, fittings } = structure;
  const plan = planOf(structure, slabOf(readBoard(board)));
  const [axis] = [index % 2, 1 - (index % 2)].filter(
    (each) => !fittings.some((part) => part.kind === 'line' && part.axis === each),
  );
  if (axis === undefined || unknownCount(plan, plan.degrees) > MOST_UNKNOWNS) return undefined;
  const spacing = (bounds[axis].end - bounds[axis].start) * (1 + GAPS[index % GAPS.length]);
  const driven = ports.map((port) => (port.load === undefined ? { ...port, voltage: 1 } : port));
  const lattice =
    axis === 0 ? { columns: 2, rows: 1, spacingX: spacing } : { columns: 1, rows: 2, spacingY: spacing };
  return { ...board, ...lattice, steer, element: { metal, slots, vias, ports: driven } };
}

const pairs = [...sampleLayouts(2), ...sampleLevels(1)]
  .map(({ layout, ...names }, index) => ({ ...names, grid: pairOf(layout, index) }))
  .filter(({ grid }) => grid);

it.each(pairs)(
  'two of a random layout with $family, number $number, agree with analyzeLayout',
  ({ grid }) => {
    const result = analyzeGrid(grid);
    const { result: whole, reflections } = asLayout(grid, 0.005);
    const error = largestError(reflectionsOf(result), reflections);
    expectFigure('grid: random elements against analyzeLayout', error, 0.02);
    expect(error).toBeLessThan(result.errorEstimate + whole.errorEstimate);
    expect(Math.abs(imbalanceOf(result) - imbalanceOf(whole))).toBeLessThan(0.005);
  },
);
