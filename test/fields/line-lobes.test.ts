import { expect, it } from 'vitest';
import { analyzeArray, driveArray, radiationPattern } from '../../src/index.js';
import { expectClose } from '../support/close.js';

// Over a ground a fifth of a wavelength down, each cone around a line of strips side by side is highest in the H-plane.
const board = { frequency: 299_792_458, substrate: { thickness: 0.2, permittivity: 1 } };
const elements = Array.from({ length: 48 }, (_, i) => ({ x: 0, y: 0.5 * i, length: 0.47, width: 0.002 }));
const line = analyzeArray({ ...board, elements });

it.each([0, 25])(
  'the hemisphere of a long line steered to %i° has each lobe of its cut once, at the top of its ridge',
  (thetaDeg) => {
    const steered = driveArray(line, { steer: { thetaDeg, phiDeg: 90 } });
    const [all, inPlane] = ['hemisphere', 'H-plane'].map(
      (cut) => radiationPattern(steered, { cut, stepDeg: 30 }).lobes,
    );
    expect(all).toHaveLength(inPlane.length);
    inPlane.forEach((lobe, i) => {
      expectClose(all[i].directivityDbi, lobe.directivityDbi, { absolute: 1e-5 });
      expectClose(all[i].thetaDeg, Math.abs(lobe.thetaDeg), { absolute: 0.01 });
    });
  },
);
