// A line port must be invisible: the endless line and the meshed one are the same line.
import { analyzeLayout, microstripLine } from '../../../src/index.js';
import { dielectricWavelength } from '../../support/boards.js';
import { distance } from '../../support/close.js';
import { turned } from '../../support/random-layouts.js';
import { expectFigure } from './figure.js';
import { COPPER, lineDelay, matrixDistance, plainLine } from './support.js';

const on = (frequency: number, width: number, thickness: number, permittivity: number, lossTangent = 0) => ({
  frequency,
  width,
  substrate: { thickness, permittivity, lossTangent },
});

export const LINES = {
  PTFE: on(11e9, 2.46e-3, 0.794e-3, 2.2),
  'FR-4 with copper': { ...on(2.45e9, 3e-3, 1.6e-3, 4.4, 0.02), conductor: COPPER },
  air: on(2e9, 10e-3, 2e-3, 1),
  'ceramic at 30 GHz': on(30e9, 0.6e-3, 0.635e-3, 10.2),
  'a board with a 160 Ω line': on(5e9, 0.2e-3, 1.524e-3, 3.55),
  'a lossy film': { ...on(10e9, 0.22e-3, 0.1e-3, 3.5, 0.008), conductor: { ...COPPER, thickness: 18e-6 } },
  'FR-4 at 10 MHz': on(10e6, 3e-3, 1.6e-3, 4.4),
};

const BOUND = 0.01;
const ALONG = { x: (layout) => layout, y: turned };

/** Metres: a wavelength, but no more than fits on a bench. */
const spanOf = ({ frequency, substrate }) =>
  Math.min(0.2, dielectricWavelength(frequency, substrate.permittivity));

export function checkPlainLine(input, along: string, spans: number) {
  const line = microstripLine(input);
  const length = spans * spanOf(input);
  const layout = ALONG[along](plainLine(input, length));
  const [[s11], [s21, s22]] = analyzeLayout({
    ...layout,
    referenceImpedance: line.impedance,
  }).scatteringMatrix;
  const kind = input.conductor ? 'lossy' : 'lossless';
  expectFigure(`plain line, ${kind}: reflection`, Math.max(s11.abs(), s22.abs()), BOUND);
  expectFigure(
    'plain line: S21 against exp(−γl)',
    distance(s21, lineDelay(line, input.frequency, length)),
    BOUND,
  );
}

/** An open stub makes a reflection, whose phase must move too. */
export function checkMovedPlane(input, along: string) {
  const line = microstripLine(input);
  const span = spanOf(input);
  const [arm, shift] = [0.4 * span, 0.17 * span];
  const stub = { kind: 'rectangle', x: arm, y: 0.08 * span, length: input.width, width: 0.16 * span };
  const [before, after] = [2 * arm, 2 * arm + shift].map((length) => {
    const { metal, ...rest } = plainLine(input, length);
    const layout = { ...rest, metal: [...metal, stub], referenceImpedance: line.impedance };
    return analyzeLayout(ALONG[along](layout)).scatteringMatrix;
  });
  const expected = before.map((row, i) =>
    row.map((entry, j) => entry.mul(lineDelay(line, input.frequency, (i + j) * shift))),
  );
  expectFigure('moved plane: S against the shifted S', matrixDistance(after, expected), BOUND);
}
