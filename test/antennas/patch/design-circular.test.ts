import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { circularModes, shunted } from '../../../src/antennas/patch/two-modes.js';
import { analyzePatch, designPatch, farField } from '../../../src/index.js';
import { abs, add, complex, conj, div } from '../../../src/math/complex.js';
import { expectRefusal } from '../../input/refusal.js';
import designs from '../../reference/circular-designs.json';
import patches from '../../reference/patches.json';
import { BROADSIDE, expectCircular, rightHandShareOf } from '../../support/circular.js';
import { expectClose } from '../../support/close.js';

const asked = {
  frequency: 5.8e9,
  substrate: { thickness: 1.524e-3, permittivity: 3.55, lossTangent: 0.0027 },
  feed: { kind: 'probe' },
  polarization: 'right',
};

describe('a design for circular polarization', () => {
  const shares = [];
  const design = designPatch({ ...asked, onProgress: (share) => shares.push(share) });

  it('is circular and matched on any mesh', () => expectCircular(design, 'right'));

  it('is the analysis of its input, with the axial ratio that farField gives', () => {
    const analysis = analyzePatch(design.input);
    expect(design).toMatchObject(analysis);
    expect(design.input.tolerance).toBe(0.02);
    expectClose(design.axialRatioDb, farField(analysis, BROADSIDE).axialRatioDb, { absolute: 1e-9 });
  });

  it('reports rising progress up to 1', () => {
    expect(shares.length).toBeGreaterThan(3);
    expect(shares).toEqual([...shares].sort((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  });

  it('takes a result’s input, and mirrors it for the other hand', () => {
    const left = designPatch({ ...JSON.parse(JSON.stringify(design.input)), polarization: 'left' });
    expectCircular(left, 'left');
    expectClose(left.input.width, design.input.width, { relative: 1e-4 });
    expectClose(left.input.feed.y, -design.input.feed.y, { relative: 1e-3 });
  });

  it('turns into a linear design, which has no axial ratio to report', () => {
    const linear = designPatch({ ...design.input, polarization: 'linear' });
    expect(linear.input).toMatchObject({ width: design.input.width, feed: { y: 0 } });
    expect(linear.returnLossDb).toBeGreaterThan(25);
    expect(linear).not.toHaveProperty('axialRatioDb');
    const offAxis = { ...linear.input, width: 18e-3, feed: { ...linear.input.feed, y: 1e-3 } };
    expect(designPatch(offAxis).input.feed.y).toBe(1e-3);
  });

  it('is made from the input of a linear design', () => {
    const { input } = designPatch({ ...asked, polarization: 'linear' });
    expectCircular(designPatch({ ...input, polarization: 'left' }), 'left');
  });

  it('matches a complex source, and keeps the pin that it is given', () => {
    const matched = designPatch({
      ...asked,
      match: complex(40, -20),
      feed: { kind: 'probe', diameter: 0.6e-3 },
    });
    expectClose(matched.impedance, complex(40, 20), { relative: 0.04 });
    expect(matched.input.feed.diameter).toBe(0.6e-3);
  });

  it('says what can be reached, truly, when the patch has too little resistance', () => {
    const { message } = expectRefusal(() => designPatch({ ...asked, match: 2000 }), 'out-of-range', 'match');
    const [, resistance, length, width, x, y] = message
      .match(/reached is (\S+) .* length (\S+) m, width (\S+) m, feed.x (\S+) m and feed.y (\S+) m/)
      .map(Number);
    const best = analyzePatch({
      ...design.input,
      length,
      width,
      feed: { kind: 'probe', x: 0.999 * x, y: 0.999 * y },
    });
    expectClose(best.impedance.re, resistance, { relative: 0.02 });
    expect(farField(best, BROADSIDE).axialRatioDb).toBeLessThan(1);
  });

  it.each([
    [{ feed: { kind: 'line' } }, 'out-of-range', 'feed.kind'],
    [{ width: 12e-3 }, 'unknown-field', 'width'],
    [{ length: 12e-3 }, 'unknown-field', 'length'],
    [{ feed: { kind: 'probe', y: 0 } }, 'unknown-field', 'feed.y'],
    [{ feed: { kind: 'probe', x: 1e-3, y: 1e-3 } }, 'unknown-field', 'feed.x'],
    [{ feed: { kind: 'probe', diameter: 1.27 } }, 'out-of-range', 'feed.diameter'],
    [{ feed: { kind: 'probe', diameter: 12e-3 } }, 'out-of-range', 'polarization'],
    [{ polarization: 'circular' }, 'out-of-range', 'polarization'],
  ])('refuses %j', (change, code, field) => {
    expectRefusal(() => designPatch({ ...asked, ...change }), code, field);
  });

  it('refuses a feed.y that is typed into a result’s input', () => {
    const input = { ...design.input, feed: { kind: 'probe', y: 1e-3 }, polarization: 'left' };
    expectRefusal(() => designPatch(input), 'unknown-field', 'feed.y');
  });

  it('keeps its promise on random laminates', () => {
    const hands = fc.constantFrom('right', 'left');
    fc.assert(
      fc.property(
        fc.integer({ min: 9, max: 280 }),
        fc.integer({ min: 20, max: 110 }),
        hands,
        (f, e, hand) => {
          const [frequency, permittivity] = [f * 1e8, e / 10];
          const substrate = { thickness: 1.2e7 / (frequency * Math.sqrt(permittivity)), permittivity };
          expectCircular(designPatch({ ...asked, frequency, substrate, polarization: hand }), hand);
        },
      ),
      { numRuns: 3, endOnFailure: true },
    );
  });
});

describe('against the spectral-domain solver', () => {
  it('a left-hand design is longer and has its probe as that solver’s left-hand patch does', () => {
    const { layout, points } = patches.find(({ name }) => name === 'circular-polarization');
    const { frequency, directions } = points.find((point) => point.directions);
    expect(directions[0].rightHandShare).toBeLessThan(0.05);
    const { input } = designPatch({ ...asked, frequency, substrate: layout.substrate, polarization: 'left' });
    const signs = ({ length, width }, { x, y }) => [length - width, x, y].map(Math.sign);
    expect(signs(input, input.feed)).toEqual(signs(layout.metal[0], layout.ports[0]));
    expectClose(input.length, layout.metal[0].length, { relative: 0.01 });
  });

  it.each(designs)('the design on $name is one that it finds $polarization-handed', ({ patch, ...found }) => {
    const { frequency, substrate } = patch;
    const { input } = designPatch({ ...asked, frequency, substrate, polarization: found.polarization });
    for (const side of ['length', 'width']) expectClose(input[side], patch[side], { relative: 5e-4 });
    for (const axis of ['x', 'y']) expectClose(input.feed[axis], patch.feed[axis], { relative: 0.03 });
    expect(found.rightHandShare).toBeCloseTo(found.polarization === 'right' ? 1 : 0, 3);
    expect(found.returnLossDb).toBeGreaterThan(15);

    const field = farField(analyzePatch({ ...patch, tolerance: 0.002 }), BROADSIDE);
    expectClose(field.axialRatioDb, found.axialRatioDb, { absolute: 0.05 });
    expectClose(rightHandShareOf(field), found.rightHandShare, { absolute: 1e-4 });
  });
});

it('the circuit’s modes are in quadrature, equally strong, and match any source within reach', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(
      between(25, 100),
      between(-30, 30),
      between(0, 40),
      between(-0.005, 0.005),
      (re, im, x, b) => {
        const mode = { offset: 0, halfWidth: 0.005, resistance: 1 };
        const circuit = { modes: [mode, mode], pinReactance: x, susceptance: b, skew: 0 };
        const modes = circularModes(circuit, complex(re, im), [Infinity, Infinity]);
        const detunings = modes.map(({ offset, halfWidth }) => complex(1, -offset / halfWidth));
        const [ex, ey] = modes.map(({ resistance }, i) => div(complex(Math.sqrt(resistance)), detunings[i]));
        expectClose(div(ey, ex), complex(0, 1), { absolute: 1e-9 });
        const terms = modes.map(({ resistance }, i) => div(complex(resistance), detunings[i]));
        const source = complex(re, im);
        expectClose(shunted(terms.reduce(add, complex(0, x)), b), conj(source), {
          absolute: 1e-4 * abs(source),
        });
      },
    ),
  );
});
