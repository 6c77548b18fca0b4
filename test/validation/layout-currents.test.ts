import { Complex } from 'complex.js';
import { describe, expect, it } from 'vitest';
import { analyzeDipole, analyzeLayout, surfaceCurrent } from '../../src/index.js';
import { distance } from '../support/close.js';
import { turned } from '../support/random-layouts.js';
import { expectFigure } from './layout-checks/figure.js';
import { LINES } from './layout-checks/plain-line.js';
import { lineDelay, plainLine, stripLayout } from './layout-checks/support.js';

const midpoints = (count: number) => Array.from({ length: count }, (_, i) => (i + 0.5) / count);
const meanOf = (values: Complex[]) => values.reduce((sum, value) => sum.add(value)).div(values.length);

/** Amperes through a strip on the axis, by Gauss–Chebyshev quadrature, which suits the infinite edges. */
function currentThrough(result, at: number, width: number, along = 'x') {
  const angles = midpoints(10).map((share) => Math.PI * share);
  const points = angles.map((angle) => ({
    [along]: at,
    [along === 'x' ? 'y' : 'x']: (width / 2) * Math.cos(angle),
  }));
  const densities = surfaceCurrent(result, points).map((density, i) =>
    density[`j${along}`].mul(Math.sin(angles[i])),
  );
  return meanOf(densities).mul((Math.PI * width) / 2);
}

/** From 1 V behind the reference impedance. */
const portCurrent = ({ ports, input }) => ports[0].impedance.add(input.referenceImpedance).inverse();
const missOf = (found: Complex, expected: Complex) => distance(found, expected) / expected.abs();

const strip = {
  frequency: 9e9,
  substrate: { thickness: 3.175e-3, permittivity: 2.55 },
  length: 10.5e-3,
  feed: { gap: 1e-3, offset: 1.5e-3 },
};

describe('the surface current', () => {
  it.each(['x', 'y'])("adds up to the port's current over a gap along %s", (along) => {
    const [width, { gap, offset }] = [2e-3, strip.feed];
    const layout = stripLayout({ ...strip, width });
    const result = analyzeLayout(along === 'x' ? layout : turned(layout));
    const mean = meanOf(
      midpoints(20).map((share) => currentThrough(result, offset + (share - 0.5) * gap, width, along)),
    );
    expectFigure('current: over a gap', missOf(mean, portCurrent(result)), 0.01);
  });

  it("spreads a probe's current from the top of its pin", () => {
    // Far under resonance the port's voltage is low, so the capacitance of the hole takes little of the current.
    const [x, diameter, radius] = [-4e-3, 0.2e-3, 0.15e-3];
    const result = analyzeLayout({
      frequency: 3e9,
      substrate: { thickness: 0.5e-3, permittivity: 2.2 },
      metal: [{ kind: 'rectangle', x: 0, y: 0, length: 19.6e-3, width: 24e-3 }],
      ports: [{ kind: 'probe', x, y: 0, diameter }],
    });
    const normals = midpoints(24).map((share) => [
      Math.cos(2 * Math.PI * share),
      Math.sin(2 * Math.PI * share),
    ]);
    const ring = normals.map(([cos, sin]) => ({ x: x + radius * cos, y: radius * sin }));
    const outward = surfaceCurrent(result, ring).map(({ jx, jy }, i) =>
      jx.mul(normals[i][0]).add(jy.mul(normals[i][1])),
    );
    expectFigure(
      'current: around a probe',
      missOf(meanOf(outward).mul(2 * Math.PI * radius), portCurrent(result)),
      0.01,
    );
  });

  it("is a dipole's current all along a narrow strip", () => {
    const narrow = { ...strip, width: 0.05e-3 };
    const dipole = analyzeDipole(narrow);
    const result = analyzeLayout(stripLayout(narrow));
    // The dipole has its 1 V across the gap itself.
    const gapVoltage = portCurrent(result).mul(result.ports[0].impedance);
    const peak = Math.max(...dipole.current.map(({ value }) => value.abs()));
    const misses = dipole.current.map(({ x, value }) =>
      distance(currentThrough(result, x, narrow.width).div(gapVoltage), value),
    );
    expect(misses.length).toBeGreaterThan(20);
    expectFigure("current: against a dipole's", Math.max(...misses) / peak, 0.02);
  });

  it.each([
    ['PTFE', 'x'],
    ['FR-4 with copper', 'y'],
  ])('is one travelling wave on a matched line on %s along %s, and beyond its ports', (board, along) => {
    const [input, length] = [LINES[board], 25e-3];
    const layout = plainLine(input, length);
    const [{ line }] = analyzeLayout(layout).ports;
    const result = analyzeLayout({
      ...(along === 'x' ? layout : turned(layout)),
      referenceImpedance: line.impedance,
    });
    for (const share of [-3, -0.4, 0, 0.13, 0.5, 0.81, 1, 1.3, 4]) {
      const expected = portCurrent(result).mul(lineDelay(line, input.frequency, share * length));
      expectFigure(
        "current: a line's wave",
        missOf(currentThrough(result, share * length, input.width, along), expected),
        0.02,
      );
    }
  });
});
