import { describe, expect, it } from 'vitest';
import { analyzeArray, analyzeDipole, driveArray, radiationPattern } from '../../src/index.js';
import * as plot from '../../src/plot.js';
import { expectRefusal } from '../input/refusal.js';
import {
  dotsOf,
  expectNear,
  expectSound,
  numberIn,
  pair,
  parse,
  parts,
  pixelsOf,
  reader,
  strip,
  substrate,
  words,
} from './support.js';

const dipole = analyzeDipole({ ...strip, frequency: 9e9 });

describe('plotPattern', () => {
  /** Each point as [angle, dBi], read from the labels around the rim and along the radius. */
  function readPolar(svg, angleOf) {
    const root = expectSound(svg);
    const [levels, angles] = ['level-ticks', 'angle-ticks'].map((part) => parts(root, part)[0]);
    const top = angles.children.reduce((a, b) => (+a.y < +b.y ? a : b));
    const side = angles.children.reduce((a, b) => (+a.x > +b.x ? a : b));
    expectNear(
      [angleOf(0, 1), angleOf(1, 0)],
      [top, side].map(({ text }) => numberIn(text)),
      1e-9,
    );
    return pixelsOf(parts(root, 'trace')[0]).flatMap(({ x, y }) => {
      const [right, up] = [x - top.x, side.y - y];
      return [angleOf(right, up), reader(levels, 'x')(+top.x + Math.hypot(right, up))];
    });
  }
  const degrees = (y, x) => (Math.atan2(y, x) * 180) / Math.PI;

  it('measures θ from the top, and draws a null at the centre', () => {
    const points = [
      [-60, -12],
      [0, -300],
      [30, 7],
    ].map(([thetaDeg, directivityDbi]) => ({ thetaDeg, directivityDbi }));
    const svg = plot.plotPattern({ cut: 'E-plane', points }, { quantity: 'directivityDbi' });
    expectNear(readPolar(svg, degrees), [-60, -12, 0, -30, 30, 7], 0.1);
  });

  it('measures φ on a cone anticlockwise from the right', () => {
    const points = [
      [20, 3],
      [135, -5],
    ].map(([phiDeg, gainDbi]) => ({ phiDeg, gainDbi }));
    const svg = plot.plotPattern({ cut: { thetaDeg: 45 }, points }, { rangeDb: 20 });
    expectNear(
      readPolar(svg, (right, up) => degrees(up, right)),
      [20, 3, 135, -5],
      0.1,
    );
  });

  it('passes through the peak and the lobes, and puts no dot on them', () => {
    const [peak, lobe, ...points] = [
      [10.5, 24],
      [-40, 11],
      [-60, 0],
      [0, 5],
      [60, 0],
    ].map(([thetaDeg, gainDbi]) => ({ thetaDeg, gainDbi }));
    const svg = plot.plotPattern({ cut: 'H-plane', points, peak, lobes: [peak, lobe] });
    expectNear(readPolar(svg, degrees), [-60, 0, -40, 11, 0, 5, 10.5, 24, 60, 0], 0.1);
    expect(dotsOf(parts(parse(svg), 'trace')[0])).toHaveLength(3);
  });

  it('reaches the peak of a steered beam that falls between its steps', () => {
    const elements = Array.from({ length: 8 }, (_, i) => ({ ...pair[0], y: i * 16e-3 }));
    const steered = driveArray(analyzeArray({ frequency: 9e9, substrate, elements }), {
      steer: { thetaDeg: 15, phiDeg: 90 },
    });
    const pattern = radiationPattern(steered, { cut: 'H-plane', stepDeg: 30 });
    const levels = readPolar(plot.plotPattern(pattern), degrees).filter((_, i) => i % 2);
    expectNear([Math.max(...levels)], [pattern.peak.gainDbi], 0.05);
  });

  it('draws a cut that is one null as a dot at the centre, alone or beside a beam', () => {
    const elements = pair.map((one, i) => ({ ...one, feed: { voltage: i ? -1 : 1 } }));
    const antiphase = analyzeArray({ frequency: 9e9, substrate, elements });
    const [nothing, beam] = ['E-plane', 'H-plane'].map((cut) => radiationPattern(antiphase, { cut }));
    const stored = { cut: 'E-plane', points: nothing.points, peak: nothing.peak, beamwidthDeg: 3.7 };
    for (const cut of [nothing, stored]) {
      expectNear([readPolar(plot.plotPattern(cut), degrees).at(-1)], [-40], 0.05);
      const [both, alone] = [[cut, beam], beam].map((cuts) => parse(plot.plotPattern(cuts)));
      expect(pixelsOf(parts(both, 'trace')[0])).toHaveLength(1);
      expect(words(both, 'notes')[0]).toBe(`${words(alone, 'notes')[0]} E-plane is one null, with no beam.`);
    }
  });

  it('draws a weak gain as a beam if its directivity is real', () => {
    const peak = { thetaDeg: 0, directivityDbi: 7, realizedGainDbi: -231 };
    const svg = plot.plotPattern({ cut: 'E-plane', points: [peak], peak }, { quantity: 'realizedGainDbi' });
    expectNear(readPolar(svg, degrees), [0, -231], 0.1);
  });

  it.each(['rightHandGainDbi', 'leftHandGainDbi'])(
    'draws %s, or says that a stored pattern lacks it',
    (quantity) => {
      const pattern = radiationPattern(dipole, { cut: { phiDeg: 45 }, stepDeg: 30 });
      const drawn = readPolar(
        plot.plotPattern({ cut: pattern.cut, points: pattern.points.slice(1, -1) }, { quantity }),
        degrees,
      );
      expectNear(
        drawn,
        pattern.points.slice(1, -1).flatMap((point) => [point.thetaDeg, point[quantity]]),
        0.1,
      );
      const stored = { cut: 'E-plane', points: [{ thetaDeg: 0, gainDbi: 0 }] };
      const refusal = expectRefusal(
        () => plot.plotPattern(stored, { quantity }),
        'missing-field',
        `traces.points[0].${quantity}`,
      );
      expect(refusal.message).toContain('radiationPattern again');
    },
  );

  it('names unlabelled traces after their cuts', () => {
    const cuts = ['H-plane', { phiDeg: 45 }].map((cut) => radiationPattern(dipole, { cut }));
    expect(words(parse(plot.plotPattern(cuts)), 'legend')).toEqual(['H-plane φ = 45°']);
  });
});
