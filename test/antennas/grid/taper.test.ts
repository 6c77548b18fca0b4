import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { taper, type TaperInput } from '../../../src/index.js';
import { expectRefusal } from '../../input/refusal.js';
import references from '../../reference/tapers.json';
import { expectClose } from '../../support/close.js';

const KINDS = ['chebyshev', 'taylor'] as const;

/** By its definition, at a phase step between neighbours. */
const arrayFactor = (amplitudes: number[], step: number) =>
  amplitudes.reduce((sum, each, k) => sum + each * Math.cos(step * (k - (amplitudes.length - 1) / 2)), 0);

/** Decibels under the main beam of the nearest side lobes, found by a scan and then a search by thirds. */
function sideLobesOf(amplitudes: number[], most = Infinity): number[] {
  const fieldAt = (step: number) => Math.abs(arrayFactor(amplitudes, step));
  // The lobes of a short line at a high level crowd together near π.
  const points = Math.max(4000, 20 * amplitudes.length);
  const stride = Math.PI / points;
  const lobes: number[] = [];
  let [before, here] = [fieldAt(0), fieldAt(stride)];
  for (let i = 1; i <= points && lobes.length < most; i++) {
    const after = fieldAt((i + 1) * stride);
    if (here > before && here >= after) {
      let [low, high] = [(i - 1) * stride, (i + 1) * stride];
      while (high - low > 1e-4 * stride) {
        const third = (high - low) / 3;
        if (fieldAt(low + third) < fieldAt(high - third)) low += third;
        else high -= third;
      }
      lobes.push(20 * Math.log10(fieldAt(0) / fieldAt(low)));
    }
    [before, here] = [here, after];
  }
  return lobes;
}

function expectAmplitudes(actual: number[], expected: number[]) {
  expect(actual).toHaveLength(expected.length);
  const largest = Math.max(...expected);
  expected.forEach((each, k) => expectClose(actual[k], each / largest, { absolute: 1e-13 }));
}

const lines = fc.record({
  count: fc.integer({ min: 3, max: 80 }),
  sideLobeDb: fc.integer({ min: 10, max: 1200 }).map((tenths) => tenths / 10),
});

describe('a Chebyshev taper', () => {
  const chebyshev = (count: number, sideLobeDb: number) => taper({ kind: 'chebyshev', count, sideLobeDb });

  it.each([3, 20, 45])('has the closed forms of three, four and five elements at %d dB', (level) => {
    const ratio = 10 ** (level / 20);
    expectAmplitudes(chebyshev(3, level), [ratio + 1, 2 * (ratio - 1), ratio + 1]);
    // Cardano's root of 4x³ − 3x = ratio.
    const root = Math.cbrt(ratio + Math.sqrt(ratio ** 2 - 1));
    const inner = 3 - 12 / (root + 1 / root) ** 2;
    expectAmplitudes(chebyshev(4, level), [1, inner, inner, 1]);
    // The root of 8y² − 8y + 1 = ratio, where y = x².
    const y = (1 + Math.sqrt((ratio + 1) / 2)) / 2;
    const [second, middle] = [4 - 4 / y, 6 - 8 / y + 2 / y ** 2];
    expectAmplitudes(chebyshev(5, level), [1, second, middle, second, 1]);
  });

  it('puts every side lobe at the level', () => {
    fc.assert(
      fc.property(lines, ({ count, sideLobeDb }) => {
        const lobes = sideLobesOf(chebyshev(count, sideLobeDb));
        expect(lobes).toHaveLength(Math.floor((count - 1) / 2));
        for (const lobe of lobes) expectClose(lobe, sideLobeDb, { absolute: 1e-6 });
      }),
    );
  });

  it.each([
    [65_536, 120],
    [65_535, 30],
  ])('keeps the level near the beam and far from it, with %d elements at %d dB', (count, level) => {
    const amplitudes = chebyshev(count, level);
    const ratio = 10 ** (level / 20);
    const x0 = Math.cosh(Math.acosh(ratio) / (count - 1));
    for (const lobe of [1, 2, 3, 1000, 32_767]) {
      const step = 2 * Math.acos(Math.cos((lobe * Math.PI) / (count - 1)) / x0);
      const field = arrayFactor(amplitudes, step) / arrayFactor(amplitudes, 0);
      expectClose(field, (-1) ** lobe / ratio, { relative: 1e-6 });
    }
  });

  it.each([
    [20, 20],
    [85, 30],
    [327, 40],
  ])('is strongest at its ends from %d elements at %d dB', (count, level) => {
    expect(chebyshev(count - 1, level)[0]).toBeLessThan(1);
    expect(chebyshev(count, level)[0]).toBe(1);
  });
});

