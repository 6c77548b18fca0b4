// The transform of many currents, tabulated over the waves that reach the far field.
import { eachAxis, type Pair } from '../geometry/planar/axes.js';
import { chebyshevPoints } from '../math/chebyshev-table.js';
import { complex, mul, scale, sqrt, sub } from '../math/complex.js';
import { zeroMatrix, type ComplexMatrix, type ComplexVector } from '../math/complex-array.js';
import { readWindowTable } from '../math/window-table.js';
import {
  eachWay,
  harmonicsOf,
  moveBy,
  termsForPole,
  type CurrentSheet,
  type Spectrum,
  type WaveVectors,
} from './current-sheet.js';
import { lengthwise, type Footprint } from './footprint.js';
import { denseAxis, resampledPlane, windowedAxis } from './resampling.js';

const ACCURACY = 1e-10;
/** `termsForPole` aims at fewer digits. */
const POLE_TERMS_SCALE = 1.7;
const MOST_POLE_TERMS = 200;
const MOST_SAMPLES = 600_000;
/** A cubic follows a wave to 2e-10 with so many steps to the radian. It pays while the table stays small. */
const [STEPS_PER_RADIAN, LARGEST_DENSE_TABLE] = [100, 500_000];
/** In the units of a sheet's `effort`: to read one plane at one wave, and to resample one value for each term. */
const [READING, RESAMPLING] = [6, 0.05];

/** For the poles of a sheet, on a square of wave vectors that reaches k0 along both axes. */
function termsForPoles({ slab, poles }: CurrentSheet): number {
  const [lines, posts] = [poles?.lines, poles?.posts].map((list = []) =>
    list.map((pole) => scale(pole, 1 / slab.wavenumber)),
  );
  const onEdges = posts.map((pole) => sqrt(sub(mul(pole, pole), complex(1))));
  return Math.ceil(POLE_TERMS_SCALE * Math.max(0, ...[...lines, ...posts, ...onEdges].map(termsForPole)));
}

const componentsOf = (spectra: Spectrum[]): ComplexVector[] =>
  spectra.flatMap(({ x, y }) => (y ? [x, y] : [x]));

/** Each component, about the footprint's centre. Its first side runs along a row. */
function samplesOf(
  sheet: CurrentSheet,
  { heading, centre }: Footprint,
  terms: Pair<number>,
): ComplexMatrix[] {
  const [along, down] = eachAxis((axis) =>
    chebyshevPoints(terms[axis]).map((x) => x * sheet.slab.wavenumber),
  );
  const samples: ComplexMatrix[] = [];
  for (let row = 0; 2 * row < down.length; row++) {
    const { forward, backward } = sheet.transform({
      kx: along.map((k) => k * heading[0] - down[row] * heading[1]),
      ky: along.map((k) => k * heading[1] + down[row] * heading[0]),
    });
    const store = (spectra: Spectrum[], at: number): void => {
      const components = componentsOf(spectra);
      if (at !== row) for (const { re, im } of components) [re, im].forEach((part) => part.reverse());
      moveBy(components, { kx: along, ky: along.map(() => down[at]) }, [-centre[0], -centre[1]]);
      components.forEach(({ re, im }, index) => {
        samples[index] ??= zeroMatrix(down.length, along.length);
        samples[index].re.set(re, at * along.length);
        samples[index].im.set(im, at * along.length);
      });
    };
    store(forward, row);
    if (2 * row + 1 < down.length) store(backward, down.length - 1 - row);
  }
  return samples;
}

function projected({ kx, ky }: WaveVectors, ofX: number, ofY: number): Float64Array {
  const parts = new Float64Array(kx.length);
  for (let i = 0; i < kx.length; i++) parts[i] = kx[i] * ofX + ky[i] * ofY;
  return parts;
}

function tableOf(
  sheet: CurrentSheet,
  footprint: Footprint,
  terms: Pair<number>,
): (waves: WaveVectors) => Spectrum[] {
  const { wavenumber } = sheet.slab;
  const [cosine, sine] = footprint.heading;
  const along = windowedAxis(terms[0]);
  const steps = 2 * Math.ceil(STEPS_PER_RADIAN * wavenumber * footprint.halves[1]);
  const isDense = termsForPoles(sheet) === 0 && steps * along.length <= LARGEST_DENSE_TABLE;
  const down = isDense ? denseAxis(terms[1], steps) : windowedAxis(terms[1]);
  const planes = samplesOf(sheet, footprint, terms).map((values) => resampledPlane(values, along, down));
  const table = { columns: along.length, isDense, planes };
  const hasY = planes.length > sheet.levels.length;

  return ({ kx, ky }) => {
    const sums = readWindowTable(
      table,
      along.locate(projected({ kx, ky }, cosine / wavenumber, sine / wavenumber)),
      down.locate(projected({ kx, ky }, -sine / wavenumber, cosine / wavenumber)),
    );
    const [first, second] = footprint.centre;
    moveBy(sums, { kx, ky }, [first * cosine - second * sine, first * sine + second * cosine]);
    return sheet.levels.map((_, i) => (hasY ? { x: sums[2 * i], y: sums[2 * i + 1] } : { x: sums[i] }));
  };
}

/**
 * The same sheet for wave vectors no longer than k0, from a table if that is quicker.
 *
 * @param waves - About how many it will be asked for.
 */
export function tabulatedSheet(sheet: CurrentSheet, waves: number): CurrentSheet {
  const { slab, effort = 0 } = sheet;
  if (effort <= READING) return sheet;
  const footprint = lengthwise(sheet.footprint);
  const forPoles = termsForPoles(sheet);
  const terms = eachAxis(
    (axis) => harmonicsOf(slab.wavenumber * footprint.halves[axis], ACCURACY) + forPoles,
  );
  const samples = terms[0] * terms[1];
  const pays = samples * (effort + RESAMPLING * (terms[0] + terms[1])) < waves * (effort - READING);
  if (!pays || samples > MOST_SAMPLES || forPoles > MOST_POLE_TERMS) return sheet;
  return { ...sheet, effort: READING, transform: eachWay(tableOf(sheet, footprint, terms)) };
}
