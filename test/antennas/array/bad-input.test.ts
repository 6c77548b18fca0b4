import { describe, expect, it } from 'vitest';
import {
  analyzeArray,
  analyzeDipole,
  driveArray,
  rectangularGrid,
  steerArray,
  sweepArray,
} from '../../../src/index.js';
import { expectRefusal } from '../../input/refusal.js';
import { viaJson } from '../../support/json.js';
import { board, strip } from './support.js';

const pair = [strip(0, 0), strip(0, 16)];
const element = { length: 10.5e-3, width: 0.5e-3 };
const grid = (columns, rows, changes = {}) =>
  rectangularGrid({ columns, rows, spacingX: 25e-3, spacingY: 16e-3, element, ...changes });

describe('analyzeArray', () => {
  it.each([
    ['coincide', strip(0, 0), 'out-of-range'],
    ['overlap', strip(5, 0.2), 'out-of-range'],
    ['touch end to end', strip(10.5, 0), 'out-of-range'],
    ['touch side by side', strip(0, -0.5), 'out-of-range'],
    ['touch at a corner', strip(-10.5, 0.5), 'out-of-range'],
    ['lie one inside the other', strip(4, 0, { length: 1e-3, width: 0.1e-3 }), 'out-of-range'],
    ['all but touch', strip(0, 0.501), 'limit-exceeded'],
  ])('names both strips when they %s', (_, third, code) => {
    for (const apart of [strip(0, 60), strip(60, 0)]) {
      const call = () => analyzeArray({ ...board, elements: [apart, strip(0, 0), third] });
      expect(expectRefusal(call, code, 'elements[2]').message).toContain('elements[1]');
    }
  });

  it.each([
    ['an empty list', { elements: [] }, 'out-of-range', 'elements'],
    ['no list', { elements: undefined }, 'missing-field', 'elements'],
    ['no port', { elements: [strip(0, 0, { load: 0 })] }, 'out-of-range', 'elements'],
    [
      'no voltage',
      { elements: [strip(0, 0, { feed: { voltage: 0 } })] },
      'out-of-range',
      'elements[0].feed.voltage',
    ],
    [
      'a source at a load',
      { elements: [pair[0], strip(0, 9, { load: 0, feed: { voltage: 1 } })] },
      'out-of-range',
      'elements[1].feed.voltage',
    ],
    [
      'an active load',
      { elements: [pair[0], strip(0, 9, { load: -1 })] },
      'out-of-range',
      'elements[1].load',
    ],
    ['a negative width', { elements: [strip(0, 0, { width: -1 })] }, 'out-of-range', 'elements[0].width'],
    [
      'a length in millimetres',
      { elements: [strip(0, 0, { length: 10.5 })] },
      'limit-exceeded',
      'elements[0].length',
    ],
    ['a position in millimetres', { elements: [pair[0], strip(0, 16e3)] }, 'limit-exceeded', 'elements[1].y'],
    ['a far origin', { elements: [strip(1e12, 0)] }, 'limit-exceeded', 'elements[0].x'],
    ['1,001 strips', { elements: [...grid(40, 25), strip(0, 900)] }, 'limit-exceeded', 'elements'],
    ['too many full bases', { elements: grid(10, 10), basis: 'full' }, 'limit-exceeded', 'elements'],
    [
      'too many long strips',
      { elements: grid(40, 25, { element: { ...element, length: 0.02 } }) },
      'limit-exceeded',
      'elements',
    ],
    ['an active source', { sourceImpedance: -50 }, 'out-of-range', 'sourceImpedance'],
    ['a listener that is no function', { onProgress: true }, 'wrong-type', 'onProgress'],
  ])('refuses %s', (_, changes, code, field) => {
    expectRefusal(() => analyzeArray({ ...board, elements: pair, ...changes }), code, field);
  });
});

describe('driveArray', () => {
  const result = analyzeArray({ ...board, elements: pair });

  it.each([
    [{ voltages: [1] }, 'out-of-range', 'voltages'],
    [{ voltages: [0, 0] }, 'out-of-range', 'voltages'],
    [{ port: 0, voltages: [1, 1] }, 'out-of-range', 'port'],
    [{ port: -1 }, 'out-of-range', 'port'],
    [{ steer: { thetaDeg: 91, phiDeg: 0 } }, 'out-of-range', 'steer.thetaDeg'],
  ])('refuses %j', (options, code, field) => {
    expectRefusal(() => driveArray(result, options), code, field);
  });

  it('refuses the result of one dipole', () => {
    expectRefusal(() => driveArray(analyzeDipole({ ...board, ...element })), 'wrong-type', 'result');
  });

  it.each([
    ['a later format', (stored) => (stored.format = 2)],
    ['a missing number', (stored) => stored.re.pop()],
    ['a null', (stored) => (stored.im[3] = null)],
    ['a word', (stored) => (stored.bases[0].combinations[0][0] = 'one')],
    ['a short combination', (stored) => stored.bases[0].combinations[1].pop()],
    ['a missing basis', (stored) => (stored.basisOf[1] = 7)],
    ['indices that are no list', (stored) => (stored.basisOf = '00')],
  ])('refuses stored currents with %s', (_, damage) => {
    const copy = viaJson(result);
    damage(copy.portCurrents);
    expectRefusal(() => driveArray(copy), 'wrong-type', 'result.portCurrents');
  });

  it('and steerArray name a bad angle', () => {
    const angles = [0, 120].map((thetaDeg) => ({ thetaDeg, phiDeg: 0 }));
    expectRefusal(() => steerArray(result, { angles }), 'out-of-range', 'angles[1].thetaDeg');
  });
});

it('sweepArray refuses more entries than memory holds', () => {
  const frequencies = { start: 8e9, stop: 9e9, points: 401 };
  expectRefusal(
    () => sweepArray({ substrate: board.substrate, elements: grid(10, 10), frequencies }),
    'limit-exceeded',
    'frequencies',
  );
});

it('rectangularGrid refuses too many sites, and a missing spacing', () => {
  expectRefusal(() => grid(40, 26), 'limit-exceeded', 'rows');
  expectRefusal(() => grid(2, 2, { spacingY: undefined }), 'missing-field', 'spacingY');
});
