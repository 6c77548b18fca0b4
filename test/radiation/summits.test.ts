import { describe, expect, it } from 'vitest';
import { hillFinder, summitsOf } from '../../src/radiation/summits.js';

const reliefOf = (rows, isClosed = false) => ({
  columns: rows[0].length,
  isClosed,
  heights: Float64Array.from(rows.flat()),
  rankOf: (cell) => cell,
});

describe('the summits of a relief', () => {
  it('come highest first, and a level top counts once', () => {
    const relief = reliefOf([
      [5, 5, 1, 1, 2],
      [1, 1, 1, 0, 1],
      [0.5, 0, 0, 0, 9],
    ]);
    expect(summitsOf(relief, 1.5)).toEqual([14, 0, 4]);
    expect(summitsOf(relief, 3)).toEqual([14, 0]);
  });

  it('touch across the ends of a row only where it is closed', () => {
    const rows = [
      [0, 0, 0, 3],
      [4, 0, 0, 0],
    ];
    expect([summitsOf(reliefOf(rows), 1), summitsOf(reliefOf(rows, true), 1)]).toEqual([[4, 3], [4]]);
  });

  it('share a hill only if the way between them is above the water, however many it passes', () => {
    const ridge = Array.from({ length: 200_001 }, (_, i) =>
      i === 100_001 ? 0.4 : i % 2 ? 0.6 : 1 - 1e-6 * i,
    );
    const relief = reliefOf([ridge]);
    const hillOf = hillFinder(relief);
    expect([...new Set(summitsOf(relief, 0).map((summit) => hillOf(summit, 0.5)))]).toEqual([0, 100_002]);
  });
});
