// Equation (17) summed over the strips of an array, with what the probes would add.
import { entryAt } from '../../math/blocks.js';
import { abs, absSquared } from '../../math/complex.js';
import type { ComplexMatrix } from '../../math/complex-array.js';
import { errorScale } from '../../network/reflection.js';
import { multiply } from '../../solver/multiply.js';
import { isPort } from './array-input.js';
import type { ArraySystem, Member } from './array-system.js';

/** What a strip adds to the error at the port that it harms most, as shares of max(|Z|, 50 Ω). */
export type StripErrors = Record<'mesh' | 'basis' | 'tables', number>;

/** The same parts in ohms at one port, from all the strips. */
export type PortErrors = StripErrors;

export function estimateErrors(
  { probeRows }: ArraySystem,
  members: Member[],
  { impedance, currents }: Record<'impedance' | 'currents', ComplexMatrix>,
): { errors: StripErrors[]; portErrors: PortErrors[]; errorEstimate: number; reached: number } {
  const residuals = probeRows.rows > 0 ? multiply(probeRows, currents) : probeRows;
  const ports = members.filter(({ outline }) => isPort(outline));
  const scales = ports.map((_, port) => errorScale(entryAt(impedance, port, port)));
  const portErrors = ports.map(() => ({ mesh: 0, basis: 0, tables: 0 }));
  const errors = members.map((member) => {
    const worst = { mesh: 0, basis: 0, tables: 0 };
    ports.forEach((driven, port) => {
      const mesh = meshError(member, currents, port);
      const basis = basisError(member, residuals, port);
      const atGap = driven === member ? abs(entryAt(impedance, port, port)) : 0;
      // A sharply resonant neighbour can store far more than the driven strip does.
      const tables = member.functions.accuracy * (atGap + storedReactance(member, currents, port));
      portErrors[port].mesh += mesh;
      portErrors[port].basis += basis;
      portErrors[port].tables += tables;
      worst.mesh = Math.max(worst.mesh, mesh / scales[port]);
      worst.basis = Math.max(worst.basis, basis / scales[port]);
      worst.tables = Math.max(worst.tables, tables / scales[port]);
    });
    return worst;
  });
  const totals = portErrors.map(({ mesh, basis, tables }) => mesh + basis + tables);
  return {
    errors,
    portErrors,
    errorEstimate: Math.max(...totals),
    reached: Math.max(...totals.map((total, port) => total / scales[port])),
  };
}

function meshError({ functions, firstUnknown }: Member, currents: ComplexMatrix, port: number): number {
  let sum = 0;
  for (const { weight, shares } of functions.topFunctions) {
    let [re, im] = [0, 0];
    for (const { index, share } of shares) {
      re += share * currents.re[(firstUnknown + index) * currents.columns + port];
      im += share * currents.im[(firstUnknown + index) * currents.columns + port];
    }
    sum += weight * (re * re + im * im);
  }
  return sum;
}

function basisError({ functions, firstProbe }: Member, residuals: ComplexMatrix, port: number): number {
  const probed = functions.probeImpedances.reduce(
    (sum, ohms, probe) => sum + absSquared(entryAt(residuals, firstProbe + probe, port)) / ohms,
    0,
  );
  // Near a neighbour the terms fall slowly, so the two probes stand for many.
  return (probed * functions.solvedCount) / 2;
}

function storedReactance(
  { functions, firstUnknown }: Member,
  { columns, re, im }: ComplexMatrix,
  port: number,
): number {
  const first = firstUnknown * columns + port;
  const end = first + functions.solvedCount * columns;
  let sum = 0;
  for (let i = first, at = 0; i < end; i += columns) {
    for (let j = first; j < end; j += columns)
      sum += functions.storedReactance[at++] * (re[i] * re[j] + im[i] * im[j]);
  }
  return sum;
}
