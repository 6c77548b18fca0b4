/**
 * Why a result may be less accurate than it looks.
 *
 * - `wide-strip`: one current profile across the width is no longer enough.
 * - `close-strips`: two strips of an array are so near that they would change each other's profile.
 * - `thick-metal`: the strip is no longer flat.
 * - `thin-metal`: the ground plane is no longer opaque.
 * - `thin-substrate`: the radiation resistance is too small to be resolved.
 * - `coarse-mesh`: the fixed `segments` are too few.
 * - `not-passive`: point matching gave a negative resistance, as it can on a very wide strip or a coarse mesh.
 * - `unsettled-fit`: part of a sweep could not be fitted, so its resonances and bands are in doubt.
 * - `tolerance-not-met`: the finest mesh did not reach `tolerance`.
 *
 * Later releases may add codes.
 *
 * @example
 * ```ts
 * import { analyzeDipole, type Warning } from 'microstrip-mom';
 *
 * const substrate = { thickness: 3.175e-3, permittivity: 2.55 };
 * const warnings: Warning[] = analyzeDipole({ frequency: 9e9, length: 10.5e-3, width: 2e-3, substrate }).warnings;
 * console.log(warnings[0].code); // wide-strip
 * ```
 * @group Errors and warnings
 */
export interface Warning {
  /** The kind of warning, for programs to branch on. */
  code:
    | 'wide-strip'
    | 'close-strips'
    | 'thick-metal'
    | 'thin-metal'
    | 'thin-substrate'
    | 'coarse-mesh'
    | 'not-passive'
    | 'unsettled-fit'
    | 'tolerance-not-met'
    | (string & {});
  /** Path of the input field to look at, such as `width`. */
  field: string;
  /** What is wrong and what to do, in words. */
  message: string;
}

export function firstOfEachKind(warnings: Warning[]): Warning[] {
  const firsts = new Map<string, Warning>();
  for (const warning of warnings) {
    const kind = `${warning.code} ${warning.field}`;
    if (!firsts.has(kind)) firsts.set(kind, warning);
  }
  return [...firsts.values()];
}
