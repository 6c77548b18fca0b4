import { dielectricWavelength, isAir, type Slab } from '../../green/slab.js';
import { brief } from '../../input/read.js';
import type { Warning } from '../../input/warning.js';
import { VACUUM_IMPEDANCE } from '../../math/constants.js';

/** Where a strip leaves the model's range. `prefix` goes before `width` in a message. */
export function modelWarnings(
  prefix: string,
  strip: { length: number; width: number },
  slab: Slab,
): Warning[] {
  return [
    ...widthWarnings(prefix, strip, slab),
    ...metalWarnings(strip.width, slab),
    ...filmWarnings(slab),
    ...unitWarnings(prefix, strip, slab),
  ];
}

/** Metres. Read as millimetres, these are the thinnest common laminate, a usual one, and the thinnest foil. */
const SUSPECT = { thinBoard: 0.1, board: 0.5, foil: 0.005 };

/** At low frequencies a size typed in millimetres is still inside the limits. */
function unitWarnings(
  prefix: string,
  { length, width }: { length: number; width: number },
  slab: Slab,
): Warning[] {
  const { thickness, permittivity, conductor } = slab;
  // Air may be any height, and a model scaled to a wavelength of 1 m has a slab of some tenths of that.
  const isOutOfScale = thickness > Math.min(length, dielectricWavelength(slab) / 2);
  const sizes = [
    {
      field: 'substrate.thickness',
      size: thickness,
      isSuspect: permittivity.re > 1 && thickness >= (isOutOfScale ? SUSPECT.thinBoard : SUSPECT.board),
    },
    { field: `${prefix}width`, size: width, isSuspect: width >= SUSPECT.thinBoard && width > length / 2 },
    {
      field: 'conductor.thickness',
      size: conductor?.thickness ?? 0,
      isSuspect: (conductor?.thickness ?? 0) >= SUSPECT.foil,
    },
  ];
  return sizes
    .filter(({ isSuspect }) => isSuspect)
    .map(({ field, size }) => {
      const message = `${field} is ${brief(size)} m, far more than on any printed board. If millimetres were meant, write ${brief(size)}e-3.`;
      return { code: 'suspect-unit', field, message };
    });
}

/** In free-space wavelengths. Below it, what the Sommerfeld integrals leave of the radiation is under their own error. */
const THINNEST_RESOLVED_SLAB = 1e-9;

function filmWarnings(slab: Slab): Warning[] {
  if (isAir(slab) || slab.wavenumber * slab.thickness >= 2 * Math.PI * THINNEST_RESOLVED_SLAB) return [];
  const field = 'substrate.thickness';
  const message = `${field} is ${brief(slab.thickness)} m, under 1e-9 wavelengths. The minute radiation resistance may be off by several percent or more.`;
  return [{ code: 'thin-substrate', field, message }];
}

/** A sheet of this many ohms per square passes 1% of a wave's amplitude. */
const LEAKY_SHEET_RESISTANCE = VACUUM_IMPEDANCE / 200;

function metalWarnings(width: number, { conductor, thickness: height }: Slab): Warning[] {
  if (!conductor) return [];
  const field = 'conductor.thickness';
  const start = `${field} is ${brief(conductor.thickness)} m`;
  const warnings: Warning[] = [];
  if (conductor.thickness > Math.min(width, height) / 2) {
    const message = `${start}, more than half the strip's width or the substrate's thickness. The model takes the strip as flat, so its reactance and loss are rough.`;
    warnings.push({ code: 'thick-metal', field, message });
  }
  const sheetResistance = 1 / (conductor.conductivity * conductor.thickness);
  if (sheetResistance > LEAKY_SHEET_RESISTANCE) {
    const message = `${start}, which makes ${brief(sheetResistance)} ohms per square. So thin a ground plane lets power through, which the model counts as conductor loss.`;
    warnings.push({ code: 'thin-metal', field, message });
  }
  return warnings;
}

function widthWarnings(
  prefix: string,
  { length, width }: { length: number; width: number },
  slab: Slab,
): Warning[] {
  const bounds = [
    { name: "twice the substrate's thickness", size: 2 * slab.thickness },
    { name: 'a tenth of the wavelength in the dielectric', size: dielectricWavelength(slab) / 10 },
    { name: 'a tenth of the length', size: length / 10 },
  ];
  const passed = bounds.filter(({ size }) => width > size * (1 + 1e-12));
  if (passed.length === 0) return [];
  const reasons = passed.map(({ name, size }) => `${name} (${brief(size)} m)`).join(' and ');
  const message =
    `${prefix}width is ${brief(width)} m, more than ${reasons}. The model has one current profile across the strip ` +
    'and no sideways current, so expect errors of a few percent or more that errorEstimate does not include.';
  return [{ code: 'wide-strip', field: `${prefix}width`, message }];
}

export function closeStripsWarning(element: number, neighbour: number, distance: number): Warning {
  const field = `elements[${element}]`;
  const message =
    `${field} is ${brief(distance)} m from elements[${neighbour}], less than its width. So near, a neighbour shifts the current ` +
    'across the strip, which the model and errorEstimate leave out.';
  return { code: 'close-strips', field, message };
}

export function coarseMeshWarning(segments: number, evidence: string): Warning {
  const remedy = "Use more, or leave out segments and method to let 'galerkin' choose the mesh.";
  return {
    code: 'coarse-mesh',
    field: 'segments',
    message: `segments is ${segments}, so ${evidence}. ${remedy}`,
  };
}

export function toleranceWarning(tolerance: number, reached: number): Warning {
  const message = `tolerance is ${brief(tolerance)}, but the finest mesh reaches only ${brief(reached)}. Go by errorEstimate.`;
  return { code: 'tolerance-not-met', field: 'tolerance', message };
}

export function passivityWarning(resistance: number): Warning {
  const message = `method 'point-matching' gives a resistance of ${brief(resistance)} ohms, which no antenna has. Use 'galerkin'.`;
  return { code: 'not-passive', field: 'method', message };
}
