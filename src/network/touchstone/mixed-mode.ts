// Version 1 has no keyword for balanced ports, so analysers name such data only in their comments.
import { faultInComment, type Line } from './lines.js';

/** Sdd11, Scd21, Sds12 and so on, or SD1C1. */
const PARAMETER = /s_?(?:[dc][dcs]|s[dc])_?\d\d+|s[dc]\d[dc]\d|mixed[ _-]?mode/gi;
/** All else that stands in a list of what was measured, or in the heads of columns. */
const LIST_WORDS =
  /s\d+p file|measurements?|parameters?|traces?|data|format|freq(?:uency)?|[kmg]?hz|real|imag(?:inary)?|mag(?:nitude)?|ang(?:le)?|phase|phs|deg|abs|arg|log|lin|db|re|im|s{1,3}|f/gi;
const DECLARATIONS = [
  /^\s*s\d+p file:\s*measurements?:.*\bs(?:[dc][dcs]|s[dc])\d/i,
  /^\s*\[mixed[ _-]mode[ _-]order\]\s*[dc]\d/i,
  // A port of the file, and the differential or common mode of two physical ports.
  /^\s*\d+\s*->\s*[dc]\d+\s*,\s*\d+\s*$/i,
  /^\s*balanced ports\?:\s*yes\b/i,
];

/** A sentence or a file's name that only mentions a balanced parameter says nothing about the data. */
function listsMixedMode(comment: string): boolean {
  const rest = comment.replace(PARAMETER, ' ');
  return rest !== comment && !/\p{L}/u.test(rest.replace(LIST_WORDS, ' '));
}

export function checkSingleEnded(line: Line): void {
  if (!listsMixedMode(line.comment) && !DECLARATIONS.some((form) => form.test(line.comment))) return;
  throw faultInComment(
    line,
    'that names mixed-mode (balanced) data, which are not read: their modes would pass for ports. Save single-ended parameters.',
  );
}
