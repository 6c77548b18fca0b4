// The kernel at one frequency, sampled wherever a model needs it: over the mesh, and out along its endless lines.
import type { LineKernel } from '../../assembly/planar/line/mode.js';
import { eachAxis, lengthOf, type Axis, type Pair } from '../../geometry/planar/axes.js';
import { greenSampler } from '../../green/green-sampler.js';
import { byPair, distanceBetween, finestDetail, type ByPair, type Levels } from '../../green/levels.js';
import { microstripOf, taperLength, windowed, type Window } from '../../green/line-window.js';
import { sheetImpedance, sheetKernel, type SheetKernel } from '../../green/sheet-kernel.js';
import { largestWavenumber, type Slab } from '../../green/slab.js';
import { forEachCellPair, sampleKernel, type CellPairs } from '../../integration/planar/cell-pairs.js';
import type { MeshWeights } from '../../integration/planar/mesh-weights.js';
import type { AtFrequency } from '../../integration/quads/anchored-pairs.js';
import { kernelTable, type KernelTable } from '../../integration/quads/kernel-table.js';
import { forEachQuadPair } from '../../integration/quads/quad-pairs.js';
import { atImpedance } from '../../integration/quads/sheet-pairs.js';
import { transpose } from '../../math/blocks.js';
import type { ComplexLike } from '../../math/complex.js';
import { compositeRule, type Rule } from '../../math/legendre.js';
import { growingPanels } from '../../math/panels.js';
import { boxesIn, type Model } from './model.js';
import { ofKind } from './structure.js';

export interface Kernels {
  pairs: CellPairs;
  /** For a line along each axis, if there is one. */
  alongLines: Pair<LineKernel | undefined>;
  window: Window;
  /** Out to the end of the window, for the field of a line on bent cells. */
  tables: ByPair<KernelTable>;
}

/** The kernel between two levels, for a sheet whose own loss is blurred over a depth. */
export type KernelOf = (levels: Levels, edgeDepth: number) => SheetKernel;

const TABLE_ACCURACY = 3e-7;
const FARTHER = 2.4;
const FAR = { order: 12, ratio: 4, phase: 20 };
/** The bounds of bent cells are not exact. */
const BULGE = 1.01;

/** Metres: no two points of the mesh are farther apart. */
export const reachOf = ({ bounds, quads }: Model): number =>
  Math.hypot(...bounds.map(lengthOf)) * (quads ? BULGE : 1);

const tabulator =
  ({ scales }: Model, slab: Slab, reach: number): AtFrequency['tabulate'] =>
  (kernelOn) =>
    byPair((levels) =>
      kernelTable(
        kernelOn(levels),
        { reach, offset: distanceBetween(slab, levels) },
        { ...scales, detail: finestDetail(slab, levels) },
      ),
    );

/** On bent cells the kernel leaves out the sheet's own impedance, and this adds it. */
const withSheet =
  (pairs: CellPairs, { sheet }: Model, ohms: ComplexLike): CellPairs =>
  (visit) => {
    pairs(visit);
    for (const pair of sheet) visit(atImpedance(pair, ohms));
  };

/**
 * The reactions on the mesh alone, for any kernel.
 *
 * @param ohms - Per square: what the kernel blurs over the edge depth.
 */
export function pairsOf(model: Model, slab: Slab, kernelOf: KernelOf, ohms: ComplexLike): CellPairs {
  const { quads } = model;
  if (quads) {
    const tables = tabulator(model, slab, reachOf(model))((levels) => kernelOf(levels, Infinity));
    return withSheet((visit) => forEachQuadPair(quads, tables, visit), model, ohms);
  }
  const boxes = boxesIn(model);
  const samples = byPair((levels) =>
    sampleKernel(
      kernelOf(levels, model.edgeDepth),
      eachAxis((axis) => boxes.grids[axis].nodes),
    ),
  );
  return (visit) => forEachCellPair(boxes, samples, visit);
}

export function kernelsOf(model: Model, slab: Slab): Kernels {
  const { boxes, bentPairs, joints, edgeDepth } = model;
  const { roughness, isFarReaching } = model.resolution;
  const lines = ofKind(joints, 'line');
  const start = reachOf(model);
  // However lossy a line is, the taper is long enough to be smooth on the scale of the layout.
  const lengths = lines.map((line) =>
    Math.max(start, taperLength(slab, microstripOf(line)) * (isFarReaching ? FARTHER : 1)),
  );
  const window = { start, end: start + Math.max(0, ...lengths) };
  const greens = byPair((levels) =>
    greenSampler(slab, window.end, TABLE_ACCURACY * Math.sqrt(roughness), levels),
  );
  const kernelOf: KernelOf = (levels, depth) => {
    const kernel = sheetKernel(slab, greens(...levels), depth, levels);
    return lines.length > 0 ? windowed(kernel, window) : kernel;
  };
  const kernelOn = (levels: Levels): SheetKernel => kernelOf(levels, Infinity);

  const hasLine = eachAxis((axis) => lines.some((line) => line.axis === axis));
  const rules = eachAxis(
    (axis) => boxes && (hasLine[axis] ? ruleAlong(boxes, axis, window, slab) : boxes.grids[axis]),
  ) as Pair<Rule>;
  const samples = byPair((levels) =>
    sampleKernel(
      kernelOf(levels, edgeDepth),
      eachAxis((axis) => rules[axis].nodes),
    ),
  );
  const alongLines = eachAxis((axis) =>
    hasLine[axis]
      ? {
          samples: axis === 0 ? samples : byPair(([a, b]) => samples(a, b).map(transpose)),
          rule: rules[axis],
          window,
        }
      : undefined,
  );
  const pairs: CellPairs = bentPairs
    ? withSheet(
        bentPairs({ wavenumber: slab.wavenumber, kernelOn, tabulate: tabulator(model, slab, start) }),
        model,
        sheetImpedance(slab),
      )
    : (visit) => forEachCellPair(boxesIn(model), samples, visit);
  return { pairs, alongLines, window, tables: tabulator(model, slab, window.end)(kernelOn) };
}

/** The mesh's own distances along an axis, and then those out to the end of the window. */
function ruleAlong({ grids, bounds }: MeshWeights, axis: Axis, window: Window, slab: Slab): Rule {
  const near = grids[axis];
  const far = compositeRule(
    growingPanels(lengthOf(bounds[axis]), window.end, FAR.ratio, longestPanel(slab)),
    FAR.order,
  );
  return {
    nodes: Float64Array.of(...near.nodes, ...far.nodes),
    weights: Float64Array.of(...near.weights, ...far.weights),
  };
}

/** Metres, along a line. */
export const longestPanel = (slab: Slab): number => FAR.phase / (2 * largestWavenumber(slab));
