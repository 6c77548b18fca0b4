import { describe, expect, it } from 'vitest';
import * as mom from '../../../src/index.js';
import { expectClose } from '../../support/close.js';
import {
  largestError,
  layouts,
  patches,
  portsOf,
  reflectionsOf,
  steer,
  strips,
} from '../../support/grids.js';
import { viaJson } from '../../support/json.js';

const { analyzeGrid } = mom;
const small = { ...strips, columns: 3, rows: 2, steer };
const pair = { ...patches, columns: 2, rows: 1, steer };
const dual = { ...layouts['two probes in quadrature'], columns: 1, rows: 2 };
const codesOf = (input) => analyzeGrid(input).warnings.map(({ code, field }) => `${code} ${field}`);
const sourcesOf = (result) =>
  portsOf(result).map(({ gapVoltage, gapCurrent }) => gapVoltage.add(gapCurrent.mul(50)));

describe.each([
  ['strips', small],
  ['patches', pair],
  ['layouts with two ports', dual],
])('a result of %s', (_, input) => {
  const result = analyzeGrid(input);

  it('gives the same fields and power as a copy', () => {
    for (const copy of [viaJson(result), structuredClone(result)]) {
      expect(mom.farField(copy, steer)).toEqual(mom.farField(result, steer));
      expect(mom.powerBudget(copy)).toEqual(mom.powerBudget(result));
    }
  });

  it('holds an input that gives it again, and leaves the given one alone', () => {
    const given = viaJson(result.input);
    expect(analyzeGrid(given)).toEqual(result);
    expect(given).toEqual(viaJson(result.input));
  });
});

describe('the element', () => {
  it('is a dipole when it stands alone', () => {
    const { frequency, substrate, element } = strips;
    const dipole = mom.analyzeDipole({ frequency, substrate, ...element, tolerance: 1e-5 });
    const { elements, errorEstimate } = analyzeGrid({
      frequency,
      substrate,
      element: dipole.input,
      columns: 1,
      rows: 1,
    });
    expectClose(elements[0].activeReflection, dipole.reflection, { absolute: errorEstimate });
  });

  it("may be a patch's input or its layout, which are one antenna", () => {
    const { frequency, substrate, element } = patches;
    const patch = mom.analyzePatch({ frequency, substrate, ...element });
    const [asPatch, asLayout] = [patch.input, patch.layout].map((element) =>
      analyzeGrid({ ...pair, element }),
    );
    expect(asPatch.input.element).toEqual({ ...element, feed: patch.input.feed });
    expect(asLayout.elements).toEqual(asPatch.elements);
  });

  it('is refined for a finer tolerance, whose default follows its kind', () => {
    expect([small, pair].map((input) => analyzeGrid(input).input.tolerance)).toEqual([0.002, 0.02]);
    for (const input of [
      { ...small, spacingY: 0.05, tolerance: 2e-6 },
      { ...pair, spacingX: 21e-3, tolerance: 0.002 },
    ])
      expect(analyzeGrid(input).errorEstimate).toBeLessThanOrEqual(input.tolerance);
  });
});

describe('the sources', () => {
  it('are numbered row by row, and steered by their place', () => {
    const voltages = [1, 2, 3, 4, { re: 0, im: 5 }, 6];
    const sources = sourcesOf(analyzeGrid({ ...small, voltages, steer: { thetaDeg: 30, phiDeg: 0 } }));
    // Half a wavelength at 30° is a quarter turn.
    const expected = [
      [0, 1],
      [2, 0],
      [0, -3],
      [0, 4],
      [0, 5],
      [0, -6],
    ];
    expected.forEach(([re, im], i) => expectClose(sources[i], { re, im }, { absolute: 1e-9 }));
  });

  it("multiply an element's own, or replace them port by port", () => {
    const [scaled, listed] = [
      [2, 3],
      [2, { re: 0, im: 2 }, 3, { re: 0, im: 3 }],
    ].map((voltages) => analyzeGrid({ ...dual, voltages }));
    expect(listed.elements).toEqual(scaled.elements);
    expectClose(sourcesOf(scaled)[3], { re: 0, im: 3 }, { absolute: 1e-9 });
    expect(scaled.elements[1]).toMatchObject(scaled.elements[1].ports[0]);
  });

  it('may be one port alone', () => {
    expect(
      sourcesOf(analyzeGrid({ ...dual, port: 2 })).map((source) => Math.round(1e9 * source.abs())),
    ).toEqual([0, 0, 1e9, 0]);
  });

  it('give the mirror image for the mirrored beam', () => {
    const [one, other] = [steer, { ...steer, phiDeg: steer.phiDeg + 180 }].map((steer) =>
      reflectionsOf(analyzeGrid({ ...small, steer })),
    );
    expect(largestError(one, other.toReversed())).toBeLessThan(1e-6);
    expect(largestError(one, other)).toBeGreaterThan(0.05);
  });
});

