import { describe, expect, it } from 'vitest';
import { toDxf, toGerber, toKicadFootprint } from '../../src/export.js';
import {
  BARE,
  COPPER,
  board,
  copperOf,
  dipole,
  dxfRings,
  gerberImage,
  mask,
  padsIn,
  patch,
  rectangle,
  substrate,
} from './support.js';

const numbersAt = (antenna, ...points: number[][]) => {
  const pads = padsIn(toKicadFootprint(antenna)).filter(({ layers }) => layers.includes('F.Cu'));
  return points.map((point) =>
    [...new Set(pads.filter(({ covers }) => covers(point)).map(({ number }) => number))].join(),
  );
};
const isNetTie = (antenna) => toKicadFootprint(antenna).includes('(tags "net tie');
const edgeOf = (antenna, options?) => {
  const [[lowerLeft, , upperRight]] = dxfRings(toDxf(antenna, options), 'Edge_Cuts');
  return [...lowerLeft, ...upperRight];
};
const square = { ...board, metal: [rectangle(0, 0, 20, 20)] };
const probe = { kind: 'probe', x: -4e-3, y: 2e-3, diameter: 1e-3, outerDiameter: 4e-3 };

describe('gaps', () => {
  it("leaves a dipole's gap open, with an arm and a number on each side", () => {
    const antenna = { ...dipole, feed: { offset: 5e-3, gap: 1e-3 } };
    const copperAt = copperOf(antenna);
    expect([4.499, 4.501, 5.499, 5.501].map((x) => copperAt(x, 0.9))).toEqual([COPPER, BARE, BARE, COPPER]);
    expect(numbersAt(antenna, [-19, 0], [19, 0])).toEqual(['1', '2']);
    expect(isNetTie(antenna)).toBe(false);
  });

  it('numbers ports before loads, and leaves a shorted strip whole and without a number', () => {
    const strip = { x: 0, length: 40e-3, width: 1e-3 };
    const loads = [{ inductance: 1e-9 }, undefined, 0, { resistance: 0 }];
    const antenna = { ...board, elements: loads.map((load, i) => ({ ...strip, y: i * 5e-3, load })) };
    expect(numbersAt(antenna, [-9, 0], [9, 0], [-9, 5], [9, 5])).toEqual(['3', '4', '1', '2']);
    expect([0, 5, 10, 15].map((y) => copperOf(antenna)(0, y))).toEqual([BARE, BARE, COPPER, COPPER]);
    expect(padsIn(toKicadFootprint(antenna)).filter(({ number }) => number === '')).toHaveLength(2);
  });

  it("keeps an island in one piece where another net's pad lies across it", () => {
    const metal = [rectangle(0, 0, 20, 2), rectangle(4, 3, 0.5, 6)];
    const ports = [-5e-3, 5e-3].map((x) => ({ kind: 'gap', x, y: 0, gap: 1e-3 }));
    const pads = padsIn(toKicadFootprint({ ...board, metal, ports }));
    const [trunk] = pads.filter(({ covers }) => covers([0, 0]));
    expect([trunk.number, trunk.covers([4, 5])]).toEqual(['2', true]);
  });

  it.each(['x', 'y'])('opens a gap along %s in a slanted strip, and spares the strip beside it', (along) => {
    const place = (a, b) => (along === 'x' ? [a, b] : [b, a]);
    const strip = (offset) => ({
      kind: 'polygon',
      points: [
        [-9, -9],
        [9, 9],
        [9, 10],
        [-9, -8],
      ].map(([a, b]) => place(a / 1e3, (b + offset) / 1e3)),
    });
    const [x, y] = place(0, 0.5e-3);
    const antenna = {
      ...board,
      metal: [strip(0), strip(1.2)],
      ports: [{ kind: 'gap', x, y, gap: 2e-3, along }],
    };
    const copperAt = copperOf(antenna);
    expect([-1.001, -0.999, 0.999, 1.001].map((a) => copperAt(...place(a, a + 0.5)))).toEqual([
      COPPER,
      BARE,
      BARE,
      COPPER,
    ]);
    expect(copperAt(...place(-0.5, 0.702))).toEqual(COPPER);
    expect(dxfRings(toDxf(antenna), 'F_Cu')).toHaveLength(3);
    expect(numbersAt(antenna, place(-8, -7.5), place(8, 8.5))).toEqual(['1', '2']);
  });

  it("opens a gap in a bow-tie's waist", () => {
    const points = [
      [-20, -10],
      [0, -0.3],
      [20, -10],
      [20, 10],
      [0, 0.3],
      [-20, 10],
    ].map((point) => point.map((at) => at / 1e3));
    const antenna = {
      ...board,
      metal: [{ kind: 'polygon', points }],
      ports: [{ kind: 'gap', x: 0, y: 0, gap: 1e-3 }],
    };
    expect(dxfRings(toDxf(antenna), 'F_Cu').map((ring) => ring.length)).toEqual([4, 4]);
    expect(numbersAt(antenna, [-15, 5], [15, 5])).toEqual(['1', '2']);
  });

  it('leaves no hair across a gap where the solver took two edges for one', () => {
    const metal = [rectangle(0, 0, 400, 2), rectangle(0, 0, 300, 2.006)];
    const antenna = { ...board, metal, ports: [{ kind: 'gap', x: 0, y: 0, gap: 1e-3 }] };
    expect(dxfRings(toDxf(antenna), 'F_Cu')).toHaveLength(2);
  });
});

