// KiCad's S-expressions. Its y axis points down, and `coordinates` is the one place that turns it over.
import { minus, type Point } from '../../geometry/outline/points.js';
import type { Ring } from '../../geometry/outline/ring.js';
import { millimetres } from '../text.js';

export const coordinates = ([x, y]: Point): string => `${millimetres(x)} ${millimetres(-y)}`;

const ESCAPES: Record<string, string> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** KiCad has no use for other control characters, and UTF-8 none for half a surrogate pair. */
export const quoted = (text: string): string =>
  `"${text.replace(/["\\\p{Cc}\p{Cs}]/gu, (character) => ESCAPES[character] ?? '\uFFFD')}"`;

export const layersOf = (names: string[]): string => `(layers ${names.map(quoted).join(' ')})`;

/** A list that opens with `head`, and has its items on lines of their own. */
export const block = (head: string, items: string[]): string =>
  `(${[head, ...items].join('\n').replaceAll('\n', '\n  ')}\n)`;

export const pointsOf = (ring: Ring, origin: Point = [0, 0]): string =>
  block(
    'pts',
    ring.map((point) => `(xy ${coordinates(minus(point, origin))})`),
  );
