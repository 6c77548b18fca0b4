// Words for what a sweep found: the bands that are shaded, and whatever the plot cannot show.
import { isWithin } from '../drawing/clip.js';
import type { Extent } from '../drawing/ruler.js';
import { formatQuantity } from '../drawing/words.js';
import { spanOf, type SweepTrace } from './read-sweeps.js';

const MOST_LISTED = 6;

export const overlaps = ([low, high]: Extent, [from, to]: Extent): boolean => low <= to && from <= high;

/** With enough figures to tell a narrow span's ends apart. */
export function formatSpan([low, high]: Extent): string {
  const digits = high > low ? Math.ceil(Math.log10(Math.abs(high) / (high - low))) + 1 : 4;
  const ends = [low, high].map((end) => formatQuantity(end, 'Hz', Math.min(Math.max(digits, 4), 12)));
  return [...new Set(ends)].join(' to ');
}

/** One sentence that lists each trace's items after a heading, or none if there are no items. */
export function listNote(
  heading: string,
  traces: readonly SweepTrace[],
  itemsOf: (trace: SweepTrace, index: number) => string[],
): string[] {
  const lists = traces.flatMap((trace, i) => {
    const items = itemsOf(trace, i);
    if (items.length === 0) return [];
    const more = items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : '';
    const whose = trace.label && traces.length > 1 ? ` (${trace.label})` : '';
    return items.slice(0, MOST_LISTED).join(', ') + more + whose;
  });
  return lists.length > 0 ? [`${heading}: ${lists.join('; ')}.`] : [];
}

/** Names the resonances and bands that lie in a gap, within the frequencies `shown`. */
export function gapNotes(traces: readonly SweepTrace[], shown: Extent = [-Infinity, Infinity]): string[] {
  return listNote('Found in a gap, and not drawn', traces, ({ runs, resonances, bands }) => {
    const isMissed = (span: Extent): boolean =>
      overlaps(span, shown) && !runs.some((run) => overlaps(span, spanOf(run)));
    return [
      ...resonances
        .filter(({ frequency }) => isMissed([frequency, frequency]))
        .map(({ frequency }) => `a resonance at ${formatQuantity(frequency, 'Hz')}`),
      ...(bands?.spans ?? []).filter(isMissed).map((span) => `a band from ${formatSpan(span)}`),
    ];
  });
}

/** Names the resonances, within the frequencies `shown`, at which a trace `isOffScale`. */
export function offScaleNotes(
  traces: readonly SweepTrace[],
  shown: Extent = [-Infinity, Infinity],
  isOffScale: (index: number, frequency: number) => boolean,
): string[] {
  return listNote('Resonances off the scale', traces, ({ resonances }, i) =>
    resonances
      .filter(({ frequency }) => isWithin(frequency, shown) && isOffScale(i, frequency))
      .map(
        ({ frequency, resistance }) =>
          `${formatQuantity(resistance, 'Ω')} at ${formatQuantity(frequency, 'Hz')}`,
      ),
  );
}
