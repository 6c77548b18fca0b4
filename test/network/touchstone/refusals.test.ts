import { describe, expect, it } from 'vitest';
import { readTouchstone } from '../../../src/index.js';
import { expectRefusal } from '../../input/refusal.js';
import { expectRefusedAt, lines, versionTwo } from './support.js';

const TWO = '0 0 1 0 1 0 0 0';
const onePort = (...header: string[]) => versionTwo(1, '#', ...header, '[Network Data]', '1 0 0', '[End]');

describe('a file that cannot be read with certainty', () => {
  it.each([
    ['no option line', '0.1 0.5 90', 1, 'has no option line'],
    ['a title above the option line', 'Board A\n#\n1 0 0', 1, 'before the option line'],
    ['a file name', 'data/dipole.s1p', 1, 'Pass its contents'],
    ['no data', '! note\n# GHz', 2, 'no network data'],
    ['an unknown option', '# GHz S XY\n1 0 0', 1, '"XY" is unknown'],
    ['two units', '# GHz MHz\n1 0 0', 1, 'both MHz and GHz'],
    ['H data', `# H\n1 ${TWO}`, 1, 'hybrid'],
    ['G data', `# g\n1 ${TWO}`, 1, 'hybrid'],
    ['R with no value', '# R\n1 0 0', 1, 'followed by a resistance'],
    ['a zero reference', '# R 0\n1 0 0', 1, 'not a reference'],
    ['a complex reference', '# R (50+5j)\n1 0 0', 1, 'not a reference'],
    ['Z normalised to unequal references', `# Z R 50 75\n1 ${TWO}`, 1, 'unequal'],
    ['NaN', '#\r\n\r\n1 NaN 0', 3, '"NaN" is not a finite number'],
    ['hexadecimal', '#\r1 0x1 0', 2, '"0x1"'],
    ['an overflow', '#\n1 1e999 0', 2, '"1e999"'],
    ['an overflow in decibels', '# DB\n1 0 0\n2 9999 0', 3, 'no finite value'],
    ['minus infinity as a real part', '# RI\n1 -inf 0', 2, 'no finite value'],
    ['a negative magnitude', '#\n1 -12 0', 2, 'RI or DB?'],
    ['commas between numbers', '#\n1,0.5,0', 2, 'Separate numbers with spaces'],
    ['both decimal marks', '#\n1 0.5 0\n2,5 0 0', 3, 'line 2 has a decimal point'],
    ['what may be thousands', '# MHz\n999 1 0\n1,000 1 0', 3, 'decimals or thousands'],
    ['a negative frequency', '#\n-1 0 0', 2, 'not negative'],
    ['a last line cut to look like noise data', `#\n1 ${TWO}\n2 0 0 1 0`, 3, 'cut short'],
    ['network data after noise data', `#\n2 ${TWO}\n1 1 1 1 1\n3 ${TWO}`, 4, 'noise data'],
    ['a number lost from noise data', `#\n2 ${TWO}\n1 1 1 1 1\n2 1 1 1`, 4, 'noise data'],
    ['a lost number', '#\n0 0 0\n1 0 0\n2 0\n3 0 0', 4, 'takes 3 numbers'],
    ['a number lost before the ports are known', '#\n1 0 0\n2 0\n3 0 0', 3, 'lost or extra'],
    ['an extra number', '#\n0 0 0\n1 0 0\n2 0 0 0', 4, 'it has 4'],
    ['a five-port cut to the size of a three-port', `#\n1 ${TWO}\n0 0\n${TWO}`, 4, 'pass { ports }'],
    ['null bytes', '#\n1 0 0 ! note\0\0\0', 2, 'null character'],
    ['a line end hidden in a comment', '#\n1 0 0 ! note\u20282 0 0', 2, 'U+2028'],
    ['a Z of minus the reference', '# Z RI\n1 -1 0', 2, 'no finite S matrix'],
    ['a singular two-port', `# Z RI\n1 ${TWO}`, 2, 'no finite S matrix'],
    ['keywords without a version', '#\n[Reference] 75\n1 0 0', 2, '[Version] must come'],
    ['a later version', onePort().replace('2.0', '3.0'), 1, '2.0 and 2.1'],
    ['mixed-mode data', onePort('[Mixed-Mode Order] D1,2 C1,2'), 4, 'mixed-mode'],
    ['an unknown keyword', onePort('[Sparse Matrix Mapping]'), 4, 'not one that is read'],
    ['a repeated keyword', onePort('[Number of Ports] 1'), 4, 'line 3 has already'],
    ['too many references', onePort('[Reference] 50 75'), 4, '2 resistances for 1 port'],
    ['an unknown matrix format', onePort('[Matrix Format] Band'), 4, 'Full, Lower or Upper'],
    ['a wrong count', onePort('[Number of Frequencies] 2'), 4, 'holds 1'],
    ['missing noise data', onePort('[Number of Noise Frequencies] 2'), 4, 'holds 0'],
    ['an open information block', onePort('[Begin Information]'), 7, 'before [End Information]'],
    ['data after the end', `${onePort()}2 0 0`, 7, 'only comments'],
    ['neither a count nor an end', onePort().replace('[End]', ''), 4, '[Number of Frequencies]'],
    ['no [Network Data]', versionTwo(1, '#', '1 0 0'), 4, '[Network Data] must come'],
    ['data that run on from [Reference]', versionTwo(1, '#', '[Reference] 50', '1 0 0'), 5, '[Network Data]'],
    [
      'no two-port order',
      versionTwo(2, '#', '[Network Data]', `1 ${TWO}`, '[End]'),
      4,
      '[Two-Port Data Order]',
    ],
  ])('is refused with its line and cause: %s', (_, file, line, cause) => expectRefusedAt(file, line, cause));

  it('is refused when it has another number of ports than the caller gave', () => {
    const threePoints = lines('#', '1 0 0', '2 0 0', '3 0 0');
    expect(() => readTouchstone(threePoints, { ports: 2 })).toThrow('laid out for 1 port, and ports is 2');
    expect(() => readTouchstone(`#\n1 ${TWO}`, { ports: 1 })).toThrow('laid out for 2 ports, and ports is 1');
    expect(() => readTouchstone(onePort(), { ports: 2 })).toThrow('ports is 2');
  });
});

