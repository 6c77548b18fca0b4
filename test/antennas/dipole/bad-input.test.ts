import { expect, test } from 'vitest';
import { readDipole } from '../../../src/antennas/dipole/dipole-input.js';
import { analyzeDipole } from '../../../src/index.js';
import { expectRefusal } from '../../input/refusal.js';
import { SPEED_OF_LIGHT } from '../../support/boards.js';

// The wavelength is 0.1 m in free space and 0.05 m in the dielectric.
const substrate = { thickness: 1.6e-3, permittivity: 4 };
const board = { frequency: 10 * SPEED_OF_LIGHT, length: 0.03, width: 1e-3, substrate };

function withField(field, value, base = board) {
  const [outer, inner] = field.split('.');
  return { ...base, [outer]: inner ? { ...base[outer], [inner]: value } : value };
}

// prettier-ignore
test.each([
  ['frequency', undefined, 'missing-field', /missing.*hertz/],
  ['frequency', NaN, 'wrong-type', /NaN.*hertz/],
  ['frequency', '3e9', 'wrong-type', /"3e9".*hertz/],
  ['frequency', 0, 'out-of-range', /is 0,.*hertz/],
  ['length', Infinity, 'wrong-type', /Infinity.*metres/],
  ['length', -0.03, 'out-of-range', /-0.03.*metres/],
  ['length', 30, 'limit-exceeded', /is 30,.*1.5 m.*metres/],
  ['width', 0, 'out-of-range', /is 0,.*metres/],
  ['width', 1, 'limit-exceeded', /is 1,.*metres/],
  ['substrate', undefined, 'missing-field', /thickness, permittivity/],
  ['substrate', 'FR4', 'wrong-type', /"FR4"/],
  ['substrate.thickness', -1, 'out-of-range', /-1.*metres/],
  ['substrate.thickness', 1.6, 'limit-exceeded', /1.6.*metres/],
  ['substrate.permittivity', 0.5, 'out-of-range', /0.5.*at least 1/],
  ['substrate.lossTangent', -0.02, 'out-of-range', /-0.02.*at least 0/],
  ['substrate.lossTangent', null, 'wrong-type', /null/],
  ['substrate.lossTangnet', 0.02, 'unknown-field', /Did you mean lossTangent\?/],
  ['frequncy', 1, 'unknown-field', /Did you mean frequency\?/],
  ['feed', [], 'wrong-type', /a list.*offset, gap/],
  ['feed.gap', 0, 'out-of-range', /is 0,.*metres/],
  ['feed.gap', 0.03, 'out-of-range', /0.03.*shorter than the strip.*metres/],
  ['feed.offset', -0.015, 'out-of-range', /-0.015.*±0.0145 metres/],
  ['feed.voltage', 0, 'out-of-range', /is 0,.*volts/],
  ['feed.voltage', '1', 'wrong-type', /"1".*volts/],
  ['method', 'Galerkin', 'out-of-range', /"Galerkin".*'galerkin' or 'point-matching'/],
  ['tolerance', 0, 'out-of-range', /above zero/],
  ['tolerance', 2, 'out-of-range', /is 2,.*0.2%/],
  ['segments', 10.5, 'wrong-type', /10.5.*whole number/],
  ['segments', 1, 'out-of-range', /is 1,.*from 2/],
  ['segments', 1e9, 'limit-exceeded', /1000000000.*4001/],
  ['referenceImpedance', -50, 'out-of-range', /-50.*ohms/],
])('%s = %o is refused as %s', (field, value, code, words) => {
  const error = expectRefusal(() => analyzeDipole(withField(field, value)), code, field);
  expect(error.value).toBe(value);
  expect(error.message).toMatch(words);
});

test.each([[null], [9e9], [[board]]])('%j is no input', (input) => {
  expectRefusal(() => analyzeDipole(input), 'wrong-type', 'input');
});

test('gigahertz typed as hertz shows the frequency and the unit expected', () => {
  const { message } = expectRefusal(
    () => analyzeDipole({ ...board, frequency: 2.45 }),
    'limit-exceeded',
    'length',
  );
  expect(message).toMatch(/2.45 Hz.*hertz/);
});

const [UP, DOWN] = [1 + 1e-6, 1 - 1e-6];
const tiny = { ...board, length: 1e-6, width: 1e-7 };

test.each([
  ['length', 1e-6, 1e-6 * DOWN, 'limit-exceeded', tiny],
  ['length', 1.5, 1.5 * UP, 'limit-exceeded', board],
  ['width', 0.5, 0.5 * UP, 'limit-exceeded', board],
  ['width', 3e-10, 3e-10 * DOWN, 'limit-exceeded', board],
  ['substrate.thickness', 0.5, 0.5 * UP, 'limit-exceeded', board],
  ['substrate.thickness', 3e-10, 3e-10 * DOWN, 'limit-exceeded', board],
  ['substrate.permittivity', 1, DOWN, 'out-of-range', board],
  ['substrate.permittivity', 1000, 1000 * UP, 'limit-exceeded', board],
  ['substrate.lossTangent', 1, UP, 'limit-exceeded', board],
  ['feed.gap', 3e-10, 3e-10 * DOWN, 'limit-exceeded', board],
  ['feed.offset', 0.0145, 0.0145 * UP, 'out-of-range', board],
  ['segments', 2, 1, 'out-of-range', board],
  ['segments', 4001, 4002, 'limit-exceeded', board],
  ['segments', 20_000, 20_001, 'limit-exceeded', { ...board, method: 'point-matching' }],
])('%s may be %f but not %f', (field, limit, past, code, base) => {
  expect(readDipole(withField(field, limit, base))).toHaveProperty(field, limit);
  expectRefusal(() => analyzeDipole(withField(field, past, base)), code, field);
});
