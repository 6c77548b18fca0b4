// Against published measurements.
import { expect } from 'vitest';
import { sweepLayout, sweepPatch } from '../../../src/index.js';
import layouts from '../../reference/layouts.json';
import measured from '../../reference/measured.json';
import { expectFigure, noteFigure } from './figure.js';

export const measuredPatches = (kind: string) => measured.filter(({ patch }) => patch?.feed.kind === kind);
export const measuredFilters = measured.filter(({ s21Nulls }) => s21Nulls);

function expectMiss(name: string, computed: number, expected: number, percent: number) {
  noteFigure(`measured, ${name}`, computed);
  expectFigure(`measured, ${name}, miss in %`, 100 * (computed / expected - 1), percent);
}

/** The band is wider than any bound, so a peak at its end fails. */
function peakOf({ patch, peakResistanceFrequency: middle }) {
  const { points } = sweepPatch({
    ...patch,
    frequencies: { start: 0.96 * middle, stop: 1.04 * middle, points: 801 },
  });
  return points.reduce((best, point) => (point.impedance.re > best.impedance.re ? point : best));
}

export function checkProbeFed(row) {
  expectMiss(`${row.name}: resonance`, peakOf(row).frequency, row.peakResistanceFrequency, 2.5);
}

export function checkEdgeFed(row) {
  const { frequency, impedance } = peakOf(row);
  expectMiss(`${row.name}: resonance`, frequency, row.peakResistanceFrequency, 1.5);
  expectMiss(`${row.name}: peak resistance`, impedance.re, row.peakResistance, 15);
}

export function checkFilter({ name, s21Minus10DbFrequency, s11Nulls, s21Nulls }) {
  const { layout } = layouts.find((each) => each.name === name);
  const { points } = sweepLayout({ ...layout, frequencies: { start: 4e9, stop: 12e9, points: 4001 } });
  const [s11, s21] = [0, 1].map((row) =>
    points.map(({ scatteringMatrix }) => scatteringMatrix[row][0].abs()),
  );
  const cutOff = points[s21.findIndex((size) => 20 * Math.log10(size) <= -10)];
  expectMiss(`${name}: −10 dB point`, cutOff.frequency, s21Minus10DbFrequency, 2);
  for (const [entry, sizes, expected, percent] of [
    ['S11', s11, s11Nulls, 2],
    ['S21', s21, s21Nulls, 4],
  ]) {
    const nulls = points.filter((_, i) => sizes[i] < sizes[i - 1] && sizes[i] <= sizes[i + 1]);
    expect(nulls, `the nulls of ${entry}`).toHaveLength(expected.length);
    nulls.forEach(({ frequency }, i) =>
      expectMiss(`${name}: ${entry} null ${i + 1}`, frequency, expected[i], percent),
    );
  }
}
