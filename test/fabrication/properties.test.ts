import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toDxf, toGerber, toKicadFootprint } from '../../src/export.js';
import { BARE, COPPER, board, copperOf, dipole, encloses, padsIn, rectangle } from './support.js';

// On a coarse grid, so that edges and corners often meet.
const place = fc.integer({ min: 0, max: 12 });
const size = fc.integer({ min: 1, max: 6 });
const shape = fc.oneof(
  fc.tuple(place, place, size, size).map(([x, y, length, width]) => rectangle(x, y, 2 * length, 2 * width)),
  fc
    .tuple(place, place, size)
    .map(([x, y, r]) => ({ kind: 'disc', x: x / 1e3, y: y / 1e3, radius: r / 2e3 })),
  fc.tuple(place, place, size, size, size).map(([x, y, base, lean, height]) => ({
    kind: 'polygon',
    points: [
      [x / 1e3, y / 1e3],
      [(x + base) / 1e3, y / 1e3],
      [(x + lean - 3) / 1e3, (y + height) / 1e3],
    ],
  })),
);

function contains(item, [x, y]: number[]): boolean {
  if (item.kind === 'polygon') return encloses(item.points, [x, y]);
  if (item.kind === 'disc') return Math.hypot(x - item.x, y - item.y) < item.radius;
  return Math.abs(x - item.x) < item.length / 2 && Math.abs(y - item.y) < item.width / 2;
}

const STEPS = Array.from({ length: 22 }, (_, i) => 0.937 * i - 3.871);
const NUDGES = [-1e-6, 1e-6].flatMap((dx) => [-1e-6, 1e-6].map((dy) => [dx, dy]));

it('every format has copper just where the metal is and no slot is', () => {
  const sheet = fc.constantFrom([], [rectangle(6, 6, 18, 18)]);
  const shapes = fc.array(shape, { maxLength: 8, size: 'max' });
  fc.assert(
    fc.property(sheet, shapes, shapes, (under, added, slots) => {
      const metal = [rectangle(6, -10, 8, 1), ...under, ...added];
      const ports = [{ kind: 'gap', x: 6e-3, y: -10e-3, gap: 1e-3 }];
      const copperAt = copperOf({ ...board, metal, slots, ports });
      const isMetal = (point: number[]) =>
        metal.some((item) => contains(item, point)) && !slots.some((item) => contains(item, point));
      const wrong = STEPS.flatMap((x) => STEPS.map((y) => [x, y + 0.113])).filter(([x, y]) => {
        const near = NUDGES.map(([dx, dy]) => isMetal([x / 1e3 + dx, y / 1e3 + dy]));
        return copperAt(x, y).some((found) => !near.includes(found));
      });
      expect(wrong).toEqual([]);
      expect([copperAt(6, -10), copperAt(7, -10)]).toEqual([BARE, COPPER]);
    }),
    { numRuns: 25 },
  );
});

it('no name or comment adds to what a file draws, or leaves its folder', () => {
  const piece = fc.constantFrom(
    ...'"\\()*%,;^/.:\n\r\0\u0085\u2028\ud800é📡',
    '#@! ',
    '\n0\nEOF',
    '\n  (pad ',
  );
  const text = fc
    .array(fc.oneof(piece, fc.string({ maxLength: 1 })), { maxLength: 8 })
    .map((list) => list.join(''));
  const uncommented = (file: string) => file.replace(/^(G04 > [^*%\n]*\*|; > [^;\n]*|999\n> .*)\n/gm, '');
  const antenna = { ...dipole, feed: { kind: 'probe', x: 0 } };
  const filesOf = (options) => [...Object.values(toGerber(antenna, options)), toDxf(antenna, options)];
  const unquoted = (options) => toKicadFootprint(antenna, options).replace(/"(\\.|[^"\\\n\r\0])*"/gs, '""');
  const [plainFiles, plainFootprint] = [filesOf({}).map(uncommented), unquoted({})];
  expect(padsIn(plainFootprint)).toHaveLength(3);
  fc.assert(
    fc.property(text.filter(Boolean), text, (name, comment) => {
      const files = filesOf({ name, comment });
      expect(files.map(uncommented)).toEqual(plainFiles);
      expect(files.join('')).toMatch(/^[ -~\n]*$/);
      expect(unquoted({ name, comment })).toBe(plainFootprint);
      for (const file of Object.keys(toGerber(antenna, { name }))) expect(file).toMatch(/^[\wé][\wé.-]*$/);
    }),
    { numRuns: 30 },
  );
});
