// What a file's values are measured against: its option line, [Reference], or the comment after each point.
import type { Warning } from '../../input/warning.js';
import { complex } from '../../math/complex.js';
import { counted, faultAt, faultInComment, warningAt, type Line } from './lines.js';
import type { ImpedanceList } from './notes.js';
import { decimalOf } from './numbers.js';
import { readResistance } from './option-line.js';
import type { Layout } from './points.js';
import { agrees, isSameOhms, listOfEachPoint } from './port-impedances.js';
import type { Sections } from './sections.js';

export interface Basis {
  /** Ohms, one for each port. The result is against these. */
  references: number[];
  /** One for each point, if the file's values are against these instead. */
  lists?: ImpedanceList[];
  warnings: Warning[];
}

export function findBasis(sections: Sections, { ports, starts }: Layout): Basis {
  const { options, keywords, notes } = sections;
  const references = statedReferences(sections, ports);
  const isStated = options.reference === 'given' || keywords.has('Reference');
  const asStated = { references, warnings: [] };
  if (!isStated && options.reference === 'bare' && !notes.notRenormalised && notes.impedances.length === 0)
    throw faultAt(options.line, 'R must be followed by a resistance in ohms.');
  const dissent = notes.impedances.find((list) => !agrees(list, references));
  if (options.parameter !== 'S') {
    const isUnknown = !isStated && (notes.notRenormalised || dissent || options.reference === 'bare');
    if (!isUnknown || keywords.has('Version')) return asStated;
    const cause = `it is uncertain how ${options.parameter} data are normalised to the ports' own impedances. Save S, or export the data renormalised.`;
    throw faultAt(options.line, cause);
  }
  if (notes.portZ) checkPortZ(notes.portZ, references);

  if (notes.notRenormalised && notes.isResaved && isStated && notes.impedances.length === 0) {
    const message = `says that the data are not renormalised, but scikit-rf has saved them since, so they are read against ${references[0]} ohms. Delete the comment if that is right.`;
    return { references, warnings: [warningAt(notes.notRenormalised, 'uncertain-reference', message)] };
  }
  if (notes.notRenormalised || (!isStated && (dissent || options.reference === 'bare')))
    return { ...asStated, lists: listOfEachPoint(notes.impedances, starts) };
  if (!dissent) return asStated;

  // When HFSS renormalises, it lists the new reference. So other impedances outweigh its one R.
  const stated = `the file's reference is ${[...new Set(references)].slice(0, 4).join(', ')} ohms`;
  if (notes.isFromHfss && options.resistances.length === 1 && !keywords.has('Reference')) {
    const message = `gives other impedances, though ${stated}. HFSS lists those that its data are against, so they are used. If the data are renormalised, delete these comments.`;
    const warnings = [warningAt(dissent.line, 'uncertain-reference', message)];
    return { references, lists: listOfEachPoint(notes.impedances, starts), warnings };
  }
  const cause = `${stated}, so the comment and the ${keywords.has('Reference') ? '[Reference] keyword' : 'option line'} disagree. If the data are renormalised, delete these comments; if not, add "! Data is not renormalized" at the top.`;
  throw faultInComment(dissent.line, cause);
}

/** An analyser that writes this comment leaves 50 on the option line, whatever its ports were set to. */
function checkPortZ(line: Line, references: number[]): void {
  const listed = [...line.comment.matchAll(/port\d+:\s*([\d.,]+)(?:[+-]j([\d.,]+))?/gi)];
  const isSame = listed.every(([, re, im = '0'], port) =>
    isSameOhms(complex(decimalOf(re), decimalOf(im)), references[port % references.length]),
  );
  if (isSame) return;
  throw faultInComment(
    line,
    `the file's reference is ${references[0]} ohms. Save with one impedance for all ports or, if these are real, list them after R on the option line.`,
  );
}

function statedReferences({ keywords, options }: Sections, ports: number): number[] {
  const keyword = keywords.get('Reference');
  if (!keyword && options.resistances.length === 1)
    return new Array<number>(ports).fill(options.resistances[0]);
  const { line } = keyword ?? options;
  const count = (keyword?.words ?? options.resistances).length;
  if (count !== ports) {
    throw faultAt(
      line,
      `it gives ${counted(count, 'resistance')} for ${counted(ports, 'port')}. Give one for each.`,
    );
  }
  const references = keyword?.words.map((word) => readResistance(line, word)) ?? options.resistances;
  if (!keywords.has('Version') && options.parameter !== 'S' && new Set(references).size > 1) {
    throw faultAt(
      line,
      'it is uncertain how Y or Z data are normalised to unequal resistances. Save S, or version 2.',
    );
  }
  return references;
}
