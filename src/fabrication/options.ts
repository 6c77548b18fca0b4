import { InputError } from '../input/input-error.js';
import { orDefault, readInRange, readObject, readText } from '../input/read.js';

/**
 * What {@link toKicadFootprint}, {@link toGerber} and {@link toDxf} take.
 *
 * @group Fabrication
 */
export interface FabricationOptions {
  /**
   * From 1 to 64 characters. In the names of files and of the footprint, `_` takes the place of all but letters,
   * digits, `-` and `.`. Default `antenna`.
   */
  name?: string;
  /** Any text of up to 10,000 characters: the footprint's description, and a comment in the other files. */
  comment?: string;
  /**
   * Metres of board and ground plane beyond the metal, from 0 to 0.5. Default: three times the distance from the highest
   * copper to the lowest, but at least 5e-3.
   */
  margin?: number;
}

export interface Labels {
  name: string;
  /** The name, made fit for a file or a footprint. */
  stem: string;
  comment: string;
}

const LONGEST = { name: 64, comment: 10_000 };
const MARGINS = { min: 0, max: 0.5, unit: 'metres (5 mm is 5e-3)' };

export function readOptions(options: unknown): Labels & Pick<FabricationOptions, 'margin'> {
  const fields = readObject('options', orDefault(options, {}), ['name', 'comment', 'margin']);
  const name = readText('options.name', orDefault(fields.name, 'antenna'), LONGEST.name);
  if (name === '')
    throw new InputError(
      'out-of-range',
      'options.name',
      name,
      'it must not be empty. Leave it out for antenna.',
    );
  return {
    name,
    // A leading dot would hide a file, and a leading dash would read as a command's option.
    stem: name.replace(/^[.-]|[^\p{L}\p{M}\p{N}.-]/gu, '_'),
    comment: readText('options.comment', orDefault(fields.comment, ''), LONGEST.comment),
    margin: fields.margin === undefined ? undefined : readInRange('options.margin', fields.margin, MARGINS),
  };
}
