// The fields of patches and layouts, from fresh, stored and damaged results.
import { describe, expect, it } from 'vitest';
import * as mom from '../../src/index.js';
import {
  MM,
  at,
  box,
  broadside,
  copper,
  expectFinite,
  line,
  nameOf,
  over,
  patch,
  pathsIn,
  probe,
  replaced,
  substrate,
  valueAt,
} from '../antennas/layout/support.js';
import { expectRefusal } from '../input/refusal.js';
import { expectClose } from '../support/close.js';
import { viaJson } from '../support/json.js';

const ofPatch = mom.analyzePatch(patch);
const launch = mom.analyzeLayout({
  frequency: 3e9,
  substrate: { thickness: 0.794 * MM, permittivity: 2.2, lossTangent: 0.001 },
  conductor: copper,
  metal: [box(0, 0, 8, 2.4)],
  ports: [probe(2, 0, 0.8), line(-4, 0)],
  tolerance: 0.2,
});
const places = [at(2.5, 0), at(-3.9, -1), at(-50, 0)];
const READERS = {
  farField: (result) => mom.farField(result, { thetaDeg: 20, phiDeg: 10 }),
  radiationPattern: (result) => mom.radiationPattern(result, { stepDeg: 30 }),
  powerBudget: mom.powerBudget,
  surfaceCurrent: (result) => mom.surfaceCurrent(result, places),
};

describe.each(Object.entries(READERS))('%s', (_, read) => {
  it.each([
    ['a patch', ofPatch],
    ['a copper layout with a probe and a line', launch],
  ])('gives the same for a copy of %s, and leaves it alone', (_, result) => {
    const [stored, expected] = [viaJson(result), read(result)];
    expectFinite(expected);
    expect(read(stored)).toEqual(expected);
    expect(read(structuredClone(result))).toEqual(expected);
    expect(stored).toEqual(viaJson(result));
  });

  it('refuses a result that has lost a part, or is of a later format', () => {
    expectRefusal(() => read({ ...ofPatch, currents: undefined }), 'missing-field', 'result.currents');
    expectRefusal(() => read({ ...ofPatch, layout: undefined }), 'missing-field', 'result.layout');
    expectRefusal(() => read({ ...ofPatch, currents: launch.currents }), 'wrong-type', 'result.currents');
    expectRefusal(
      () => read(replaced(ofPatch, ['currents', 'format'], 4)),
      'out-of-range',
      'result.currents.format',
    );
  });

  it('refuses a sweep or an input, and names the functions whose results it takes', () => {
    for (const other of [mom.sweepPatch(over(patch, [5e9])), ofPatch.input])
      expect(expectRefusal(() => read(other), 'wrong-type', 'result').message).toMatch(
        /analyzeLayout, analyzePatch.* designPatch/,
      );
  });
});

describe('damaged currents', () => {
  const stored = viaJson(launch);
  const paths = pathsIn(stored.currents)
    .map((path) => ['currents', ...path])
    .filter((path) => !(path[2] > 0));

  it.each([null, NaN, '1', 1e300])('are refused with %o in any one place', (value) => {
    for (const path of paths.filter(([, key]) => key !== 'format'))
      expect(() => mom.powerBudget(replaced(stored, path, value)), nameOf(path)).toThrow(
        /^result.currents is/,
      );
  });

  it('are refused with any list of amounts cut short', () => {
    const lists = paths.filter((path) => path.includes('amounts') && Array.isArray(valueAt(stored, path)));
    expect(lists.length).toBeGreaterThan(10);
    for (const path of lists) {
      const damaged = replaced(stored, path, valueAt(stored, path).slice(1));
      expectRefusal(() => mom.powerBudget(damaged), 'wrong-type', 'result.currents');
    }
  });

  it('are refused when nothing flows', () => {
    const zeroed = (part) =>
      JSON.parse(JSON.stringify(part), (key, value) =>
        ['re', 'im'].includes(key) ? (value.map?.(() => 0) ?? 0) : value,
      );
    for (const key of ['cells', 'ports']) {
      const damaged = replaced(stored, ['currents', key], zeroed(stored.currents[key]));
      expectRefusal(() => mom.farField(damaged, broadside), 'wrong-type', 'result.currents');
    }
  });

  it.each([0, -1])('never give NaN with %d in any one place', (value) => {
    const small = viaJson(ofPatch);
    for (const path of pathsIn(small.currents).map((path) => ['currents', ...path])) {
      const damaged = replaced(small, path, value);
      let outcome;
      try {
        outcome = [READERS.farField(damaged), READERS.surfaceCurrent(damaged)];
      } catch (error) {
        expect(error, nameOf(path)).toBeInstanceOf(mom.InputError);
        continue;
      }
      expectFinite(outcome, nameOf(path));
    }
  });
});

