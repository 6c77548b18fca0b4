// The currents of a layout as a sheet.
import { eachAxis, lengthOf, middleOf } from '../geometry/planar/axes.js';
import { plateDecaySquared, platesOf } from '../green/plate-modes.js';
import type { Slab } from '../green/slab.js';
import { scale, sqrt, type ComplexLike } from '../math/complex.js';
import { eachWay, type CurrentSheet } from './current-sheet.js';
import { ALONG_X } from './footprint.js';
import { boundsOfCells, levelsOf, type PlanarCurrents, type PostCurrent } from './planar-currents.js';
import { planarSpectra } from './planar-spectra.js';

export function planarSheet(slab: Slab, currents: PlanarCurrents): CurrentSheet {
  const { cells, tails, posts } = currents;
  const bounds = boundsOfCells(cells);
  const overhang = Math.max(0, ...posts.map(({ radius, holeRadius = radius }) => holeRadius));
  // A grid transforms its functions together, and then has no use for this.
  let spectraAt: ReturnType<typeof planarSpectra> | undefined;
  return {
    slab,
    levels: levelsOf(currents),
    extent: Math.hypot(...bounds.map(lengthOf)),
    footprint: {
      heading: ALONG_X,
      centre: eachAxis((axis) => middleOf(bounds[axis])),
      halves: eachAxis((axis) => lengthOf(bounds[axis]) / 2 + overhang),
    },
    strips: [],
    planar: currents,
    poles: {
      lines: tails.map((tail) => tail.wavenumber),
      posts: posts.flatMap((post) => polesOf(post, slab)),
    },
    transform: eachWay((waves) => (spectraAt ??= planarSpectra(slab, [currents]))(waves)[0]),
  };
}

const polesOf = (post: PostCurrent, slab: Slab): ComplexLike[] =>
  platesOf(slab, post).flatMap((plates, stretch) =>
    Array.from({ length: post.stretches[stretch].modes }, (_, mode) =>
      sqrt(scale(plateDecaySquared(plates, mode), -1)),
    ),
  );
