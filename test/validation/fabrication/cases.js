// Antennas with no symmetry, and the boards that they must become. The boards are typed out in millimetres, seen from the
// top, and owe nothing to the library. Each layer is a list of closed edges: one inside another bounds an opening.

const metres = (sizes) =>
  Object.fromEntries(Object.entries(sizes).map(([key, millimetres]) => [key, millimetres / 1e3]));
const rectangle = (x, y, length, width, level = 0) => ({
  kind: 'rectangle',
  ...metres({ x, y, length, width }),
  level,
});
const disc = (x, y, radius) => ({ kind: 'disc', ...metres({ x, y, radius }) });

/** From "x,y x,y …". */
const corners = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));
const edge = (text) => ({ points: corners(text) });
const box = (left, bottom, right, top) =>
  edge(`${left},${bottom} ${right},${bottom} ${right},${top} ${left},${top}`);
const circle = (x, y, diameter) => ({ centre: [x, y], diameter });

const substrate = { thickness: 1.5e-3, permittivity: 3.55 };
const mask = { thickness: 25e-6, permittivity: 3.8 };
const board = { frequency: 2.45e9, substrate };

/** A shorted patch with a clipped corner and an island in a window, and a ring beside it. No mask. */
const shapes = {
  antenna: {
    ...board,
    metal: [
      { kind: 'polygon', points: corners('0,0 20,0 20,11 15,16 0,16').map(([x, y]) => [x / 1e3, y / 1e3]) },
      rectangle(3, 17, 4, 4),
      disc(27, 4, 4),
    ],
    slots: [
      ...[4.5, 11.5].map((y) => rectangle(11, y, 8, 1)),
      ...[7.5, 14.5].map((x) => rectangle(x, 8, 1, 8)),
      disc(10.5, 7.5, 1.5),
      disc(27.5, 4, 2),
    ],
    vias: [metres({ x: 1, y: 14, diameter: 0.6 })],
    ports: [{ kind: 'probe', ...metres({ x: 4, y: 3, diameter: 1.2, outerDiameter: 4 }) }],
  },
  layers: {
    F_Cu: [
      edge('0,0 20,0 20,11 15,16 5,16 5,19 1,19 1,16 0,16'),
      box(7, 4, 15, 12),
      box(8, 5, 14, 11),
      circle(10.5, 7.5, 3),
      circle(27, 4, 8),
      circle(27.5, 4, 4),
    ],
    B_Cu: [box(-5, -5, 36, 24), circle(4, 3, 4), circle(4, 3, 1.7)],
    F_Mask: [box(-5, -5, 36, 24)],
    B_Mask: [circle(4, 3, 8)],
  },
  outline: box(-5, -5, 36, 24),
  drills: { PTH: [circle(4, 3, 1.2), circle(1, 14, 0.6)] },
  nets: [
    ['F_Cu', 18, 2, '1'],
    ['F_Cu', 13, 10, ''],
    ['F_Cu', 24, 4, ''],
    ['B_Cu', 4, 3, '1'],
    ['B_Cu', 30, 20, '2'],
  ],
};

/** A loaded strip, a driven one and a shorted one, under mask, with no ground. */
const yagi = {
  antenna: {
    ...board,
    ground: false,
    cover: mask,
    base: mask,
    elements: [
      { ...metres({ x: 1, y: -8, length: 44, width: 1 }), load: 50 },
      { ...metres({ x: 0, y: 0, length: 40, width: 2 }), feed: metres({ offset: 6, gap: 1 }) },
      { ...metres({ x: -2, y: 7, length: 36, width: 1 }), load: 0 },
    ],
  },
  margin: 2e-3,
  layers: {
    F_Cu: [
      box(-21, -8.5, 0.5, -7.5),
      box(1.5, -8.5, 23, -7.5),
      box(-20, -1, 5.5, 1),
      box(6.5, -1, 20, 1),
      box(-20, 6.5, 16, 7.5),
    ],
    B_Cu: [],
    F_Mask: [box(-1, -8.5, 0.5, -7.5), box(1.5, -8.5, 3, -7.5), box(4, -1, 5.5, 1), box(6.5, -1, 8, 1)],
    B_Mask: [],
  },
  outline: box(-23, -10.5, 25, 9.5),
  drills: {},
  nets: [
    ['F_Cu', -19, 0, '1'],
    ['F_Cu', 19, 0, '2'],
    ['F_Cu', -19, -8, '3'],
    ['F_Cu', 19, -8, '4'],
    ['F_Cu', 0, 7, ''],
  ],
};