describe('surfaceCurrent', () => {
  it('is zero off the metal, and finite on an edge, a corner and the pin', () => {
    const [off, ...on] = mom.surfaceCurrent(ofPatch, [
      at(10, 0),
      at(0, 12),
      at(9.8, -12),
      at(-4, 0),
      at(-4.635, 0),
    ]);
    expect([off.jx.abs(), off.jy.abs()]).toEqual([0, 0]);
    expectFinite(on);
    expect(Math.min(...on.map(({ jx }) => jx.abs()))).toBeGreaterThan(0);
  });

  it('is finite on the edge of a sliver', () => {
    // The line is 0.1 µm narrower than the pad, which leaves a step on each side.
    const ports = [{ ...line(1, 0), width: 1.9999 * MM }];
    const result = mom.analyzeLayout({
      frequency: 3e9,
      substrate,
      metal: [box(1, 2, 2, 4)],
      ports,
      tolerance: 1,
    });
    expectFinite(mom.surfaceCurrent(result, [at(0, 2), at(2, 2)]));
  });

  it('takes no points, and names a bad one', () => {
    expect(mom.surfaceCurrent(ofPatch, [])).toEqual([]);
    expectRefusal(() => mom.surfaceCurrent(ofPatch, at(0, 0)), 'wrong-type', 'points');
    expectRefusal(() => mom.surfaceCurrent(ofPatch, [[0, 0]]), 'wrong-type', 'points[0]');
    expectRefusal(() => mom.surfaceCurrent(ofPatch, [at(0, 0), at(0, NaN)]), 'wrong-type', 'points[1].y');
    expectRefusal(() => mom.surfaceCurrent(ofPatch, [{ ...at(0, 0), z: 0 }]), 'unknown-field', 'points[0].z');
  });
});

describe('at the horizon', () => {
  const onAir = { ...patch, frequency: 6.8e9, substrate: { ...substrate, permittivity: 1 } };

  it.each([patch.feed, { kind: 'line', width: 3 * MM }])(
    'a patch on air with a $kind still radiates, with no jump',
    (feed) => {
      const result = mom.analyzePatch({ ...onAir, feed });
      const { points } = mom.radiationPattern(result, { stepDeg: 0.1 });
      expectFinite(points);
      for (const [last, before] of [points.slice(0, 2), points.toReversed()]) {
        expect(Math.abs(last.thetaDeg)).toBe(90);
        expect(last.directivityDbi).toBeGreaterThan(-20);
        expectClose(last.eTheta, before.eTheta, { relative: 0.002 });
      }
      const { spaceWave, input, surfaceWave } = mom.powerBudget(result);
      expectClose(spaceWave, input, { relative: 0.005 });
      expect(surfaceWave).toBe(0);
    },
  );

  it('a patch on a dielectric does not', () => {
    expect(mom.farField(ofPatch, { thetaDeg: 90, phiDeg: 0 }).directivityDbi).toBeLessThan(-100);
  });
});
