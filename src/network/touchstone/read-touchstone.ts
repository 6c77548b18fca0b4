import { Complex } from 'complex.js';
import { orDefault, readCount, readObject } from '../../input/read.js';
import type { Warning } from '../../input/warning.js';
import { entryAt, matrixOf } from '../../math/blocks.js';
import type { ComplexLike } from '../../math/complex.js';
import { normalise, scatteringFromNormalised } from '../conversions.js';
import { MAX_PORTS, type TouchstoneData } from './data.js';
import { decode } from './decode.js';
import { inRisingOrder } from './frequency-order.js';
import { faultAt } from './lines.js';
import { fromPair, pairIndex } from './notation.js';
import { checkCommas, type Row } from './numbers.js';
import type { Layout } from './points.js';
import { fromPortImpedances } from './port-impedances.js';
import { findBasis, type Basis } from './references.js';
import { optionWarnings, splitSections, type Sections } from './sections.js';
import { versionOneLayout } from './version-one.js';
import { versionTwoLayout } from './version-two.js';

/**
 * Reads a Touchstone file of version 1 or 2. Y and Z data are converted to S, and noise data are skipped. A field
 * solver's data that are not renormalised are converted from their `! Port Impedance` comments to a real reference.
 *
 * @param file - The contents, not the name: text, or bytes in UTF-8, UTF-16 or Latin-1. Up to 50 MB, 3,000,000 lines
 *   and 1,000,000 matrix entries (frequencies × ports²).
 * @param options - `ports`, from 1 to 1,000, is the N of `.sNp`. By default it is found from the file.
 * @returns The points in order of rising frequency, and `warnings`, which is empty if nothing was in doubt.
 * @throws {@link InputError} with `line` and the cause, for a file that cannot be read with certainty.
 * @example
 * ```ts
 * import { readTouchstone } from 'microstrip-mom';
 *
 * const { points } = readTouchstone('# GHz S DB R 50\n2.40 -9.5 80\n2.45 -20 0\n');
 * console.log(points[1].frequency, points[1].scatteringMatrix[0][0].abs()); // 2450000000 0.1
 * ```
 * @group Touchstone files
 */
export function readTouchstone(
  file: string | Uint8Array | ArrayBuffer,
  options?: {
    /** Number of ports. A file with another number is refused. */
    ports?: number;
  },
): TouchstoneData & Record<'warnings', Warning[]> {
  const { ports: given } = readObject('options', orDefault(options, {}), ['ports']);
  const ports =
    given === undefined ? undefined : readCount('options.ports', given, { min: 1, max: MAX_PORTS });
  const sections = splitSections(decode(file));
  checkCommas(sections.network);
  const layout = (sections.keywords.has('Version') ? versionTwoLayout : versionOneLayout)(sections, ports);
  const basis = findBasis(sections, layout);
  const source = { ...sections, ...basis, layout };
  const { points, warnings } = inRisingOrder(
    layout.starts.map(({ frequency }, at) => ({ frequency, scatteringMatrix: scatteringAt(at, source) })),
    layout.starts,
  );
  return {
    ports: layout.ports,
    referenceImpedance: basis.references,
    points,
    warnings: [...optionWarnings(sections), ...basis.warnings, ...warnings],
  };
}

interface Source extends Sections, Basis {
  layout: Layout;
}

const asComplexJs = ({ re, im }: ComplexLike): Complex => new Complex(re, im);

function scatteringAt(point: number, source: Source): Complex[][] {
  const { options, keywords, layout, references, lists, notes } = source;
  const first = layout.starts[point].row;
  const { parameter } = options;
  const { ports, order } = layout;
  const written = (row: number, column: number): ComplexLike =>
    valueAt(first.start + 1 + 2 * pairIndex(ports, order, row, column), source);
  const toRows = (entry: typeof written): Complex[][] =>
    references.map((_, row) => references.map((_, column) => asComplexJs(entry(row, column))));
  if (parameter === 'S') {
    if (!lists) return toRows(written);
    const own = matrixOf(ports, ports, written);
    const converted = fromPortImpedances(own, lists[point], { references, waves: notes.waves });
    return toRows((row, column) => entryAt(converted, row, column));
  }

  // Version 1 holds normalised values; version 2 holds ohms and siemens.
  const matrix = matrixOf(ports, ports, written);
  const normalised = keywords.has('Version') ? normalise(matrix, parameter, references) : matrix;
  const scattering = scatteringFromNormalised(normalised, parameter);
  if (!scattering)
    throw faultAt(first, `that ${parameter} matrix has no finite S matrix for this reference.`);
  return toRows((row, column) => entryAt(scattering, row, column));
}

function valueAt(index: number, { network: { rows, values }, options: { format } }: Sections): ComplexLike {
  const value = fromPair(values[index], values[index + 1], format);
  const isNegative = format === 'MA' && values[index] < 0;
  if (!isNegative && Number.isFinite(value.re) && Number.isFinite(value.im)) return value;
  const row = rows.find(({ start, count }) => index < start + count) as Row;
  const cause = isNegative
    ? `the format is MA, and a magnitude cannot be ${values[index]}. Should the option line say RI or DB?`
    : `the pair ${values[index]} ${values[index + 1]} has no finite value in the format ${format}.`;
  throw faultAt(row, cause);
}
