// Loads of every form, beside the ohms that they come to.
import { Complex } from 'complex.js';
import { expect, it } from 'vitest';
import { analyzeLayout } from '../../../src/index.js';
import { expectClose } from '../../support/close.js';
import { withPort } from './support.js';

export const tolerance = 0.005;
export const complex = (value) => new Complex(value);
export const reflectionOf = (ohms, source = complex(50)) =>
  ohms.sub(source.conjugate()).div(ohms.add(source));

/** Ohms at port 0 of a two-port whose port 1 ends in a load. */
export const terminated = ({ impedanceMatrix: [[z00, z01], [z10, z11]] }, load) =>
  z00.sub(z01.mul(z10).div(z11.add(load)));

export function loadsAt(frequency) {
  const omega = 2 * Math.PI * frequency;
  const parts = { resistance: 20, inductance: 2e-9, capacitance: 0.3e-12 };
  return [
    ['a short', 0, complex(0)],
    ['an open', 1e30, complex(1e30)],
    ['ohms', { re: 10, im: -40 }, complex({ re: 10, im: -40 })],
    ['a series circuit', parts, new Complex(20, omega * 2e-9 - 1 / (omega * 0.3e-12))],
    [
      'a parallel circuit',
      { ...parts, connection: 'parallel' },
      new Complex(1 / 20, omega * 0.3e-12 - 1 / (omega * 2e-9)).inverse(),
    ],
  ];
}

/** Tests that each load on port 1 of a two-port acts as that port terminated by hand. */
export function testLoads(layout) {
  const both = analyzeLayout({ ...layout, tolerance });
  it.each(loadsAt(layout.frequency))('for %s', (_, load, ohms) => {
    const result = analyzeLayout({ ...withPort(layout, 1, { load }), tolerance });
    expect(result.ports).toHaveLength(1);
    expectClose(result.scatteringMatrix[0][0], reflectionOf(terminated(both, ohms)), { absolute: tolerance });
  });
}
