// Random layouts that are valid by construction, and the changes to a layout that must leave its S alone.
import fc from 'fast-check';
import { dielectricWavelength, logUniform, uniform } from './boards.js';

const between = ([left, right], [bottom, top]) => ({
  kind: 'rectangle',
  x: (left + right) / 2,
  y: (bottom + top) / 2,
  length: Math.abs(right - left),
  width: Math.abs(top - bottom),
});

const loads = fc.oneof(
  logUniform(5, 500),
  fc.record({ re: fc.constant(0), im: uniform(-200, 200) }),
  fc.record({ re: logUniform(5, 200), im: uniform(-100, 100) }),
);

/** A part keeps to its own place, so that no two collide. `size` and the offsets are shares of that place. */
const part = (kinds: string[], places: number) =>
  fc.record({
    kind: fc.constantFrom(...kinds),
    place: fc.integer({ min: 0, max: places - 1 }),
    size: logUniform(0.15, 0.6),
    reach: uniform(0.2, 0.7),
    offsets: fc.tuple(uniform(-0.9, 0.9), uniform(-0.9, 0.9)),
    load: loads,
  });

/** The body's quarters. */
const INNER_PLACES = 4;
/** The halves of its sides. */
const OUTER_PLACES = 8;

function innerPart({ kind, place, size, reach, offsets, load }, body, thickness) {
  const quarter = body.map((side) => side / 2);
  const diameter = Math.min((size * Math.min(...quarter)) / 4, 2 * thickness);
  const sizes =
    kind === 'slot' ? [size * quarter[0], reach * quarter[1]] : [3.35 * diameter, 3.35 * diameter];
  const [x, y] = quarter.map(
    (side, axis) => (((place >> axis) & 1) - 0.5) * side + (offsets[axis] * (side - sizes[axis])) / 2,
  );
  if (kind === 'slot') return { slots: [{ kind: 'rectangle', x, y, length: sizes[0], width: sizes[1] }] };
  if (kind === 'via') return { vias: [{ x, y, diameter }] };
  return { ports: [{ kind: 'probe', x, y, diameter, ...(kind === 'loaded probe' && { load }) }] };
}

/** An arm that overlaps the body and ends in a line, a via or nothing, or has a gap halfway. */
function outerPart({ kind, place, size, reach, offsets, load }, body, thickness) {
  const [axis, outward, half] = [place >> 2, place & 2 ? 1 : -1, (place & 1) - 0.5];
  const room = body[1 - axis] / 2;
  const width = kind === 'line' ? Math.min(size * room, 5 * thickness) : size * room;
  const across = half * room + (offsets[0] * (room - width)) / 2;
  const length = (reach * body[axis]) / 2;
  const out = (distance) => outward * (body[axis] / 2 + distance);
  const at = (distance) => (axis === 0 ? { x: out(distance), y: across } : { x: across, y: out(distance) });
  const extents = [
    [out(-0.004 * body[axis]), out(length)],
    [across - width / 2, across + width / 2],
  ];
  const metal = [between(extents[axis], extents[1 - axis])];
  if (kind === 'stub') return { metal };
  if (kind === 'line') return { metal, ports: [{ kind, ...at(length) }] };
  if (kind === 'shorted stub')
    return { metal, vias: [{ ...at(0.7 * length), diameter: Math.min(width / 2, length / 3, thickness) }] };
  const gap = { kind: 'gap', ...at(length / 2), gap: length / 4, along: 'xy'[axis] };
  return { metal, ports: [{ ...gap, ...(kind === 'loaded gap' && { load }) }] };
}

const INNER_KINDS = ['probe', 'loaded probe', 'via', 'slot'];
const OUTER_KINDS = ['gap', 'loaded gap', 'stub', 'shorted stub'];

const isInner = ({ kind }) => INNER_KINDS.includes(kind);
const anyPart = (kinds: string[]) =>
  fc.constantFrom(...kinds).chain((kind) => part([kind], isInner({ kind }) ? INNER_PLACES : OUTER_PLACES));

function layoutsWith(feeds: fc.Arbitrary<object[]>, extras: string[]) {
  return fc.noBias(
    fc
      .record({
        frequency: logUniform(4e8, 6e10),
        permittivity: fc.oneof(fc.constantFrom(1, 10.2), logUniform(1, 10.2), logUniform(1, 10.2)),
        thicknessInWavelengths: logUniform(0.004, 0.1),
        bodyInWavelengths: fc.tuple(uniform(0.2, 0.7), uniform(0.2, 0.7)),
        feeds,
        others: fc.array(anyPart(extras), { minLength: 1, maxLength: 3 }),
      })
      .map(({ frequency, permittivity, thicknessInWavelengths, bodyInWavelengths, feeds, others }) => {
        const wavelength = dielectricWavelength(frequency, permittivity);
        const thickness = thicknessInWavelengths * wavelength;
        const body = bodyInWavelengths.map((side) => side * wavelength);
        const parts = [...feeds, ...others]
          .filter((a, i, all) => i === all.findIndex((b) => isInner(a) === isInner(b) && a.place === b.place))
          .map((each) => (isInner(each) ? innerPart : outerPart)(each, body, thickness));
        const all = (key) => parts.flatMap((each) => each[key] ?? []);
        return {
          frequency,
          substrate: { thickness, permittivity },
          metal: [{ kind: 'rectangle', x: 0, y: 0, length: body[0], width: body[1] }, ...all('metal')],
          slots: all('slots'),
          vias: all('vias'),
          ports: all('ports'),
        };
      }),
  );
}