describe('lines', () => {
  const line = { kind: 'line', x: 3e-3, y: 10e-3, width: 2e-3 };

  it("run on to the board's edge, and have their pad there", () => {
    const antenna = { ...square, ports: [line] };
    expect([3, 4.1].map((x) => copperOf(antenna)(x, 14.99))).toEqual([COPPER, BARE]);
    expect(padsIn(toKicadFootprint(antenna))[0]).toMatchObject({ number: '1', at: [3, 13.5], size: [2, 3] });
  });

  it('add no copper with no margin', () => {
    const [ring] = dxfRings(toDxf({ ...square, ports: [line] }, { margin: 0 }), 'F_Cu');
    expect(ring.map((point) => point.map(Math.abs))).toEqual(Array(4).fill([10, 10]));
  });

  it('end where a load stands', () => {
    expect(copperOf({ ...square, ports: [probe, { ...line, load: 50 }] })(3, 10.01)).toEqual(BARE);
  });
});

describe('pins', () => {
  it("clears the ground plane round a probe, and drills the pin's diameter", () => {
    const antenna = { ...square, ports: [probe] };
    expect([3.99, 4.01].map((y) => copperOf(antenna, 'B_Cu')(-4, y))).toEqual([BARE, COPPER]);
    expect(toGerber(antenna)['antenna-PTH.drl']).toMatch(/T01C1\.0\n[^]*T01\nX-4\.0Y2\.0\nM30/);
    expect(isNetTie(antenna)).toBe(false);
  });

  it.each([
    ['a via', { ports: [probe], vias: [{ x: 5e-3, y: 0, diameter: 1e-3 }] }],
    ['a shorted probe', { ports: [probe, { ...probe, x: 5e-3, y: 0, load: 0 }] }],
  ])('joins %s to the ground, in a net tie', (_, fittings) => {
    const antenna = { ...square, ...fittings };
    const holes = padsIn(toKicadFootprint(antenna)).filter(({ type }) => type === 'thru_hole');
    expect(holes.map(({ number }) => number)).toEqual(['1', '2']);
    expect(copperOf(antenna, 'B_Cu')(6, 0)).toEqual(COPPER);
    expect(isNetTie(antenna)).toBe(true);
  });

  it('keeps a land within the metal', () => {
    const [hole] = padsIn(toKicadFootprint({ ...square, ports: [{ ...probe, x: -9.4e-3 }] }));
    expect(hole.size).toEqual([1.2, 1.2]);
  });

  it('does not drill through a patch that lies over the end of the pin', () => {
    const metal = [...square.metal, { ...square.metal[0], level: 1 }];
    const antenna = { ...square, cover: substrate, metal, ports: [probe] };
    const drills = Object.entries(toGerber(antenna)).filter(([name]) => name.endsWith('.drl'));
    expect(drills).toEqual([['antenna-PTH-In1_Cu.drl', expect.stringContaining('Plated,2,3,Blind')]]);
    expect(toKicadFootprint(antenna)).not.toContain('(drill');
    expect(toKicadFootprint(antenna)).toContain('needs a blind via of 1.0 mm from B.Cu to In1.Cu');
  });
});

