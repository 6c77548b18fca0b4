/**
 * An antenna as files for a circuit board: a KiCad footprint, Gerber and drill files, and DXF.
 *
 * @module microstrip-mom/export
 */
export type { Antenna } from './fabrication/antenna-input.js';
export { toDxf } from './fabrication/to-dxf.js';
export { toGerber } from './fabrication/gerber/to-gerber.js';
export { toKicadFootprint } from './fabrication/kicad/to-kicad-footprint.js';
export type { FabricationOptions } from './fabrication/options.js';
