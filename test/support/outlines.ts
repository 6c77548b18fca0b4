// Layouts with slanted and curved edges.
import fc from 'fast-check';
import { analyzeLayout } from '../../src/index.js';
import { dielectricWavelength, logUniform, uniform } from './boards.js';

export const polygon = (points: number[][]) => ({ kind: 'polygon', points });

/** A polygon of `count` points at even angles. */
export const star = (count: number, radiusAt: (angle: number, index: number) => number, [x, y] = [0, 0]) =>
  polygon(
    Array.from({ length: count }, (_, i) => {
      const angle = (2 * Math.PI * i) / count;
      const radius = radiusAt(angle, i);
      return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    }),
  );

export function rotation(degrees: number) {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return ([x, y]: number[]) => [cos * x - sin * y, sin * x + cos * y];
}

export const cornersOf = ({ x, y, length, width }) =>
  [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([a, b]) => [x + (a * length) / 2, y + (b * width) / 2]);

/** A layout with probes, turned about the origin. Its rectangles become polygons. */
export function turnedBy(layout, degrees: number) {
  const turn = rotation(degrees);
  const turnOne = (item) => {
    if (item.kind === 'rectangle') return { ...polygon(cornersOf(item).map(turn)), level: item.level };
    if (item.kind === 'polygon') return { ...item, points: item.points.map(turn) };
    const [x, y] = turn([item.x, item.y]);
    return { ...item, x, y };
  };
  const lists = ['metal', 'slots', 'vias', 'ports'].map((list) => [list, (layout[list] ?? []).map(turnOne)]);
  return { ...layout, ...Object.fromEntries(lists) };
}

/** The same metal, with a disc hidden in its first rectangle, so that it is solved on bent cells. */
export function withHiddenDisc(layout) {
  const [{ x, y, length, width, level }] = layout.metal;
  return {
    ...layout,
    metal: [...layout.metal, { kind: 'disc', x, y, level, radius: Math.min(length, width) / 4 }],
  };
}

/** Within `size` of a centre that is within 0.6 of the origin. */
function shapesOf(size: fc.Arbitrary<number>) {
  const centre = fc.tuple(uniform(-0.6, 0.6), uniform(-0.6, 0.6));
  return fc.oneof(
    fc.tuple(centre, size).map(([[x, y], radius]) => ({ kind: 'disc', x, y, radius })),
    fc
      .tuple(centre, size, fc.array(uniform(0.4, 1), { minLength: 3, maxLength: 9 }))
      .map(([at, radius, radii]) => star(radii.length, (_, i) => radius * radii[i], at)),
    fc
      .tuple(
        centre,
        size,
        uniform(0, 0.25),
        fc.integer({ min: 2, max: 5 }),
        fc.integer({ min: 80, max: 500 }),
      )
      .map(([at, radius, depth, lobes, count]) =>
        star(count, (angle) => radius * (1 - depth + depth * Math.cos(lobes * angle + 1)), at),
      ),
  );
}

/** About 2 across. */
export const randomArtwork = fc.noBias(
  fc.record({
    metal: fc.array(shapesOf(uniform(0.6, 1.1)), { minLength: 1, maxLength: 3 }),
    slots: fc.array(shapesOf(uniform(0.08, 0.35)), { maxLength: 2 }),
  }),
);

const scaledBy = (factor: number) => (shape) =>
  shape.kind === 'disc'
    ? { ...shape, x: shape.x * factor, y: shape.y * factor, radius: shape.radius * factor }
    : polygon(shape.points.map((point) => point.map((at) => at * factor)));

/** Whether the library takes it. The listener stops it before it solves. */
function isAccepted(layout): boolean {
  const stop = new Error('accepted');
  try {
    analyzeLayout({
      ...layout,
      onProgress: () => {
        throw stop;
      },
    });
  } catch (error) {
    if (error !== stop && !/^ports/.test(error.field)) throw error;
    return error === stop;
  }
  return true;
}

/** Lossless, about half a wavelength across, with two probes. */
const randomOutlines = fc
  .noBias(
    fc.record({
      artwork: randomArtwork,
      frequency: logUniform(4e8, 6e10),
      permittivity: fc.oneof(fc.constantFrom(1, 10.2), logUniform(1, 10.2)),
      thicknessInWavelengths: logUniform(0.006, 0.08),
      unitInWavelengths: uniform(0.15, 0.35),
      probes: fc.array(fc.tuple(uniform(-0.8, 0.8), uniform(-0.8, 0.8)), { minLength: 2, maxLength: 2 }),
    }),
  )
  .map(({ artwork, frequency, permittivity, thicknessInWavelengths, unitInWavelengths, probes }) => {
    const wavelength = dielectricWavelength(frequency, permittivity);
    const unit = unitInWavelengths * wavelength;
    return {
      frequency,
      substrate: { thickness: thicknessInWavelengths * wavelength, permittivity },
      metal: artwork.metal.map(scaledBy(unit)),
      slots: artwork.slots.map(scaledBy(unit)),
      ports: probes.map(([x, y]) => ({ kind: 'probe', x: x * unit, y: y * unit, diameter: 0.04 * unit })),
    };
  })
  .filter(isAccepted);

/** The first `count`, for the seed in force. */
export const sampleOutlines = (count: number) =>
  fc.sample(randomOutlines, { numRuns: count }).map((layout, index) => ({ number: index + 1, layout }));
