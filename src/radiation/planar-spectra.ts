// The transforms of a layout's currents: those on its cells, on its endless lines, and the ones that stand for its posts.
// Several currents on the same metal share all that does not depend on their amounts.
import { eachAxis, otherAxis, type Pair } from '../geometry/planar/axes.js';
import { shapeOf } from '../geometry/planar/pieces.js';
import { postShapes, postSpectra } from '../green/post-spectra.js';
import { largestWavenumber, type Slab } from '../green/slab.js';
import { entryAt, matrixOf, rowTimes, transpose } from '../math/blocks.js';
import { ONE, complex, div, phasor, scale, sub, timesJ, type ComplexLike } from '../math/complex.js';
import { zeroMatrix, zeroVector, type ComplexMatrix, type ComplexVector } from '../math/complex-array.js';
import { multiply } from '../solver/multiply.js';
import { addScaled } from '../solver/vector.js';
import { bentAmperes } from './bent-amperes.js';
import type { Spectrum, WaveVectors } from './current-sheet.js';
import { latticeOn, phasesOf, sharesOf, type Lattice } from './lattice.js';
import {
  asMatrix,
  boundsOfCells,
  levelsOf,
  type CellCurrent,
  type PlanarCurrents,
  type PostCurrent,
  type TailCurrent,
} from './planar-currents.js';

/** Adds a part's transform, at wave vectors along x and y, to each current's spectra along x and y on a level. */
type Radiator = (waves: Pair<Float64Array>, spectraOn: (level: number) => Pair<ComplexVector>[]) => void;

/**
 * @param currents - Alike but for their amounts.
 * @returns For each of them, a spectrum for each level.
 */
export function planarSpectra(slab: Slab, currents: PlanarCurrents[]): (waves: WaveVectors) => Spectrum[][] {
  const wavenumber = largestWavenumber(slab);
  const [{ cells, tails, posts }] = currents;
  const bounds = boundsOfCells(cells);
  const lattices = eachAxis((axis) => latticeOn(bounds[axis], wavenumber));
  const levels = levelsOf(currents[0]);
  const radiators = [
    ...levels
      .filter((level) => cells.some((cell) => cell.level === level))
      .map((level) =>
        cellRadiator(
          currents.map((each) => each.cells.filter((cell) => cell.level === level)),
          lattices,
        ),
      ),
    ...tails.map(({ side }, i) =>
      tailRadiator(
        currents.map((each) => each.tails[i]),
        latticeOn(side, wavenumber),
      ),
    ),
    ...posts.map((_, i) =>
      postRadiator(
        currents.map((each) => each.posts[i]),
        slab,
      ),
    ),
  ];
  return ({ kx, ky }) => {
    const spectra = levels.map(() => currents.map(() => eachAxis(() => zeroVector(kx.length))));
    for (const radiate of radiators) radiate([kx, ky], (level) => spectra[levels.indexOf(level)]);
    return currents.map((_, m) => spectra.map((onLevel) => ({ x: onLevel[m][0], y: onLevel[m][1] })));
  };
}

/** Adds a value times a factor to one entry of a vector. */
function addAt({ re, im }: ComplexVector, index: number, value: ComplexLike, factor: ComplexLike): void {
  re[index] += value.re * factor.re - value.im * factor.im;
  im[index] += value.re * factor.im + value.im * factor.re;
}

/** Matrices of one size in a row, so that one product serves them all. */
function sideBySide(parts: ComplexMatrix[]): ComplexMatrix {
  const [{ rows, columns }] = parts;
  return matrixOf(rows, columns * parts.length, (row, column) =>
    entryAt(parts[Math.floor(column / columns)], row, column % columns),
  );
}

/** For each part of a `sideBySide` matrix, adds the `dot` of each of its rows with the same row of another. */
function addRowDots(sums: ComplexVector[], { re, im }: ComplexMatrix, other: ComplexMatrix): void {
  const { rows, columns, re: otherRe, im: otherIm } = other;
  for (let row = 0, at = 0; row < rows; row++) {
    for (const sum of sums) {
      // prettier-ignore
      let sumRe = 0, sumIm = 0;
      for (let from = row * columns, end = from + columns; from < end; from++, at++) {
        sumRe += re[at] * otherRe[from] - im[at] * otherIm[from];
        sumIm += re[at] * otherIm[from] + im[at] * otherRe[from];
      }
      sum.re[row] += sumRe;
      sum.im[row] += sumIm;
    }
  }
}