describe('the arguments of readTouchstone', () => {
  it.each([
    [[undefined], 'missing-field', 'file'],
    [[[35, 10]], 'wrong-type', 'file'],
    [[' \n'], 'unreadable-file', 'file'],
    [[new Uint8Array(0)], 'unreadable-file', 'file'],
    [['#\n1 0 0', { ports: 0 }], 'out-of-range', 'options.ports'],
    [['#\n1 0 0', { port: 1 }], 'unknown-field', 'options.port'],
    [['#\n1 0 0', 1], 'wrong-type', 'options'],
    [[versionTwo(1e9, '#', '[Network Data]', '1 0 0')], 'limit-exceeded', 'line 3'],
  ])(
    'are checked: %j',
    (args, code, field) => void expectRefusal(() => readTouchstone(...args), code, field),
  );

  it('are held to the size limits', () => {
    expectRefusal(() => readTouchstone(new Uint8Array(50_000_001)), 'limit-exceeded', 'file.length');
    expectRefusal(() => readTouchstone(`${'\n'.repeat(3e6)}#`), 'limit-exceeded', 'line 3000001');
    const points = Array.from({ length: 101 }, (_, i) => `${i}${' 0'.repeat(20_000)}`);
    expectRefusal(() => readTouchstone(lines('#', ...points)), 'limit-exceeded', 'line 102');
  });

  // A pattern that backtracks would take hours on these, and the test would time out.
  it.each(['1', ' ', '1,', '.s1', 'r ', '[', '_'])('may hold a million of %j in a row', (piece) => {
    const run = `${piece.repeat(1e6)}x`;
    for (const file of [
      run,
      `# ${run}`,
      `#\n1 ${run}`,
      `[${run}]`,
      `# R (${run}`,
      `!${run}\nx`,
      `!S1P File: Measurement: ${run}\nx`,
      `# R\n1 0 0\n! Port Impedance ${run}`,
    ]) {
      expect(() => readTouchstone(file)).toThrow(/^line \d/);
    }
  });
});
