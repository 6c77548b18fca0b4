// One Excellon file, in the XNC subset: millimetres with their decimal point, so that no reader has to guess.
import type { Hole } from '../board/board.js';
import { millimetres, textOf } from '../text.js';

const roleOf = ({ clearance }: Hole): string => (clearance ? 'ComponentDrill' : 'ViaDrill');
const keyOf = (hole: Hole): string => `${roleOf(hole)} ${millimetres(hole.diameter)}`;

/** @param role - Its `.FileFunction`. */
export function drillFile(role: string, holes: Hole[], comments: string[]): string {
  const tools = [...new Set(holes.map(keyOf))].map((key, i) => ({
    code: `T${String(i + 1).padStart(2, '0')}`,
    drilled: holes.filter((hole) => keyOf(hole) === key),
  }));
  return textOf([
    'M48',
    `; #@! TF.FileFunction,${role}`,
    'METRIC',
    ...tools.flatMap(({ code, drilled: [hole] }) => [
      `; #@! TA.AperFunction,${roleOf(hole)}`,
      `${code}C${millimetres(hole.diameter)}`,
    ]),
    // After the tools: gerbv does not know a drill file in which anything like a position comes before them.
    ...comments.map((comment) => `; ${comment}`),
    '%',
    'G05',
    ...tools.flatMap(({ code, drilled }) => [
      code,
      ...drilled.map(({ at: [x, y] }) => `X${millimetres(x)}Y${millimetres(y)}`),
    ]),
    'M30',
  ]);
}
