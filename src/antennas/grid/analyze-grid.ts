import { readProgress } from '../../input/progress.js';
import type { Warning } from '../../input/warning.js';
import { lumpedAt } from '../../network/lumped.js';
import { guidedWarnings } from '../guided-warning.js';
import { amountsOf } from '../layout/drive.js';
import { activeGap, type ActiveGap } from '../port-drive.js';
import { gratingLobeWarnings } from './grating-lobes.js';
import type { GridInput, PrintedGrid } from './grid.js';
import type { StoredGrid } from './grid-currents.js';
import { readGrid } from './grid-input.js';
import { elementWarnings, solutionWarnings } from './grid-warnings.js';
import { layoutElement } from './layout-element.js';
import { readGridTransmitter } from './read-grid-result.js';
import { solveGrid } from './solve-grid.js';
import { stripElement } from './strip-element.js';

/**
 * One element of a grid while all the sources are on. At a probe or a line, the gap is the port's reference plane.
 *
 * @group Grids
 */
export interface GridElementResult extends ActiveGap {
  /** Only for an element with several ports: each of them. The other fields are those of the first. */
  ports?: ActiveGap[];
}

/**
 * The currents on all the elements, for {@link farField} and its like. Keep it with the result when you store one. Its
 * other fields are not for reading.
 *
 * @group Grids
 */
export interface GridCurrents {
  /** The version of its form. Later releases keep reading it. */
  format: number;
}

/**
 * What {@link analyzeGrid} finds. It is plain data, and survives `structuredClone` and JSON.
 *
 * @group Grids
 */
export interface GridResult {
  /** The input, with its defaults filled in and no `onProgress`. */
  input: PrintedGrid;
  /** Row by row: index = row × columns + column, from −x and −y. */
  elements: GridElementResult[];
  /**
   * The largest error in any `activeReflection`, or where that passes 1, in its share. At a port whose source is off, it
   * is that of the outgoing wave, against the strongest incoming one. It covers the numerical solution and not the model.
   */
  errorEstimate: number;
  /** Of all the elements together. */
  unknowns: number;
  /** Steps that the iteration took. */
  iterations: number;
  /** What the functions for fields and power need. */
  currents: GridCurrents;
  /** Empty when the model suits this grid, and its beam has no grating lobe. */
  warnings: Warning[];
}

/**
 * Solves one beam of a large regular array of strips, patches or small layouts, with all their coupling. Its time grows
 * little faster than the number of elements. For the S matrix, or strips that differ, use {@link analyzeArray}.
 *
 * @param input - Sizes in metres, frequency in hertz.
 * @throws {@link InputError} for input that is malformed or past a limit, or elements that touch.
 * @example
 * ```ts
 * import { analyzeGrid, radiationPattern } from 'microstrip-mom';
 *
 * const result = analyzeGrid({
 *   frequency: 9e9,
 *   substrate: { thickness: 3.175e-3, permittivity: 2.55 },
 *   element: { length: 10.5e-3, width: 0.5e-3 },
 *   columns: 16,
 *   rows: 16,
 *   spacingX: 16e-3,
 *   spacingY: 16e-3,
 *   steer: { thetaDeg: 30, phiDeg: 0 },
 * });
 * console.log(result.elements[8 * 16 + 8].activeReflection.abs().toFixed(2)); // 0.40
 * console.log(radiationPattern(result).peak.thetaDeg.toFixed(0)); // 30
 * ```
 * @group Grids
 */
export function analyzeGrid(input: GridInput): GridResult {
  const checked = readGrid(input);
  const onProgress = readProgress(input.onProgress);
  onProgress(0);
  const { grid, sites, antenna, voltages } = checked;
  const element =
    antenna.kind === 'strip' ? stripElement(grid, antenna.strip) : layoutElement(antenna, sites);
  const source = lumpedAt(grid.sourceImpedance ?? grid.referenceImpedance, grid.frequency);
  const solution = solveGrid(element, { ...grid, sites, voltages, source }, onProgress);

  const { amounts, ports, steps, errorEstimate } = solution;
  const currents: StoredGrid = { format: 1, ...solution.element.store(amounts), amounts: amountsOf(amounts) };
  const elements = ports.map((own) => {
    const gaps = own.map(({ voltage, current }) => activeGap(voltage, current, grid.referenceImpedance));
    return gaps.length > 1 ? { ...gaps[0], ports: gaps } : gaps[0];
  });
  const warnings = [
    ...elementWarnings(checked),
    ...gratingLobeWarnings(checked),
    ...solutionWarnings(checked, solution),
    ...guidedWarnings(grid, () => readGridTransmitter({ input: grid, elements, currents })),
  ];
  onProgress(1);
  return {
    input: grid,
    elements,
    errorEstimate,
    unknowns: amounts.re.length,
    iterations: steps,
    currents,
    warnings,
  };
}
