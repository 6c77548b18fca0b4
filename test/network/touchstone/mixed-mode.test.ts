import { describe, expect, it } from 'vitest';
import { readTouchstone } from '../../../src/index.js';
import { expectRefusedAt, lines } from './support.js';

const [OPTIONS, POINT] = ['# Hz S RI R 50', '2400000000 0.2 0 0 0 0 0 0.9 0'];

describe("an analyser's comment", () => {
  it.each([
    'S2P File: Measurements: Sdd11, Scd11, Sdc11, Scc11:',
    'S1P File: Measurement: Sdd11 (corrected):',
    'S3P File: Measurements: <Sss11,Ssd12,Ssc12>,',
    '<Sds21,Sdd22,Sdc22>,',
    ' freq[Hz] re:Sdd11 im:Sdd11 re:Scd11 im:Scd11',
    'freq ReSDD11 ImSDD11',
    ' FREQ.GHZ SD1D1RE SD1D1IM',
    ' 1 -> D1,2',
    ' S11 -> Sdd11',
    ' [Mixed-Mode Order] D1,2 C1,2',
    ' Mixed-mode S-parameters',
    ' Balanced ports?: Yes',
  ])('has the file refused if it names mixed-mode data: %s', (comment) => {
    expectRefusedAt(lines(`!${comment}`, OPTIONS, POINT), 1, 'mixed-mode');
    expectRefusedAt(lines(OPTIONS, `!${comment}`, POINT), 2, 'single-ended');
  });

  it.each([
    'S2P File: Measurements: S11, S21, S12, S22:',
    'A balanced dipole, fed through a balun',
    'Single-ended data; compute Sdd11 from them',
    'Not mixed-mode data',
    'File: C:/work/sdd11/run.aedt',
    'Serial SCC1234',
    'SSD21-A',
    'Balanced ports?: No',
    '1 -> 2',
    'These data are not renormalized by hand',
  ])('changes nothing otherwise: %s', (comment) => {
    expect(readTouchstone(lines(`! ${comment}`, OPTIONS, POINT))).toEqual(
      readTouchstone(lines(OPTIONS, POINT)),
    );
  });
});
