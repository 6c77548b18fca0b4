import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyzePatch, designPatch, InputError, metals } from '../../src/index.js';

const SPEED_OF_LIGHT = 299_792_458;

/** At a tighter tolerance than the design's own, so that its error counts against it. */
const afresh = ({ input }) => analyzePatch({ ...input, tolerance: 0.005 }).returnLossDb;

describe.each(['probe', 'line'])('a patch designed with a %s', (kind) => {
  it.each([
    [0.4e9, 1, 15e-3, 0],
    [0.915e9, 4.4, 3.2e-3, 0.02],
    [1.575e9, 10.2, 1.27e-3, 0.0023],
    [2.45e9, 1.07, 3e-3, 0.001],
    [10e9, 2.2, 0.787e-3, 0.0009],
    [24e9, 3.55, 0.254e-3, 0.0027],
    [60e9, 2.2, 0.127e-3, 0.0009],
    [60e9, 10.2, 0.1e-3, 0.0023],
  ])('is matched at %d Hz on permittivity %d', (frequency, permittivity, thickness, lossTangent) => {
    const substrate = { thickness, permittivity, lossTangent };
    expect(
      afresh(designPatch({ frequency, substrate, conductor: metals.copper, feed: { kind } })),
    ).toBeGreaterThan(25);
  });

  it('on a random board is matched, or refused with what can be reached', () => {
    const between = (least, most) =>
      fc.integer({ min: 0, max: 1000 }).map((step) => least * (most / least) ** (step / 1000));
    let matched = 0;
    fc.assert(
      fc.property(
        between(0.4e9, 60e9),
        between(1, 10.2),
        between(0.005, 0.12),
        fc.constantFrom(0, 0.002, 0.02),
        (frequency, permittivity, wavelengths, lossTangent) => {
          const substrate = {
            thickness: (wavelengths * SPEED_OF_LIGHT) / (frequency * Math.sqrt(permittivity)),
            permittivity,
            lossTangent,
          };
          let design;
          try {
            design = designPatch({ frequency, substrate, feed: { kind } });
          } catch (error) {
            expect(error).toBeInstanceOf(InputError);
            return void expect(error.message).toContain('can be reached');
          }
          expect(analyzePatch(design.input).returnLossDb).toBeGreaterThan(25);
          matched++;
        },
      ),
      { numRuns: 8, endOnFailure: true },
    );
    expect(matched).toBeGreaterThanOrEqual(4);
  });
});
