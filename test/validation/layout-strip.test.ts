// The two solvers share their Green functions and nothing else. A dipole has one profile across its width, which becomes
// exact as the width shrinks.
import { describe, expect, it } from 'vitest';
import { analyzeDipole, analyzeLayout, powerBudget } from '../../src/index.js';
import { distance } from '../support/close.js';
import { expectFigure, noteFigure } from './layout-checks/figure.js';
import { COPPER, stripLayout } from './layout-checks/support.js';

function both(dipole) {
  const tolerance = 5e-4;
  return [analyzeLayout({ ...stripLayout(dipole), tolerance }), analyzeDipole({ ...dipole, tolerance })];
}

const onBoard = {
  frequency: 9e9,
  substrate: { thickness: 3.175e-3, permittivity: 2.55 },
  length: 10.5e-3,
  feed: { gap: 0.5e-3 },
};
// Long enough that its narrowest strip is still far wider than the copper is thick.
const large = {
  frequency: 0.4e9,
  substrate: { thickness: 20e-3, permittivity: 4.4 },
  length: 0.21,
  feed: { gap: 10e-3, offset: 30e-3 },
};

describe('a gap-fed strip', () => {
  it('comes to agree with analyzeDipole as its width shrinks', () => {
    const differences = [5, 20, 80, 320].map((slenderness) => {
      const [layout, dipole] = both({ ...onBoard, width: onBoard.length / slenderness });
      const difference = distance(layout.ports[0].reflection, dipole.reflection);
      noteFigure(`strip: S at a width of 1/${slenderness}`, difference);
      return difference;
    });
    differences.slice(1).forEach((difference, i) => expect(difference).toBeLessThan(differences[i] / 2));
    expect(differences.at(-1)).toBeLessThan(0.001);
  });

  // Each has its own model of the metal's edges. The dipole's is good to 10% at these widths.
  it.each([40, 100, 300])(
    'gains the impedance and the heat of a dipole from copper, at a width of 1/%i',
    (slenderness) => {
      const strip = { ...large, width: large.length / slenderness };
      const [perfect, copper] = [both(strip), both({ ...strip, conductor: COPPER })];
      const added = [
        copper[0].ports[0].impedance.sub(perfect[0].ports[0].impedance),
        copper[1].impedance.sub(perfect[1].impedance),
      ];
      expectFigure('strip: impedance that copper adds', distance(added[0], added[1]) / added[1].abs(), 0.1);
      const heat = copper.map(powerBudget).map(({ conductorLoss, input }) => conductorLoss / input);
      expectFigure('strip: heat in copper', heat[0] / heat[1] - 1, 0.1);
    },
  );
});
