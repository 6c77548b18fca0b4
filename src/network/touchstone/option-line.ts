// The line that opens with "#".
import { RESISTANCES, brief } from '../../input/read.js';
import { attempt, faultAt, quote, wordsOf, type Line } from './lines.js';
import { FORMATS, FREQUENCY_UNITS, type Format, type FrequencyUnit } from './notation.js';
import { decimalOf } from './numbers.js';

const PARAMETERS = ['S', 'Y', 'Z'] as const;
export type Parameter = (typeof PARAMETERS)[number];

export interface OptionLine {
  line: Line;
  unit: FrequencyUnit;
  parameter: Parameter;
  format: Format;
  /** Ohms: one for all ports, or one for each. */
  resistances: number[];
  /** A bare R is how some programs say that the references are in comments. */
  reference: 'given' | 'bare' | 'default';
}

/** Options come in any order and case. Those left out take the defaults of the specification: GHz S MA R 50. */
export function readOptionLine(line: Line): OptionLine {
  const words = wordsOf(line.text.slice(1).replace(/\br(?:\s*=|(?=\d))/i, 'R '));
  const { resistances, reference } = takeResistances(line, words);
  const take = <Choice extends string>(choices: readonly Choice[]): Choice | undefined => {
    const given = choices.filter((choice) => takeWord(words, choice));
    if (given.length > 1) throw faultAt(line, `it gives both ${given[0]} and ${given[1]}. Keep one.`);
    return given[0];
  };
  const unit = take(FREQUENCY_UNITS) ?? 'GHz';
  const parameter = take(PARAMETERS) ?? 'S';
  const format = take(FORMATS) ?? 'MA';
  if (take(['G', 'H'])) throw faultAt(line, 'hybrid (G and H) parameters are not read. Save S, Y or Z.');
  if (words.length > 0) {
    const cause = `${quote(words[0])} is unknown or repeated. The options are Hz, kHz, MHz or GHz; S, Y or Z; RI, MA or DB; and R with a resistance.`;
    throw faultAt(line, cause);
  }
  return { line, unit, parameter, format, resistances, reference };
}

const indexOfWord = (words: string[], wanted: string): number =>
  words.findIndex((word) => word.toLowerCase() === wanted.toLowerCase());

function takeWord(words: string[], wanted: string): boolean {
  const at = indexOfWord(words, wanted);
  if (at >= 0) words.splice(at, 1);
  return at >= 0;
}

function takeResistances(line: Line, words: string[]): Pick<OptionLine, 'resistances' | 'reference'> {
  const at = indexOfWord(words, 'R');
  if (at < 0) return { resistances: [50], reference: 'default' };
  let end = at + 1;
  while (end < words.length && !/^[a-z]/i.test(words[end])) end++;
  const [, ...given] = words.splice(at, end - at);
  if (given.length === 0) return { resistances: [50], reference: 'bare' };
  return { resistances: given.map((word) => readResistance(line, word)), reference: 'given' };
}

export function readResistance(line: Line, word: string): number {
  // Python programs print 50 ohms as (50+0j).
  const ohms = decimalOf(/^\(([\d.]+)[+-]0j\)$/.exec(word)?.[1] ?? word);
  const { min, max } = RESISTANCES;
  if (ohms >= min && ohms <= max) return ohms;
  throw faultAt(
    line,
    `${quote(word)} is not a reference resistance: a real number from ${brief(min)} to ${brief(max)} ohms.`,
  );
}

/** Whether a later option line says the same as the first. One that cannot be read does not. */
export function repeats(first: OptionLine, line: Line): boolean {
  const summary = ({ unit, parameter, format, resistances }: OptionLine): string =>
    [unit, parameter, format, ...resistances].join();
  return line.text === first.line.text || attempt(() => summary(readOptionLine(line))) === summary(first);
}
