// Equation (15) between two separate strips. They are halved until each pair of panels is far apart for its size.
import { unknownCount } from '../../geometry/strip/mesh.js';
import { spaceBetween, type Outline } from '../../geometry/strip/placement.js';
import type { GreenTable } from '../../green/green-functions.js';
import { largestWavenumber } from '../../green/slab.js';
import { couplingKernel } from '../../integration/strip/coupling-kernel.js';
import {
  panelWeights,
  type PanelWeights,
  type StripFunctions,
} from '../../integration/strip/panel-weights.js';
import { CHANNELS, addWeightedSums } from '../../math/channels.js';
import { evaluateTable } from '../../math/chebyshev-table.js';
import { zeroMatrix, type ComplexMatrix } from '../../math/complex-array.js';
import { VACUUM_IMPEDANCE } from '../../math/constants.js';
import { gaussRule } from '../../math/legendre.js';
import { phaseForTerms } from '../../math/panels.js';

export interface PlacedFunctions {
  outline: Outline;
  functions: StripFunctions;
}

/** A stretch of a strip, in metres from its centre, with what has been worked out for it so far. */
interface Panel {
  from: number;
  to: number;
  weights?: PanelWeights;
  halves?: Panel[];
}

/** Panels at least this share of their size apart are smooth enough: each Gauss node then gains a factor 3.3. */
const SMALLEST_CLEARANCE = 0.75;
const GAIN_PER_NODE = 3.3;

export const functionCount = ({ mesh, combinations }: StripFunctions): number =>
  combinations?.length ?? unknownCount(mesh);

export type MutualIntegrator = (a: PlacedFunctions, b: PlacedFunctions) => ComplexMatrix;

/** Returns a function that gives the block of ohms between two strips. Strips that share `functions` share their panels. */
export function mutualIntegrator(green: GreenTable, weightsOf = panelWeights): MutualIntegrator {
  const { slab, accuracy } = green;
  const order = Math.ceil(-Math.log(accuracy) / Math.log(GAIN_PER_NODE));
  const { nodes } = gaussRule(order);
  const longest = phaseForTerms(order, accuracy) / largestWavenumber(slab);
  const distances = new Float64Array(order * order);
  const values = new Float64Array(order * order * CHANNELS);
  const wholeStrips = new Map<StripFunctions, Panel>();
  const wholeStrip = ({ outline, functions }: PlacedFunctions): Panel => {
    const panel = wholeStrips.get(functions) ?? { from: -outline.length / 2, to: outline.length / 2 };
    wholeStrips.set(functions, panel);
    return panel;
  };

  return (a, b) => {
    const block = zeroMatrix(functionCount(a.functions), functionCount(b.functions));
    const kernel = couplingKernel(green, a.outline, b.outline);
    const offset = b.outline.x - a.outline.x;
    const across = Math.max(0, spaceBetween(a.outline, b.outline).across);

    function addPanels(test: Panel, source: Panel): void {
      const [testSize, sourceSize] = [test.to - test.from, source.to - source.from];
      const along = Math.max(0, offset + source.from - test.to, test.from - offset - source.to);
      if (
        Math.max(testSize, sourceSize) > Math.min(longest, Math.hypot(along, across) / SMALLEST_CLEARANCE)
      ) {
        if (testSize > sourceSize) for (const half of halvesOf(test)) addPanels(half, source);
        else for (const half of halvesOf(source)) addPanels(test, half);
        return;
      }
      for (let p = 0, at = 0; p < order; p++) {
        const start = offset + source.from - test.from - testSize * nodes[p];
        for (let q = 0; q < order; q++) distances[at++] = Math.abs(start + sourceSize * nodes[q]);
      }
      evaluateTable(kernel, distances, distances.length, values);
      test.weights ??= weightsOf(a.functions, test, order);
      source.weights ??= weightsOf(b.functions, source, order);
      addToBlock(block, { rows: test.weights, columns: source.weights, values }, slab.wavenumber);
    }
    addPanels(wholeStrip(a), wholeStrip(b));
    return block;
  };
}

function halvesOf(panel: Panel): Panel[] {
  const middle = (panel.from + panel.to) / 2;
  return (panel.halves ??= [
    { from: panel.from, to: middle },
    { from: middle, to: panel.to },
  ]);
}

function addToBlock(
  block: ComplexMatrix,
  { rows, columns, values }: { rows: PanelWeights; columns: PanelWeights; values: Float64Array },
  wavenumber: number,
): void {
  const order = rows.currents.length / rows.count;
  const sumsOf = (kind: 'currents' | 'charges'): Float64Array => {
    const halfSummed = new Float64Array(columns.count * order * CHANNELS);
    const sums = new Float64Array(rows.count * columns.count * CHANNELS);
    addWeightedSums(halfSummed, columns[kind], values, {
      rows: columns.count,
      points: order,
      batches: order,
    });
    addWeightedSums(sums, rows[kind], halfSummed, {
      rows: rows.count,
      points: order,
      batches: columns.count,
    });
    return sums;
  };
  const [currents, charges] = [sumsOf('currents'), sumsOf('charges')];
  const [inductive, capacitive] = [VACUUM_IMPEDANCE * wavenumber, VACUUM_IMPEDANCE / wavenumber];
  for (let i = 0, at = 0; i < rows.count; i++) {
    for (
      let j = 0, to = (rows.first + i) * block.columns + columns.first;
      j < columns.count;
      j++, to++, at += CHANNELS
    ) {
      block.re[to] -= inductive * currents[at + 1] - capacitive * charges[at + 3];
      block.im[to] += inductive * currents[at] - capacitive * charges[at + 2];
    }
  }
}
