// Numbers and comments, as all the formats spell them.
import { linesOf } from '../network/touchstone/comment.js';
import type { Labels } from './options.js';

export const nanometres = (metres: number): number => Math.round(metres * 1e9) + 0;

/** To the nanometre, with a decimal point and no exponent. */
export const millimetres = (metres: number): string =>
  (nanometres(metres) / 1e6).toFixed(6).replace(/0{1,5}$/, '');

export const hexOf = (code: number, digits: number): string =>
  code.toString(16).toUpperCase().padStart(digits, '0');

export const textOf = (lines: string[]): string => `${lines.join('\n')}\n`;

/** Drill files and DXF allow 255 characters on a line. */
const LONGEST_COMMENT = 200;

/**
 * The name, the comment and some notes. A user's lines open with ">", so that no reader takes them for a keyword.
 *
 * @param escape - Spells one character, so that the format gives it no meaning.
 */
export function commentsOf(
  { name, comment }: Labels,
  notes: string[],
  escape: (character: string) => string,
): string[] {
  const wrapped = (line: string): string[] => {
    const pieces = [''];
    for (const spelt of Array.from(line, escape)) {
      if (pieces[pieces.length - 1].length + spelt.length > LONGEST_COMMENT) pieces.push('');
      pieces[pieces.length - 1] += spelt;
    }
    return pieces;
  };
  const given = [name, ...(comment === '' ? [] : linesOf(comment))];
  return [...given.flatMap(wrapped).map((piece) => `> ${piece}`), ...notes.flatMap(wrapped)];
}
