// A patch is a layout of one rectangle, less two notches.
import type { Warning } from '../../input/warning.js';
import type { Artwork, Rectangle } from '../layout/layout.js';
import type { Patch } from './patch.js';

export function layoutOfPatch<Given extends Omit<Patch, 'frequency'>>({
  length,
  width,
  feed,
  ...settings
}: Given): Omit<Given, 'length' | 'width' | 'feed'> & Required<Artwork> {
  const layout = {
    ...settings,
    metal: [{ kind: 'rectangle', x: 0, y: 0, length, width } as const],
    slots: [],
    vias: [],
  };
  if (feed.kind === 'probe') return { ...layout, ports: [{ ...feed }] };
  const { y, inset, notch } = feed;
  const slots = (inset > 0 ? [-1, 1] : []).map((side): Rectangle => ({
    kind: 'rectangle',
    x: (inset - length) / 2,
    y: y + (side * (feed.width + notch)) / 2,
    length: inset,
    width: notch,
  }));
  return { ...layout, slots, ports: [{ kind: 'line', x: -length / 2, y, width: feed.width }] };
}

const PATCH_FIELDS: Record<string, string> = {
  'ports[0]': 'feed',
  metal: 'length',
  'slots[0]': 'feed.inset',
};

/** A layout's warnings, in the patch's own names. */
export const inPatchTerms = (warnings: Warning[]): Warning[] =>
  warnings.map((warning) => {
    const field = PATCH_FIELDS[warning.field];
    return field ? { ...warning, field, message: warning.message.replace(warning.field, field) } : warning;
  });
