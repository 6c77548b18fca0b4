// The reactions between copies of a layout: by point sources where they lie clear of each other, and else as twins.
import { distantBlock, ordersFor, outerWavenumber, spacesOf } from '../../assembly/planar/distant-blocks.js';
import { distantKernel, type Scene } from '../../assembly/planar/distant-kernel.js';
import { pointSources, type PlanarFunction, type PointSources } from '../../assembly/planar/point-sources.js';
import { around, eachAxis, hullOf, lengthOf, type Pair } from '../../geometry/planar/axes.js';
import { levelsIn } from '../../geometry/planar/mesh.js';
import { sizeOf } from '../../green/post-integrals.js';
import { fromRealRows, transpose } from '../../math/blocks.js';
import type { ComplexMatrix } from '../../math/complex-array.js';
import { multiply } from '../../solver/multiply.js';
import { piecesOf } from '../layout/drive.js';
import type { Meshed } from '../layout/plan.js';
import type { Solution } from '../layout/solve-layout.js';
import { ofKind } from '../layout/structure.js';
import { twinBlock } from '../layout/twins.js';
import { offsetsWithin, shiftOf, spanOf, type Sites } from './sites.js';

/** Real combinations of a layout's unknowns, or with none given the unknowns themselves. */
export interface Functions {
  combinations?: ComplexMatrix;
  points(): PointSources;
}

export interface LayoutCoupling {
  functionsOf(combinations?: Float64Array[]): Functions;
  /** The tested functions are on the shifted copy. */
  blockAt(shift: Pair<number>, tests: Functions, sources: Functions): ComplexMatrix;
}

/** For the twins' blocks. */
const MOST_KEPT_BYTES = 300e6;

function sceneOf({ model, slab, groups }: Solution): Scene {
  const posts = ofKind(groups, 'post').map(({ post }) => post);
  const box = eachAxis((axis) =>
    hullOf([model.bounds[axis], ...posts.map((post) => around(post.at[axis], 2 * sizeOf(post)))]),
  );
  return { slab, box, posts, levels: levelsIn(model.space), edgeDepth: model.edgeDepth };
}

function planarFunction(solution: Solution, re: Float64Array): PlanarFunction {
  const { groups, attached } = solution;
  return {
    pieces: piecesOf(solution, { re, im: new Float64Array(re.length) }).re,
    onPosts: groups.flatMap(({ kind }, group) =>
      kind === 'post' ? attached.places[group].map((place) => re[place]) : [],
    ),
  };
}

const lazily = <Value>(make: () => Value): (() => Value) => {
  let value: Value | undefined;
  return () => (value ??= make());
};

export function layoutCoupling(
  plan: Meshed,
  solution: Solution,
  sites: Sites,
  accuracy: number,
): LayoutCoupling {
  const scene = sceneOf(solution);
  const size = solution.solutions.columns;
  // An endless line fits in no box.
  const ordersAt = ofKind(plan.parts, 'line').length > 0 ? () => undefined : ordersFor(scene, accuracy);

  const distant = lazily(() => {
    // Past these offsets the copies are a size apart or more, and the gap only grows.
    const diagonal = Math.hypot(...scene.box.map(lengthOf));
    const nearby = offsetsWithin(sites, [2 * diagonal + sites.spacingX, 2 * diagonal + sites.spacingY])
      .map((steps) => shiftOf(sites, steps))
      .map((shift) => ({ shift, orders: ordersAt(shift) }))
      .filter(({ orders }) => orders);
    const gap = nearby.reduce(
      (least, { shift }) =>
        Math.min(least, Math.hypot(...spacesOf(scene, shift).map((space) => Math.max(0, space)))),
      Infinity,
    );
    const highest = eachAxis((axis) =>
      nearby.reduce((most, { orders }) => Math.max(most, orders?.[axis] ?? 0), 0),
    );
    const reach = Math.hypot(...spanOf(sites)) + diagonal;
    return {
      sourcesOf: pointSources(solution.model.space, scene.box, highest),
      kernelAt: distantKernel(scene, { gap, reach, wavenumber: outerWavenumber(scene), accuracy }),
    };
  });

  const twins = new Map<string, ComplexMatrix>();
  function nearBlock([x, y]: Pair<number>): ComplexMatrix {
    if (y < 0 || (y === 0 && x < 0)) return transpose(nearBlock([-x, -y]));
    const block = twins.get(`${x} ${y}`) ?? twinBlock(plan, solution, [x, y]);
    if (16 * size * size * (twins.size + 1) < MOST_KEPT_BYTES) twins.set(`${x} ${y}`, block);
    return block;
  }

  const unitAt = (index: number): Float64Array => new Float64Array(size).fill(1, index, index + 1);
  return {
    functionsOf: (combinations) => ({
      combinations: combinations && fromRealRows(combinations),
      points: lazily(() =>
        distant().sourcesOf(
          Array.from({ length: combinations?.length ?? size }, (_, i) =>
            planarFunction(solution, combinations?.[i] ?? unitAt(i)),
          ),
        ),
      ),
    }),
    blockAt(shift, tests, sources) {
      const orders = ordersAt(shift);
      if (orders)
        return distantBlock(
          tests.points()(orders),
          distant().kernelAt(shift, orders),
          sources.points()(orders),
        );
      const block = nearBlock(shift);
      const fields = sources.combinations ? multiply(block, transpose(sources.combinations)) : block;
      return tests.combinations ? multiply(tests.combinations, fields) : fields;
    },
  };
}
