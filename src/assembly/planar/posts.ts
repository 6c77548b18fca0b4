// How a post joins the mesh. Its current spreads over a sink, whose charge is replaced by the nearest that the mesh
// can hold, so that the two cancel exactly: what was left over would act as a capacitor in series.
import { AXES, eachAxis, type Axis, type Pair } from '../../geometry/planar/axes.js';
import { FRONTIER_ORDERS } from '../../geometry/planar/basis.js';
import { parameterAt, positionAt, slopeAt } from '../../geometry/planar/interval.js';
import { sidesOf } from '../../geometry/planar/mesh.js';
import { DIVERGENCE, degreesIn, starTerms, type PieceSpace } from '../../geometry/planar/pieces.js';
import { sinkDensity, sinksOf, type Post, type Sink } from '../../geometry/planar/post.js';
import { areaAt, gaussSamples, quadsOf, tested, type Quad } from '../../geometry/quads/samples.js';
import { cellsUnder } from '../../geometry/quads/under.js';
import type { MeshIntegrals } from '../../integration/quads/mesh-integrals.js';
import {
  integrateRadially,
  radialWeights,
  type RadialWeights,
} from '../../integration/planar/radial-weights.js';
import { rowOf } from '../../math/blocks.js';
import { zeroVector, type ComplexMatrix, type ComplexVector } from '../../math/complex-array.js';
import { gaussRule, legendreValues } from '../../math/legendre.js';
import { distinctRising } from '../../math/sorted.js';
import type { Attachment } from './galerkin.js';

export interface ContactJoint {
  /** The part on the mesh of the contact's function. It carries the sink's charge on, until that is each cell's first flux. */
  pieces: ComplexVector;
  /** The shares of the sink's mean square that lie in the highest orders of an interval. They tell what the mesh misses of it. */
  strains: { axis: Axis; interval: number; share: number }[];
}

export interface PostJoint {
  post: Post;
  radial: RadialWeights;
  /** As the post's. */
  contacts: ContactJoint[];
}

const SINK_POINTS = 24;

export function postJoint(integrals: MeshIntegrals, post: Post): PostJoint {
  const { at, radius, contacts } = post;
  const kinks = distinctRising([
    radius,
    ...contacts.flatMap(({ sinks }) => sinks.filter((sink) => sink > radius)),
  ]);
  return {
    post,
    radial: radialWeights(integrals, at, kinks),
    contacts: sinksOf(post).map((sink) => contactJoint(integrals.space, sink)),
  };
}

function contactJoint(space: PieceSpace, sink: Sink): ContactJoint {
  const [under, quads] = [cellsUnder(space, sink), quadsOf(space)];
  const cells = under.map(({ cell }) => cell);
  const moments = under.map(({ cell, spans }) =>
    quads[cell] ? sinkMomentsOn(quads[cell], spans, sink) : sinkMoments(space, cell, sink),
  );
  const total = moments.reduce((sum, inCell) => sum + inCell[0][0], 0);

  const pieces = zeroVector(space.pieceCount);
  cells.forEach((cell, index) => {
    const blocks = space.blocks[cell];
    moments[index].forEach((row, i) =>
      row.forEach((moment, j) => {
        const amount = ((2 * i + 1) * (2 * j + 1) * moment) / total;
        // A star's divergence cancels this part of the sink, so only its current is left.
        if (i + j > 0) pieces.re[starTerms(blocks, [i, j])[0].piece] = amount;
        else pieces.re[blocks[DIVERGENCE].first] = -amount;
      }),
    );
  });
  const squares = moments.map((rows) =>
    rows.flatMap((row, i) =>
      Array.from(row, (moment, j) => ({ orders: [i, j], square: (2 * i + 1) * (2 * j + 1) * moment ** 2 })),
    ),
  );
  const sumOf = (terms: { square: number }[]): number => terms.reduce((sum, { square }) => sum + square, 0);
  const strains = cells.flatMap((cell, index) =>
    AXES.map((axis) => {
      const highest = squares[index].filter(
        ({ orders }) => orders[axis] + FRONTIER_ORDERS >= degreesIn(space, cell)[axis],
      );
      return {
        axis,
        interval: space.cells[cell][axis],
        share: (moments[index][0][0] / total) * (sumOf(highest) / (sumOf(squares[index]) || 1)),
      };
    }),
  );
  return { pieces, strains };
}

/** The integral over a cell of a sink, times a Legendre polynomial of each side's t. */
function sinkMoments(space: PieceSpace, cell: number, { at, radius: sink }: Sink): Float64Array[] {
  const { nodes, weights } = gaussRule(SINK_POINTS);
  const degrees = degreesIn(space, cell);
  const [xs, ys] = eachAxis((axis) => {
    const side = sidesOf(space, cell)[axis];
    const [from, to] = [-sink, sink].map((offset) => parameterAt(side, at[axis] + offset));
    return Array.from(nodes, (node, q) => {
      const t = from + (to - from) * node;
      const weight = (to - from) * weights[q] * slopeAt(side, t);
      return {
        offset: positionAt(side, t) - at[axis],
        values: legendreValues(t, new Float64Array(degrees[axis])).map((value) => weight * value),
      };
    });
  });
  const moments = Array.from({ length: degrees[0] }, () => new Float64Array(degrees[1]));
  for (const x of xs) {
    const across = new Float64Array(degrees[1]);
    for (const y of ys) {
      const density = sinkDensity(sink, Math.hypot(x.offset, y.offset));
      for (let j = 0; j < across.length; j++) across[j] += density * y.values[j];
    }
    moments.forEach((row, i) => across.forEach((sum, j) => (row[j] += x.values[i] * sum)));
  }
  return moments;
}

const MOST_SINK_POINTS = 200;

/** The same on a bent cell, whose sides span so many metres at the sink. */
function sinkMomentsOn(quad: Quad, spans: Pair<number>, { at, radius }: Sink): Float64Array[] {
  const samples = gaussSamples(quad, (axis) =>
    Math.min(MOST_SINK_POINTS, SINK_POINTS * Math.max(1.5, spans[axis] / radius / 1.5)),
  );
  const { places, rules, counts, sides, degrees } = samples;
  const [first, second] = eachAxis((axis) => rules[axis].nodes.map((t) => 2 * slopeAt(sides[axis], t)));
  const densities = places[0].map(
    (x, q) =>
      sinkDensity(radius, Math.hypot(x - at[0], places[1][q] - at[1])) *
      areaAt(samples, q) *
      first[Math.floor(q / counts[1])] *
      second[q % counts[1]],
  );
  const moments = tested(samples, DIVERGENCE, densities);
  return Array.from({ length: degrees[0] }, (_, i) => moments.subarray(i * degrees[1], (i + 1) * degrees[1]));
}

/** @param potentials - From `postPotentials`, on these levels at the nodes of the joint's grid. */
export function postAttachments(
  { radial, contacts }: PostJoint,
  levels: number[],
  potentials: ComplexMatrix[],
): Attachment[] {
  const fields = integrateRadially(radial, levels, potentials);
  const none = zeroVector(radial.pieceCount);
  return Array.from({ length: fields.rows }, (_, row) => ({
    pieces: contacts[row]?.pieces ?? none,
    field: rowOf(fields, row),
  }));
}
