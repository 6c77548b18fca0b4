import { describe, expect, it } from 'vitest';
import { readTouchstone } from '../../../src/index.js';
import { expectClose } from '../../support/close.js';
import { expectSameNetwork, lines, numbered, realParts, versionTwo } from './support.js';

const PLAIN = lines('! Dipôle Å, 50 Ω', '# MHz S RI R 75', '100 0.25 -0.5', '200.5 0 0.125');
const EXPECTED = {
  ports: 1,
  referenceImpedance: [75],
  points: [
    { frequency: 100e6, scatteringMatrix: [[{ re: 0.25, im: -0.5 }]] },
    { frequency: 200.5e6, scatteringMatrix: [[{ re: 0, im: 0.125 }]] },
  ],
};
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const s11 = (file: string) => readTouchstone(file).points[0].scatteringMatrix[0][0];

describe('one file, saved in many ways', () => {
  it.each([
    ['as text', PLAIN],
    ['in UTF-8', Buffer.from(PLAIN)],
    ['as an ArrayBuffer', new TextEncoder().encode(PLAIN).buffer],
    ['as a view into other bytes', Buffer.from(`junk${PLAIN}junk`).subarray(4, -4)],
    ['with a byte-order mark in the text', `\ufeff${PLAIN}`],
    ['in UTF-8 with a mark', Buffer.from(`\ufeff${PLAIN}`)],
    ['in UTF-8 with a mark, decoded as Latin-1', Buffer.from(`\ufeff${PLAIN}`).toString('latin1')],
    ['in UTF-16LE with a mark', utf16(`\ufeff${PLAIN}`)],
    ['in UTF-16BE with a mark', utf16(`\ufeff${PLAIN}`).swap16()],
    ['in UTF-16LE without a mark', utf16(PLAIN)],
    ['in UTF-16BE without a mark', utf16(PLAIN).swap16()],
    ['in Latin-1', Buffer.from(PLAIN, 'latin1')],
    ['in Latin-1, with a UTF-8 mark before it', Buffer.from(`\xef\xbb\xbf${PLAIN}`, 'latin1')],
    ['with CR LF', PLAIN.replaceAll('\n', '\r\n')],
    ['with CR', PLAIN.replaceAll('\n', '\r')],
    ['with CR CR LF', PLAIN.replaceAll('\n', '\r\r\n')],
    ['with no last line end', PLAIN.trimEnd()],
    ['with Ctrl-Z', `${PLAIN}\x1a`],
    ['with Ctrl-Z on a line of its own', `${PLAIN}\x1a\r\n`],
    ['with tabs', PLAIN.replaceAll(' ', '\t')],
    ['with blank and indented lines', PLAIN.replaceAll('\n', ' \n\n  ')],
    ['with comments everywhere', PLAIN.replaceAll('\n', '! 1 2 3\n! # GHz [End]\n')],
    ['with decimal commas', PLAIN.replaceAll('.', ',').replace('75', '75,00')],
    ['with exponents', PLAIN.replace('100 0.25 -0.5', '+1.0E+002 2.5D-1 -.5e0')],
    ['with typographic minus signs', PLAIN.replace('-', '\u2212')],
    ['with options shuffled', PLAIN.replace('# MHz S RI R 75', '#r 75 ri mhz')],
    ['with the resistance joined on', PLAIN.replace('R 75', 'R75')],
    ['with the resistance as Python prints it', PLAIN.replace('75', '(75+0j)')],
    ['with the option line repeated', PLAIN.replace('200.5', '# mhz ri r 75\n200.5')],
    ['with port impedances that agree', `${PLAIN}! Gamma 0 1\n! Port Impedance75 0\n`],
  ])('reads the same %s', (_, file) => {
    const data = readTouchstone(file);
    expectSameNetwork(data, EXPECTED, { absolute: 0 });
    expect(data.warnings).toEqual([]);
  });
});

