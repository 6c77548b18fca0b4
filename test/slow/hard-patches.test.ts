import { describe, expect, it } from 'vitest';
import { analyzeLayout, analyzePatch, farField, powerBudget, sweepPatch } from '../../src/index.js';
import {
  MM,
  board,
  box,
  broadside,
  copper,
  line,
  over,
  patch,
  substrate,
} from '../antennas/layout/support.js';
import { SPEED_OF_LIGHT } from '../support/boards.js';
import { distance, expectClose } from '../support/close.js';

const lineFed = (feed) => ({ ...patch, feed: { kind: 'line', width: 3 * MM, ...feed } });

/** The default answer, once a solve five times finer has borne out its estimate and the power adds up. */
function borneOut(input) {
  const [result, finer] = [input, { ...input, tolerance: 0.004 }].map(analyzePatch);
  expect([...result.warnings, ...finer.warnings]).toEqual([]);
  expect(result.errorEstimate).toBeLessThanOrEqual(0.02);
  expectClose(result.reflection, finer.reflection, {
    absolute: Math.min(0.02, 2 * result.errorEstimate + finer.errorEstimate),
  });
  const { input: power, spaceWave, surfaceWave } = powerBudget(result);
  expectClose(spaceWave + surfaceWave, power, { relative: input.feed.kind === 'line' ? 0.02 : 0.005 });
  return result;
}

it('notches a hundred and a thousand times narrower than the patch are resolved', () => {
  const inset = (feed) => ({ ...lineFed({ width: 4.8 * MM, ...feed }), frequency: 4.95e9 });
  const [narrow, finer] = [0.24, 0.024].map((notch) => borneOut(inset({ inset: 6 * MM, notch: notch * MM })));
  // A narrower notch is more like none, but each still differs from the next by more than the two may be in error.
  const closed = analyzePatch(inset({}));
  expect(distance(narrow.reflection, finer.reflection)).toBeGreaterThan(0.04);
  expect(distance(finer.reflection, closed.reflection)).toBeGreaterThan(0.04);
  expect([narrow.impedance.im > finer.impedance.im, finer.impedance.im > closed.impedance.im]).toEqual([
    true,
    true,
  ]);
});

describe('on a very thin substrate', () => {
  const on = (thickness) => ({ ...patch, substrate: { ...substrate, thickness } });
  const halfWave = SPEED_OF_LIGHT / (2 * patch.length * Math.sqrt(substrate.permittivity));
  const aroundResonance = (input) =>
    sweepPatch(over(input, { start: 0.98 * halfWave, stop: 1.02 * halfWave, points: 11 }));
  const [thin, thinner] = [50e-6, 25e-6].map((thickness) => aroundResonance(on(thickness)));

  // An SMA's hole takes 1.5% of the patch's capacitance, which the closed forms leave out.
  const feed = { ...patch.feed, diameter: 0.2 * MM };

  it('the resonance is that of a cavity, but for fringes about as long as it is thick', () => {
    const { resonances } = aroundResonance({ ...on(25e-6), feed });
    expectClose(resonances[0].frequency, halfWave, { relative: (2 * 25e-6) / patch.length });
  });

  it('the band is found between points that all miss it, and is as narrow as the substrate is thin', () => {
    expect(Math.min(...thinner.points.map(({ vswr }) => vswr))).toBeGreaterThan(2);
    expect([...thin.warnings, ...thinner.warnings]).toEqual([]);
    expectClose(thinner.bands[0].fractionalBandwidth / thin.bands[0].fractionalBandwidth, 0.5, {
      absolute: 0.03,
    });
  });

  it('the estimate holds at the resonance itself', () => {
    const { impedance } = borneOut({ ...on(25e-6), frequency: thinner.resonances[0].frequency });
    expectClose(impedance.re, thinner.resonances[0].resistance, { relative: 0.05 });
  });

  it('a micrometre of it under a patch is a parallel-plate capacitor', () => {
    const frequency = 50e6;
    const farads = (8.8541878e-12 * substrate.permittivity * patch.length * patch.width) / 1e-6;
    const { impedance } = analyzePatch({ ...on(1e-6), feed, frequency });
    expectClose(impedance.im, -1 / (2 * Math.PI * frequency * farads), { relative: 0.003 });
    expect(impedance.re).toBeGreaterThanOrEqual(0);
  });

  it('copper takes most of the power', () => {
    const lossy = analyzePatch({ ...on(100e-6), frequency: 5.12e9, conductor: copper });
    const { conductorLoss, input, radiationEfficiency } = powerBudget(lossy);
    // A cavity's conductor Q is its thickness over the skin depth, here 108; its radiation Q is near 400.
    expectClose(conductorLoss / input, 0.78, { absolute: 0.07 });
    expectClose(radiationEfficiency + conductorLoss / input, 1, { absolute: 0.01 });
  });
});

it('an inset patch is the layout that one would draw for it', () => {
  const result = analyzePatch(lineFed({ y: 2 * MM, inset: 5 * MM, notch: MM }));
  const drawn = analyzeLayout({
    ...board,
    metal: [box(2.5, 0, 14.6, 24), box(-7.3, 2, 5, 3), box(-7.3, 8.25, 5, 7.5), box(-7.3, -6.25, 5, 11.5)],
    ports: [line(-9.8, 2)],
  });
  expectClose(result.reflection, drawn.scatteringMatrix[0][0], { absolute: 1e-6 });
  expectClose(result.line.impedance, drawn.ports[0].line.impedance, { relative: 1e-6 });
  expect(result.warnings).toEqual([]);
});

it('a sweep’s band ends where an analysis finds the limit of VSWR against the source', () => {
  const fed = { ...patch, sourceImpedance: { resistance: 60, capacitance: 2e-12 }, tolerance: 0.005 };
  const { bands } = sweepPatch({ ...over(fed, [4.5e9, 5e9]), maxVswr: 1.5 });
  expect(bands).toHaveLength(1);
  for (const frequency of [bands[0].start, bands[0].stop])
    expectClose(analyzePatch({ ...fed, frequency }).reflection.abs(), 0.2, { absolute: 0.005 });
});

it.each([true, false])(
  'with interpolate %s, `toward` gives each point the gain of an analysis',
  (interpolate) => {
    const { points } = sweepPatch({
      ...over(patch, [4.6e9, patch.frequency, 4.9e9]),
      toward: broadside,
      interpolate,
    });
    const result = analyzePatch(patch);
    expectClose(points[1].reflection, result.reflection, {
      absolute: points[1].errorEstimate + result.errorEstimate,
    });
    expectClose(points[1].farField.realizedGainDbi, farField(result, broadside).realizedGainDbi, {
      absolute: 0.05,
    });
    expectClose(points[1].radiationEfficiency, powerBudget(result).radiationEfficiency, { absolute: 0.002 });
  },
);
