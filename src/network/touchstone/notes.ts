// Gathers the comments in which analysers and simulators say what their data mean.
import type { Waves } from '../conversions.js';
import { isQuoted } from './comment.js';
import type { Line } from './lines.js';
import { checkSingleEnded } from './mixed-mode.js';
import { decimalOf } from './numbers.js';

/** A "! Port Impedance" comment, with the lines that continue it. */
export interface ImpedanceList {
  line: Line;
  /** Real and imaginary parts in turn. Empty if the comment holds anything else. */
  parts: number[];
}

export interface Notes {
  /** The comment "Data is not renormalized". */
  notRenormalised?: Line;
  /** Whether scikit-rf saved the file after that comment was written. It copies comments, true or not. */
  isResaved?: boolean;
  isFromHfss?: boolean;
  waves: Waves;
  /** An analyser's list of its references, as in "PortZ Port1:100+j0 Port2:50+j0". */
  portZ?: Line;
  /** Those among the data, in order. */
  impedances: ImpedanceList[];
  /** Whether the next line may continue the last of them. */
  isListOpen: boolean;
}

const LABEL = /^\s*port\s+impedances?\s*[:=]?/i;

export function noteComment(notes: Notes, line: Line, isAmongData: boolean): void {
  const mayContinue = notes.isListOpen && !line.text;
  notes.isListOpen = false;
  if (!line.comment || isQuoted(line.comment)) return;
  if (!isAmongData) noteHeader(notes, line);
  else if (LABEL.test(line.comment)) openList(notes, line);
  else if (mayContinue) continueList(notes, line);
}

function noteHeader(notes: Notes, line: Line): void {
  checkSingleEnded(line);
  const comment = line.comment.trim().slice(0, 100).toLowerCase().replace(/\s+/g, ' ');
  const waves = /^s-parameter uses the (traveling|pseudo|power) definition/.exec(comment)?.[1];
  if (waves) notes.waves = waves as Waves;
  else if (/^data (?:is|are) not re-?normali[sz]ed/.test(comment)) {
    notes.notRenormalised = line;
    notes.isResaved = false;
  } else if (comment.startsWith('created with skrf')) notes.isResaved = true;
  else if (/^(?:touchstone file )?exported from hfss/.test(comment)) notes.isFromHfss = true;
  else if (/^portz port\d+:/.test(comment)) notes.portZ = line;
}

function openList(notes: Notes, line: Line): void {
  const parts = pairsIn(line.comment.replace(LABEL, ''));
  notes.impedances.push({ line, parts });
  notes.isListOpen = parts.length > 0;
}

function continueList(notes: Notes, line: Line): void {
  const { parts } = notes.impedances[notes.impedances.length - 1];
  const more = pairsIn(line.comment);
  for (const part of more) parts.push(part);
  notes.isListOpen = more.length > 0;
}

/** Nothing, unless the text up to any further "!" is all pairs of numbers. */
function pairsIn(text: string): number[] {
  const words = text.replace(/^\s*!/, '').split('!', 1)[0].trim().split(/\s+/);
  const parts = words.length % 2 === 0 ? words.map(decimalOf) : [];
  return parts.every(Number.isFinite) ? parts : [];
}
