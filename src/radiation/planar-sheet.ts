// The currents of a layout as a sheet: those on its cells, on its endless lines, and the ones that stand for its posts.
import { eachAxis, lengthOf, otherAxis, type Pair } from '../geometry/planar/axes.js';
import { shapeOf } from '../geometry/planar/pieces.js';
import { plateDecaySquared, platesOf } from '../green/plate-modes.js';
import { postShapes, postSpectra } from '../green/post-spectra.js';
import { largestWavenumber, type Slab } from '../green/slab.js';
import { entryAt, rowOf, rowTimes, transpose } from '../math/blocks.js';
import {
  ONE,
  complex,
  div,
  mul,
  phasor,
  scale,
  sqrt,
  sub,
  timesJ,
  type ComplexLike,
} from '../math/complex.js';
import { dot, zeroMatrix, zeroVector, type ComplexVector } from '../math/complex-array.js';
import { distinctRising } from '../math/sorted.js';
import { multiply } from '../solver/multiply.js';
import { addScaled } from '../solver/vector.js';
import { bentAmperes } from './bent-amperes.js';
import type { CurrentSheet, Spectrum } from './current-sheet.js';
import { latticeOn, phasesOf, sharesOf, type Lattice } from './lattice.js';
import {
  asMatrix,
  boundsOfCells,
  type CellCurrent,
  type PlanarCurrents,
  type PostCurrent,
  type TailCurrent,
} from './planar-currents.js';

/** Adds a part's transform, at wave vectors along x and y, to the spectra of the currents along x and y on each level. */
type Radiator = (waves: Pair<Float64Array>, spectraOn: (level: number) => Pair<ComplexVector>) => void;

export function planarSheet(slab: Slab, { cells, tails, posts }: PlanarCurrents): CurrentSheet {
  const wavenumber = largestWavenumber(slab);
  const bounds = boundsOfCells(cells);
  const lattices = eachAxis((axis) => latticeOn(bounds[axis], wavenumber));
  const levelsOf = (parts: { level: number }[]): number[] => distinctRising(parts.map(({ level }) => level));
  const levels = levelsOf([...cells, ...tails, ...posts.flatMap(({ stretches }) => stretches)]);
  const radiators = [
    ...levelsOf(cells).map((level) =>
      cellRadiator(
        cells.filter((cell) => cell.level === level),
        lattices,
      ),
    ),
    ...tails.map((tail) => tailRadiator(tail, latticeOn(tail.side, wavenumber))),
    ...posts.map((post) => postRadiator(post, slab)),
  ];
  const spectraAt = (waves: Pair<Float64Array>): Spectrum[] => {
    const spectra = levels.map(() => eachAxis(() => zeroVector(waves[0].length)));
    for (const radiate of radiators) radiate(waves, (level) => spectra[levels.indexOf(level)]);
    return spectra.map(([x, y]) => ({ x, y }));
  };
  return {
    slab,
    levels,
    extent: Math.hypot(...bounds.map(lengthOf)),
    strips: [],
    poles: {
      lines: tails.map((tail) => tail.wavenumber),
      posts: posts.flatMap((post) => polesOf(post, slab)),
    },
    transform: ({ kx, ky }) => ({
      forward: spectraAt([kx, ky]),
      backward: spectraAt([kx.map((k) => -k), ky.map((k) => -k)]),
    }),
  };
}

const polesOf = (post: PostCurrent, slab: Slab): ComplexLike[] =>
  platesOf(slab, post).flatMap((plates, stretch) =>
    Array.from({ length: post.stretches[stretch].modes }, (_, mode) =>
      sqrt(scale(plateDecaySquared(plates, mode), -1)),
    ),
  );

function addAt({ re, im }: ComplexVector, index: number, value: ComplexLike): void {
  re[index] += value.re;
  im[index] += value.im;
}

/** @param cells - All on one level. */
function cellRadiator(cells: CellCurrent[], lattices: Pair<Lattice>): Radiator {
  const amperes = eachAxis(() => zeroMatrix(lattices[0].points.length, lattices[1].points.length));
  for (const cell of cells) {
    const { sides, map, degrees, amounts } = cell;
    const own = map
      ? bentAmperes({ ...cell, map }, lattices)
      : eachAxis((field) => {
          const [x, y] = eachAxis((axis) =>
            sharesOf(lattices[axis], { side: sides[axis], degree: degrees[axis] }, shapeOf(field, axis)),
          );
          return multiply(multiply(x, asMatrix(amounts[field], x.columns)), transpose(y));
        });
    amperes.forEach((sum, field) => addScaled(sum, ONE, own[field]));
  }
  return (waves, spectraOn) => {
    const spectra = spectraOn(cells[0].level);
    const [x, y] = eachAxis((axis) => phasesOf(waves[axis], lattices[axis]));
    amperes.forEach((lattice, field) => {
      const summed = multiply(x, lattice);
      for (let i = 0; i < x.rows; i++) addAt(spectra[field], i, dot(rowOf(summed, i), rowOf(y, i)));
    });
  };
}

function tailRadiator(tail: TailCurrent, lattice: Lattice): Radiator {
  const { axis, outward, start, wavenumber, amounts } = tail;
  const across = otherAxis(axis);
  const amperes = eachAxis((field) =>
    multiply(
      sharesOf(lattice, tail, shapeOf(field, across)),
      asMatrix(amounts[field], amounts[field].re.length),
    ),
  );
  return (waves, spectraOn) => {
    const spectra = spectraOn(tail.level);
    const phases = phasesOf(waves[across], lattice);
    waves[axis].forEach((k, i) => {
      const along = div(phasor(k * start), timesJ(sub(wavenumber, complex(outward * k))));
      amperes.forEach((profile, field) =>
        addAt(spectra[field], i, mul(along, dot(rowOf(phases, i), profile))),
      );
    });
  };
}

/** A radial current of divergence q has the transform j·k·q/|k|². */
function postRadiator(post: PostCurrent, slab: Slab): Radiator {
  const amounts = asMatrix(post.amounts, 1);
  return ([kx, ky], spectraOn) => {
    // Neighbouring waves often lie on one ring.
    const rings: ComplexLike[] = [];
    const ringOf = Int32Array.from(kx, (_, i) => {
      const radial = Math.hypot(kx[i], ky[i]);
      if (i === 0 || Math.abs(radial - rings[rings.length - 1].re) > 1e-14 * radial)
        rings.push(complex(radial));
      return rings.length - 1;
    });
    const shapes = postShapes(post, rings);
    postSpectra(slab, shapes).forEach((ofFunctions, stretch) => {
      const { level } = post.stretches[stretch];
      const divergences = rowTimes(amounts, ofFunctions);
      const contact = post.contacts.findIndex((each) => each.level === level);
      if (contact >= 0)
        addScaled(divergences, scale(entryAt(amounts, 0, contact), -1), shapes.sinks[contact][0]);
      const spectra = spectraOn(level);
      ringOf.forEach((ring, i) => {
        const radial = rings[ring].re;
        if (radial < 1e-7 * slab.wavenumber) return;
        const divergence = complex(divergences.re[ring], divergences.im[ring]);
        const strength = timesJ(mul(divergence, phasor(kx[i] * post.at[0] + ky[i] * post.at[1])));
        addAt(spectra[0], i, scale(strength, kx[i] / radial ** 2));
        addAt(spectra[1], i, scale(strength, ky[i] / radial ** 2));
      });
    });
  };
}
