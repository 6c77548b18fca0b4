// Nodes at which a kernel is sampled along a distance. Between them it is taken as a polynomial on each panel, so any
// integral of it is a weighted sum of the samples, with weights that do not depend on frequency.
import { gaussRule, momentsToWeights, type Rule } from '../../math/legendre.js';
import { growingPanels, phaseForTerms, termsForWave } from '../../math/panels.js';

export interface DistanceGrid extends Rule {
  /** Ends of the panels, from 0. */
  edges: number[];
  /** The first node of each panel, and then the number of nodes. */
  firsts: number[];
}

export interface GridScales {
  /** Metres. The first panel, in which a singularity at zero is smoothed over. */
  finest: number;
  /** Metres. A panel nearer than this holds less of the energy, and so needs fewer nodes. */
  detail: number;
  /** Of the fastest wave in the kernel. */
  wavenumber: number;
  accuracy: number;
}

const PANEL_RATIO = 4;
/** What one more node gains on such a panel, for a kernel that is singular at zero. */
const GAIN_PER_NODE = 3;
const FEWEST_NODES = 3;
const MOST_WAVE_NODES = 12;

/** @param marks - Rising distances, below `reach`, at which the kernel has a kink. */
export function distanceGrid(reach: number, scales: GridScales, marks: number[] = []): DistanceGrid {
  const { finest, detail, wavenumber, accuracy } = scales;
  const longest = phaseForTerms(MOST_WAVE_NODES, accuracy) / wavenumber;
  const stops = [Math.min(finest, reach), ...marks.filter((mark) => mark > finest), reach];
  const edges = [
    0,
    stops[0],
    ...stops.slice(1).flatMap((stop, i) => growingPanels(stops[i], stop, PANEL_RATIO, longest).slice(1)),
  ];
  const [nodes, weights, firsts]: number[][] = [[], [], [0]];
  edges.slice(1).forEach((end, panel) => {
    const size = end - edges[panel];
    const forKink = Math.log(Math.min(1, end / detail) / accuracy) / Math.log(gainOn(edges[panel], end));
    const rule = gaussRule(
      Math.max(FEWEST_NODES, Math.ceil(forKink), termsForWave(wavenumber * size, accuracy)),
    );
    nodes.push(...rule.nodes.map((node) => edges[panel] + size * node));
    weights.push(...rule.weights.map((weight) => size * weight));
    firsts.push(nodes.length);
  });
  return { edges, firsts, nodes: Float64Array.from(nodes), weights: Float64Array.from(weights) };
}

/** The size of the Bernstein ellipse that passes through zero. */
const gainOn = (start: number, end: number): number =>
  Math.max(GAIN_PER_NODE, (Math.sqrt(end) + Math.sqrt(start)) / (Math.sqrt(end) - Math.sqrt(start)));

/** Neighbouring panels of a grid, and their nodes. */
export interface GridPart {
  firstPanel: number;
  endPanel: number;
  firstNode: number;
  nodeCount: number;
}

/** The panels that hold the distances from `nearest` to `farthest`. */
export function partOf({ edges, firsts }: DistanceGrid, nearest: number, farthest: number): GridPart {
  const panels = edges.length - 1;
  let firstPanel = 0;
  while (firstPanel + 1 < panels && edges[firstPanel + 1] <= nearest) firstPanel++;
  let endPanel = firstPanel + 1;
  while (endPanel < panels && edges[endPanel] < farthest) endPanel++;
  return {
    firstPanel,
    endPanel,
    firstNode: firsts[firstPanel],
    nodeCount: firsts[endPanel] - firsts[firstPanel],
  };
}

/** In place, turns rows of moments against each panel's Legendre polynomials into weights at its nodes. */
export function momentsToNodes({ firsts }: DistanceGrid, part: GridPart, rows: Float64Array): Float64Array {
  for (let panel = part.firstPanel; panel < part.endPanel; panel++) {
    const order = firsts[panel + 1] - firsts[panel];
    const shares = momentsToWeights(order);
    const moments = new Float64Array(order);
    for (let first = firsts[panel] - part.firstNode; first < rows.length; first += part.nodeCount) {
      for (let n = 0; n < order; n++) moments[n] = rows[first + n];
      for (let q = 0; q < order; q++) {
        let sum = 0;
        for (let n = 0; n < order; n++) sum += shares[q * order + n] * moments[n];
        rows[first + q] = sum;
      }
    }
  }
  return rows;
}
