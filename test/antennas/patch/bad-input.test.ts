import { describe, expect, it } from 'vitest';
import { analyzePatch, sweepPatch } from '../../../src/index.js';
import { expectRefusal } from '../../input/refusal.js';
import { MM, nameOf, over, patch, pathsIn, replaced, valueAt } from '../layout/support.js';

const OF_A_LAYOUT = /metal\b(?! that spans)|slots|ports|vias|layout/;
const notBeforeWork = () => expect.unreachable('work began');
const probe = (feed) => ({ feed: { kind: 'probe', x: -4 * MM, ...feed } });
const line = (feed) => ({ feed: { kind: 'line', ...feed } });
const film = { thickness: 2e-6, permittivity: 2.2 };

describe.each([
  ['analyzePatch', (input) => analyzePatch({ ...input, onProgress: notBeforeWork })],
  ['sweepPatch', (input) => sweepPatch({ ...over(input, [4e9, 4.74e9]), onProgress: notBeforeWork })],
])('%s refuses in the patch’s own terms', (_, solve) => {
  it.each([
    [
      'a probe off the patch',
      probe({ x: 15 * MM }),
      'out-of-range',
      'feed.x',
      /centred on the origin.*±0.009165 m/,
    ],
    ['a probe over its edge', probe({ y: -11.5 * MM }), 'out-of-range', 'feed.y', /±0.01137 m/],
    ['a probe with no place', probe({ x: undefined }), 'missing-field', 'feed.x', /in metres/],
    [
      'a hole narrower than the pin',
      probe({ outerDiameter: MM }),
      'out-of-range',
      'feed.outerDiameter',
      /wider than the pin/,
    ],
    ['a probe with an inset', probe({ inset: MM }), 'unknown-field', 'feed.inset', /kind, x, y, diameter/],
    ['a line past the side', line({ y: 11 * MM, width: 3 * MM }), 'out-of-range', 'feed.y', /±0.0105 m/],
    ['a default line past the side', line({ y: 11 * MM }), 'out-of-range', 'feed.y', /about 0.004\d* m wide/],
    [
      'a default line just past it',
      line({ y: 9.6 * MM }),
      'out-of-range',
      'feed.y',
      /a line 0.0049\d* m wide/,
    ],
    [
      'a line wider than the patch',
      line({ width: 25 * MM }),
      'out-of-range',
      'feed.width',
      /wider than the patch/,
    ],
    [
      'a default line wider than it',
      { ...line({}), width: 2 * MM },
      'out-of-range',
      'feed.width',
      /a 50 Ω line.*Give a narrower one/,
    ],
    [
      'a default line too fine for it',
      { ...line({}), substrate: { thickness: 3e-7, permittivity: 10 } },
      'limit-exceeded',
      'feed.width',
      /Give a wider one/,
    ],
    [
      'an inset through the patch',
      line({ inset: 19.6 * MM }),
      'out-of-range',
      'feed.inset',
      /short of the patch's length/,
    ],
    ['a negative inset', line({ inset: -MM }), 'out-of-range', 'feed.inset', /0 or more/],
    [
      'notches that take the whole width',
      line({ inset: MM, notch: 11 * MM }),
      'out-of-range',
      'feed.notch',
      /narrower notch/,
    ],
    [
      'a vanishing notch',
      line({ inset: MM, notch: 1e-9 }),
      'limit-exceeded',
      'feed.notch',
      /the least is 2.4e-6 m/,
    ],
    ['a vanishing width', { width: 1e-9 }, 'limit-exceeded', 'width', /the least is 1.96e-6 m/],
    [
      'a vanishing substrate',
      { substrate: { ...film, thickness: 1e-9 } },
      'limit-exceeded',
      'substrate.thickness',
      /the least is 2.4e-7 m/,
    ],
    ['no feed', { feed: undefined }, 'missing-field', 'feed', /'probe' or 'line'/],
    ['a feed that is only a word', { feed: 'probe' }, 'wrong-type', 'feed', /an object whose kind/],
    ['a feed of another kind', { feed: { kind: 'coax' } }, 'out-of-range', 'feed.kind', /'probe' or 'line'/],
    ['a slip', line({ insett: MM }), 'unknown-field', 'feed.insett', /Did you mean inset/],
    [
      'more unknowns than the limit',
      {
        length: 0.17,
        width: 0.17,
        substrate: film,
        ...line({ y: 0.01, width: 2e-5, inset: 0.05, notch: 2e-5 }),
      },
      'limit-exceeded',
      'length',
      /need .*\d+ unknowns.* GB.*limit is \d+ unknowns\. Use a smaller patch/,
    ],
  ])('%s', (_, change, code, field, expected) => {
    const { message } = expectRefusal(() => solve({ ...patch, ...change }), code, field);
    expect(message).toMatch(expected);
    expect(message).not.toMatch(OF_A_LAYOUT);
  });

  describe.each([
    probe({ y: MM, diameter: MM, outerDiameter: 4 * MM }),
    line({ y: MM, width: 3 * MM, inset: 5 * MM, notch: MM }),
  ])('with a $feed.kind', (feed) => {
    const input = { ...patch, ...feed };
    const sizes = pathsIn(input).filter(
      (path) => typeof valueAt(input, path) === 'number' && !/frequency|permittivity/.test(path.at(-1)),
    );

    it.each(sizes.map((path) => [nameOf(path), path]))(
      '%s in millimetres, or as no number',
      (field, path) => {
        const call = (value) => () => solve(replaced(input, path, value));
        expect(call(valueAt(input, path) / MM)).toThrow(new RegExp(`^${field} is .*Sizes are in metres`));
        for (const value of [NaN, -Infinity, null, '0.001']) expectRefusal(call(value), 'wrong-type', field);
      },
    );
  });
});

it('gigahertz as hertz are refused', () => {
  const { message } = expectRefusal(
    () => analyzePatch({ ...patch, frequency: 4.74 }),
    'limit-exceeded',
    'width',
  );
  expect(message).toMatch(/4.74 Hz.*2.4 GHz is 2.4e9/);
});
