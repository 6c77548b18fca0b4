import { describe, expect, it } from 'vitest';
import { toDxf, toGerber, toKicadFootprint } from '../../src/export.js';
import * as mom from '../../src/index.js';
import { viaJson } from '../support/json.js';
import { WRITERS, board, dipole, patch, rectangle } from './support.js';

const swept = (input) => ({
  ...input,
  frequency: undefined,
  frequencies: { start: 2.4e9, stop: 2.5e9, points: 2 },
});
const rough = { tolerance: 0.5 };
const array = { ...board, elements: [0, 0.03].map((y) => ({ x: 0, y, length: 40e-3, width: 2e-3 })) };
const layout = { ...board, metal: [rectangle(0, 0, 30, 2)], ports: [{ kind: 'gap', x: 0, y: 0, gap: 1e-3 }] };
const reception = { ...dipole, wave: { thetaDeg: 0, phiDeg: 0, polarization: 'theta' }, load: 50 };

describe('what is taken', () => {
  it.each([
    ['a dipole', dipole, mom.analyzeDipole, mom.sweepDipole],
    ['an array', array, mom.analyzeArray, mom.sweepArray],
    ['a patch', patch, mom.analyzePatch, mom.sweepPatch],
    ['a layout', layout, mom.analyzeLayout, mom.sweepLayout],
  ])('%s gives the same files from its input, its results and their copies', (_, input, analyze, sweep) => {
    const results = [analyze({ ...input, ...rough }), sweep(swept({ ...input, ...rough }))];
    const forms = [swept(input), ...results.flatMap((result) => [result, result.input, viaJson(result)])];
    for (const write of WRITERS) for (const form of forms) expect(write(form)).toEqual(write(input));
  });

  it('a grid is the array or the layout of all its elements', () => {
    const lattice = { columns: 2, rows: 3, spacingX: 0.05, spacingY: 0.03 };
    const strips = { element: { length: 40e-3, width: 2e-3 }, ...lattice };
    const result = mom.analyzeGrid({ ...board, ...strips, ...rough });
    const places = mom.rectangularGrid(strips).map(({ x, y }) => ({ x, y }));
    const { length, width, feed } = patch;
    const whole = {
      ...board,
      metal: places.map((place) => ({ kind: 'rectangle', ...place, length, width })),
      ports: places.map(({ x, y }) => ({ kind: 'probe', x: x + feed.x, y: y + feed.y, diameter: 1.27e-3 })),
    };
    for (const write of WRITERS) {
      for (const form of [result, viaJson(result).input])
        expect(write(form)).toEqual(write({ ...board, elements: mom.rectangularGrid(strips) }));
      expect(write({ ...board, ...lattice, element: { length, width, feed } })).toEqual(write(whole));
    }
  });

  it('a reception is its dipole', () => {
    for (const form of [reception, mom.receiveDipole(reception)]) expect(toDxf(form)).toBe(toDxf(dipole));
  });

  it('a design has its tuned size', () => {
    const design = mom.designDipole({ ...board, width: 2e-3 });
    const { length, feed } = design.input;
    expect(toDxf(design)).toBe(toDxf({ ...dipole, length, feed }));
  });
});

describe('what is refused', () => {
  it.each([
    ['nothing', undefined, {}, 'antenna', /an input with a length, elements or metal/],
    [
      "a design's input",
      { ...board, width: 2e-3 },
      {},
      'antenna',
      /result of an analysis, a sweep or a design/,
    ],
    ['millimetres', { ...dipole, length: 40 }, {}, 'length', /Sizes are in metres/],
    ['a gap at the very end', { ...dipole, feed: { offset: 19e-3 } }, {}, 'feed', /no metal on its \+x side/],
    ['a gap too fine to draw', { ...dipole, feed: { gap: 1e-7 } }, {}, 'feed', /nothing under 1e-6 m/],
    [
      'arms too short to draw',
      { ...dipole, length: 2e-6, width: 1e-6, feed: { gap: 1.9e-6 } },
      {},
      'feed',
      /hardly any metal/,
    ],
    [
      'a grid of too many elements',
      {
        ...board,
        element: { length: 0.01, width: 1e-3 },
        columns: 33,
        rows: 32,
        spacingX: 0.02,
        spacingY: 0.02,
      },
      {},
      'columns',
      /1024 elements on a circuit board/,
    ],
    ['a margin in millimetres', dipole, { margin: 5 }, 'options.margin', /5 mm is 5e-3/],
    ['a negative margin', dipole, { margin: -1e-3 }, 'options.margin', /from 0/],
    ['an empty name', dipole, { name: '' }, 'options.name', /must not be empty/],
    ['a long name', dipole, { name: 'a'.repeat(65) }, 'options.name', /at most 64/],
    ['a number as a comment', dipole, { comment: 1 }, 'options.comment', /a string/],
    ['a misspelt option', dipole, { margins: 0 }, 'options.margins', /Did you mean margin/],
  ])('%s', (_, antenna, options, field, message) => {
    for (const write of WRITERS) {
      expect(() => write(antenna, options)).toThrow(
        expect.objectContaining({ name: 'InputError', field, message: expect.stringMatching(message) }),
      );
    }
  });

  it('a board past the 32 bits of KiCad and Gerber, which DXF still holds', () => {
    const far = { ...board, elements: [{ ...array.elements[0], x: 3 }] };
    for (const write of [toKicadFootprint, toGerber])
      expect(() => write(far)).toThrow(/nearer to the origin/);
    expect(toDxf(far)).toContain('\n3020.0\n');
  });
});
