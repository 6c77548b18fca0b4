import { slabOf } from '../../green/slab.js';
import { orDefault, readCount, readObject, readPositive, type Fields } from '../../input/read.js';
import { matrixOf } from '../../math/blocks.js';
import { ONE, complex, mul, toComplex, type ComplexLike } from '../../math/complex.js';
import type { ComplexMatrix } from '../../math/complex-array.js';
import { readAngles } from '../direction-input.js';
import { ownVoltages } from '../layout/drive.js';
import type { PlanarSettings } from '../layout/layout.js';
import { PLANAR_KEYS, readPlanarSettings } from '../layout/planar-input.js';
import { readPortOptions } from '../port-input.js';
import { phasesToward, readDrivenPort, readVoltages } from '../source-input.js';
import { boxOfAntenna, checkSpacing } from './check-spacing.js';
import { kindOf, readGridElement, type Antenna, type ElementKind } from './element-input.js';
import type { PrintedGrid } from './grid.js';
import { MOST_ELEMENTS, checkCount, checkSpan } from './grid-size.js';
import { SIDES, placesOf, sitesOf, type Sites } from './sites.js';

export interface CheckedGrid {
  grid: PrintedGrid;
  sites: Sites;
  antenna: Antenna;
  /** Of the sources, steered: a row for each port of the element, and a column for each site. */
  voltages: ComplexMatrix;
}

const GRID_KEYS = [
  ...PLANAR_KEYS,
  ...(['element', 'columns', 'rows', 'spacingX', 'spacingY'] as const),
  ...(['steer', 'voltages', 'port', 'maxIterations'] as const),
];
type GridFields = Fields<(typeof GRID_KEYS)[number]>;

export interface Frame {
  fields: GridFields;
  kind: ElementKind;
  settings: PlanarSettings;
  lattice: Pick<PrintedGrid, keyof Sites>;
  sites: Sites;
}

const ITERATIONS = { usual: 500, most: 10_000 };

function readLattice(fields: GridFields): Pick<PrintedGrid, keyof Sites> {
  const lattice: Pick<PrintedGrid, keyof Sites> = { columns: 1, rows: 1 };
  for (const { count, spacing } of SIDES) {
    lattice[count] = readCount(count, fields[count], { min: 1, max: MOST_ELEMENTS.strips });
    if (lattice[count] > 1 || fields[spacing] !== undefined)
      lattice[spacing] = readPositive(spacing, fields[spacing], 'metres');
  }
  return lattice;
}

function readSources(
  fields: GridFields,
  grid: PrintedGrid,
  ports: number,
): Pick<PrintedGrid, 'steer' | 'voltages' | 'port'> {
  const count = grid.columns * grid.rows;
  const [counts, meaning] =
    ports === 1
      ? [[count], 'one for each element, row by row']
      : [[count, count * ports], 'one for each element or one for each port'];
  return {
    ...(fields.steer !== undefined && { steer: readAngles('steer', fields.steer, grid) }),
    ...(fields.port !== undefined && { port: readDrivenPort(fields, count * ports) }),
    ...(fields.voltages !== undefined && { voltages: readVoltages(fields.voltages, counts, meaning) }),
  };
}

/** @param own - The element's own voltage behind each port. */
function voltagesOf(grid: PrintedGrid, own: ComplexLike[]): ComplexMatrix {
  const { columns, rows, steer, voltages, port: driven } = grid;
  const phases = steer && phasesToward(slabOf(grid), placesOf(sitesOf(grid)))(steer);
  const unsteered = (port: number, site: number): ComplexLike => {
    const index = site * own.length + port;
    if (driven !== undefined) return complex(Number(index === driven));
    if (voltages && voltages.length > columns * rows) return toComplex(voltages[index]);
    return mul(own[port], toComplex(voltages?.[site] ?? 1));
  };
  return matrixOf(own.length, columns * rows, (port, site) =>
    mul(unsteered(port, site), phases?.[site] ?? ONE),
  );
}

/** All that does not depend on the element's shape, whose checks bring in the mesher. */
export function readFrame(input: unknown): Frame {
  const fields = readObject('', input, GRID_KEYS);
  const ofBoard = readPlanarSettings(fields);
  const kind = kindOf(fields.element);
  const settings = kind === 'strip' ? { ...ofBoard, ...readPortOptions(fields) } : ofBoard;
  const lattice = readLattice(fields);
  const sites = sitesOf(lattice);
  checkCount(sites, kind === 'strip' ? 'strips' : 'patches or layouts');
  return { fields, kind, settings, lattice, sites };
}

export function readGrid(input: unknown): CheckedGrid {
  const { fields, settings, lattice, sites } = readFrame(input);
  const { element, antenna } = readGridElement(fields.element, settings, sites);
  checkSpacing(antenna, sites);
  checkSpan(sites, boxOfAntenna(antenna), slabOf(settings));

  const maxIterations = readCount('maxIterations', orDefault(fields.maxIterations, ITERATIONS.usual), {
    min: 1,
    max: ITERATIONS.most,
  });
  const own =
    antenna.kind === 'strip' ? [toComplex(antenna.strip.feed.voltage)] : ownVoltages(antenna.layout);
  const undriven = { ...settings, element, ...lattice, maxIterations };
  const grid = { ...undriven, ...readSources(fields, undriven, own.length) };
  return { grid, sites, antenna, voltages: voltagesOf(grid, own) };
}
