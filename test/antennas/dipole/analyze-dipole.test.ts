import { Complex } from 'complex.js';
import { describe, expect, test } from 'vitest';
import { analyzeDipole } from '../../../src/index.js';
import { SPEED_OF_LIGHT } from '../../support/boards.js';
import { distance, expectClose } from '../../support/close.js';

const substrate = Object.freeze({ thickness: 3.175e-3, permittivity: 2.55 });
const board = Object.freeze({ frequency: 9e9, length: 10.5e-3, width: 0.5e-3, substrate });

test('defaults are filled in', () => {
  expect(analyzeDipole(board).input).toStrictEqual({
    ...board,
    substrate: { ...substrate, lossTangent: 0 },
    feed: { offset: 0, gap: board.width, voltage: 1 },
    method: 'galerkin',
    tolerance: 0.002,
    referenceImpedance: 50,
  });
  expect(analyzeDipole({ ...board, width: 3e-3 }).input.feed.gap).toBe(board.length / 10);
  expect(analyzeDipole({ ...board, method: 'point-matching' }).input).toMatchObject({
    segments: 40,
    feed: { gap: board.length / 40 },
  });
});

describe.each([{}, { segments: 41 }, { method: 'point-matching', segments: 41 }])('with %j', (options) => {
  const input = Object.freeze({ ...board, ...options, feed: Object.freeze({}), referenceImpedance: 75 });
  const result = analyzeDipole(input);

  test('the result has the documented shape', () => {
    const keys = [
      'input',
      'impedance',
      'reflection',
      'returnLossDb',
      'vswr',
      'segments',
      'basisDegree',
      'current',
      'warnings',
    ];
    expect(Object.keys(result).sort()).toEqual(
      [...keys, ...(options.method ? [] : ['errorEstimate'])].sort(),
    );
    for (const value of [result.impedance, result.reflection, result.current[1].value])
      expect(value).toBeInstanceOf(Complex);
    expect(result.current).toHaveLength((options.segments ?? result.segments) + 1);
    expect(result.current[0]).toEqual({ x: -board.length / 2, value: Complex.ZERO });
    expect(result.warnings).toEqual([]);
  });

  test('the result survives JSON and structuredClone, and its input gives it again', () => {
    const parsed = JSON.parse(JSON.stringify(result));
    expect(parsed).toEqual(structuredClone(result));
    expect(parsed.impedance).toEqual({ re: result.impedance.re, im: result.impedance.im });
    expect(analyzeDipole(parsed.input)).toEqual(result);
  });

  test('a centre feed gives an even current', () => {
    result.current.forEach(({ x, value }, index) => {
      const mirror = result.current.at(-1 - index);
      expectClose(x, -mirror.x, { absolute: 1e-14 * board.length });
      expectClose(value, mirror.value, { relative: 1e-8 });
    });
  });

  test('a complex voltage scales the current and leaves the impedance', () => {
    const voltage = Object.freeze(new Complex(3, -4));
    const driven = analyzeDipole({ ...input, feed: { voltage } });
    expect(driven.impedance).toEqual(result.impedance);
    expect(driven.input.feed.voltage).toStrictEqual({ re: 3, im: -4 });
    driven.current.forEach(({ value }, index) =>
      expectClose(value, result.current[index].value.mul(voltage), { relative: 1e-12 }),
    );
  });

  test('the match figures follow from the impedance', () => {
    const reflection = result.impedance.sub(75).div(result.impedance.add(75));
    expectClose(result.reflection, reflection, { relative: 1e-12 });
    expectClose(result.returnLossDb, -20 * Math.log10(reflection.abs()), { relative: 1e-12 });
    expectClose(result.vswr, (1 + reflection.abs()) / (1 - reflection.abs()), { relative: 1e-12 });
  });
});

test('with point matching the current at the feed is V/Z', () => {
  const { current, impedance } = analyzeDipole({
    ...board,
    method: 'point-matching',
    feed: { offset: board.length / 4, voltage: 2 },
  });
  expectClose(current[30].value.mul(impedance), 2, { relative: 1e-10 });
});

test.each([0, 3e-3])(
  'a fixed mesh fed at %f m has an estimate within a factor of two of its error',
  (offset) => {
    const exact = analyzeDipole({ ...board, feed: { offset }, tolerance: 1e-6 }).impedance;
    for (const segments of [2, 3, 4, 5, 10, 41, 150]) {
      const result = analyzeDipole({ ...board, feed: { offset }, segments });
      expect(result.segments).toBe(segments);
      expectClose(Math.log2(result.errorEstimate / distance(result.impedance, exact)), 0, { absolute: 1 });
    }
  },
);

// The free-space wavelength is one metre, and every size is exactly on a limit.
const corners = [
  [1, 0],
  [1000, 1],
].flatMap(([permittivity, lossTangent]) => {
  const wavelength = 1 / Math.sqrt(permittivity);
  return [1e-5, 30 * wavelength].flatMap((length) =>
    [1e-8 * length, 10 * wavelength].flatMap((width) =>
      [1e-8 * Math.max(length, width), 10 * wavelength].map((thickness) => ({
        length,
        width,
        thickness,
        permittivity,
        lossTangent,
      })),
    ),
  );
});

// The long Galerkin strips are slow, so only the wide ones on thick slabs are solved.
const quickCorners = corners.filter(
  ({ length, width, thickness }) => length === 1e-5 || Math.min(width, thickness) > 0.1,
);

describe.each([
  ['galerkin', quickCorners],
  ['point-matching', corners],
])('%s is finite and passive', (method, cases) => {
  test.each(cases)('at %j', ({ length, width, ...substrate }) => {
    const result = analyzeDipole({
      frequency: SPEED_OF_LIGHT,
      length,
      width,
      substrate,
      method,
      tolerance: 1,
    });
    expect(JSON.stringify(result)).not.toContain('null');
    expect(result.impedance.re).toBeGreaterThanOrEqual(0);
    expect(result.returnLossDb).toBeGreaterThanOrEqual(0);
  });
});

test('point matching warns where it loses passivity on a very wide strip, and galerkin stays passive', () => {
  const slab = { thickness: 0.46, permittivity: 1.2 };
  const input = {
    frequency: SPEED_OF_LIGHT,
    length: 14,
    width: 2.07,
    substrate: slab,
    method: 'point-matching',
  };
  expect(analyzeDipole(input).warnings.map(({ code }) => code)).toContain('not-passive');
  expect(analyzeDipole({ ...input, method: 'galerkin' }).returnLossDb).toBeGreaterThan(0);
});
