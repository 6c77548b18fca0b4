import { MAX_DEGREE, MAX_UNIFORM_SEGMENTS } from '../../geometry/strip/mesh.js';
import { InputError } from '../../input/input-error.js';
import { isRecord, readComplex, readCount, readFinite, readList, wrongType } from '../../input/read.js';
import type { SampledCurrent } from '../../radiation/current-spectrum.js';

export function readCurrent(field: string, holder: Record<string, unknown>, length: number): SampledCurrent {
  let previous = -Infinity;
  const samples = readList(`${field}.current`, holder.current, MAX_UNIFORM_SEGMENTS + 1).map(
    (sample, index) => {
      const path = `${field}.current[${index}]`;
      if (!isRecord(sample)) throw wrongType(path, sample, '{ x, value }');
      const x = readFinite(`${path}.x`, sample.x, 'metres');
      if (x <= previous || Math.abs(x) > 0.500001 * length) {
        throw new InputError(
          'out-of-range',
          `${path}.x`,
          x,
          'the samples must run along the strip in rising order.',
        );
      }
      previous = x;
      return { x, value: readComplex(`${path}.value`, sample.value, 'amperes') };
    },
  );
  if (samples.length < 3)
    throw wrongType(`${field}.current`, holder.current, 'a list of at least three samples');
  const degree = readCount(`${field}.basisDegree`, holder.basisDegree, { min: 0, max: MAX_DEGREE });
  // A current of the user's own need not fill whole elements, and is then joined by straight lines.
  return { samples, degree: degree > 0 && (samples.length - 1) % degree !== 0 ? 1 : degree };
}
