// Published measurements beside the solver's results. docs/validation.md credits them. `figures` maps file names to SVG text.
import { sweepLayout, sweepPatch } from 'microstrip-mom';
import { plotLines } from 'microstrip-mom/plot';

const mm = 1e-3;
const missOf = (computed, measured) => ({ x: measured, y: 100 * (computed / measured - 1) });
const peakOf = ({ points }) =>
  points.reduce((best, point) => (point.impedance.re > best.impedance.re ? point : best));

// Chang, Long and Richards, 1986. Each probe is 1.5 mm from a long edge.
const probeFed = [
  { length: 38 * mm, width: 57 * mm, thickness: 3.175 * mm, measured: 2.31e9 },
  { length: 19.5 * mm, width: 29.5 * mm, thickness: 3.175 * mm, measured: 4.24e9 },
  { length: 11 * mm, width: 17 * mm, thickness: 1.524 * mm, measured: 7.87e9 },
].map(({ length, width, thickness, measured }) => {
  const sweep = sweepPatch({
    frequencies: { start: 0.96 * measured, stop: 1.04 * measured, points: 801 },
    substrate: { thickness, permittivity: 2.33 },
    length,
    width,
    feed: { kind: 'probe', x: 1.5 * mm - length / 2, diameter: 1.27 * mm },
  });
  return missOf(peakOf(sweep).frequency, measured);
});

// Deshpande and Bailey, 1982.
const measuredImpedance = [
  { frequency: 2.1e9, impedance: { re: 2.57, im: 41.98 } },
  { frequency: 2.15e9, impedance: { re: 8.41, im: 59.79 } },
  { frequency: 2.2e9, impedance: { re: 21.92, im: 94.49 } },
  { frequency: 2.25e9, impedance: { re: 117.11, im: 192.5 } },
  { frequency: 2.3e9, impedance: { re: 118.55, im: -180.43 } },
  { frequency: 2.35e9, impedance: { re: 17.72, im: -93.66 } },
  { frequency: 2.4e9, impedance: { re: 7.7, im: -44.66 } },
];
const edgeFed = sweepPatch({
  frequencies: { start: 2.1e9, stop: 2.4e9, points: 1001 },
  substrate: { thickness: 1.59 * mm, permittivity: 2.55 },
  length: 40.2 * mm,
  width: 40.2 * mm,
  feed: { kind: 'line', width: 4.48 * mm },
});

// Sheen, Ali, Abouzahra and Kong, 1990.
const sides = [-1, 1];
const { points } = sweepLayout({
  frequencies: { start: 4e9, stop: 12e9, points: 4001 },
  substrate: { thickness: 0.794 * mm, permittivity: 2.2 },
  metal: [
    { kind: 'rectangle', x: 0, y: 0, length: 2.54 * mm, width: 20.32 * mm },
    ...sides.map((side) => ({
      kind: 'rectangle',
      x: side * 2.5 * mm,
      y: side * 3.3035 * mm,
      length: 5 * mm,
      width: 2.413 * mm,
    })),
  ],
  ports: sides.map((side) => ({ kind: 'line', x: side * 5 * mm, y: side * 3.3035 * mm })),
});
const [s11, s21] = [0, 1].map((row) => points.map(({ scatteringMatrix }) => scatteringMatrix[row][0].abs()));
const cutOff = points[s21.findIndex((size) => 20 * Math.log10(size) <= -10)];
const nullMisses = (sizes, measured) =>
  points
    .filter((_, i) => sizes[i] < sizes[i - 1] && sizes[i] <= sizes[i + 1])
    .map(({ frequency }, i) => missOf(frequency, measured[i]));

const misses = [
  { label: 'Probe-fed patches', points: probeFed },
  { label: 'Edge-fed patch', points: [missOf(peakOf(edgeFed).frequency, 2.275e9)] },
  { label: 'Filter, −10 dB', points: [missOf(cutOff.frequency, 5.99e9)] },
  { label: 'Filter, S11 nulls', points: nullMisses(s11, [4.98e9, 10.8e9]) },
  { label: 'Filter, S21 nulls', points: nullMisses(s21, [6.94e9, 7.95e9]) },
];
const curves = (origin, samples) =>
  Object.entries({ R: 're', X: 'im' }).map(([name, part]) => ({
    label: `${name}, ${origin}`,
    points: samples.map(({ frequency, impedance }) => ({ x: frequency, y: impedance[part] })),
  }));

export const figures = {
  'measured-frequencies.svg': plotLines(misses, {
    title: 'Computed against measured frequencies',
    x: { label: 'Measured frequency', unit: 'Hz', range: [0, 12e9] },
    y: { label: 'Computed less measured', unit: '%', range: [-3, 3] },
  }),
  'measured-impedance.svg': plotLines(
    [...curves('computed', edgeFed.points), ...curves('measured', measuredImpedance)],
    {
      title: 'The edge-fed patch',
      x: { label: 'Frequency', unit: 'Hz' },
      y: { label: 'Impedance', unit: 'Ω' },
    },
  ),
};

const worst = Math.max(...misses.flatMap(({ points }) => points.map(({ y }) => Math.abs(y))));
console.log(`The worst miss is under ${Math.ceil(worst)}%.`); // The worst miss is under 3%.
