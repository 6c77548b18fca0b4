// The lines of a file, and errors and warnings that point at one.
import { InputError, type InputErrorCode } from '../../input/input-error.js';
import type { Warning } from '../../input/warning.js';

export interface Line {
  /** Counted from 1. */
  number: number;
  /** What stands before any `!`, trimmed. */
  text: string;
  /** What follows the `!`. */
  comment: string;
}

/** @param cause - Ends the sentence "line 7 is …, but …". */
export function faultAt(line: Line, cause: string, code: InputErrorCode = 'unreadable-file'): InputError {
  const error = new InputError(code, `line ${line.number}`, line.text || `!${line.comment}`, cause);
  error.line = line.number;
  return error;
}

/** Quotes the comment, though the line may hold data too. */
export const faultInComment = (line: Line, cause: string): InputError =>
  faultAt({ ...line, text: '' }, cause);

/** @param message - Ends the sentence "Line 7 …". */
export function warningAt({ number }: Line, code: string, message: string): Warning {
  return { code, field: `line ${number}`, message: `Line ${number} ${message}` };
}

/** Nothing, if the file is at fault. */
export function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export const quote = (word: string): string =>
  JSON.stringify(word.length > 30 ? `${word.slice(0, 30)}…` : word);

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Every line that is not blank, one at a time, so that comments take no memory. */
export function* linesOf(file: string): Generator<Line> {
  const { length } = file;
  for (let start = 0, number = 1; start < length; number++) {
    let end = start;
    let mark = -1;
    for (; end < length && file[end] !== '\n' && file[end] !== '\r'; end++) {
      if (mark < 0 && file[end] === '!') mark = end;
    }
    const text = file.slice(start, mark < 0 ? end : mark).trim();
    const line = { number, text, comment: mark < 0 ? '' : file.slice(mark + 1, end) };
    if (text || line.comment) yield checkCharacters(line);
    start = end + (file[end] === '\r' && file[end + 1] === '\n' ? 2 : 1);
  }
}

function checkCharacters(line: Line): Line {
  if (line.text.includes('\0') || line.comment.includes('\0')) {
    throw faultAt(
      line,
      'it holds a null character. The file is damaged or is not text; if it is UTF-16, pass its bytes.',
    );
  }
  if (/[\u2028\u2029]/.test(line.comment.trimEnd())) {
    throw faultAt(
      line,
      'its comment holds U+2028 or U+2029, which may or may not end it. Use plain line ends.',
    );
  }
  return line;
}

/** The words of a line of the header, which has at most one for each port and a few more. */
export const wordsOf = (text: string): string[] => text.split(/\s+/, 2000).filter((word) => word !== '');
