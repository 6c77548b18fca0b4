// The library speaks of field paths, metres and hertz. The page shows labels, millimetres and gigahertz.
import { FIELDS, FIELD_KEYS, UNITS, rounded, withUnit, type FieldKey, type Unit } from './setup.js';

/** An InputError or a Warning, as plain data. */
export interface Complaint {
  field: string;
  message: string;
}

export interface Note {
  /** A field, the tuning buttons, or the top of the results. */
  place: FieldKey | 'tune' | 'general';
  kind: 'error' | 'warning';
  text: string;
}

const NUMBER = String.raw`-?(?:\d+(?:\.\d+)?(?:e[+-]?\d+)?|Infinity)`;
const QUANTITY = new RegExp(`(?:(${NUMBER}) to )?(${NUMBER}) (metres|m|hertz|Hz|siemens per metre)\\b`, 'g');
const REFUSED_VALUE = new RegExp(`^(\\S+) is (${NUMBER}), but`);
const SI_ADVICE =
  / (Sizes are in|Conductivity is in|If millimetres were) .*$|, in (metres|hertz|siemens per metre)| \(35 µm is 35e-6\)/g;
const OTHER_NAMES: Record<string, string> = {
  match: 'the target resistance',
  errorEstimate: 'the error estimate',
  ohms: 'Ω',
};

const keyOf = (path: string): FieldKey | undefined =>
  FIELD_KEYS.find((key) => FIELDS[key].path === path || path.startsWith(`${FIELDS[key].path}.`));

const convert = (text: string, unit: Unit): number => rounded(Number(text) / UNITS[unit], 12);

function inPageUnits({ field, message }: Complaint, key: FieldKey | undefined): string {
  const sizeUnit = field.startsWith('conductor.') ? 'µm' : 'mm';
  return message
    .replace(SI_ADVICE, '')
    .replace(QUANTITY, (_all, from: string | undefined, to: string, name: string) => {
      const unit = name.startsWith('m') ? sizeUnit : name.startsWith('s') ? 'MS/m' : 'GHz';
      return (from ? `${convert(from, unit)} to ` : '') + withUnit(convert(to, unit), unit);
    })
    .replace(REFUSED_VALUE, (all, path: string, value: string) => {
      if (path === 'match') return `${path} is ${value} ohms, but`;
      if (!key) return all;
      const unit = key === 'span' ? 'GHz' : FIELDS[key].unit;
      return `${path} is ${withUnit(convert(value, unit), unit)}, but`;
    });
}

function inPageNames(text: string): string {
  const named = text.replace(/^match\b|\b(errorEstimate|ohms|frequencies|[a-z]+\.[a-z]\w+)\b/g, (name) => {
    const key = keyOf(name);
    if (key === 'span') return name === 'frequencies' ? name : 'an end of the sweep';
    return OTHER_NAMES[name] ?? (key ? FIELDS[key].label.toLowerCase() : name);
  });
  return named.charAt(0).toUpperCase() + named.slice(1);
}

export function noteOf(kind: Note['kind'], complaint: Complaint): Note {
  const key = keyOf(complaint.field);
  const place = key ?? (complaint.field === 'match' ? 'tune' : 'general');
  return { place, kind, text: inPageNames(inPageUnits(complaint, key)) };
}