describe('the board', () => {
  it('has a margin that grows with its thickness, or as given, and always closes round a probe', () => {
    expect(edgeOf(dipole)).toEqual([-25, -6, 25, 6]);
    expect(edgeOf({ ...dipole, base: { thickness: 8.5e-3, permittivity: 1 } })).toEqual([-50, -31, 50, 31]);
    expect(edgeOf(dipole, { margin: 0 })).toEqual([-20, -1, 20, 1]);
    expect(edgeOf({ ...square, ports: [{ ...probe, x: -9e-3 }] }, { margin: 0 })).toEqual([-13, -10, 10, 10]);
  });

  it('has no copper behind an antenna with no ground', () => {
    expect(copperOf({ ...dipole, ground: false }, 'B_Cu')(9, 0)).toEqual(BARE);
  });

  it('puts metal under the substrate on the back, still seen from the top', () => {
    const metal = [{ ...rectangle(10, 3, 20, 1), level: -1 }];
    const antenna = {
      ...board,
      ground: false,
      metal,
      ports: [{ kind: 'gap', x: 5e-3, y: 3e-3, gap: 1e-3, level: -1 }],
    };
    expect(['F_Cu', 'B_Cu'].map((layer) => copperOf(antenna, layer)(19, 3))).toEqual([BARE, COPPER]);
  });

  it.each([
    ['no cover', {}, [true, false]],
    ['mask', { cover: mask }, [false, false]],
    ['mask under a radome', { cover: [mask, substrate] }, [false, false]],
    ['a radome alone', { cover: substrate }, [true, false]],
    ['a film of air', { cover: { ...mask, permittivity: 1 } }, [true, false]],
    ['no ground', { ground: false }, [true, true]],
    ['no ground and mask behind', { ground: false, base: [substrate, mask] }, [true, false]],
  ])('with %s has the mask that the model had, and open pads', (_, layers, open) => {
    const files = toGerber({ ...dipole, ...layers });
    const [front, back] = ['F', 'B'].map((face) => gerberImage(files[`antenna-${face}_Mask.gbr`]));
    expect([front([15, 0]), back([15, 0])]).toEqual(open);
    expect([front([-2, 0]), front([2, 0])]).toEqual([true, true]);
  });

  it('names its Gerber files, and gives each its function', () => {
    const functions = Object.entries(toGerber(patch, { name: 'GPS L1' })).map(
      ([name, text]) => `${name} ${/FileFunction,([\w,]+)/.exec(text)[1]}`,
    );
    expect(functions).toEqual([
      'GPS_L1-F_Cu.gbr Copper,L1,Top',
      'GPS_L1-B_Cu.gbr Copper,L2,Bot',
      'GPS_L1-F_Mask.gbr Soldermask,Top',
      'GPS_L1-B_Mask.gbr Soldermask,Bot',
      'GPS_L1-Edge_Cuts.gbr Profile,NP',
      'GPS_L1-PTH.drl Plated,1,2,PTH',
    ]);
  });
});
