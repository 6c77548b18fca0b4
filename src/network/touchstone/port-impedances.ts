// The impedances that a field solver lists after each point: one for each port, or a whole matrix.
import { RESISTANCES, brief } from '../../input/read.js';
import { matrixOf } from '../../math/blocks.js';
import { abs, complex, type ComplexLike } from '../../math/complex.js';
import type { ComplexMatrix } from '../../math/complex-array.js';
import { renormaliseComplex, renormaliseCoupled, type Waves } from '../conversions.js';
import { counted, faultAt, faultInComment } from './lines.js';
import type { ImpedanceList } from './notes.js';
import type { PointStart } from './points.js';

/** The comments are printed to as few as six figures. */
const ROUNDING = 1e-5;
/** The square root of a larger matrix would take minutes. */
const MAX_COUPLED_PORTS = 100;
const EXPORT_AGAIN = 'Export the data renormalised, or with their "Gamma and Impedance" comments.';

export const isSameOhms = ({ re, im }: ComplexLike, ohms: number): boolean =>
  Math.abs(re - ohms) + Math.abs(im) <= ROUNDING * ohms;

const pairAt = (parts: number[], index: number): ComplexLike =>
  complex(parts[2 * index], parts[2 * index + 1]);

/** Whether a list only repeats the file's references. */
export function agrees({ parts }: ImpedanceList, references: number[]): boolean {
  const ports = references.length;
  const count = parts.length / 2;
  const stride = count === ports ** 2 ? ports + 1 : 1;
  for (let at = 0; at < count; at++) {
    const value = pairAt(parts, at);
    // Zeros stand off the diagonal of a matrix, and for a port that carries no wave.
    if (value.re === 0 && value.im === 0) continue;
    if (at % stride !== 0 || !isSameOhms(value, references[(at / stride) % ports])) return false;
  }
  return true;
}

/** The one list that follows each point. */
export function listOfEachPoint(lists: ImpedanceList[], starts: PointStart[]): ImpedanceList[] {
  let at = 0;
  return starts.map(({ row }, point) => {
    const first = at;
    const end = starts[point + 1]?.row.number ?? Infinity;
    while (at < lists.length && lists[at].line.number < end) at++;
    const [list, second] = lists.slice(first, at).filter(({ parts }) => parts.length > 0);
    if (second) {
      const cause = `line ${list.line.number} has already given the impedances of that point. A point may be lost.`;
      throw faultInComment(second.line, cause);
    }
    if (list) return list;
    if (at > first)
      throw faultInComment(
        lists[first].line,
        'it must hold pairs of finite numbers: real and imaginary ohms.',
      );
    throw faultAt(
      row,
      `the data are not renormalised, and the "! Port Impedance" comment of that point is missing. ${EXPORT_AGAIN}`,
    );
  });
}

/** S against the real `references`, from S against the impedances in `list`. */
export function fromPortImpedances(
  scattering: ComplexMatrix,
  list: ImpedanceList,
  { references, waves }: { references: number[]; waves: Waves },
): ComplexMatrix {
  const { impedances, coupled } = readList(list, references.length);
  if (coupled && (waves !== 'traveling' || coupled.rows > MAX_COUPLED_PORTS)) {
    const cause = `coupled ports are read only as travelling waves, and up to ${MAX_COUPLED_PORTS} of them. Export the data renormalised.`;
    throw faultInComment(list.line, cause);
  }
  const converted = coupled
    ? renormaliseCoupled(scattering, coupled, references)
    : renormaliseComplex(scattering, { impedances, waves }, references);
  if (converted) return converted;
  const cause = `with those impedances the point has no finite S matrix against ${references[0]} ohms. Export the data renormalised.`;
  throw faultInComment(list.line, cause);
}

/** Each port's own impedance, and the whole matrix if it couples the ports. */
function readList(
  { line, parts }: ImpedanceList,
  ports: number,
): { impedances: ComplexLike[]; coupled?: ComplexMatrix } {
  const count = parts.length / 2;
  if (count !== ports && count !== ports ** 2) {
    const cause = `it gives ${counted(count, 'impedance')} for ${counted(ports, 'port')}. Give one for each, or a whole matrix.`;
    throw faultInComment(line, cause);
  }
  const stride = count === ports ? 1 : ports + 1;
  const impedances: ComplexLike[] = [];
  for (let port = 0; port < ports; port++) impedances.push(pairAt(parts, port * stride));
  const { min, max } = RESISTANCES;
  // Below cut-off a port is reactive, and rounding may leave its resistance just under zero.
  const bad = impedances.findIndex(
    (value) => !(abs(value) >= min && abs(value) <= max) || value.re < -0.01 * abs(value),
  );
  if (bad >= 0) {
    const cause = `the impedance of port ${bad + 1} must be passive, and from ${brief(min)} to ${brief(max)} ohms in size. Delete that point, or export the data renormalised.`;
    throw faultInComment(line, cause);
  }
  if (parts.every((part, at) => part === 0 || (at >> 1) % stride === 0)) return { impedances };
  return {
    impedances,
    coupled: matrixOf(ports, ports, (row, column) => pairAt(parts, row * ports + column)),
  };
}
