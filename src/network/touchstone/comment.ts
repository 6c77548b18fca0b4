// A user's text, made safe for the head of a file.

/** Phrases that make scikit-rf reinterpret the data, wherever in a comment they stand. */
const TRIGGERS = /exported from hfss|s-parameter uses the|! (?=gamma|port)/gi;

/** Whether a comment is one that `commentLines` wrote. The reader takes no meaning from those. */
export const isQuoted = (comment: string): boolean => /^\s*>/.test(comment);

export const linesOf = (text: string): string[] => text.split(/\r\n|[\n\r\v\f\u0085\u2028\u2029]/);

/**
 * Readers differ on what ends a line, and the format allows only ASCII, so all else is escaped. Some take a comment
 * that opens with "Port" or "Gamma" as data, so each line opens with ">".
 */
export function commentLines(comment: string): string[] {
  if (comment === '') return [];
  return linesOf(comment).map((line) => {
    const ascii = line.replaceAll('\t', ' ').replace(/[^ -~]/g, escape);
    return `! > ${ascii.replace(TRIGGERS, (phrase) => phrase.replaceAll(' ', '_'))}`.trimEnd();
  });
}

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
