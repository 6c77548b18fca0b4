// Sorts the lines of a file into options, keywords and data.
import { InputError } from '../../input/input-error.js';
import type { Warning } from '../../input/warning.js';
import { MAX_LINES, MAX_PORTS } from './data.js';
import { faultAt, linesOf, warningAt, wordsOf, type Line } from './lines.js';
import { addRow, type Table } from './numbers.js';
import { readOptionLine, repeats, type OptionLine } from './option-line.js';
import { noteComment, type Notes } from './notes.js';

const HEADER_KEYWORDS = [
  'Version',
  'Number of Ports',
  'Two-Port Data Order',
  'Number of Frequencies',
  'Number of Noise Frequencies',
  'Reference',
  'Matrix Format',
] as const;
const MARKERS = ['Begin Information', 'End Information', 'Network Data', 'Noise Data', 'End'] as const;
export type KeywordName = (typeof HEADER_KEYWORDS)[number] | (typeof MARKERS)[number];

export interface Keyword {
  line: Line;
  words: string[];
}

export interface Sections {
  options: OptionLine;
  /** Version 1 has none. */
  keywords: Map<KeywordName, Keyword>;
  /** In version 1, with any noise data at its end. */
  network: Table;
  noise: Table;
  notes: Notes;
  /** The first option line that says something else than `options`. */
  ignoredOptions?: Line;
}

type Draft = Omit<Sections, 'options'> & { file: string; options?: OptionLine; latestKeyword?: KeywordName };

export function splitSections(file: string): Sections {
  const draft: Draft = {
    file,
    keywords: new Map(),
    network: { rows: [], values: [] },
    noise: { rows: [], values: [] },
    notes: { waves: 'traveling', impedances: [], isListOpen: false },
  };
  let last: Line | undefined;
  for (const line of linesOf(file)) {
    last = line;
    if (line.number > MAX_LINES) throw faultAt(line, `the limit is ${MAX_LINES} lines.`, 'limit-exceeded');
    if (line.text) addLine(draft, line);
    noteComment(draft.notes, line, draft.network.rows.length > 0);
  }
  if (!last)
    throw new InputError(
      'unreadable-file',
      'file',
      file,
      'it is empty. Pass the contents of a Touchstone file.',
    );
  if (draft.latestKeyword === 'Begin Information')
    throw faultAt(last, 'the file ends there, before [End Information].');
  if (draft.latestKeyword === 'Reference')
    throw faultAt(last, 'the file ends there, with no [Network Data].');
  if (!draft.options || draft.network.rows.length === 0)
    throw faultAt(last, 'the file ends there, with no network data.');
  return { ...draft, options: draft.options };
}

function addLine(draft: Draft, line: Line): void {
  if (draft.latestKeyword === 'Begin Information' && !/^\[\s*end[\s_-]*information\s*\]/i.test(line.text))
    return;
  if (draft.latestKeyword === 'End') throw faultAt(line, 'only comments may follow [End].');
  if (line.text.startsWith('[')) addKeyword(draft, line);
  else if (line.text.startsWith('#')) addOptions(draft, line);
  else addNumbers(draft, line);
}

/** The specification says that only the first option line counts. */
function addOptions(draft: Draft, line: Line): void {
  if (!draft.options) draft.options = readOptionLine(line);
  else if (!draft.ignoredOptions && !repeats(draft.options, line)) draft.ignoredOptions = line;
}

export function optionWarnings({ options, ignoredOptions }: Sections): Warning[] {
  if (!ignoredOptions) return [];
  const message = `is another option line, and is ignored: all data are read by line ${options.line.number}, as the specification says. Delete the one that is wrong.`;
  return [warningAt(ignoredOptions, 'repeated-option-line', message)];
}

function whyNotData(line: Line, file: string): string {
  if (/\.(?:s\d+p|ts)$/i.test(line.text)) return 'that looks like the name of a file. Pass its contents.';
  if (/^[ \t]*#/m.test(file)) return 'only comments, which start with "!", may come before the option line.';
  return 'the file has no option line, so its units and format are unknown. Put one before the data, such as "# GHz S MA R 50".';
}

function addNumbers({ file, options, keywords, latestKeyword, network, noise }: Draft, line: Line): void {
  if (latestKeyword === 'Reference') {
    const { words } = keywords.get('Reference') as Keyword;
    words.push(...wordsOf(line.text));
    if (words.length > MAX_PORTS) throw faultAt(line, '[Network Data] must come before the data.');
  } else if (!options) throw faultAt(line, whyNotData(line, file));
  else if (latestKeyword === 'Noise Data') addRow(noise, line);
  else if (latestKeyword === 'Network Data' || latestKeyword === undefined) addRow(network, line);
  else throw faultAt(line, '[Network Data] must come before the data.');
}

function addKeyword(draft: Draft, line: Line): void {
  const { keywords, network } = draft;
  const close = line.text.indexOf(']');
  const name = keywordNamed(line, close < 0 ? '' : line.text.slice(1, close));
  const words = wordsOf(line.text.slice(close + 1));
  const earlier = keywords.get(name);
  if (earlier) throw faultAt(line, `line ${earlier.line.number} has already given [${name}].`);
  if (name !== 'Version' && name !== 'End' && !keywords.has('Version')) {
    throw faultAt(line, 'keywords belong to version 2, and [Version] must come before them.');
  }
  if (network.rows.length > 0 && name !== 'Noise Data' && name !== 'End') {
    throw faultAt(line, `[${name}] must come before the data.`);
  }
  if (words.length > 0 && MARKERS.some((marker) => marker === name)) {
    throw faultAt(line, `[${name}] must stand alone on its line.`);
  }
  keywords.set(name, { line, words });
  draft.latestKeyword = name;
}

function keywordNamed(line: Line, spelling: string): KeywordName {
  const bare = (name: string): string => name.toLowerCase().replace(/[\s_-]+/g, '');
  const wanted = bare(spelling);
  const name = [...HEADER_KEYWORDS, ...MARKERS].find((candidate) => bare(candidate) === wanted);
  if (name) return name;
  if (wanted === 'mixedmodeorder')
    throw faultAt(line, 'mixed-mode data are not read. Save single-ended parameters.');
  throw faultAt(line, 'that keyword is not one that is read, and it may change what the data mean.');
}
