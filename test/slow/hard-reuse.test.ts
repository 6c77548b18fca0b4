// A result's `input` and `layout` serve the sibling functions, and share nothing with what was given.
import { describe, expect, it } from 'vitest';
import * as mom from '../../src/index.js';
import { expectRefusal } from '../input/refusal.js';
import { expectClose } from '../support/close.js';
import { viaJson } from '../support/json.js';
import {
  MM,
  box,
  broadside,
  copper,
  over,
  patch,
  pathsIn,
  plate,
  probe,
  strips,
  valueAt,
  via,
  withPort,
} from '../antennas/layout/support.js';

const { frequency } = patch;
const frequencies = [frequency];
const analysis = mom.analyzePatch(patch);
const sweep = mom.sweepPatch({ ...over(patch, frequencies), toward: broadside, maxVswr: 3 });
const expectSame = (impedance) => expectClose(impedance, analysis.impedance, { relative: 1e-9 });

describe.each([
  ['an analysis', viaJson(analysis)],
  ['a sweep', viaJson(sweep)],
])('from %s of a patch', (_, { input, layout }) => {
  it('`input` is the same patch to each sibling', () => {
    expectSame(mom.analyzePatch({ ...input, frequency }).impedance);
    expectSame(mom.sweepPatch({ ...input, frequencies }).points[0].impedance);
  });

  it('`layout` is the same patch to the functions for layouts, and so are their inputs', () => {
    const swept = mom.sweepLayout({ ...layout, frequencies });
    const result = mom.analyzeLayout({ ...swept.input, frequency });
    expectSame(swept.points[0].ports[0].impedance);
    expectSame(result.ports[0].impedance);
    expect(result.input).toEqual(analysis.layout);
  });

  it.each([{ feed: patch.feed }, { substrate: patch.substrate }])(
    '`input` still serves with a new %j',
    (change) => {
      expectSame(mom.analyzePatch({ ...input, ...change, frequency }).impedance);
      expectSame(mom.sweepPatch({ ...input, ...change, frequencies }).points[0].impedance);
    },
  );

  it('a slip is still refused', () => {
    expectRefusal(() => mom.sweepPatch({ ...input, frequencies, maxVsrw: 3 }), 'unknown-field', 'maxVsrw');
    expectRefusal(() => mom.analyzePatch({ ...input, frequency, lenght: 1 }), 'unknown-field', 'lenght');
    expectRefusal(() => mom.analyzeLayout({ ...layout, frequency, slot: [] }), 'unknown-field', 'slot');
    expectRefusal(
      () => mom.analyzeLayout({ ...layout, frequency, segments: 9 }),
      'unknown-field',
      'segments',
    );
  });

  it('a shape that the function would ignore is refused', () => {
    expectRefusal(
      () => mom.analyzePatch({ ...input, frequency, slots: [box(0, 0, 1, 1)] }),
      'unknown-field',
      'slots',
    );
    expectRefusal(
      () => mom.analyzeLayout({ ...layout, frequency, length: 20 * MM }),
      'unknown-field',
      'length',
    );
    expectRefusal(() => mom.analyzeLayout({ ...input, frequency }), 'unknown-field', 'length');
    expectRefusal(() => mom.analyzeDipole({ ...input, frequency }), 'unknown-field', 'feed.kind');
  });
});

it('a sibling’s field is refused in an input that is typed by hand', () => {
  expectRefusal(() => mom.sweepPatch({ ...patch, frequencies }), 'unknown-field', 'frequency');
  expectRefusal(() => mom.analyzeLayout({ ...plate, frequencies }), 'unknown-field', 'frequencies');
});

it('giving another port a voltage in a result’s input moves the source there', () => {
  const { input } = mom.analyzeLayout(strips);
  const moved = mom.analyzeLayout(withPort(input, 1, { voltage: 1 }));
  const [[, s12], [, s22]] = moved.scatteringMatrix;
  expectClose(mom.powerBudget(moved).input, (1 - s12.abs() ** 2 - s22.abs() ** 2) / 400, { relative: 1e-9 });
});

const options = { conductor: copper, sourceImpedance: { re: 40, im: 5 }, tolerance: 1 };
const layout = {
  ...plate,
  ...options,
  slots: [box(9.8, 12, 4, 4)],
  vias: [via(0, -6)],
  ports: [
    { ...probe(-4, 0), voltage: { re: 0, im: 1 } },
    { ...probe(3, 0), load: { resistance: 5 } },
  ],
};
const objectsIn = (data) =>
  [data, ...pathsIn(data).map((path) => valueAt(data, path))].filter((value) => typeof value === 'object');

it.each([
  ['analyzeLayout', layout],
  ['sweepLayout', { ...over(layout, frequencies), toward: broadside }],
  ['analyzePatch', { ...patch, ...options }],
  ['sweepPatch', { ...over({ ...patch, ...options }, frequencies), toward: broadside }],
])('%s takes a frozen input, and returns no part of it', (name, original) => {
  const input = structuredClone(original);
  const given = new Set(objectsIn(input).map(Object.freeze));
  expect(objectsIn(mom[name](input)).filter((object) => given.has(object))).toEqual([]);
});

it('editing the `layout` of an analysed patch leaves its `input` alone', () => {
  const result = mom.analyzePatch({ ...patch, ...options });
  const ofInput = new Set(objectsIn(result.input));
  expect(objectsIn(result.layout).filter((object) => ofInput.has(object))).toEqual([]);
});
