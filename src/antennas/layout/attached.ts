// The functions of a layout's ports, loads and vias at one frequency, and the reactions among them.
import type { Attachment } from '../../assembly/planar/galerkin.js';
import { lineMode, type LineKernel, type LineMode } from '../../assembly/planar/line/mode.js';
import { mixed, standingWaves } from '../../assembly/planar/line/standing.js';
import { tailFields } from '../../assembly/planar/line/tail-field.js';
import { waveRadialWeights, waveReactions } from '../../assembly/planar/line/wave-pairs.js';
import { WAVE_KINDS, waveAttachment, waveOn, type Wave } from '../../assembly/planar/line/waves.js';
import { postAttachments } from '../../assembly/planar/posts.js';
import { middleOf } from '../../geometry/planar/axes.js';
import { levelsIn } from '../../geometry/planar/mesh.js';
import type { Post } from '../../geometry/planar/post.js';
import { microstripOf, roughWavenumber, windowAt } from '../../green/line-window.js';
import { closedReactions } from '../../green/parallel-plates.js';
import { openReactions, postPotentials } from '../../green/post-integrals.js';
import { largestWavenumber, type Slab } from '../../green/slab.js';
import { distanceGrid } from '../../integration/planar/distance-grid.js';
import { addToEntry, entryAt, matrixOf, rowOf, transpose } from '../../math/blocks.js';
import { ONE, complex, scale } from '../../math/complex.js';
import { zeroMatrix, zeroVector, type ComplexMatrix } from '../../math/complex-array.js';
import { multiply } from '../../solver/multiply.js';
import { addScaled } from '../../solver/vector.js';
import { longestPanel, type Kernels } from './kernels.js';
import { boxesIn, type Joint, type Model } from './model.js';

interface PostGroup {
  kind: 'post';
  post: Post;
  /** Its open reactions with itself. */
  own: ComplexMatrix;
}

interface LineGroup {
  kind: 'line';
  mode: LineMode;
  kernel: LineKernel;
  waves: Wave[];
  /** From `standingWaves`. */
  mixture: ComplexMatrix;
}

/** The functions of one joint. A port's source is the last. */
export type Group = { functions: Attachment[] } & (PostGroup | LineGroup | { kind: 'gap' });

interface Setting {
  model: Model;
  slab: Slab;
  kernels: Kernels;
}

export function groupOf(joint: Joint, { model, slab, kernels }: Setting): Group {
  if (joint.kind === 'gap') return { kind: 'gap', functions: [joint] };
  if (joint.kind === 'post') {
    const { post, potentials, reactions } = joint;
    return {
      kind: 'post',
      post,
      own: reactions(slab),
      functions: postAttachments(joint, levelsIn(model.space), potentials(slab)),
    };
  }
  const weights = boxesIn(model);
  const kernel = kernels.alongLines[joint.axis] as LineKernel;
  const mode = lineMode(weights, joint, kernel, roughWavenumber(slab, microstripOf(joint)));
  // The layout's field runs along the line at about the speed of light, and fades over its distance from the layout.
  const fading = 1 / Math.abs(joint.start - middleOf(model.bounds[joint.axis]));
  const wavenumbers = {
    forced: complex(slab.wavenumber, -fading),
    conjugate: complex(-slab.wavenumber, -fading),
    outward: mode.wavenumber,
    inward: scale(mode.wavenumber, -1),
  };
  const waves = WAVE_KINDS.map((kind) =>
    waveOn(weights, joint, { mode, rule: kernel.rule, kind, wavenumber: wavenumbers[kind] }),
  );
  const travelling = waves.map((wave) => waveAttachment(weights, wave, kernel));
  if (model.quads) {
    const tail = { waves, boxes: weights.space, reach: kernels.window.end, longest: longestPanel(slab) };
    tailFields(model.space, tail, kernels.tables).forEach((field, wave) => {
      const whole = { pieces: zeroVector(field.re.length), field };
      for (const kind of ['pieces', 'field'] as const)
        for (const part of ['re', 'im'] as const) whole[kind][part].set(travelling[wave][kind][part]);
      travelling[wave] = whole;
    });
  }
  const mixture = standingWaves(joint, mode);
  return {
    kind: 'line',
    mode,
    kernel,
    waves,
    mixture,
    functions: waves.map((_, row) => mixed(travelling, rowOf(mixture, row))),
  };
}