/** A patch under mask, with an inset line off its centre. */
const inset = {
  antenna: {
    ...board,
    cover: mask,
    ...metres({ length: 30, width: 24 }),
    feed: { kind: 'line', ...metres({ y: 4, width: 3, inset: 9, notch: 1 }) },
  },
  layers: {
    F_Cu: [edge('-15,-12 15,-12 15,12 -15,12 -15,6.5 -6,6.5 -6,5.5 -20,5.5 -20,2.5 -6,2.5 -6,1.5 -15,1.5')],
    B_Cu: [box(-20, -17, 20, 17)],
    F_Mask: [box(-20, 2.5, -16, 5.5)],
    B_Mask: [box(-20, 0.5, -16, 7.5)],
  },
  outline: box(-20, -17, 20, 17),
  drills: {},
  nets: [
    ['F_Cu', 10, -10, '1'],
    ['B_Cu', 0, 0, '2'],
  ],
  tracks: [['1', -18, 4, -24, 4, 3]],
};

/** A bend between two lines, with a resistor in a stub that runs along y. */
const bend = {
  antenna: {
    ...board,
    metal: [rectangle(5, 0, 10, 2), rectangle(9, 4, 2, 8), rectangle(3, -5, 1, 10)],
    ports: [
      { kind: 'line', x: 0, y: 0 },
      { kind: 'gap', ...metres({ x: 3, y: -5, gap: 0.5 }), along: 'y', load: 100 },
      { kind: 'line', ...metres({ x: 9, y: 8 }) },
    ],
  },
  layers: {
    F_Cu: [
      edge('-5,-1 2.5,-1 2.5,-4.75 3.5,-4.75 3.5,-1 10,-1 10,13 8,13 8,1 -5,1'),
      box(2.5, -10, 3.5, -5.25),
    ],
    B_Cu: [box(-5, -15, 15, 13)],
    F_Mask: [box(-5, -15, 15, 13)],
    B_Mask: [box(-5, -3, -2, 3), box(6, 10, 12, 13)],
  },
  outline: box(-5, -15, 15, 13),
  drills: {},
  nets: [
    ['F_Cu', -4, 0, '1'],
    ['F_Cu', 9, 12, '2'],
    ['F_Cu', 3, -9, '3'],
    ['F_Cu', 3, -4, '4'],
    ['B_Cu', 0, 0, '5'],
  ],
  tracks: [
    ['1', -3.5, 0, -9, 0, 2],
    ['2', 9, 11.5, 9, 17, 2],
  ],
};

/** A probe through a slot in the lower patch, and a via that stops under the upper one. */
const stacked = {
  antenna: {
    ...board,
    cover: substrate,
    metal: [rectangle(0, 0, 24, 20), rectangle(1, 1, 18, 14, 1)],
    slots: [rectangle(-4, 2, 3, 3)],
    vias: [metres({ x: 5, y: -3, diameter: 0.5 })],
    ports: [{ kind: 'probe', ...metres({ x: -4, y: 2, diameter: 1, outerDiameter: 3.4 }), level: 1 }],
  },
  margin: 3e-3,
  layers: {
    F_Cu: [box(-8, -6, 10, 8)],
    In1_Cu: [box(-12, -10, 12, 10), box(-5.5, 0.5, -2.5, 3.5)],
    B_Cu: [box(-15, -13, 15, 13), circle(-4, 2, 3.4), circle(-4, 2, 1.5)],
    F_Mask: [box(-15, -13, 15, 13)],
    B_Mask: [circle(-4, 2, 7.4)],
  },
  outline: box(-15, -13, 15, 13),
  drills: { PTH: [circle(-4, 2, 1)], 'PTH-In1_Cu': [circle(5, -3, 0.5)] },
  nets: [
    ['F_Cu', 5, -3, '1'],
    ['In1_Cu', 11, 9, '2'],
    ['B_Cu', 0, 0, '2'],
  ],
  blindVias: 1,
};

/** A loop, whose gap has one island on both sides, and a strip on the back. Only the back has mask. */
const loop = {
  antenna: {
    ...board,
    ground: false,
    base: mask,
    metal: [rectangle(0, 0, 20, 10), rectangle(4, 7, 14, 1, -1)],
    slots: [rectangle(0, 0.5, 18, 7)],
    ports: [{ kind: 'gap', ...metres({ x: -3, y: -4, gap: 1 }) }],
  },
  margin: 1e-3,
  layers: {
    F_Cu: [edge('-2.5,-5 10,-5 10,5 -10,5 -10,-5 -3.5,-5 -3.5,-3 -9,-3 -9,4 9,4 9,-3 -2.5,-3')],
    B_Cu: [box(-3, 6.5, 11, 7.5)],
    F_Mask: [box(-11, -6, 12, 8.5)],
    B_Mask: [],
  },
  outline: box(-11, -6, 12, 8.5),
  drills: {},
  nets: [
    ['F_Cu', -4, -4, '1'],
    ['F_Cu', -2, -4, '2'],
    ['B_Cu', 0, 7, ''],
  ],
  tracks: [
    ['1', -4.25, -4, -4.25, -9, 0.5],
    ['2', -1.75, -4, -1.75, -9, 0.5],
  ],
};

export const CASES = { shapes, yagi, inset, bend, stacked, loop };
