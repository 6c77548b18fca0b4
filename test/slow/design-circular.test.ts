import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { designPatch, InputError, metals } from '../../src/index.js';
import { expectRefusal } from '../input/refusal.js';
import { SPEED_OF_LIGHT } from '../support/boards.js';
import { expectCircular } from '../support/circular.js';

const layer = (millimetres, permittivity, lossTangent = 0) => ({
  thickness: millimetres * 1e-3,
  permittivity,
  lossTangent,
});
const probe = { kind: 'probe' };
const conductor = metals.copper;
const ro4003 = layer(1.524, 3.55, 0.0027);

describe('a patch designed for circular polarization', () => {
  it.each(
    [
      ['FR-4', 1.575, layer(1.6, 4.4, 0.02), { conductor }],
      ['thin FR-4, with the probe in a corner', 0.9, layer(0.8, 4.4, 0.02), { conductor }],
      ['PTFE', 1.575, layer(3.175, 2.2, 0.0009), { conductor }],
      ['thin, lossless PTFE', 0.9, layer(0.254, 2.2), {}],
      ['thick PTFE', 10, layer(3.175, 2.2), {}],
      ['PTFE at 28 GHz', 28, layer(0.254, 2.2, 0.0009), { conductor }],
      ['alumina at 28 GHz', 28, layer(0.254, 9.8), {}],
      ['a ceramic of 10', 1.575, layer(1.27, 10.2, 0.0023), { conductor }],
      ['a thick ceramic of 20', 1.575, layer(8, 20), {}],
      ['a ceramic of 40', 1.575, layer(4, 40, 0.0002), { conductor }],
      ['a ceramic of 40 thinner than its hole', 2.45, layer(0.3, 40), {}],
      ['a lossless ceramic whose hole all but shorts the port', 7, layer(0.07, 37), {}],
      ['a ceramic of 90', 1.575, layer(4, 90, 0.001), {}],
      ['air', 0.915, layer(15, 1), {}],
      ['thick air, with a thick pin', 0.915, layer(25, 1), { feed: { ...probe, diameter: 6e-3 } }],
      ['foam', 2.45, layer(6, 1.05), {}],
      ['FR-4 over air', 2.45, layer(0.8, 4.4, 0.02), { base: layer(5, 1) }],
      ['a board under a radome', 2.45, ro4003, { cover: [layer(3, 1), layer(2, 3, 0.01)] }],
      ['a board under a dense cover', 2.45, ro4003, { cover: layer(3, 10) }],
      ['a laminate, for 10 Ω', 5.8, ro4003, { match: 10 }],
      ['a laminate, for 200 Ω', 5.8, ro4003, { match: 200 }],
      ['a laminate, for an inductive source', 5.8, ro4003, { match: { re: 20, im: 30 } }],
      ['FR-4, at a coarse tolerance', 2.45, layer(1.6, 4.4, 0.02), { tolerance: 1 }],
    ].map((row, i) => [...row, i % 2 ? 'left' : 'right']),
  )('keeps its promise on %s', (_, gigahertz, substrate, options, polarization) => {
    const design = designPatch({
      frequency: gigahertz * 1e9,
      substrate,
      feed: probe,
      polarization,
      ...options,
    });
    expect(design.axialRatioDb).toBeLessThan(1);
    expectCircular(design, polarization);
  });

  it('is given at a finer tolerance when the one asked for would hide its axial ratio', () => {
    const feed = { ...probe, diameter: 0.3e-3 };
    const design = designPatch({
      frequency: 2.45e9,
      substrate: layer(1, 90),
      feed,
      polarization: 'right',
      tolerance: 1,
    });
    expect(design.input.tolerance).toBe(0.002);
    expectCircular(design, 'right');
  });

  it('is refused on foam too thick for its pin, and then matches the source that the error advises', () => {
    const asked = { frequency: 2.45e9, substrate: layer(10, 1.05), feed: probe, polarization: 'right' };
    const { message } = expectRefusal(() => designPatch(asked), 'out-of-range', 'match');
    const [, re, im] = message.match(/reached is (\S+) \+ j(\S+) ohms/).map(Number);
    expectCircular(designPatch({ ...asked, match: { re, im: -im } }), 'right');
  });

  it('on a random board keeps its promise, or is refused with what can be reached', () => {
    const between = (least, most) =>
      fc.integer({ min: 0, max: 1000 }).map((step) => least * (most / least) ** (step / 1000));
    const boards = fc.record({
      frequency: between(0.9e9, 28e9),
      permittivity: between(1, 40),
      wavelengths: between(0.012, 0.1),
      lossTangent: fc.constantFrom(0, 0.002, 0.02),
      polarization: fc.constantFrom('right', 'left'),
    });
    let kept = 0;
    fc.assert(
      fc.property(boards, ({ frequency, wavelengths, polarization, ...material }) => {
        const thickness = (wavelengths * SPEED_OF_LIGHT) / (frequency * Math.sqrt(material.permittivity));
        let design;
        try {
          design = designPatch({
            frequency,
            substrate: { thickness, ...material },
            feed: probe,
            polarization,
          });
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          return void expect(error.message).toContain('can be reached');
        }
        expectCircular(design, polarization);
        kept++;
      }),
      { numRuns: 16, endOnFailure: true },
    );
    expect(kept).toBeGreaterThanOrEqual(11);
  });
});
