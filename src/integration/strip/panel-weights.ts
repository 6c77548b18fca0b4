// Seen from a distance, the current on a stretch of strip is a few point currents and point charges at Gauss nodes.
import { firstUnknown, shapesOfDegree } from '../../geometry/strip/basis.js';
import { elementCount, unknownCount, type Mesh } from '../../geometry/strip/mesh.js';
import { gaussRule, legendreValues, momentsToWeights } from '../../math/legendre.js';

/** Functions on a strip: the mesh's own basis, or combinations of it. */
export interface StripFunctions {
  mesh: Mesh;
  /** The coefficients of each combination. Absent for the mesh's own basis. */
  combinations?: Float64Array[];
}

/** For functions `first` to `first + count − 1`, the weight of node q at `index * order + q`. The others are zero here. */
export interface PanelWeights {
  first: number;
  count: number;
  /** ∫ f·g dx = Σ weight·g(node), for a smooth g. */
  currents: Float64Array;
  /** Likewise for ∫ f'·g dx. */
  charges: Float64Array;
}

export function panelWeights(
  { mesh, combinations }: StripFunctions,
  { from, to }: { from: number; to: number },
  order: number,
): PanelWeights {
  const { nodes, degree } = mesh;
  const elements = Array.from({ length: elementCount(mesh) }, (_, e) => e).filter(
    (e) => nodes[e + 1] > from && nodes[e] < to,
  );
  const first = Math.max(0, firstUnknown(mesh, elements[0]));
  const count =
    Math.min(unknownCount(mesh), firstUnknown(mesh, elements[elements.length - 1]) + degree + 1) - first;
  const currents = new Float64Array(count * order);
  const charges = new Float64Array(count * order);

  const rule = gaussRule(Math.ceil((order + degree) / 2));
  const shares = momentsToWeights(order);
  const onElement = new Float64Array(degree + 1);
  const onPanel = new Float64Array(order);
  const lagrange = new Float64Array(order);
  for (const element of elements) {
    const size = nodes[element + 1] - nodes[element];
    const start = Math.max(from, nodes[element]);
    const shared = Math.min(to, nodes[element + 1]) - start;
    rule.nodes.forEach((node, point) => {
      legendreValues((2 * (start - nodes[element] + shared * node)) / size - 1, onElement);
      legendreValues((2 * (start - from + shared * node)) / (to - from) - 1, onPanel);
      for (let q = 0; q < order; q++) {
        lagrange[q] = 0;
        for (let n = 0; n < order; n++)
          lagrange[q] += shares[q * order + n] * onPanel[n] * shared * rule.weights[point];
      }
      shapesOfDegree(degree).forEach((shape, index) => {
        const row = firstUnknown(mesh, element) + index - first;
        if (row < 0 || row >= count) return;
        const value = shape.lowWeight * onElement[shape.low] + shape.highWeight * onElement[shape.high];
        const slope = (shape.slopeWeight * onElement[shape.slope]) / size;
        for (let q = 0; q < order; q++) {
          currents[row * order + q] += value * lagrange[q];
          charges[row * order + q] += slope * lagrange[q];
        }
      });
    });
  }
  if (!combinations) return { first, count, currents, charges };

  const combine = (weights: Float64Array): Float64Array => {
    const combined = new Float64Array(combinations.length * order);
    combinations.forEach((coefficients, index) => {
      for (let row = 0; row < count; row++) {
        for (let q = 0; q < order; q++)
          combined[index * order + q] += coefficients[first + row] * weights[row * order + q];
      }
    });
    return combined;
  };
  return { first: 0, count: combinations.length, currents: combine(currents), charges: combine(charges) };
}

/** `panelWeights` with a memory. They do not depend on frequency, so the samples of a sweep share them. */
export function keptPanelWeights(): typeof panelWeights {
  const byFunctions = new Map<object, Record<string, PanelWeights>>();
  return (functions, panel, order) => {
    const key = functions.combinations ?? functions.mesh;
    const kept = byFunctions.get(key) ?? {};
    byFunctions.set(key, kept);
    return (kept[`${panel.from} ${panel.to} ${order}`] ??= panelWeights(functions, panel, order));
  };
}
