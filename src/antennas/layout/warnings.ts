// Where a layout leaves the model's range, or may not be what was meant.
import {
  AXES,
  eachAxis,
  gapBetween,
  lengthOf,
  middleOf,
  otherAxis,
  type Box,
} from '../../geometry/planar/axes.js';
import { cornerContact, metalThrough } from '../../geometry/planar/region.js';
import { dielectricWavelength, slabOf, type Slab } from '../../green/slab.js';
import { brief } from '../../input/read.js';
import type { Warning } from '../../input/warning.js';
import { FLAT_IN_LAYOUTS, SUSPECT, boardWarnings, unitWarning } from '../board-warnings.js';
import { lumpedWarnings } from '../lumped-input.js';
import type { Layout } from './layout.js';
import { ofKind, type Fitting, type Structure } from './structure.js';

export function layoutWarnings(layout: Layout, structure: Structure): Warning[] {
  const slab = slabOf(layout);
  const { bounds, fittings } = structure;
  const length = Math.max(...bounds.map(lengthOf));
  // No board is metres across, but a model scaled to a wavelength of a metre is, and its slab is scaled with it.
  const isSuspect = length >= 10 * SUSPECT.board && slab.thickness < SUSPECT.thinBoard / 10;
  return [
    ...boardWarnings(
      slab,
      { length, width: narrowestStrip(structure), flatShare: FLAT_IN_LAYOUTS },
      isSuspect ? [largestNumberWarning(layout)] : [],
    ),
    ...ignoredShapes(structure),
    ...cornerWarnings(structure),
    ...layout.ports.flatMap(({ load }, i) => [
      ...fittingWarnings(`ports[${i}]`, fittings[i], structure, slab),
      ...lumpedWarnings(`ports[${i}].load`, load),
    ]),
    ...coupledLineWarnings(fittings, slab, layout.tolerance),
    ...lumpedWarnings('sourceImpedance', layout.sourceImpedance),
  ];
}

function largestNumberWarning({ metal }: Layout): Warning {
  const numbers = metal.flatMap((shape, i) =>
    (['length', 'width', 'x', 'y'] as const).map((key) => ({
      field: `metal[${i}].${key}`,
      value: shape[key],
    })),
  );
  const { field, value } = numbers.reduce((a, b) => (Math.abs(b.value) > Math.abs(a.value) ? b : a));
  return unitWarning(field, value);
}

/** Of the outline and its lines, whatever shapes drew it. */
function narrowestStrip({ region: { lines, filled }, fittings }: Structure): number {
  let narrowest = Math.min(...ofKind(fittings, 'line').map(({ across }) => lengthOf(across)));
  const steps = [lines[1].length, 1];
  for (const axis of AXES) {
    const [along, across] = [lines[axis], otherAxis(axis)];
    for (let row = 0; row < lines[across].length; row++) {
      for (let tile = 0, first = 0; tile < along.length; tile++) {
        if (filled[tile * steps[axis] + row * steps[across]]) continue;
        if (tile > first) narrowest = Math.min(narrowest, along[tile] - along[first]);
        first = tile + 1;
      }
    }
  }
  return narrowest;
}

/** The first of each sort that has no effect. */
function ignoredShapes({ metal, slots, region: { snap } }: Structure): Warning[] {
  const isThin = (box: Box): boolean => box.some((side) => lengthOf(side) <= snap);
  const cutsNothing = (slot: Box): boolean =>
    !metal.some((box) => gapBetween(box[0], slot[0]) < -snap && gapBetween(box[1], slot[1]) < -snap);
  const tooThin = `is narrower than ${brief(snap)} m, within which edges count as one, so it has no effect.`;
  const astray = 'lies off the metal, so it has no effect. A slot is placed by its centre, in metres.';
  return [
    { list: 'metal', index: metal.findIndex(isThin), fault: tooThin },
    { list: 'slots', index: slots.findIndex(isThin), fault: tooThin },
    { list: 'slots', index: slots.findIndex((slot) => !isThin(slot) && cutsNothing(slot)), fault: astray },
  ].flatMap(({ list, index, fault }) => {
    const field = `${list}[${index}]`;
    return index < 0 ? [] : { code: 'ignored-shape', field, message: `${field} ${fault}` };
  });
}

function cornerWarnings({ region }: Structure): Warning[] {
  const contact = cornerContact(region);
  if (!contact) return [];
  const message = `metal touches metal at the corner x = ${brief(contact[0])}, y = ${brief(contact[1])} alone, where no current can pass. Overlap the two to join them, or part them.`;
  return [{ code: 'corner-contact', field: 'metal', message }];
}

/** A gap this many times wider than the strip is long was probably meant to lie along the other axis. */
const LENGTHWISE_RATIO = 4;

function fittingWarnings(field: string, fitting: Fitting, { region }: Structure, slab: Slab): Warning[] {
  const wavelength = dielectricWavelength(slab);
  if (fitting.kind === 'line') return lineWarnings(field, lengthOf(fitting.across), slab);
  if (fitting.kind === 'post') {
    const hole = 2 * (fitting.holeRadius ?? 0);
    if (hole <= wavelength / 4) return [];
    const message =
      `${field} has a hole ${brief(hole)} m wide, more than a quarter of the wavelength in the dielectric. ` +
      "The model keeps the coaxial line's own field across it, and an even current around the pin, so expect errors that errorEstimate does not include. Use a thinner line.";
    return [{ code: 'wide-probe', field, message }];
  }
  const { axis, box } = fitting;
  const [run, cut] = [
    metalThrough(
      region,
      eachAxis((each) => middleOf(box[each])),
      axis,
    ),
    lengthOf(box[otherAxis(axis)]),
  ];
  if (!run || cut < LENGTHWISE_RATIO * lengthOf(run)) return [];
  const message = `${field} cuts a strip along its whole length of ${brief(cut)} m. To cut across it, set along to '${'yx'[axis]}'.`;
  return [{ code: 'lengthwise-gap', field, message }];
}

export function lineWarnings(field: string, width: number, slab: Slab): Warning[] {
  // The fringes widen it by about 0.4 h on each side.
  if (width + 0.8 * slab.thickness <= dielectricWavelength(slab) / 2) return [];
  const message =
    `${field} is a line ${brief(width)} m wide, which with its fringes is more than half a wavelength in the dielectric. ` +
    'It can carry a second mode, which is left out. Use a narrower line or a thinner substrate.';
  return [{ code: 'wide-line', field, message }];
}

/** In thicknesses of the slab, at a tolerance of 0.02. Coupling falls as the square of the distance. */
const COUPLED_WITHIN = 4;

function coupledLineWarnings(fittings: Fitting[], { thickness }: Slab, tolerance: number): Warning[] {
  const thicknesses = Math.round(COUPLED_WITHIN * Math.sqrt(Math.max(1, 0.02 / tolerance)));
  return fittings.flatMap((a, i) => {
    const near = fittings
      .slice(0, i)
      .findIndex(
        (b) =>
          a.kind === 'line' &&
          b.kind === 'line' &&
          a.axis === b.axis &&
          a.outward === b.outward &&
          gapBetween(a.across, b.across) < thicknesses * thickness,
      );
    if (near < 0) return [];
    const message =
      `ports[${i}] has a line that runs beside that of ports[${near}], within ${thicknesses} thicknesses of the substrate. ` +
      'They are coupled for a short way past the layout and not beyond, which errorEstimate does not include. Lead them apart.';
    return { code: 'coupled-lines', field: `ports[${i}]`, message };
  });
}