describe('a Taylor taper', () => {
  const taylor = (count: number, sideLobeDb: number, nearLobes?: number) =>
    taper({ kind: 'taylor', count, sideLobeDb, nearLobes });

  function expectLevel(lobes: number[], level: number) {
    expect(Math.min(...lobes)).toBeGreaterThan(level - 1e-6);
    expect(Math.min(...lobes)).toBeLessThan(level + 2);
  }

  it('reaches the level by default, and passes it by under 2 dB', () => {
    fc.assert(
      fc.property(
        lines.filter(({ sideLobeDb }) => sideLobeDb > 8),
        ({ count, sideLobeDb }) => expectLevel(sideLobesOf(taylor(count, sideLobeDb)), sideLobeDb),
      ),
    );
  });

  it.each([
    [7, 24],
    [9, 30],
    [23, 50],
  ])('does so with %d elements at %d dB, where the rule for a long line falls short', (count, level) => {
    expectLevel(sideLobesOf(taylor(count, level)), level);
  });

  it.each([
    [65_536, 35],
    [65_535, 120],
  ])('does so with %d elements at %d dB', (count, level) => {
    expectLevel(sideLobesOf(taylor(count, level), 3), level);
  });

  it('has the nulls of a uniform line from nearLobes on, and not before', () => {
    const amplitudes = taylor(21, 30, 5);
    const fieldAtNull = (n: number) => Math.abs(arrayFactor(amplitudes, (2 * Math.PI * n) / 21));
    for (const n of [1, 2, 3, 4]) expect(fieldAtNull(n)).toBeGreaterThan(1e-3);
    for (const n of [5, 6, 7, 8, 9, 10]) expect(fieldAtNull(n)).toBeLessThan(1e-13);
  });

  it('takes 4 near lobes at 30 dB and 7 at 40 dB', () => {
    expect(taylor(100, 30)).toEqual(taylor(100, 30, 4));
    expect(taylor(100, 40)).toEqual(taylor(100, 40, 7));
  });

  it('runs from equal amplitudes to Chebyshev’s as nearLobes rises', () => {
    expect(taylor(4, 30, 1)).toEqual([1, 1, 1, 1]);
    expectAmplitudes(taylor(9, 30, 5), taper({ kind: 'chebyshev', count: 9, sideLobeDb: 30 }));
  });

  it('drives the ends hardest at 10 dB, and all alike at 7 dB', () => {
    expect(taylor(64, 10)[0]).toBe(1);
    expect(taylor(64, 10)[32]).toBeLessThan(0.9);
    expect(taylor(64, 7)).toEqual(new Array(64).fill(1));
  });
});

describe('either taper', () => {
  it.each(references)('agrees with SciPy: $input.kind, $input.count elements', ({ input, samples }) => {
    const amplitudes = taper(input as TaperInput);
    // SciPy's Taylor is a continuous aperture, which a line nears as 1/count².
    const absolute = input.nearLobes ? input.nearLobes / input.count ** 2 : 1e-10;
    for (const [k, expected] of samples) expectClose(amplitudes[k], expected, { absolute });
  });

  it.each(KINDS)('gives one or two elements 1 each: %s', (kind) => {
    expect(taper({ kind, count: 1, sideLobeDb: 30 })).toEqual([1]);
    expect(taper({ kind, count: 2, sideLobeDb: 30 })).toEqual([1, 1]);
  });

  it('is finite and symmetric, and its largest amplitude is 1', () => {
    const inputs = fc.record({
      kind: fc.constantFrom(...KINDS),
      count: fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 2000 })),
      sideLobeDb: fc.oneof(
        fc.double({ min: Number.MIN_VALUE, max: 120, noNaN: true }),
        fc.integer({ min: 1, max: 120 }),
      ),
      nearLobes: fc.option(fc.integer({ min: 1, max: 200 }), { nil: undefined }),
    });
    fc.assert(
      fc.property(inputs, ({ nearLobes, ...input }) => {
        const amplitudes = taper(input.kind === 'taylor' ? { ...input, nearLobes } : input);
        expect(amplitudes).toHaveLength(input.count);
        expect(amplitudes).toEqual([...amplitudes].reverse());
        expect(Math.max(...amplitudes)).toBe(1);
        expect(Math.min(...amplitudes)).toBeGreaterThanOrEqual(input.kind === 'taylor' && nearLobes ? -1 : 0);
      }),
      { numRuns: 300 },
    );
  });

  const refuse = (change: object, code: string, field: string) =>
    expectRefusal(() => taper({ kind: 'taylor', count: 8, sideLobeDb: 30, ...change }), code, field);

  it.each([
    [{ kind: 'hamming' }, 'out-of-range', 'kind'],
    [{ kind: undefined }, 'missing-field', 'kind'],
    [{ count: 0 }, 'out-of-range', 'count'],
    [{ count: 2.5 }, 'wrong-type', 'count'],
    [{ count: 65_537 }, 'limit-exceeded', 'count'],
    [{ sideLobeDb: 0 }, 'out-of-range', 'sideLobeDb'],
    [{ sideLobeDb: NaN }, 'wrong-type', 'sideLobeDb'],
    [{ sideLobeDb: 121 }, 'limit-exceeded', 'sideLobeDb'],
    [{ nearLobes: 0 }, 'out-of-range', 'nearLobes'],
    [{ nearLobes: null }, 'wrong-type', 'nearLobes'],
    [{ nearLobes: 201 }, 'limit-exceeded', 'nearLobes'],
    [{ kind: 'chebyshev', nearLobes: 4 }, 'unknown-field', 'nearLobes'],
    [{ nbar: 4 }, 'unknown-field', 'nbar'],
  ])('refuses %o', (change, code, field) => {
    refuse(change, code, field);
  });

  it('asks for a negative level to be given positive', () => {
    expect(refuse({ sideLobeDb: -30 }, 'out-of-range', 'sideLobeDb').message).toMatch(
      /-30.*give it positive/,
    );
  });
});
