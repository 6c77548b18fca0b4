// The readers and warnings of patches and layouts name fields that a grid holds under `element`.
import { InputError } from '../../input/input-error.js';
import type { Warning } from '../../input/warning.js';
import { inPatchTerms } from '../patch/patch-layout.js';
import type { ElementKind } from './element-input.js';

const OF_THE_ELEMENT = /^(metal|slots|vias|ports|length|width|feed)\b/;

export function asElement<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError) || !OF_THE_ELEMENT.test(error.field)) throw error;
    const { code, field, value, message } = error;
    const remedy = message.slice(new InputError(code, field, value, '').message.length);
    throw new InputError(code, `element.${field}`, value, remedy);
  }
}

export const inElementTerms = (kind: ElementKind, warnings: Warning[]): Warning[] =>
  (kind === 'patch' ? inPatchTerms(warnings) : warnings).map((warning) => {
    const { field, message } = warning;
    return OF_THE_ELEMENT.test(field)
      ? { ...warning, field: `element.${field}`, message: message.replace(field, `element.${field}`) }
      : warning;
  });
