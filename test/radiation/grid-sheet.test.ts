import { describe, expect, it } from 'vitest';
import { entryAt } from '../../src/math/blocks.js';
import { add, complex, mul, phasor } from '../../src/math/complex.js';
import { gridSheet } from '../../src/radiation/grid-sheet.js';
import {
  patchOn,
  placeOf,
  planarFunctions,
  scatteredAmounts,
  stackedStrips,
  stripFunctions,
  valuesOf,
  wavesUpTo,
  worstError,
} from './grids.js';
import { K } from './support.js';

function siteBySite(functions, amounts, sites, { kx, ky }) {
  const own = functions.map((sheet) => valuesOf(sheet.transform({ kx, ky }).forward));
  return own[0].map((_, at) => {
    let sum = complex(0);
    for (let site = 0; site < amounts.columns; site++) {
      const { x, y } = placeOf(sites, site);
      const phase = phasor(kx[at % kx.length] * x + ky[at % kx.length] * y);
      own.forEach((values, m) => (sum = add(sum, mul(mul(values[at], entryAt(amounts, m, site)), phase))));
    }
    return sum;
  });
}

describe('the sheet of a grid', () => {
  const { kx, ky } = wavesUpTo(1.2 * K);

  it.each([
    ['one strip', () => stripFunctions(2), [1, 1, 0, 0]],
    ['a row of strips', () => stripFunctions(3), [37, 1, 0.5, 0]],
    ['a column of strips far apart', () => stripFunctions(3), [1, 64, 0, 3.7]],
    ['strips', () => stripFunctions(6), [16, 11, 0.5, 0.8]],
    [
      'patches on probes',
      () => planarFunctions(3, patchOn(2.2, { kind: 'probe', x: -0.06 })),
      [4, 5, 0.6, 0.5],
    ],
    ['patches on lines', () => planarFunctions(3, patchOn(2.2, { kind: 'line' })), [1, 6, 0, 0.5]],
    ['metal on two levels', () => planarFunctions(3, stackedStrips(false)), [3, 2, 0.6, 0.5]],
  ])('of %s is the sum over its sites', (_, functionsOf, [columns, rows, spacingX, spacingY]) => {
    const [functions, sites] = [functionsOf(), { columns, rows, spacingX, spacingY }];
    const amounts = scatteredAmounts(functions.length, sites);
    const { forward, backward } = gridSheet(functions, amounts, sites).transform({ kx, ky });
    const opposites = { kx: kx.map((k) => -k), ky: ky.map((k) => -k) };
    expect(worstError(valuesOf(forward), siteBySite(functions, amounts, sites, { kx, ky }))).toBeLessThan(
      1e-9,
    );
    expect(worstError(valuesOf(backward), siteBySite(functions, amounts, sites, opposites))).toBeLessThan(
      1e-9,
    );
  });
});