describe('onProgress', () => {
  it('rises from 0 to 1 in small steps', () => {
    const shares = [];
    analyzeGrid({ ...small, columns: 12, rows: 12, onProgress: (share) => shares.push(share) });
    expect([shares[0], shares.at(-1)]).toEqual([0, 1]);
    expect(shares).toEqual([...new Set(shares)].toSorted((a, b) => a - b));
    expect(shares.length).toBeGreaterThan(50);
  });

  it('may solve something else, or give up', () => {
    const busy = analyzeGrid({
      ...small,
      onProgress: () =>
        mom.analyzeDipole({ frequency: strips.frequency, substrate: strips.substrate, ...strips.element }),
    });
    expect(busy).toEqual(analyzeGrid(small));
    const onProgress = (share) => {
      if (share > 0.2) throw new Error('enough');
    };
    expect(() => analyzeGrid({ ...small, onProgress })).toThrow('enough');
  });
});

describe('warnings', () => {
  it('there are none for an ordinary grid', () => expect([...codesOf(small), ...codesOf(pair)]).toEqual([]));

  it('a grating lobe is named where the pattern has it', () => {
    const result = analyzeGrid({
      ...small,
      columns: 24,
      rows: 1,
      spacingX: 0.9,
      steer: { thetaDeg: 40, phiDeg: 0 },
    });
    expect(result.warnings).toMatchObject([{ code: 'grating-lobe', field: 'spacingX' }]);
    expect(result.warnings[0].message).toMatch(/θ = 27\.9°, φ = 180\.0°.*under 0\.6087 m/);
    expect(
      mom
        .radiationPattern(result)
        .lobes.slice(0, 2)
        .map(({ thetaDeg }) => Math.round(thetaDeg)),
    ).toContain(-28);
  });

  const ramp = (step) =>
    [0, 1, 2, 0, 1, 2].map((column) => ({ re: Math.cos(column * step), im: -Math.sin(column * step) }));
  it.each([
    ['just under the limit', { spacingX: 0.66, steer: { thetaDeg: 30, phiDeg: 0 } }, []],
    ['just over it', { spacingX: 0.67, steer: { thetaDeg: 30, phiDeg: 0 } }, ['spacingX']],
    ['steered across the wide spacing', { spacingX: 0.9, steer: { thetaDeg: 30, phiDeg: 90 } }, []],
    ['at broadside, over a wavelength', { spacingY: 1.01, steer: undefined }, ['spacingY']],
    ['with one row, whose spacing means nothing', { spacingY: 3, rows: 1 }, []],
    [
      'on a line, whose lobes are cones',
      { spacingX: 0.9, rows: 1, steer: { thetaDeg: 80, phiDeg: 75 } },
      ['spacingX'],
    ],
    ['with phases of their own', { spacingX: 0.8, steer: undefined, voltages: ramp(2.5) }, ['spacingX']],
    ['with one port on', { spacingX: 1.5, port: 1 }, []],
  ])('grating lobes: %s', (_, changes, fields) => {
    expect(codesOf({ ...small, ...changes })).toEqual(fields.map((field) => `grating-lobe ${field}`));
  });

  it('an iteration that does not converge says so, and its estimate shows what is left', () => {
    const input = { ...small, columns: 12, rows: 12 };
    const [stopped, whole] = [analyzeGrid({ ...input, maxIterations: 2 }), analyzeGrid(input)];
    expect(stopped.warnings).toMatchObject([{ code: 'not-converged', field: 'maxIterations' }]);
    expect(stopped.iterations).toBe(2);
    const error = largestError(reflectionsOf(stopped), reflectionsOf(whole));
    expect(error).toBeGreaterThan(0.002);
    expect(stopped.errorEstimate).toBeGreaterThan(error / 2);
  });

  it.each([
    ['wide-strip element.width', { ...small, element: { length: 0.39, width: 0.05 } }],
    ['close-strips spacingX', { ...small, spacingX: 0.395 }],
    ['tolerance-not-met tolerance', { ...small, columns: 2, rows: 1, tolerance: 1e-13 }],
    ['guided-power ground', { ...small, ground: false }],
    [
      'wide-probe element.feed',
      { ...pair, element: { ...patches.element, feed: { kind: 'probe', x: -4e-3, outerDiameter: 12e-3 } } },
    ],
  ])('%s', (expected, input) => expect(codesOf(input)).toEqual([expected]));

  it('patches that take in next to nothing warn of their gain', () => {
    const { warnings } = mom.powerBudget(analyzeGrid({ ...pair, frequency: 1e6 }));
    expect(warnings).toMatchObject([{ code: 'little-input', field: 'element.feed' }]);
  });
});