describe('values', () => {
  it('takes GHz, S, MA and 50 ohms for options left out', () => {
    const data = readTouchstone('#\n1.001 0.5 90');
    expect([data.referenceImpedance, data.points[0].frequency]).toEqual([[50], 1.001e9]);
    expectClose(data.points[0].scatteringMatrix[0][0], { re: 0, im: 0.5 }, { absolute: 1e-16 });
  });

  it.each([
    ['decibels', '# DB\n1 -20 180', -0.1, 0],
    ['minus infinity decibels', '# DB\n1 -inf 0', 0, 0],
    ['normalised Z in version 1', '# Z RI R 75\n1 1 1', 0.2, 0.4],
    ['normalised Y in version 1', '# Y RI R 75\n1 1 1', -0.2, -0.4],
    ['a huge Z as an open circuit', '# Z RI\n1 1e300 0', 1, 0],
    ['ohms in version 2', versionTwo(1, '# Z RI R 75', '[Network Data]', '1 75 75', '[End]'), 0.2, 0.4],
    ['siemens in version 2', versionTwo(1, '# Y RI', '[Network Data]', '1 0.02 0.02', '[End]'), -0.2, -0.4],
  ])('reads %s', (_, file, re, im) => expectClose(s11(file), { re, im }, { absolute: 1e-15 }));

  // A resistor between ports of 50 and 200 ohms, from circuit theory. Neither has both a Y and a Z matrix.
  it.each([
    ['150 ohms in series', '# Y RI', [1, -1, -1, 1].map((sign) => sign / 150), [0.75, 0.5, 0.5, 0]],
    ['40 ohms in shunt', '# Z RI', [40, 40, 40, 40], [-0.2, 0.4, 0.4, -0.8]],
  ])('converts %s between unequal references', (_, options, entries, expected) => {
    const data = `1 ${entries.join(' 0 ')} 0`;
    const file = versionTwo(
      2,
      options,
      '[Two-Port Data Order] 12_21',
      '[Reference] 50',
      '200',
      '[Network Data]',
      data,
      '[End]',
    );
    const { referenceImpedance, points } = readTouchstone(file);
    expect(referenceImpedance).toEqual([50, 200]);
    points[0].scatteringMatrix
      .flat()
      .forEach((value, i) => expectClose(value, expected[i], { absolute: 1e-15 }));
  });

  it('keeps the direction of a one-way Z matrix', () => {
    const [[, s12], [s21]] = readTouchstone('# Z RI\n1 1 0 6 0 0 0 1 0').points[0].scatteringMatrix;
    expectClose(s21, 3, { absolute: 1e-15 });
    expectClose(s12, 0, { absolute: 1e-15 });
  });

  it('takes a resistance for each port from the option line', () => {
    expect(readTouchstone('# R 50 75 RI\n1 0 0 1 0 1 0 0 0').referenceImpedance).toEqual([50, 75]);
  });
});

describe('layouts', () => {
  const TWO = '11 0 21 0 12 0 22 0';
  const THREE = ['11 0 12 0 13 0', '21 0 22 0 23 0', '31 0 32 0 33 0'];
  const twice = (point: string) => lines('# Hz RI', `1 ${point}`, `2 ${point}`);
  const keyed = (ports, keyword, point) =>
    versionTwo(
      ports,
      '# Hz RI',
      keyword,
      '[Number of Frequencies] 2',
      '[Network Data]',
      `1 ${point}`,
      `2 ${point}`,
    );

  it.each([
    ['a two-port by columns', 2, twice(TWO)],
    ['a wrapped two-port', 2, twice('11 0 21 0\n12 0 22 0')],
    ['a two-port with noise data', 2, twice(TWO) + lines('2 0.7 0.6 69 0.4', '3 0.8 0.5 70 0.4')],
    ['a three-port by rows', 3, twice(THREE.join('\n'))],
    ['a three-port on one line', 3, twice(THREE.join(' '))],
    ['frequencies on lines of their own', 3, twice(`\n${THREE.join('\n')}`)],
    ['the order 21_12', 2, keyed(2, '[Two-Port Data Order] 21_12', TWO)],
    ['the order 12_21', 2, keyed(2, '[two-port_data_order]\t12_21', '11 0 12 0 21 0 22 0')],
    [
      'version 2 wrapped inside pairs',
      3,
      keyed(3, '[Matrix Format] Full', THREE.join(' ').replaceAll(' ', '\n')),
    ],
    [
      'version 2 with noise data',
      2,
      keyed(2, '[Two-Port Data Order] 21_12\n[Number of Noise Frequencies] 1', TWO) +
        lines('[Noise Data]', '9 0.7 0.6 69 19', '[End]', '! done'),
    ],
    [
      'an information block',
      1,
      keyed(1, '[Begin Information]\n[Maker] us\n# 1 2\n[End Information]', '11 0'),
    ],
  ])('reads %s', (_, ports, file) => {
    expectSameNetwork(readTouchstone(file), numbered(ports), { absolute: 0 });
    expectSameNetwork(readTouchstone(file, { ports }), numbered(ports), { absolute: 0 });
  });

  it.each([
    ['Lower', '1 0\n2 0 4 0\n3 0 5 0 6 0'],
    ['Upper', '1 0 2 0 3 0\n4 0 5 0\n6 0'],
  ])('mirrors the %s triangle', (format, point) => {
    expect(realParts(readTouchstone(keyed(3, `[Matrix Format] ${format}`, point)), 1).join(' ')).toBe(
      '1,2,3 2,4,5 3,5,6',
    );
  });

  it('asks for the ports when lines split pairs, and then reads the file', () => {
    const file = twice('11 0 21\n0 12 0 22 0');
    expect(() => readTouchstone(file)).toThrow('pass { ports }');
    expectSameNetwork(readTouchstone(file, { ports: 2 }), numbered(2), { absolute: 0 });
  });
});