const EXTRAS = [...INNER_KINDS, 'slot', ...OUTER_KINDS];
const line = part(['line'], OUTER_PLACES);
const secondLine = (placeOf: (place: number) => number) =>
  fc.tuple(line, line).map(([first, second]) => [first, { ...second, place: placeOf(first.place) }]);

/** A body of 0.2 to 0.7 wavelengths with a feed and up to three more parts. Board and metal are lossless. */
export const randomLayouts = {
  'a probe': layoutsWith(fc.tuple(anyPart(['probe'])), EXTRAS),
  'a gap': layoutsWith(fc.tuple(anyPart(['gap'])), EXTRAS),
  'a line': layoutsWith(fc.tuple(line), [...EXTRAS, 'line']),
  'lines along both axes': layoutsWith(
    secondLine((place) => place ^ 4),
    EXTRAS,
  ),
  'lines side by side': layoutsWith(
    secondLine((place) => place ^ 1),
    EXTRAS,
  ),
};

/** The first `count` of each family, for the seed in force. */
export const sampleLayouts = (count: number) =>
  Object.entries(randomLayouts).flatMap(([family, layouts], offset) =>
    fc
      .sample(layouts, { seed: 10 * fc.readConfigureGlobal().seed + offset, numRuns: count })
      .map((layout, index) => ({ family, number: index + 1, layout })),
  );

export const withLosses = (layout) => ({
  ...layout,
  substrate: { ...layout.substrate, lossTangent: 0.01 },
  conductor: { conductivity: 5.8e7, thickness: layout.substrate.thickness / 100 },
});

const LISTS = ['metal', 'slots', 'vias', 'ports'];
const withEach = (layout, change) => ({
  ...layout,
  ...Object.fromEntries(LISTS.map((list) => [list, (layout[list] ?? []).map(change)])),
});

export const mirrored = (layout) => withEach(layout, (item) => ({ ...item, x: -item.x }));

/** By 90°, from +x to +y. */
export const turned = (layout) =>
  withEach(layout, (item) => ({
    ...item,
    x: -item.y,
    y: item.x,
    ...(item.kind === 'rectangle' && { length: item.width, width: item.length }),
    ...(item.kind === 'gap' && { along: item.along === 'y' ? 'x' : 'y' }),
  }));

const SIZES = ['x', 'y', 'length', 'width', 'diameter', 'outerDiameter', 'gap'];

/** `factor` times the size at 1/`factor` of the frequency. */
export const scaledLayout = (layout, factor: number) => ({
  ...withEach(layout, (item) => ({
    ...item,
    ...Object.fromEntries(SIZES.filter((key) => key in item).map((key) => [key, item[key] * factor])),
  })),
  frequency: layout.frequency / factor,
  substrate: { ...layout.substrate, thickness: layout.substrate.thickness * factor },
  conductor: layout.conductor && {
    conductivity: layout.conductor.conductivity / factor,
    thickness: layout.conductor.thickness * factor,
  },
});

/** The same metal as tiles that only touch, with no slots, and with a cut through the body along each axis. */
export function recut({ metal, slots, ...rest }) {
  const [xs, ys] = [
    ['x', 'length'],
    ['y', 'width'],
  ].map(([centre, size]) => {
    const edges = [...metal, ...slots].flatMap((shape) =>
      [-0.5, 0.5].map((to) => shape[centre] + to * shape[size]),
    );
    const lines = [...new Set([...edges, metal[0][centre] + 0.137 * metal[0][size]])].sort((a, b) => a - b);
    return lines.slice(1).map((end, i) => [lines[i], end]);
  });
  const covers = (shapes, { x, y }) =>
    shapes.some(
      (shape) => Math.abs(x - shape.x) < shape.length / 2 && Math.abs(y - shape.y) < shape.width / 2,
    );
  const tiles = xs.flatMap((alongX) => ys.map((alongY) => between(alongX, alongY)));
  return { ...rest, metal: tiles.filter((tile) => covers(metal, tile) && !covers(slots, tile)) };
}
