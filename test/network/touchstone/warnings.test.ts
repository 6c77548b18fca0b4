import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readTouchstone } from '../../../src/index.js';
import { expectSameNetwork, lines, numbered, versionTwo, warningsOf } from './support.js';

const firstEntries = ({ points }) =>
  points.map(({ frequency, scatteringMatrix }) => [frequency, scatteringMatrix[0][0].re]);

describe('a second option line', () => {
  it.each([
    ['before the data', ['# GHz S MA R 75', '100 0.5 0.1'], 2],
    ['after data', ['100 0.5 0.1', '# GHz', '# Hz'], 3],
    ['that cannot be read', ['# saved on Monday', '100 0.5 0.1'], 2],
  ])('%s is ignored, with a warning', (_, rest, line) => {
    const data = readTouchstone(lines('# MHz S RI R 50', ...rest));
    const points = [{ frequency: 100e6, scatteringMatrix: [[{ re: 0.5, im: 0.1 }]] }];
    expectSameNetwork(data, { ports: 1, referenceImpedance: [50], points }, { absolute: 0 });
    expect(warningsOf(data)).toEqual([`repeated-option-line, line ${line}`]);
  });
});

describe('frequencies that fall or repeat', () => {
  const SEGMENTS = ['1 0.1 0', '3 0.3 0', '3 0.31 0', '2 0.2 0'];

  it.each([
    [1, lines('# Hz RI', ...SEGMENTS), 4],
    [2, versionTwo(1, '# Hz RI', '[Number of Frequencies] 4', '[Network Data]', ...SEGMENTS), 8],
  ])('are sorted in version %i, and the first of the repeats is kept', (_, file, line) => {
    const data = readTouchstone(file);
    expect(firstEntries(data).join(' ')).toBe('1,0.1 2,0.2 3,0.3');
    expect(warningsOf(data)).toEqual([`frequency-order, line ${line}`]);
    expect(data.warnings[0].message).toContain('drops 1 point');
  });

  it('are told from noise data in a two-port, however its points are wrapped', () => {
    const frequencies = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 6 });
    const point = fc.constantFrom('11 0 21 0 12 0 22 0', '11 0 21 0\n12 0 22 0', '11 0 21 0\n12 0\n22 0');
    const property = fc.property(
      frequencies,
      point,
      fc.nat(3),
      fc.nat(5),
      (listed, values, noiseRows, back) => {
        const noiseStart = Math.max(1, Math.max(...listed) - back);
        const noise = Array.from({ length: noiseRows }, (_, i) => `${noiseStart + i} 0.7 0.6 69 0.4`);
        const data = readTouchstone(
          lines('# Hz RI', ...listed.map((hertz) => `${hertz} ${values}`), ...noise),
        );
        const rising = [...new Set(listed)].sort();
        expectSameNetwork(data, numbered(2, rising), { absolute: 0 });
        expect(data.warnings).toHaveLength(rising.join() === listed.join() ? 0 : 1);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});