/** Between the parts of two groups' functions that are off the mesh. A gap has none. */
function reactionsBetween(a: Group, b: Group, setting: Setting): ComplexMatrix {
  if (a.kind === 'post' && b.kind === 'post') {
    const { slab } = setting;
    const reactions = closedReactions(slab, a.post, b.post);
    addScaled(reactions, ONE, a === b ? a.own : openReactions(slab, a.post, b.post)(slab));
    return reactions;
  }
  if (a.kind === 'line' && b.kind === 'line') return betweenLines(a, b);
  if (a.kind === 'post' && b.kind === 'line') return fromPostToLine(a, b, setting);
  if (a.kind === 'line' && b.kind === 'post') return transpose(fromPostToLine(b, a, setting));
  return zeroMatrix(a.functions.length, b.functions.length);
}

function betweenLines(a: LineGroup, b: LineGroup): ComplexMatrix {
  const ofWaves = waveReactions(a.waves, b.waves, a.kernel);
  const reactions = multiply(multiply(a.mixture, ofWaves), transpose(b.mixture));
  // Equation (47): at infinity a line's two standing waves leave a term of their own.
  if (a === b) {
    const source = reactions.rows - 1;
    addToEntry(reactions, source, source - 1, complex(-0.5));
    addToEntry(reactions, source - 1, source, complex(-0.5));
  }
  return reactions;
}

function fromPostToLine(
  { post }: PostGroup,
  { waves, mixture }: LineGroup,
  { model, slab, kernels: { window } }: Setting,
): ComplexMatrix {
  const { space, scales } = boxesIn(model);
  const { level, start, axis } = waves[0].line;
  const nearest = Math.abs(start - post.at[axis]);
  const grid = distanceGrid(window.end, {
    ...scales,
    finest: nearest,
    detail: nearest,
    wavenumber: largestWavenumber(slab),
  });
  const weights = waves.map((wave) => waveRadialWeights(space, wave, post.at, grid));
  const tapered = matrixOf(grid.nodes.length, waves.length, (node, wave) =>
    scale(complex(weights[wave].re[node], weights[wave].im[node]), windowAt(window, grid.nodes[node])),
  );
  const [potentials] = postPotentials(slab, post, [level], grid.nodes)(slab);
  return multiply(multiply(potentials, tapered), transpose(mixture));
}

export interface Attached {
  functions: Attachment[];
  reactions: ComplexMatrix;
  /** For each group, the place of each of its functions. The first `ports` groups have their sources first of all. */
  places: number[][];
}

export function attach(groups: Group[], ports: number, setting: Setting): Attached {
  let next = ports;
  const places = groups.map(({ functions }, group) =>
    functions.map((_, index) => (group < ports && index === functions.length - 1 ? group : next++)),
  );
  const functions: Attachment[] = [];
  const reactions = zeroMatrix(next, next);
  groups.forEach((a, first) => {
    a.functions.forEach((attachment, index) => (functions[places[first][index]] = attachment));
    groups.slice(0, first + 1).forEach((b, second) => {
      const block = reactionsBetween(a, b, setting);
      places[first].forEach((row, i) =>
        places[second].forEach((column, j) => {
          addToEntry(reactions, row, column, entryAt(block, i, j));
          if (a !== b) addToEntry(reactions, column, row, entryAt(block, i, j));
        }),
      );
    });
  });
  return { functions, reactions, places };
}
