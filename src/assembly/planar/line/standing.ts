// A line port's functions: the two fading waves, and the two standing waves of equation (47). One has an ampere and no
// voltage at the reference plane. The other has a volt and no current, and is the port's source.
import { matrixOf } from '../../../math/blocks.js';
import { ONE, ZERO, delay, div, scale } from '../../../math/complex.js';
import { zeroVector, type ComplexMatrix, type ComplexVector } from '../../../math/complex-array.js';
import { addScaled } from '../../../solver/vector.js';
import type { Attachment } from '../galerkin.js';
import type { LineJoint } from './joint.js';
import type { LineMode } from './mode.js';

/** A row for each function, with its amount of each of the `WAVE_KINDS`. */
export function standingWaves(
  { start, plane }: LineJoint,
  { wavenumber, impedance }: LineMode,
): ComplexMatrix {
  const [outward, inward] = [1, -1].map((way) =>
    scale(delay(wavenumber, way * Math.abs(start - plane)), 0.5),
  );
  const rows = [
    [ONE, ZERO, ZERO, ZERO],
    [ZERO, ONE, ZERO, ZERO],
    [ZERO, ZERO, outward, inward],
    [ZERO, ZERO, div(scale(outward, -1), impedance), div(inward, impedance)],
  ];
  return matrixOf(rows.length, rows.length, (row, column) => rows[row][column]);
}

export function mixed(attachments: Attachment[], amounts: ComplexVector): Attachment {
  const sumOf = (part: keyof Attachment): ComplexVector =>
    attachments.reduce(
      (sum, attachment, i) => addScaled(sum, { re: amounts.re[i], im: amounts.im[i] }, attachment[part]),
      zeroVector(attachments[0][part].re.length),
    );
  return { pieces: sumOf('pieces'), field: sumOf('field') };
}
