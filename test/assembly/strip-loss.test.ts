import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { groundResistance } from '../../src/assembly/strip/strip-loss.js';
import { stripImpedance } from '../../src/core.js';
import { groundedSlab } from '../../src/stages/green.js';
import { expectRefusal } from '../input/refusal.js';
import filaments from '../reference/filaments.json';
import { logUniform } from '../support/boards.js';
import { expectClose } from '../support/close.js';

const CONDUCTIVITY = 5.8e7;

/** Copper over air, at the frequency that gives this skin depth. */
function line({ height, thickness, depth }) {
  const frequency = 1 / (4e-7 * Math.PI ** 2 * CONDUCTIVITY * depth ** 2);
  return groundedSlab(
    frequency,
    { thickness: height, permittivity: 1 },
    { conductivity: CONDUCTIVITY, thickness },
  );
}

const resistance = (section) => stripImpedance(line(section), section.width).re;
const directResistance = ({ width, thickness }) => 1 / (CONDUCTIVITY * width * thickness);

describe('resistance per metre, against a 2-D eddy-current solution', () => {
  const cases = filaments.rows.map(
    ([widthOverHeight, thicknessOverWidth, thicknessOverDepth, perfect, real]) => {
      const depth = 2e-6;
      const thickness = thicknessOverDepth * depth;
      const width = thickness / thicknessOverWidth;
      const section = { width, height: width / widthOverHeight, thickness, depth };
      const direct = directResistance(section);
      return { section, perfect: perfect * direct, real: real * direct };
    },
  );

  it.for([
    [0.05, 0.11],
    [0.3, 0.17],
  ])('for metal up to %f of the width and height is within %f', ([share, relative]) => {
    const chosen = cases.filter(
      ({ section: { thickness, width, height } }) => thickness < 1.001 * share * Math.min(width, height),
    );
    expect(chosen.length).toBeGreaterThanOrEqual(180);
    for (const { section, perfect, real } of chosen) {
      expectClose(resistance(section), perfect, { relative });
      expectClose(resistance(section) + groundResistance(line(section), section.width), real, { relative });
    }
  });
});

describe('stripImpedance', () => {
  const sections = fc.record({
    width: logUniform(1e-12, 1e3),
    height: logUniform(1e-10, 1e-3),
    thickness: logUniform(1e-9, 1),
    depth: logUniform(1e-6, 1e-3),
  });

  it('is finite, inductive and never below the DC resistance', () => {
    fc.assert(
      fc.property(sections, (section) => {
        const { re, im } = stripImpedance(line(section), section.width);
        expect(Number.isFinite(re + im)).toBe(true);
        expect(re / directResistance(section)).toBeGreaterThanOrEqual(1 - 1e-12);
        expect(im / re).toBeGreaterThanOrEqual(-1e-12);
      }),
      { numRuns: 2000 },
    );
  });

  it.for([1e-200, 1e200])('is finite at a width of %d m', (width) => {
    const { re, im } = stripImpedance(line({ height: 1e-3, thickness: 35e-6, depth: 2e-6 }), width);
    expect(Number.isFinite(re + im) && re > 0).toBe(true);
  });

  // A sheet is least resistive at π/2 skin depths for each face that carries current: 1/tanh(π/2) = 1.09 below thick.
  it('falls as the metal thickens, but for the ripple of the skin effect', () => {
    fc.assert(
      fc.property(sections, (section) => {
        let lowest = Infinity;
        for (let thickness = 1e-9; thickness < 1; thickness *= 1.3) {
          const ohms = resistance({ ...section, thickness });
          expect(ohms / lowest).toBeLessThan(thickness < section.depth ? 1 : 1.1);
          lowest = Math.min(lowest, ohms);
        }
      }),
    );
  });

  it('tends to the DC resistance in a thin film', () => {
    const film = { width: 1e-3, height: 1e-3, thickness: 1e-8, depth: 1e-4 };
    expectClose(resistance(film), directResistance(film), { relative: 1e-5 });
  });

  it('tends to the surface impedance of one face for a very wide strip', () => {
    const ohms = 1 / (CONDUCTIVITY * 2e-6);
    const slab = line({ height: 1e-4, thickness: 35e-6, depth: 2e-6 });
    expectClose(stripImpedance(slab, 1), { re: ohms, im: ohms }, { relative: 0.002 });
  });

  it('is zero for perfect metal', () => {
    expectClose(stripImpedance(groundedSlab(1e9, { thickness: 1e-3, permittivity: 2 }), 1e-3), 0, {});
  });

  it('refuses a width of zero', () => {
    const slab = line({ height: 1e-3, thickness: 35e-6, depth: 2e-6 });
    expectRefusal(() => stripImpedance(slab, 0), 'out-of-range', 'width');
  });
});