/** @param ofCurrents - Each one's cells on one level. */
function cellRadiator(ofCurrents: CellCurrent[][], lattices: Pair<Lattice>): Radiator {
  const [first] = ofCurrents;
  const amperes = ofCurrents.map(() =>
    eachAxis(() => zeroMatrix(lattices[0].points.length, lattices[1].points.length)),
  );
  first.forEach(({ sides, map, degrees }, index) => {
    const amperesOf = map
      ? (cell: CellCurrent) => bentAmperes({ ...cell, map }, lattices)
      : boxAmperes({ sides, degrees }, lattices);
    ofCurrents.forEach((cells, m) =>
      amperesOf(cells[index]).forEach((own, field) => addScaled(amperes[m][field], ONE, own)),
    );
  });
  const all = sideBySide(amperes.flat());
  return (waves, spectraOn) => {
    const [x, y] = eachAxis((axis) => phasesOf(waves[axis], lattices[axis]));
    addRowDots(spectraOn(first[0].level).flat(), multiply(x, all), y);
  };
}

function boxAmperes(
  { sides, degrees }: Pick<CellCurrent, 'sides' | 'degrees'>,
  lattices: Pair<Lattice>,
): (cell: CellCurrent) => Pair<ComplexMatrix> {
  const shares = eachAxis((field) =>
    eachAxis((axis) =>
      sharesOf(lattices[axis], { side: sides[axis], degree: degrees[axis] }, shapeOf(field, axis)),
    ),
  );
  return ({ amounts }) =>
    eachAxis((field) => {
      const [x, y] = shares[field];
      return multiply(multiply(x, asMatrix(amounts[field], x.columns)), transpose(y));
    });
}

function tailRadiator(tails: TailCurrent[], lattice: Lattice): Radiator {
  const [{ level, axis, outward, start, wavenumber }] = tails;
  const across = otherAxis(axis);
  const shares = eachAxis((field) => sharesOf(lattice, tails[0], shapeOf(field, across)));
  const amperes = sideBySide(
    tails.flatMap(({ amounts }) =>
      eachAxis((field) => multiply(shares[field], asMatrix(amounts[field], amounts[field].re.length))),
    ),
  );
  return (waves, spectraOn) => {
    const spectra = spectraOn(level).flat();
    const profiles = multiply(phasesOf(waves[across], lattice), amperes);
    waves[axis].forEach((k, i) => {
      const along = div(phasor(k * start), timesJ(sub(wavenumber, complex(outward * k))));
      for (let part = 0; part < spectra.length; part++)
        addAt(spectra[part], i, entryAt(profiles, i, part), along);
    });
  };
}

/** A radial current of divergence q has the transform j·k·q/|k|². */
function postRadiator(posts: PostCurrent[], slab: Slab): Radiator {
  const [post] = posts;
  const amounts = posts.map((each) => asMatrix(each.amounts, 1));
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
      const contact = post.contacts.findIndex((each) => each.level === level);
      const divergences = amounts.map((own) => {
        const sum = rowTimes(own, ofFunctions);
        return contact < 0
          ? sum
          : addScaled(sum, scale(entryAt(own, 0, contact), -1), shapes.sinks[contact][0]);
      });
      const spectra = spectraOn(level);
      ringOf.forEach((ring, i) => {
        const radial = rings[ring].re;
        if (radial < 1e-7 * slab.wavenumber) return;
        const turn = timesJ(phasor(kx[i] * post.at[0] + ky[i] * post.at[1]));
        const [alongX, alongY] = [scale(turn, kx[i] / radial ** 2), scale(turn, ky[i] / radial ** 2)];
        for (let m = 0; m < posts.length; m++) {
          const divergence = complex(divergences[m].re[ring], divergences[m].im[ring]);
          addAt(spectra[m][0], i, divergence, alongX);
          addAt(spectra[m][1], i, divergence, alongY);
        }
      });
    });
  };
}
